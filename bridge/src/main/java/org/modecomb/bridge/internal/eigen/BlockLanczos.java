package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * One run of the block Lanczos method, for the largest eigenvalues of a symmetric operator C.
 *
 * <p>It grows an orthonormal <em>basis</em> V by eight vectors at a time, each strip from C times
 * the one before. The eigenpairs of the small matrix Vᵀ C V, called <em>Ritz pairs</em>, approach
 * those of C. A full basis is cut back to the best Ritz vectors (a thick restart). A run is sure to
 * find eight copies of a repeated eigenvalue; a later run, which is given those, finds more.
 */
final class BlockLanczos {
  /** A Ritz pair has converged when |C y − θ y| is below this share of θ. */
  private static final double TOLERANCE = 1e-10;

  private static final int MOST_RESTARTS = 12;

  /** Steps after which the largest Ritz value has the right order of magnitude. */
  private static final int SETTLED = 4;

  private final BiConsumer<double[], double[]> operator;
  private final int size;
  private final StripAlgebra algebra;
  private final StripOrthogonaliser orthogonaliser;
  private final List<double[]> known;
  private final List<double[]> basis = new ArrayList<>();

  /** The rows of the lower triangle of Vᵀ C V. */
  private final List<double[]> projected = new ArrayList<>();

  private final List<double[]> spareStrips = new ArrayList<>();

  /**
   * What a run is after. It ends at whichever comes first.
   *
   * @param count this many pairs, with any that lie within the margin of the last
   * @param margin a share of that eigenvalue
   * @param floor a pair below this value
   * @param negligible the sight that every eigenvalue is below this value
   */
  record Goal(int count, double margin, double floor, double negligible) {}

  /**
   * What a run found.
   *
   * @param pairs those that converged, largest first
   * @param estimates the last Ritz values, largest first
   * @param stalled whether it gave up short of its goal
   */
  record Outcome(List<Eigenpair> pairs, double[] estimates, boolean stalled) {}

  /**
   * Prepares a run.
   *
   * @param operator writes C times its first strip into its second
   * @param known eigenvectors that are not to be found again
   */
  BlockLanczos(
      BiConsumer<double[], double[]> operator,
      int size,
      List<double[]> known,
      StripAlgebra algebra,
      SplittableRandom random) {
    this.operator = operator;
    this.size = size;
    this.algebra = algebra;
    this.known = StripAlgebra.pack(known);
    orthogonaliser = new StripOrthogonaliser(size, algebra, random);
  }

  /**
   * Runs until the goal is reached, or the pairs that are left are not resolved.
   *
   * @param mostStrips the basis at which to restart
   * @param progress is told the number of pairs that have converged
   */
  Outcome run(Goal goal, int mostStrips, IntConsumer progress) {
    double[] next = orthogonaliser.randomStrip(known);
    int converged = 0;
    int nextLook = 0;
    for (int step = 1, restarts = 0; ; step++) {
      basis.add(next);
      next = spareStrips.isEmpty() ? StripAlgebra.newStrip(size) : spareStrips.remove(0);
      double[] coupling = extend(next);
      boolean full = basis.size() >= mostStrips;
      progress.accept(converged);
      if (!full && step < nextLook) {
        continue;
      }
      SymmetricEigen ritz = new SymmetricEigen(projected.toArray(double[][]::new), algebra);
      double[] values = ritz.values();
      int kept = (StripAlgebra.stripsFor(goal.count()) + mostStrips) / 2 - 1;
      List<double[]> vectors = ritz.vectors(kept * WIDTH);
      converged = converged(values, vectors, coupling);
      // A step seldom settles more than eight pairs, and a large basis is costly to look at.
      nextLook =
          step
              + 1
              + Math.max((goal.count() - converged) / WIDTH, values.length * values.length / size);
      boolean reached =
          reached(goal, values, converged) || (step >= SETTLED && values[0] <= goal.negligible());
      if (reached || (full && restarts++ == MOST_RESTARTS)) {
        turnBasis(vectors.subList(0, StripAlgebra.stripsFor(converged)));
        List<Eigenpair> pairs =
            IntStream.range(0, converged)
                .mapToObj(j -> new Eigenpair(values[j], StripAlgebra.column(basis, j, size)))
                .toList();
        return new Outcome(pairs, values, !reached);
      }
      if (full) {
        restart(values, vectors);
      }
    }
  }

  /**
   * Makes the next strip, and returns R, where C times the last strip leaves the basis by next × R.
   */
  private double[] extend(double[] next) {
    operator.accept(basis.get(basis.size() - 1), next);
    List<double[]> all = new ArrayList<>(known);
    all.addAll(basis);
    StripOrthogonaliser.Parts parts =
        orthogonaliser.orthonormalise(next, all, Math.min(2, basis.size()));
    int skipped = known.size() * WIDTH;
    for (int lane = 0; lane < WIDTH; lane++) {
      int end = skipped + projected.size() + 1;
      projected.add(
          Arrays.copyOfRange(StripAlgebra.column(List.of(parts.along()), lane, end), skipped, end));
    }
    return parts.across();
  }

  /** Counts the leading Ritz pairs that have converged, and are resolved. */
  private int converged(double[] values, List<double[]> vectors, double[] coupling) {
    int count = 0;
    for (double[] strip : vectors) {
      // A pair's residual is R times the last eight entries of its small eigenvector.
      double[] ends =
          Arrays.copyOfRange(strip, (values.length - WIDTH) * WIDTH, values.length * WIDTH);
      double[] residuals = new double[ends.length];
      algebra.addProduct(coupling, ends, residuals, WIDTH);
      for (int lane = 0; lane < WIDTH; lane++, count++) {
        double residual = Vectors.length(StripAlgebra.column(List.of(residuals), lane, WIDTH));
        if (!(values[count] > Eigenpair.RESOLVED * values[0]
            && residual <= TOLERANCE * values[count])) {
          return count;
        }
      }
    }
    return count;
  }

  private static boolean reached(Goal goal, double[] values, int converged) {
    if (converged == 0) {
      return false;
    }
    double following = converged < values.length ? values[converged] : values[converged - 1];
    return values[converged - 1] < goal.floor()
        || following <= Eigenpair.RESOLVED * values[0]
        || converged >= goal.count() + WIDTH
        || (converged >= goal.count()
            && following * (1 + goal.margin()) < values[goal.count() - 1]);
  }

  private void restart(double[] values, List<double[]> vectors) {
    turnBasis(vectors);
    projected.clear();
    for (int i = 0; i < vectors.size() * WIDTH; i++) {
      projected.add(new double[i + 1]);
      projected.get(i)[i] = values[i];
    }
  }

  /** Replaces the basis by the Ritz vectors of some small eigenvectors. */
  private void turnBasis(List<double[]> vectors) {
    algebra.multiplyInPlace(basis, vectors);
    List<double[]> dropped = basis.subList(vectors.size(), basis.size());
    spareStrips.addAll(dropped);
    dropped.clear();
  }
}
