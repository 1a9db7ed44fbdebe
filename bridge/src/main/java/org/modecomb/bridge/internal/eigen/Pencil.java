package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.modecomb.bridge.internal.eigen.SparseLdl.Term;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Progress;

/** The matrices K − σ M for any shift σ, and what their factorisations tell. */
final class Pencil {
  /** A motion with less than this share of its DOFs' own masses has none. */
  private static final double LEAST_MASS = 1e-12;

  /** The negative mass, as such a share, that rounding a singular M to six digits can leave. */
  private static final double MOST_NEGATIVE_MASS = 1e-5;

  private static final int PROGRESS_STEPS = 100;

  private final SparseMatrix stiffness;
  private final SparseMatrix mass;
  private final IntFunction<String> dofName;
  private final StripAlgebra algebra;
  private final Progress progress;
  private final FactorPattern pattern;

  Pencil(
      SparseMatrix stiffness,
      SparseMatrix mass,
      IntFunction<String> dofName,
      StripAlgebra algebra,
      Progress progress) {
    this.stiffness = stiffness;
    this.mass = mass;
    this.dofName = dofName;
    this.algebra = algebra;
    this.progress = progress;
    progress.update("ordering the equations", 0, 0);
    pattern = new FactorPattern(List.of(stiffness, mass), algebra.threads);
  }

  long factorBytes() {
    return pattern.factorBytes();
  }

  /**
   * Returns the root of the inverse of K − σ M.
   *
   * @throws SingularStiffnessException unless the shift lies below every ω²
   */
  CholeskyRoot root(double shift) {
    SparseLdl factor =
        factorise("factorising the stiffness", new Term(1, stiffness), new Term(-shift, mass));
    return new CholeskyRoot(factor, pattern, algebra.kernels, stiffness.diagonal(), dofName);
  }

  /** Returns the number of modes whose ω² lies below a value: the Sturm count. */
  int modesBelow(double omegaSquared) {
    return factorise(
            "checking that no mode is skipped",
            new Term(1, stiffness),
            new Term(-omegaSquared, mass))
        .negativePivots();
  }

  /**
   * Returns the rank of M, which is the number of modes.
   *
   * @throws InputException if some motion has a negative mass
   */
  int massRank() {
    double[] diagonal = mass.diagonal();
    int withMass = (int) Arrays.stream(diagonal).filter(own -> own > 0).count();
    if (isDiagonallyDominant(diagonal)) {
      return withMass;
    }
    int lost = massPlus(-LEAST_MASS, diagonal).negativePivots();
    if (lost > 0) {
      double[] pivots = massPlus(MOST_NEGATIVE_MASS, diagonal).pivots();
      for (int place = 0; place < pivots.length; place++) {
        if (!(pivots[place] > 0)) {
          throw new InputException(
              "the mass matrix is not positive semi-definite at "
                  + dofName.apply(pattern.order[place])
                  + ": some motion has a negative mass");
        }
      }
    }
    return withMass - lost;
  }

  /** By Gershgorin's theorem, such an M has a mode for each DOF with mass. A lumped M is one. */
  private boolean isDiagonallyDominant(double[] diagonal) {
    double[] sums = new double[diagonal.length];
    mass.forEach(
        (i, j, value) ->
            sums[i] +=
                i == j || value == 0
                    ? 0
                    : Math.abs(value) / Math.sqrt(diagonal[i]) / Math.sqrt(diagonal[j]));
    return Vectors.peak(sums) < 0.999;
  }

  /**
   * Factorises M plus a share of its diagonal. A DOF with no mass gets 1, and so does not count.
   */
  private SparseLdl massPlus(double share, double[] diagonal) {
    double[] added = Arrays.stream(diagonal).map(own -> own > 0 ? share * own : 1).toArray();
    return factorise(
        "checking the mass matrix", new Term(1, mass), new Term(1, SparseMatrix.ofDiagonal(added)));
  }

  private SparseLdl factorise(String task, Term... terms) {
    int[] shown = {-1};
    return new SparseLdl(
        pattern,
        algebra,
        columns -> {
          int step = (int) ((long) PROGRESS_STEPS * columns / pattern.size());
          if (step > shown[0]) {
            shown[0] = step;
            progress.update(task, step, PROGRESS_STEPS);
          }
        },
        terms);
  }
}
