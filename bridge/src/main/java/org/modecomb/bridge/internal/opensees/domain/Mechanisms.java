package org.modecomb.bridge.internal.opensees.domain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.modecomb.spi.Axis;

/** Finds the free motions that show in how a model is connected, with no stiffness known. */
public final class Mechanisms {
  private Mechanisms() {}

  /** Returns a sentence on a motion that nothing can resist, if there is one. */
  public static Optional<String> evidence(Nodes nodes, Elements elements, Restraints restraints) {
    return looseDofs(nodes, elements, restraints)
        .or(
            () ->
                Stream.of(Axis.values())
                    .filter(axis -> nodes.along(axis).findAny().isPresent())
                    .filter(axis -> nodes.along(axis).noneMatch(restraints.fixed()::get))
                    .findFirst()
                    .map(axis -> "No node is fixed along " + axis + ": add the missing support"));
  }

  /** Returns a sentence on the DOFs that no element, support or constraint reaches, if any. */
  private static Optional<String> looseDofs(Nodes nodes, Elements elements, Restraints restraints) {
    BitSet held = restraints.tiedDofs(nodes);
    held.or(restraints.fixed());
    for (int tag : elements.tags()) {
      IntPredicate resists =
          elements.type(tag).contains("truss") ? nodes::isTranslation : dof -> true;
      Arrays.stream(elements.nodesOf(tag))
          .flatMap(nodes::dofsOf)
          .filter(resists)
          .forEach(held::set);
    }
    int[] loose = nodes.dofs().filter(dof -> !held.get(dof)).toArray();
    if (loose.length == 0) {
      return Optional.empty();
    }
    int[] tags = Arrays.stream(loose).map(dof -> nodes.tag(nodes.owner(dof))).distinct().toArray();
    return Optional.of(
        "No element, support or constraint holds "
            + nodes.describe(loose[0])
            + ": fix the unused DOFs of "
            + Words.list("node", tags));
  }
}
