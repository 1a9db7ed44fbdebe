package org.modecomb.bridge.internal.opensees.domain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModelRequest;

/** Says where the supports and ties leave room for doubt. */
public final class RestraintNotes {
  private RestraintNotes() {}

  /**
   * Notes each doubt.
   *
   * @param listed the restraints as OpenSees lists them
   * @param found those that the modes obey
   */
  public static void check(Restraints listed, Restraints found, Nodes nodes, ModelRequest request) {
    Set<Integer> obeyed = found.ties().stream().map(Tie::node).collect(Collectors.toSet());
    int[] others = tags(listed.ties().stream().filter(tie -> !obeyed.contains(tie.node())), nodes);
    if (others.length > 0) {
      request
          .notes()
          .warn(
              "the constraints on "
                  + Words.list("node", others)
                  + " move neither as equalDOF nor as a rigid link. That is right for a joint element;"
                  + " otherwise check them");
    }
    int[] levered =
        tags(
            found.ties().stream()
                .filter(tie -> tie.hasLevers(nodes))
                .filter(tie -> Arrays.stream(tie.retainedDofs()).allMatch(found.fixed()::get)),
            nodes);
    if (levered.length > 0) {
      request
          .notes()
          .assume(
              "forces at "
                  + Words.list("node", levered)
                  + " reach their support as through a rigid link");
    }
    if (request.vertical().isEmpty() && nodes.dimensions() == 3 && standsOnY(found, nodes)) {
      request
          .notes()
          .warn(
              "z is taken as vertical, but the supports lie at the lowest y: if y is up, give --vertical y");
    }
  }

  private static int[] tags(Stream<Tie> ties, Nodes nodes) {
    return ties.mapToInt(tie -> nodes.tag(tie.node())).distinct().toArray();
  }

  private static boolean standsOnY(Restraints restraints, Nodes nodes) {
    int[] pinned =
        IntStream.range(0, nodes.count())
            .filter(
                n -> restraints.fixed().nextClearBit(nodes.firstDof(n)) >= nodes.firstDof(n) + 3)
            .toArray();
    return areLowest(pinned, Axis.Y, nodes) && !areLowest(pinned, Axis.Z, nodes);
  }

  /** Returns whether some nodes are all at the bottom of a model that rises along an axis. */
  private static boolean areLowest(int[] some, Axis axis, Nodes nodes) {
    DoubleSummaryStatistics range =
        IntStream.range(0, nodes.count())
            .mapToDouble(node -> nodes.coordinate(node, axis.ordinal()))
            .summaryStatistics();
    return range.getMax() > range.getMin()
        && Arrays.stream(some).allMatch(n -> nodes.coordinate(n, axis.ordinal()) == range.getMin());
  }
}
