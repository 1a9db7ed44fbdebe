package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Rows;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Level;
import org.modecomb.spi.Notes;

/** The mass, plan and gravity load of each floor, and the load that twists it. */
final class FloorFacts {
  /** A vertical load under this share of the storey's weight is round-off, not gravity. */
  private static final double NO_GRAVITY = 1e-6;

  private final Framing framing;
  private final Grid grid;
  private final List<StoreyBounds> storeys;

  FloorFacts(Framing framing, List<StoreyBounds> storeys) {
    this.framing = framing;
    this.grid = framing.grid();
    this.storeys = storeys;
  }

  /**
   * Returns whether some storey stands on another than the one before it, as a second tower does.
   */
  boolean branches() {
    return IntStream.range(1, storeys.size())
        .anyMatch(s -> !storeys.get(s - 1).upper().contains(storeys.get(s).lower().any()));
  }

  List<Level> levels(SolvedStructure structure, Notes notes) {
    double[] masses = masses();
    Optional<double[]> gravity =
        grid.nodes().dimensions() > 1 && !grid.isFlat()
            ? gravityLoads(structure)
            : Optional.empty();
    if (gravity.isEmpty() && branches()) {
      // The levels alone do not tell which of them a storey carries.
      notes.assume("the gravity load on a storey, for theta, is the weight of the mass above it");
      double g = structure.atRest().amplitudes().gravity();
      gravity =
          Optional.of(
              storeys.stream()
                  .mapToDouble(storey -> g * framing.massOf(storey.above().stream().toArray()))
                  .toArray());
    }
    List<Level> levels = new ArrayList<>();
    for (int s = 0; s < storeys.size(); s++) {
      FloorNodes floor = storeys.get(s).upper();
      double elevation = grid.isFlat() ? Double.NaN : grid.elevation(floor.any());
      Level level =
          Level.of(
              s + 1,
              elevation,
              elevation - grid.elevation(storeys.get(s).lower().any()),
              masses[s]);
      for (Axis axis : grid.horizontal()) {
        DoubleSummaryStatistics plan =
            Arrays.stream(floor.nodes())
                .filter(framing::isStructural)
                .mapToDouble(node -> grid.coordinate(node, axis))
                .summaryStatistics();
        if (plan.getMax() - plan.getMin() > grid.tolerance()) {
          level = level.withPlanDimension(axis, plan.getMax() - plan.getMin());
        }
      }
      levels.add(gravity.isPresent() ? level.withGravityLoad(gravity.get()[s]) : level);
    }
    return levels;
  }

  /** Mass between two floors is shared by them, as by a beam on two supports. */
  private double[] masses() {
    double[] masses = new double[storeys.size()];
    int[] lowerLevel =
        storeys.stream()
            .mapToInt(
                storey ->
                    IntStream.range(0, masses.length)
                        .filter(s -> storeys.get(s).upper().contains(storey.lower().any()))
                        .findFirst()
                        .orElse(-1))
            .toArray();
    for (int node : grid.all().filter(node -> framing.mass(node) > 0).toArray()) {
      int own = storeyOf(node);
      if (own < 0) {
        continue;
      }
      double bottom = grid.elevation(storeys.get(own).lower().any());
      double top = grid.elevation(storeys.get(own).upper().any());
      double upperShare =
          storeys.get(own).upper().contains(node)
              ? 1
              : Math.min(1, (grid.elevation(node) - bottom) / (top - bottom));
      masses[own] += upperShare * framing.mass(node);
      if (lowerLevel[own] >= 0) {
        masses[lowerLevel[own]] += (1 - upperShare) * framing.mass(node);
      }
    }
    return masses;
  }

  /**
   * Returns the highest storey that carries a node, or -1 if the node is at the base or under it.
   */
  private int storeyOf(int node) {
    int s = storeys.size() - 1;
    while (s >= 0 && !storeys.get(s).above().get(node)) {
      s--;
    }
    return s;
  }

  /**
   * Returns the downward load that passes through each storey just above its lower floor, if the
   * model carries any. It is found from the members that are cut there, so it holds every kind of
   * load.
   */
  private Optional<double[]> gravityLoads(SolvedStructure structure) {
    double[] reactions = structure.preload().reactions();
    double weight =
        framing.massOf(grid.all().toArray()) * structure.atRest().amplitudes().gravity();
    double total = grid.nodes().along(grid.upward()).mapToDouble(dof -> reactions[dof]).sum();
    if (total <= NO_GRAVITY * weight) {
      return Optional.empty();
    }
    structure.atRest().probe().returnToBase();
    double[] unbalance = grid.nodes().read(structure.ops(), "nodeReaction");
    int[] tags = structure.elements().tags();
    Optional<Rows> forces = structure.ops().attempt("eleForce", tags);
    double[] loads = new double[storeys.size()];
    for (int s = 0; s < loads.length && forces.isPresent(); s++) {
      BitSet above = storeys.get(s).above();
      // Where a constraint crosses the cut, its force is out of balance at the node above.
      loads[s] =
          above.stream()
              .map(node -> grid.translation(node, grid.upward()))
              .filter(dof -> dof >= 0)
              .mapToDouble(dof -> unbalance[dof] - reactions[dof])
              .sum();
      for (int e = 0; e < tags.length; e++) {
        int[] own = structure.elements().nodesOf(tags[e]);
        if (Arrays.stream(own).anyMatch(above::get) && !Arrays.stream(own).allMatch(above::get)) {
          loads[s] += upwardForceBelow(own, forces.get().row(e), above);
        }
      }
    }
    return forces.isPresent() && Arrays.stream(loads).allMatch(Double::isFinite)
        ? Optional.of(loads)
        : Optional.empty();
  }

  /**
   * Returns the force with which an element's nodes under the cut hold it up, or NaN if it is not
   * known.
   */
  private double upwardForceBelow(int[] own, double[] forces, BitSet above) {
    Nodes nodes = grid.nodes();
    int[] dofs = Arrays.stream(own).flatMap(nodes::dofsOf).toArray();
    return dofs.length != forces.length
        ? Double.NaN
        : IntStream.range(0, dofs.length)
            .filter(
                i ->
                    nodes.direction(dofs[i]) == grid.upward().ordinal()
                        && !above.get(nodes.owner(dofs[i])))
            .mapToDouble(i -> forces[i])
            .sum();
  }

  /**
   * Returns a torque of 1 on a floor. A rigid floor takes it as a moment. A flexible one takes the
   * forces of a rigid twist of its mass, since one node could not spread a moment.
   */
  double[] unitTorque(FloorNodes floor) {
    double[] load = new double[grid.nodes().dofCount()];
    int[] nodes = floor.nodes();
    double[] shares = Framing.shares(nodes, framing::mass);
    double[] centre = grid.centre(nodes, shares);
    for (int i = 0; i < nodes.length; i++) {
      if (framing.diaphragms().holds(nodes[i])) {
        load[grid.twist(framing.diaphragms().masterOf(nodes[i]))] += shares[i];
      }
    }
    if (Vectors.peak(load) == 0) {
      int[] massive =
          IntStream.range(0, nodes.length).filter(i -> shares[i] > 0).map(i -> nodes[i]).toArray();
      // A mass at one point has no lever, so all the nodes then share the torque.
      boolean spread = grid.spansPlan(massive);
      double[] weights = spread ? shares : Framing.shares(nodes, node -> 1);
      centre = grid.centre(nodes, weights);
      for (int i = 0; i < nodes.length; i++) {
        for (Axis axis : grid.horizontal()) {
          load[grid.translation(nodes[i], axis)] = weights[i] * grid.lever(nodes[i], axis, centre);
        }
      }
    }
    return Vectors.times(
        1 / Vectors.dot(load, grid.nodes().rigidMotion(3 + grid.upward().ordinal(), centre)), load);
  }
}
