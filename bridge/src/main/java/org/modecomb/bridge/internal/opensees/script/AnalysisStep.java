package org.modecomb.bridge.internal.opensees.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModelRequest;

/** The analysis that a paused script is about to run, and whether it is one of gravity. */
final class AnalysisStep {
  private final JournalEntry command;
  private final ScriptHistory history;

  /** The patterns that this step would apply for the first time, by the way they act. */
  private final List<LoadPattern> lateral = new ArrayList<>();

  private final List<LoadPattern> gravity = new ArrayList<>();

  /** Vertical loads that no step can apply any more. */
  private final List<LoadPattern> heldAtZero = new ArrayList<>();

  private boolean yMayBeUp;

  AnalysisStep(JournalEntry command, ScriptHistory history, Commands ops, ModelRequest request) {
    this.command = command;
    this.history = history;
    List<LoadPattern> fresh =
        history.patterns().stream()
            .filter(pattern -> pattern.hasNewLoads() || wakes(pattern, ops))
            .toList();
    if (fresh.isEmpty() || ops.tags("getNodeTags").length == 0) {
      return;
    }
    Nodes nodes = new Nodes(ops);
    for (LoadPattern pattern : fresh) {
      int firstLoad = pattern.hasNewLoads() ? pattern.loadsAnalysed : 0;
      LoadDirections loads =
          new LoadDirections(ops, nodes, vertical(request, nodes), pattern, firstLoad);
      pattern.vertical |= loads.isGravity();
      if (loads.isLateral()) {
        lateral.add(pattern);
        yMayBeUp |= nodes.dimensions() == 3 && request.vertical().isEmpty() && loads.pointsDownY();
      } else if (loads.isGravity()) {
        (pattern.heldAtZero ? heldAtZero : gravity).add(pattern);
      }
    }
  }

  static Axis vertical(ModelRequest request, Nodes nodes) {
    return request.vertical().orElse(nodes.dimensions() == 2 ? Axis.Y : Axis.Z);
  }

  /** A pattern that sat out the last stage with a factor of 0 may act in the next. */
  private boolean wakes(LoadPattern pattern, Commands ops) {
    return history.newStage
        && history.beyondGravity == null
        && !pattern.isGroundMotion()
        && ops.attempt("getLoadFactor", pattern.tag).filter(f -> f.values()[0] == 0).isPresent();
  }

  JournalEntry command() {
    return command;
  }

  /** Returns what makes this step other than gravity, to follow "which", or else nothing. */
  Optional<String> otherThanGravity() {
    if (!command.name().equals("analyze")) {
      return Optional.of("is OpenSees's own spectrum analysis");
    }
    if (history.transientAnalysis) {
      return Optional.of("is a transient analysis");
    }
    if (!history.pathFollowing.isEmpty()) {
      return Optional.of("uses " + history.pathFollowing);
    }
    // Gravity that grows in one step with a lateral load cannot be had without it.
    return lateral.isEmpty() || gravity.size() > constantGravity().size()
        ? Optional.empty()
        : Optional.of("applies the lateral load of " + LoadPattern.list(lateral));
  }

  /** Returns the gravity that this step would apply at once and in full. */
  List<LoadPattern> constantGravity() {
    return gravity.stream().filter(p -> !p.analysed && history.isConstant(p)).toList();
  }

  /** Returns a warning if stopping before this step may leave gravity out. */
  Optional<String> gravityLeftOut() {
    if (!heldAtZero.isEmpty()) {
      return Optional.of(
          "the vertical loads of "
              + LoadPattern.list(heldAtZero)
              + " are left out, as loadConst comes before any analysis of them and so holds them at"
              + " zero, in OpenSees too. If they are gravity, analyse them before loadConst");
    }
    List<LoadPattern> loads =
        gravity.stream()
            .filter(p -> !p.isGroundMotion() && !constantGravity().contains(p))
            .toList();
    if (!loads.isEmpty()) {
      // Letting an earthquake or a pushover run would be no remedy.
      boolean mayRun = lateral.isEmpty() && command.name().equals("analyze");
      return Optional.of(
          "the vertical loads of "
              + LoadPattern.list(loads)
              + " are left out, as no load-controlled static analysis applies them. If they are"
              + " gravity, analyse them so in the script"
              + command.stack().stream()
                  .findFirst()
                  .filter(line -> mayRun)
                  .map(line -> ", or let that analysis run with " + line.asOption())
                  .orElse(""));
    }
    return yMayBeUp && history.gravityPatterns().length == 0
        ? Optional.of(
            "the loads of "
                + LoadPattern.list(lateral)
                + " point along -y and are left out as lateral, since z is taken as vertical."
                + " If they are gravity, give --vertical y")
        : Optional.empty();
  }
}
