package org.modecomb.bridge.internal.opensees.script;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModelRequest;

/**
 * Removes the load patterns that a script has defined but not analysed. They cannot be told by
 * their load factor: displacement control sets it to 1 before its first step.
 */
final class UnappliedPatterns {
  private UnappliedPatterns() {}

  static void remove(Commands ops, ScriptHistory history, ModelRequest request) {
    List<LoadPattern> patterns =
        history.patterns().stream().filter(p -> !p.analysed && !p.isGroundMotion()).toList();
    int[] tags = patterns.stream().mapToInt(pattern -> pattern.tag).toArray();
    if (tags.length == 0) {
      return;
    }
    ops.run("remove", "loadPattern", tags);
    // Where the script was stopped, the note on that has said what is left out.
    if (history.stop == null) {
      request
          .notes()
          .warn(
              "left out as never analysed: load "
                  + Words.list("pattern", tags)
                  + ". For gravity to act as preload and through P-Delta, analyse it in the script");
    }
    List<JournalEntry> imposed =
        patterns.stream()
            .flatMap(pattern -> pattern.loads.stream())
            .filter(load -> load.name().equals("sp"))
            .toList();
    if (!imposed.isEmpty()) {
      keepSupports(imposed, ops, history, request);
    }
  }

  /**
   * A displacement imposed with {@code sp} may move a support, which must stay, or push a roof,
   * which must not be held. It is a support if the script has removed a fixity to make room for it,
   * if it is at the model's foot, or if nothing else holds the model in its direction.
   */
  private static void keepSupports(
      List<JournalEntry> imposed, Commands ops, ScriptHistory history, ModelRequest request) {
    Nodes nodes = new Nodes(ops);
    BitSet fixed = Restraints.read(ops, nodes).fixed();
    Axis vertical = AnalysisStep.vertical(request, nodes);
    int[] supports =
        imposed.stream()
            .filter(sp -> nodes.indexOf((int) sp.number(0)) >= 0)
            .mapToInt(
                sp -> nodes.firstDof(nodes.indexOf((int) sp.number(0))) + (int) sp.number(1) - 1)
            .distinct()
            .filter(dof -> !fixed.get(dof))
            .filter(
                dof ->
                    history.freedNodes.contains(nodes.tag(nodes.owner(dof)))
                        || isAtTheFoot(nodes.owner(dof), vertical, nodes)
                        || fixed.stream()
                            .noneMatch(d -> nodes.direction(d) == nodes.direction(dof)))
            .toArray();
    for (int dof : supports) {
      int node = nodes.owner(dof);
      IntStream flags =
          IntStream.rangeClosed(1, nodes.dofsAt(node)).map(i -> i == nodes.number(dof) ? 1 : 0);
      ops.run("fix", IntStream.concat(IntStream.of(nodes.tag(node)), flags).boxed().toArray());
    }
    int[] held =
        Arrays.stream(supports).map(dof -> nodes.tag(nodes.owner(dof))).distinct().toArray();
    request
        .notes()
        .assume(
            "displacements that the script had yet to impose with sp are taken "
                + (held.length == 0 ? "away" : "as supports at " + Words.list("node", held)));
  }

  private static boolean isAtTheFoot(int node, Axis vertical, Nodes nodes) {
    double own = nodes.coordinate(node, vertical.ordinal());
    return LengthUnitCheck.extent(nodes, vertical) > 0
        && IntStream.range(0, nodes.count())
            .allMatch(other -> nodes.coordinate(other, vertical.ordinal()) >= own);
  }
}
