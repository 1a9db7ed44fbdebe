package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Parallel;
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

  private final FlexibilityRoot root;
  private final SparseMatrix mass;
  private final StripAlgebra algebra;
  private final Progress progress;
  private final int size;

  /** Takes M in the order of the root's places. */
  DenseModes(FlexibilityRoot root, SparseMatrix mass, StripAlgebra algebra, Progress progress) {
    this.root = root;
    this.mass = mass;
    this.algebra = algebra;
    this.progress = progress;
    size = mass.height();
  }

  static double bytesFor(int size) {
    return (double) COPIES * Double.BYTES * size * size;
  }

  /** Returns at least so many modes, unless the rest are rigid, with mass-normalised shapes. */
  List<Eigenpair> lowest(int count) {
    List<Eigenpair> modes = new ArrayList<>();
    List<double[]> leftOver = List.of();
    while (true) {
      int left = size - modes.size();
      progress.update(ModeSolver.SOLVING, 0, STEPS);
      double[][] reduced = reducedMass(leftOver, left);
      progress.update(ModeSolver.SOLVING, 1, STEPS);
      SymmetricEigen eigen = new SymmetricEigen(reduced, algebra);
      progress.update(ModeSolver.SOLVING, 2, STEPS);
      List<double[]> shapes = combine(leftOver, eigen.vectors(left));
      double[] values = eigen.values();
      double rigid = Eigenpair.RIGID * (modes.isEmpty() ? values[0] : modes.get(0).value());
      double least = Math.max(rigid, Eigenpair.RESOLVED * values[0]);
      int taken = 0;
      for (; taken < left && values[taken] > least; taken++) {
        double[] shape = StripAlgebra.column(shapes, taken, size);
        modes.add(new Eigenpair(values[taken], Vectors.times(1 / Math.sqrt(values[taken]), shape)));
      }
      if (modes.size() >= count || taken == 0) {
        return modes;
      }
      leftOver =
          StripAlgebra.pack(
              IntStream.range(taken, left)
                  .mapToObj(j -> StripAlgebra.column(shapes, j, size))
                  .toList());
      removeModes(modes, leftOver);
    }
  }

  /** Returns the lower triangle of Xᵀ M X, where X is the shapes left over, or at first W. */
  private double[][] reducedMass(List<double[]> leftOver, int count) {
    double[][] lower = new double[count][];
    algebra.inParallel(
        StripAlgebra.stripsFor(count),
        s -> {
          double[] product =
              leftOver.isEmpty()
                  ? reducedByRoot(s)
                  : algebra.transposeTimes(leftOver.subList(0, s + 1), inertia(leftOver.get(s)));
          for (int i = s * WIDTH; i < Math.min(count, (s + 1) * WIDTH); i++) {
            lower[i] = StripAlgebra.column(List.of(product), i % WIDTH, i + 1);
          }
        });
    return lower;
  }

  /** Returns one strip of Wᵀ M W. */
  private double[] reducedByRoot(int index) {
    double[] shapes = StripAlgebra.identityStrip(size, index);
    root.multiply(shapes);
    double[] product = inertia(shapes);
    root.multiplyTransposed(product);
    return product;
  }

  /** Returns X times some vectors, which it may overwrite. */
  private List<double[]> combine(List<double[]> leftOver, List<double[]> vectors) {
    if (leftOver.isEmpty()) {
      algebra.inParallel(vectors.size(), s -> root.multiply(vectors.get(s)));
      return vectors;
    }
    return Parallel.map(vectors, algebra.threads, strip -> algebra.times(leftOver, strip, size));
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
