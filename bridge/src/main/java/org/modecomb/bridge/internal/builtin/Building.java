package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;

/** Rigid floors on storey springs. Each floor has a DOF for each motion, at its centre of mass. */
final class Building {
  private final List<Storey> storeys;
  private final int[] motions;

  Building(List<Storey> storeys) {
    this.storeys = storeys;
    this.motions =
        IntStream.range(0, 3).filter(motion -> storeys.get(0).stiffnessIn(motion) > 0).toArray();
  }

  LinearStructure structure() {
    return new LinearStructure(
        stiffness(),
        mass(),
        new double[][] {unitMotion(Storey.X), unitMotion(Storey.Y), new double[size()]},
        storeys.get(0).ktheta() == null ? null : unitMotion(Storey.TWIST),
        new StoreyResponses(this).all(),
        dof -> "floor " + (dof / motions.length + 1),
        this::flexibilityRoot);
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
      Storey storey = storeys.get(s);
      for (int a : motions) {
        for (int b : motions) {
          double k =
              Arrays.stream(motions)
                  .mapToDouble(
                      spring ->
                          storey.stiffnessIn(spring)
                              * storey.stretch(spring, a)
                              * storey.stretch(spring, b))
                  .sum();
          matrix.add(dof(s, a), dof(s, b), k);
          if (s > 0) {
            matrix.add(dof(s - 1, a), dof(s - 1, b), k);
            matrix.add(dof(s - 1, a), dof(s, b), -k);
            matrix.add(dof(s, a), dof(s - 1, b), -k);
          }
        }
      }
    }
    return matrix.build();
  }

  /** A column for each spring. Adding up K would lose a soft storey beside a nearly rigid one. */
  private double[][] flexibilityRoot() {
    double[][] root = new double[size()][size()];
    for (int s = 0; s < storeys.size(); s++) {
      Storey storey = storeys.get(s);
      for (int spring : motions) {
        for (int motion : motions) {
          double value = storey.drift(motion, spring) / Math.sqrt(storey.stiffnessIn(spring));
          for (int floor = s; floor < storeys.size(); floor++) {
            root[dof(s, spring)][dof(floor, motion)] = value;
          }
        }
      }
    }
    return root;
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

  private int motionOf(int dof) {
    return motions[dof % motions.length];
  }
}
