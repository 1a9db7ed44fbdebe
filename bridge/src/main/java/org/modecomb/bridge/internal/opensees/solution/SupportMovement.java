package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.model.SupportSets;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.bridge.internal.opensees.domain.Tie;
import org.modecomb.spi.Axis;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.ModelRequest;

/**
 * A movement of 1 of some supported nodes along an axis, with the other supports held.
 *
 * <p>The {@code sp} command cannot impose it safely: on a fixed DOF, each constraint handler gives
 * another result, and a live model's supports must stay as they are. So it is found in two steps
 * that leave every restraint in place. First the supports are displaced by hand, with the free DOFs
 * still, which shows the forces K e that hold the model so. Then the model is solved for −K e as an
 * ordinary load. The two states add up to the movement.
 */
public final class SupportMovement {
  /** It is so small because one short element may have to take all of it. */
  private static final double METRES = 1e-8;

  private static final double BROKEN_TIE = 1e-9;

  private final StructureAtRest structure;
  private final Set<Integer> tags;
  private final Axis axis;

  /** e: the motion of the supports, and of the DOFs that are tied to them. */
  private final double[] imposed;

  private SupportMovement(StructureAtRest structure, Kinematics kinematics, Set<Integer> tags, Axis axis) {
    this.structure = structure;
    this.tags = tags;
    this.axis = axis;
    Nodes nodes = structure.nodes();
    double[] supports = new double[nodes.dofCount()];
    nodes.along(axis)
        .filter(dof -> kinematics.isSupport(dof) && tags.contains(nodes.tag(nodes.owner(dof))))
        .forEach(dof -> supports[dof] = 1);
    imposed = kinematics.spread(supports);
  }

  /** Returns the movements along an axis that a request asks for. They add up to a translation. */
  public static List<SupportMovement> along(Axis axis, StructureAtRest structure, Restraints restraints, ModelRequest request) {
    Nodes nodes = structure.nodes();
    Kinematics kinematics = new Kinematics(nodes, restraints);
    Set<Integer> held =
        nodes.along(axis).filter(kinematics::isSupport).mapToObj(dof -> nodes.tag(nodes.owner(dof))).collect(Collectors.toSet());
    // Sets that break the same tie cannot move apart, so they are joined.
    record Joined(Set<Integer> tags, Set<Tie> ties) {}
    List<Joined> sets = new ArrayList<>();
    for (Set<Integer> tags : SupportSets.of(request, held)) {
      Joined next = new Joined(new TreeSet<>(tags), new SupportMovement(structure, kinematics, tags, axis).brokenTies(restraints));
      List<Joined> tied = sets.stream().filter(other -> !Collections.disjoint(other.ties(), next.ties())).toList();
      for (Joined other : tied) {
        next.tags().addAll(other.tags());
        next.ties().addAll(other.ties());
      }
      sets.removeAll(tied);
      sets.add(next);
    }
    return sets.stream().map(set -> new SupportMovement(structure, kinematics, set.tags(), axis)).toList();
  }

  private Set<Tie> brokenTies(Restraints restraints) {
    Set<Tie> broken = new HashSet<>();
    for (Tie tie : restraints.ties()) {
      for (int i = 0; i < tie.dofs().length; i++) {
        if (Math.abs(Tie.gap(tie.equation(i, structure.nodes()), imposed)) > BROKEN_TIE) {
          broken.add(tie);
        }
      }
    }
    return broken;
  }

  /** Returns the tags of the nodes that move. */
  public Set<Integer> tags() {
    return tags;
  }

  public Axis axis() {
    return axis;
  }

  /** Returns the responses to the movement. Its displacements are the pseudo-static shape ψ. */
  public LoadCase solve(LoadCases cases) {
    Reading held = displacedByHand();
    LoadCase released = cases.loaded(Vectors.times(-1, held.unbalance()));
    double[] none = new double[imposed.length];
    return new LoadCase(
        Vectors.plus(imposed, 1, released.displacements()),
        none,
        none,
        released.reactions(),
        Vectors.plus(held.elements(), 1, released.elements()));
  }

  /** Returns ψ alone, before the modes are known. */
  double[] shape(Kinematics kinematics) {
    double[] load = kinematics.onMovingDofs(Vectors.times(-1, displacedByHand().unbalance()));
    return Vectors.peak(load) == 0 ? imposed : Vectors.plus(imposed, 1, structure.probe().deflection(load));
  }

  /**
   * Returns the change of state for the imposed motion. Until it is committed, OpenSees keeps only
   * one displacement that is set on a node, so each DOF number takes its turn.
   */
  private Reading displacedByHand() {
    Nodes nodes = structure.nodes();
    structure.probe().returnToBase();
    double[] rest = nodes.read(structure.ops(), "nodeDisp");
    double size = METRES * structure.amplitudes().metre();
    return nodes.dofs().filter(dof -> imposed[dof] != 0).boxed()
        .collect(Collectors.groupingBy(nodes::number)).values().stream()
        .map(list -> list.stream().mapToInt(dof -> dof).toArray())
        .map(dofs -> pushAndPull(dofs, rest, size))
        .reduce((sum, next) -> sum.minus(next.times(-1), 1))
        .orElseThrow();
  }

  private Reading pushAndPull(int[] dofs, double[] rest, double size) {
    try {
      return displace(dofs, Vectors.plus(rest, size, imposed)).minus(displace(dofs, Vectors.plus(rest, -size, imposed)), 0.5 / size);
    } finally {
      displace(dofs, rest);
      // Committing clears the nodes' last increments, which the next step would apply again.
      structure.nodes().write(structure.ops(), "setNodeDisp", dofs, rest);
    }
  }

  /** Nothing is committed here: a force-based element follows only the nodes' increments. */
  private Reading displace(int[] dofs, double[] displacements) {
    Nodes nodes = structure.nodes();
    structure.ops().run(
        "setNodeDisp",
        Arrays.stream(dofs).map(dof -> nodes.tag(nodes.owner(dof))).toArray(),
        Arrays.stream(dofs).map(nodes::number).toArray(),
        Arrays.stream(dofs).mapToDouble(dof -> displacements[dof]).toArray());
    if (structure.ops().attempt("updateElementDomain").isEmpty()) {
      throw new FailureException("this OpenSees cannot move its supports apart, as it has no updateElementDomain: use a newer release");
    }
    structure.ops().run("reactions");
    return new Reading(displacements, nodes.read(structure.ops(), "nodeReaction"), structure.elements().read());
  }
}
