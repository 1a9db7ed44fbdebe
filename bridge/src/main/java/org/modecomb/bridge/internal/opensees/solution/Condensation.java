package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.FreeMass;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.Progress;

/**
 * Finds all the modes from the flexibility at the DOFs that have mass, which is exact.
 *
 * <p>OpenSees's ARPACK fails when asked for nearly all of them, as a model with rigid floors soon
 * is. Its dense solver works on every DOF, and takes hours where this takes a solve for each mass.
 */
final class Condensation {
  static final int MOST_DOFS = 1_500;

  /** Past this ratio of ω² to the first mode's, a mode is lost in round-off: it is rigid. */
  private static final double RESOLVED = 1e-9;

  private static final double MASSLESS = 1e-11;

  private final int[] dofs;
  private final List<double[]> deflections = new ArrayList<>();

  private record Pair(double value, double[] vector) {}

  /** Deflects the model by a unit load on each of the DOFs in turn. */
  Condensation(int[] dofs, IntFunction<double[]> deflection, Progress progress) {
    this.dofs = dofs;
    for (int dof : dofs) {
      deflections.add(deflection.apply(dof));
      progress.update("Finding modes", deflections.size(), dofs.length);
    }
  }

  List<double[]> deflections() {
    return deflections;
  }

  /** With M = L Lᵀ and flexibility F, solves Lᵀ F L y = y / ω². Then φ = ω² F L y. */
  ModeShapes modes(FreeMass free, SparseMatrix mass) {
    List<double[]> factor = factorOf(free);
    List<double[]> flexible = factor.stream().map(this::flexibility).toList();
    List<Pair> pairs = eigen(factor.size(), (i, j) -> Vectors.dot(factor.get(i), flexible.get(j)));
    double largest = pairs.get(0).value();
    double least = pairs.get(pairs.size() - 1).value();
    if (!(least > -1e-6 * largest)) {
      ModeShapes.omega(1 / least, 0);
    }
    List<Pair> resolved = pairs.stream().filter(p -> p.value() > RESOLVED * largest).toList();
    List<double[]> shapes = new ArrayList<>();
    for (Pair pair : resolved) {
      double[] shape = combine(deflections, combine(factor, pair.vector()));
      shapes.add(orthonormal(shape, shapes, mass));
    }
    return new ModeShapes(
        resolved.stream().mapToDouble(pair -> ModeShapes.omega(1 / pair.value(), 0)).toArray(),
        shapes,
        true);
  }

  private double[] flexibility(double[] load) {
    double[] moved = new double[dofs.length];
    for (int j = 0; j < dofs.length; j++) {
      for (int i = 0; load[j] != 0 && i < dofs.length; i++) {
        moved[i] += deflections.get(j)[dofs[i]] * load[j];
      }
    }
    return moved;
  }

  /** Returns the columns of L. A point mass on a rigid floor makes M singular. */
  private List<double[]> factorOf(FreeMass free) {
    double[] roots = Arrays.stream(dofs).mapToDouble(dof -> Math.sqrt(free.scale(dof))).toArray();
    double[][] scaled = new double[dofs.length][];
    for (int j = 0; j < dofs.length; j++) {
      double[] unit = new double[deflections.get(0).length];
      unit[dofs[j]] = 1 / roots[j];
      double[] column = free.times(unit);
      scaled[j] =
          IntStream.range(0, dofs.length).mapToDouble(i -> column[dofs[i]] / roots[i]).toArray();
    }
    List<double[]> columns = new ArrayList<>();
    for (Pair pair : eigen(dofs.length, (i, j) -> scaled[i][j])) {
      if (pair.value() > MASSLESS) {
        double[] column = Vectors.times(Math.sqrt(pair.value()), pair.vector());
        Arrays.setAll(column, i -> column[i] * roots[i]);
        columns.add(column);
      }
    }
    return columns;
  }

  private static double[] combine(List<double[]> vectors, double[] weights) {
    double[] sum = new double[vectors.get(0).length];
    for (int i = 0; i < weights.length; i++) {
      Vectors.add(sum, weights[i], vectors.get(i));
    }
    return sum;
  }

  /** Round-off leaves traces of the lower modes, which a static solution would magnify. */
  private static double[] orthonormal(double[] shape, List<double[]> lower, SparseMatrix mass) {
    double[] inertia = mass.times(shape);
    lower.forEach(other -> Vectors.add(shape, -Vectors.dot(other, inertia), other));
    return Vectors.times(1 / Math.sqrt(mass.energy(shape)), shape);
  }

  private interface Entries {
    double at(int row, int column);
  }

  /** Returns the eigenpairs of a matrix's symmetric part, largest first. */
  private static List<Pair> eigen(int size, Entries entries) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double mean = (entries.at(i, j) + entries.at(j, i)) / 2;
        matrix.set(i, j, mean);
        matrix.set(j, i, mean);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, true, true);
    if (!solver.decompose(matrix)) {
      throw new FailureException("the eigenvalues of the model's flexibility do not converge");
    }
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                new Pair(
                    solver.getEigenvalue(i).real,
                    Objects.requireNonNull(solver.getEigenVector(i)).data))
        .sorted(Comparator.comparingDouble(Pair::value).reversed())
        .toList();
  }
}
