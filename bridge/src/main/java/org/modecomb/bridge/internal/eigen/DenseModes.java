package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.Progress;

/**
 * Finds all modes at once. It starts from the shapes X = W, for which Xᵀ K X = I, and turns them
 * until Xᵀ M X is diagonal too. Where the frequencies lie very far apart, it takes the modes that
 * are {@linkplain Eigenpair#RESOLVED resolved}, and does the same again with the shapes left over.
 */
final class DenseModes {
  /** Square arrays that are held at once. */
  private static final int COPIES = 8;

  private static final int STEPS = 3;

  private final SparseMatrix mass;
  private final StripAlgebra algebra;
  private final Progress progress;
  private final int size;

  /** Takes M in the order of the root's places. */
  DenseModes(SparseMatrix mass, StripAlgebra algebra, Progress progress) {
    this.mass = mass;
    this.algebra = algebra;
    this.progress = progress;
    size = mass.height();
  }

  static double bytesFor(int size) {
    return (double) COPIES * Double.BYTES * size * size;
  }

  /** Returns at least so many modes, unless the rest are rigid, with mass-normalised shapes. */
  List<Eigenpair> lowest(FlexibilityRoot root, int count) {
    List<Eigenpair> modes = new ArrayList<>();
    List<double[]> shapes = StripAlgebra.identity(size);
    List<double[]> start = shapes;
    algebra.inParallel(start.size(), s -> root.multiply(start.get(s)));
    while (true) {
      int left = size - modes.size();
      progress.update(ModeSolver.SOLVING, 0, STEPS);
      double[][] reduced = reducedMass(root, shapes, left);
      progress.update(ModeSolver.SOLVING, 1, STEPS);
      SymmetricEigen eigen = new SymmetricEigen(reduced, algebra);
      progress.update(ModeSolver.SOLVING, 2, STEPS);
      List<double[]> rows = StripAlgebra.transposed(shapes);
      eigen.transform(rows);
      double[] values = eigen.values();
      double rigid = Eigenpair.RIGID * (modes.isEmpty() ? values[0] : modes.get(0).value());
      int taken = 0;
      for (;
          taken < left && values[taken] > Math.max(rigid, Eigenpair.RESOLVED * values[0]);
          taken++) {
        double[] shape = StripAlgebra.row(rows, taken, size);
        modes.add(new Eigenpair(values[taken], Vectors.times(1 / Math.sqrt(values[taken]), shape)));
      }
      if (modes.size() >= count || taken == 0) {
        return modes;
      }
      shapes =
          StripAlgebra.pack(
              IntStream.range(taken, left).mapToObj(j -> StripAlgebra.row(rows, j, size)).toList());
      removeModes(modes, shapes);
    }
  }

  /** Returns the lower triangle of Xᵀ M X. While X is still W, its sparse factor is the quicker. */
  private double[][] reducedMass(FlexibilityRoot root, List<double[]> shapes, int count) {
    double[][] lower = new double[count][];
    algebra.inParallel(
        shapes.size(),
        s -> {
          double[] product = inertia(shapes.get(s));
          if (count == size) {
            root.multiplyTransposed(product);
          } else {
            product = algebra.transposeTimes(shapes.subList(0, s + 1), product);
          }
          for (int i = s * WIDTH; i < Math.min(count, (s + 1) * WIDTH); i++) {
            lower[i] = StripAlgebra.column(List.of(product), i % WIDTH, i + 1);
          }
        });
    return lower;
  }

  /** A trace of a low mode would swamp the small mass of a high one, so it is taken out. */
  private void removeModes(List<Eigenpair> modes, List<double[]> shapes) {
    List<double[]> known = StripAlgebra.pack(modes.stream().map(Eigenpair::vector).toList());
    algebra.inParallel(
        shapes.size(),
        s -> {
          double[] traces = algebra.transposeTimes(known, inertia(shapes.get(s)));
          algebra.addProduct(known, Vectors.times(-1, traces), shapes.get(s));
        });
  }

  private double[] inertia(double[] strip) {
    double[] product = new double[strip.length];
    algebra.multiply(mass, strip, product);
    return product;
  }
}
