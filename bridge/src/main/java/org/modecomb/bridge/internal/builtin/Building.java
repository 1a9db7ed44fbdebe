package org.modecomb.bridge.internal.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Level;

/** Rigid floors on storey springs. Each floor has a DOF for each motion, at its centre of mass. */
final class Building {
  private final List<Storey> storeys;
  private final int[] motions;

  Building(List<Storey> storeys) {
    this.storeys = storeys;
    this.motions =
        IntStream.range(0, 3).filter(motion -> storeys.get(0).stiffnessIn(motion) > 0).toArray();
  }

  LinearStructure structure(StoreyResponses responses) {
    return new LinearStructure(
        stiffness(),
        mass(),
        new double[][] {unitMotion(Storey.X), unitMotion(Storey.Y), new double[size()]},
        twists() ? unitTwist() : null,
        responses.all(),
        dof -> "floor " + (dof / motions.length + 1),
        this::flexibilityRoot);
  }

  private boolean twists() {
    return storeys.get(0).ktheta() != null;
  }

  /** Returns whether the floors twist and have a plan, so that their edges drift on their own. */
  boolean hasEdges() {
    return twists() && storeys.get(0).plan(Storey.X) > 0;
  }

  List<Level> levels() {
    List<Level> levels = new ArrayList<>();
    double elevation = 0;
    for (Storey storey : storeys) {
      elevation += storey.height().value();
      Level level =
          Level.of(levels.size() + 1, elevation, storey.height().value(), storey.mass().value());
      levels.add(
          hasEdges()
              ? level
                  .withPlanDimension(Axis.X, storey.plan(Storey.X))
                  .withPlanDimension(Axis.Y, storey.plan(Storey.Y))
              : level);
    }
    return List.copyOf(levels);
  }

  List<Storey> storeys() {
    return storeys;
  }

  /** Returns which of x, y and twist the floors have. */
  int[] motions() {
    return motions;
  }

  int size() {
    return storeys.size() * motions.length;
  }

  int dof(int floor, int motion) {
    return floor * motions.length + Arrays.binarySearch(motions, motion);
  }

  private SparseMatrix stiffness() {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(size(), size());
    for (int s = 0; s < storeys.size(); s++) {
      for (int spring : motions) {
        double k = storeys.get(s).stiffnessIn(spring);
        Map<Integer, Double> stretch = stretch(s, spring);
        stretch.forEach((a, ofA) -> stretch.forEach((b, ofB) -> matrix.add(a, b, k * (ofA * ofB))));
      }
    }
    return matrix.build();
  }

  /** Returns a spring's stretch for a unit value of each DOF of the floors above and below it. */
  private Map<Integer, Double> stretch(int s, int spring) {
    Storey storey = storeys.get(s);
    Map<Integer, Double> stretch = new TreeMap<>();
    for (int motion : motions) {
      stretch.put(dof(s, motion), storey.stretch(spring, motion));
      if (s > 0) {
        stretch.put(
            dof(s - 1, motion),
            -Arrays.stream(motions)
                .mapToDouble(
                    drift ->
                        storey.stretch(spring, drift)
                            * storeys.get(s - 1).carry(motion, storey, drift))
                .sum());
      }
    }
    return stretch;
  }

  /** A column for each spring. Adding up K would lose a soft storey beside a nearly rigid one. */
  private double[][] flexibilityRoot() {
    double[][] root = new double[size()][size()];
    for (int s = 0; s < storeys.size(); s++) {
      Storey storey = storeys.get(s);
      for (int spring : motions) {
        for (int motion : motions) {
          addRigidMotion(
              root[dof(s, spring)],
              s,
              motion,
              storey.drift(motion, spring) / Math.sqrt(storey.stiffnessIn(spring)));
        }
      }
    }
    return root;
  }

  /**
   * Adds the DOFs' values when a floor makes one motion, and carries those above it along. By
   * virtual work, they are also the weights that sum the forces on those floors into the storey's.
   */
  void addRigidMotion(double[] values, int lowest, int motion, double size) {
    for (int floor = lowest; floor < storeys.size(); floor++) {
      for (int its : motions) {
        values[dof(floor, its)] +=
            size * storeys.get(lowest).carry(motion, storeys.get(floor), its);
      }
    }
  }

  /** Returns the DOFs' values in a unit rotation about the centre of all the mass. */
  private double[] unitTwist() {
    double[] twist = new double[size()];
    addRigidMotion(twist, 0, Storey.TWIST, 1);
    SparseMatrix mass = mass();
    for (int motion : motions) {
      double[] along = unitMotion(motion);
      if (motion != Storey.TWIST && mass.energy(along) > 0) {
        Vectors.add(twist, -Vectors.dot(twist, mass.times(along)) / mass.energy(along), along);
      }
    }
    return twist;
  }

  private SparseMatrix mass() {
    double[] masses = new double[size()];
    Arrays.setAll(masses, dof -> storeys.get(dof / motions.length).massIn(motionOf(dof)));
    return SparseMatrix.ofDiagonal(masses);
  }

  /** Returns the DOFs' values when every floor makes one motion by 1. */
  private double[] unitMotion(int motion) {
    return IntStream.range(0, size()).mapToDouble(dof -> motionOf(dof) == motion ? 1 : 0).toArray();
  }

  int motionOf(int dof) {
    return motions[dof % motions.length];
  }
}
