package org.modecomb.bridge.internal.opensees.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.commands.Rows;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;

/**
 * The supports and ties as OpenSees lists them.
 *
 * @param complete whether every tie is understood. One of another kind, as in a joint element, has
 *     no DOFs
 */
public record Restraints(BitSet fixed, List<Tie> ties, boolean complete) {
  public static Restraints read(Commands ops, Nodes nodes) {
    boolean spelledWithGet = ops.attempt("getFixedNodes").isPresent();
    UnaryOperator<String> name = spelledWithGet ? word -> "get" + word : olderSpelling(ops);
    int[] supports = ops.tags(name.apply("FixedNodes"));
    Rows fixedDofs = ops.each(name.apply("FixedDOFs"), supports);
    BitSet fixed = new BitSet();
    for (int i = 0; i < supports.length; i++) {
      Arrays.stream(dofs(nodes, supports[i], fixedDofs.integers(i))).forEach(fixed::set);
    }

    List<Tie> ties = new ArrayList<>();
    boolean complete = true;
    int[] constrained = ops.tags(name.apply("ConstrainedNodes"));
    Rows retained = ops.each(name.apply("RetainedNodes"), constrained);
    int[] masters = Arrays.stream(retained.values()).mapToInt(tag -> (int) tag).toArray();
    int[] tags = new int[masters.length];
    for (int i = 0; i < constrained.length; i++) {
      Arrays.fill(tags, retained.starts()[i], retained.starts()[i + 1], constrained[i]);
    }
    if (tags.length == 0) {
      return new Restraints(fixed, ties, true);
    }
    Rows masterDofs = ops.each(name.apply("RetainedDOFs"), masters, tags);
    // Under the older spelling, the fork on PyPI lists constrained DOFs from unset memory.
    Rows ownDofs = spelledWithGet ? ops.each("getConstrainedDOFs", tags, masters) : masterDofs;
    for (int i = 0; i < tags.length; i++) {
      int node = nodes.indexOf(tags[i]);
      int[] theirs = masterDofs.integers(i);
      int[] own = ownDofs.integers(i);
      boolean paired =
          own.length == theirs.length && Arrays.stream(own).allMatch(n -> n <= nodes.dofsAt(node));
      complete &= paired;
      ties.add(
          new Tie(
              node,
              nodes.indexOf(masters[i]),
              paired ? dofs(nodes, tags[i], own) : new int[0],
              paired ? dofs(nodes, masters[i], theirs) : new int[0],
              Arrays.equals(own, theirs)));
    }
    return new Restraints(fixed, ties, complete);
  }

  /** Some releases spell {@code getFixedNodes} and its kin without the "get". */
  private static UnaryOperator<String> olderSpelling(Commands ops) {
    if (ops.attempt("fixedNodes").isPresent()) {
      return name -> Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
    throw new FailureException(
        "this OpenSees cannot list its supports, as it has no getFixedNodes: use a newer release");
  }

  private static int[] dofs(Nodes nodes, int tag, int[] numbers) {
    int node = nodes.indexOf(tag);
    if (node < 0 || Arrays.stream(numbers).anyMatch(n -> n < 1 || n > nodes.dofsAt(node))) {
      throw new InputException("a support or constraint names a DOF that node " + tag + " lacks");
    }
    return Arrays.stream(numbers).map(number -> nodes.firstDof(node) + number - 1).toArray();
  }

  /**
   * Returns whether the Transformation handler would silently go wrong. It follows one tie for each
   * node, to a node that is not itself tied; it lets a tie override a support; and where only some
   * retained DOFs are fixed, it moves the constrained node back to zero at each step.
   */
  public boolean defeatTransformation() {
    Set<Integer> constrained = ties.stream().map(Tie::node).collect(Collectors.toSet());
    return constrained.size() < ties.size()
        || ties.stream()
            .anyMatch(
                t -> constrained.contains(t.retainedNode()) || freesSupport(t) || isPartlyHeld(t));
  }

  /** Returns the DOFs that constraints join. One of an unknown kind may join any of its nodes'. */
  public BitSet tiedDofs(Nodes nodes) {
    BitSet tied = new BitSet();
    for (Tie tie : ties) {
      if (tie.dofs().length == 0) {
        IntStream.of(tie.node(), tie.retainedNode()).flatMap(nodes::dofsOf).forEach(tied::set);
      }
      Arrays.stream(tie.dofs()).forEach(tied::set);
      Arrays.stream(tie.retainedDofs()).forEach(tied::set);
    }
    return tied;
  }

  private boolean isPartlyHeld(Tie tie) {
    return Arrays.stream(tie.retainedDofs()).mapToObj(fixed::get).distinct().count() > 1;
  }

  private boolean freesSupport(Tie tie) {
    return IntStream.range(0, tie.dofs().length)
        .anyMatch(i -> fixed.get(tie.dofs()[i]) && !fixed.get(tie.retainedDofs()[i]));
  }

  /** Returns these restraints with each tie as the motions show it, leaving out other kinds. */
  public Restraints fittedTo(List<double[]> motions, Nodes nodes) {
    if (ties.isEmpty()) {
      return this;
    }
    double[] peaks = motions.stream().mapToDouble(Vectors::peak).toArray();
    List<Tie> fitted =
        ties.stream().flatMap(tie -> tie.fittedTo(motions, peaks, nodes).stream()).toList();
    return new Restraints(fixed, fitted, complete && fitted.size() == ties.size());
  }
}
