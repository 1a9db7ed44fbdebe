package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Parallel;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;

/**
 * The eigenpairs of a symmetric tridiagonal matrix whose largest entry is about 1, by Cuppen's
 * method. The matrix is torn into two halves and a correction z zᵀ. In the halves' eigenvectors it
 * is then D + z zᵀ, which {@link SecularEquation} solves. EJML solves the smallest pieces.
 */
final class DivideAndConquer {
  private static final int LARGEST_UNDIVIDED = 32;
  private static final double EPSILON = Math.ulp(1.0);

  /** A piece smaller than this is only round-off from the rest of the matrix. */
  private static final double LEAST_SCALE = 1e-10;

  /** Joining halves of fewer rows than this is over before threads would have started. */
  private static final int WORTH_THREADS = 400;

  private final double[] diagonal;
  private final double[] offDiagonal;
  private final StripAlgebra algebra;

  /** An eigenpair of the torn matrix, with its entry of z. A half that is all zeros is empty. */
  private record Pole(double value, double z, double[] upper, double[] lower) {}

  private DivideAndConquer(double[] diagonal, double[] offDiagonal, StripAlgebra algebra) {
    this.diagonal = diagonal;
    this.offDiagonal = offDiagonal;
    this.algebra = algebra;
  }

  /** Returns the eigenpairs in no order. Entry i beside the diagonal couples rows i and i + 1. */
  static List<Eigenpair> solve(double[] diagonal, double[] offDiagonal, StripAlgebra algebra) {
    return new DivideAndConquer(diagonal.clone(), offDiagonal, algebra).solve(0, diagonal.length);
  }

  private List<Eigenpair> solve(int from, int to) {
    if (to - from <= LARGEST_UNDIVIDED) {
      return undivided(from, to - from);
    }
    int middle = (from + to) / 2;
    double coupling = offDiagonal[middle - 1];
    diagonal[middle - 1] -= Math.abs(coupling);
    diagonal[middle] -= Math.abs(coupling);
    double root = Math.sqrt(Math.abs(coupling));
    List<Pole> poles = new ArrayList<>();
    for (Eigenpair pair : solve(from, middle)) {
      double z = root * pair.vector()[middle - from - 1];
      poles.add(new Pole(pair.value(), z, pair.vector(), new double[0]));
    }
    for (Eigenpair pair : solve(middle, to)) {
      double z = Math.copySign(root, coupling) * pair.vector()[0];
      poles.add(new Pole(pair.value(), z, new double[0], pair.vector()));
    }
    poles.sort(Comparator.comparingDouble(Pole::value));
    List<Pole> settled = new ArrayList<>();
    List<Eigenpair> pairs =
        join(deflate(poles, 2 * Math.abs(coupling), settled), middle - from, to - from);
    for (Pole pole : settled) {
      double[] vector = Arrays.copyOf(pole.upper(), to - from);
      System.arraycopy(pole.lower(), 0, vector, middle - from, pole.lower().length);
      pairs.add(new Eigenpair(pole.value(), vector));
    }
    return pairs;
  }

  private List<Eigenpair> undivided(int from, int size) {
    DMatrixRMaj piece = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      piece.set(i, i, diagonal[from + i]);
      if (i > 0) {
        piece.set(i, i - 1, offDiagonal[from + i - 1]);
        piece.set(i - 1, i, offDiagonal[from + i - 1]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(piece)) {
      throw new FailureException("the built-in eigensolver did not converge: try --solver-library");
    }
    return IntStream.range(0, size)
        .mapToObj(
            j ->
                new Eigenpair(
                    eigen.getEigenvalue(j).real,
                    Objects.requireNonNull(eigen.getEigenVector(j)).data))
        .toList();
  }

  /**
   * Sets aside the poles that the correction does not move, and returns the rest. Such a pole has a
   * negligible z, or is so near the next that a rotation can give that one the z of both.
   *
   * @param correction zᵀz
   */
  private static List<Pole> deflate(List<Pole> poles, double correction, List<Pole> settled) {
    double largest = Math.max(-poles.get(0).value(), poles.get(poles.size() - 1).value());
    double tolerance = EPSILON * Math.max(LEAST_SCALE, Math.max(largest, correction));
    List<Pole> moving = new ArrayList<>();
    for (Pole pole : poles) {
      CancelledException.check();
      if (Math.abs(pole.z()) * Math.sqrt(correction) <= tolerance) {
        settled.add(pole);
        continue;
      }
      moving.add(pole);
      if (moving.size() > 1) {
        Pole before = moving.get(moving.size() - 2);
        double length = Math.sqrt(before.z() * before.z() + pole.z() * pole.z());
        double cos = pole.z() / length;
        double sin = before.z() / length;
        if (Math.abs((pole.value() - before.value()) * cos * sin) <= tolerance) {
          moving.remove(moving.size() - 1);
          moving.set(moving.size() - 1, mix(sin, before, cos, pole));
          settled.add(mix(cos, before, -sin, pole));
        }
      }
    }
    return moving;
  }

  /** Returns a × one pole's vector + b × another's, where a² + b² = 1. */
  private static Pole mix(double a, Pole one, double b, Pole other) {
    return new Pole(
        one.value() + b * b * (other.value() - one.value()),
        a * one.z() + b * other.z(),
        mix(a, one.upper(), b, other.upper()),
        mix(a, one.lower(), b, other.lower()));
  }

  private static double[] mix(double a, double[] one, double b, double[] other) {
    double[] sum = new double[Math.max(one.length, other.length)];
    Vectors.add(sum, a, one);
    Vectors.add(sum, b, other);
    return sum;
  }

  /** Solves D + z zᵀ, and multiplies its eigenvectors by the poles' own, half by half. */
  private List<Eigenpair> join(List<Pole> poles, int upperRows, int rows) {
    SecularEquation equation =
        new SecularEquation(
            poles.stream().mapToDouble(Pole::value).toArray(),
            poles.stream().mapToDouble(Pole::z).toArray());
    List<Half> halves =
        List.of(
            Half.of(poles.stream().map(Pole::upper).toList(), 0, upperRows),
            Half.of(poles.stream().map(Pole::lower).toList(), upperRows, rows - upperRows));
    List<Eigenpair> pairs = new ArrayList<>();
    for (int j = 0; j < poles.size(); j++) {
      pairs.add(new Eigenpair(equation.value(j), new double[rows]));
    }
    Parallel.forEach(
        StripAlgebra.stripsFor(pairs.size()),
        rows < WORTH_THREADS ? 1 : algebra.threads,
        () ->
            s -> {
              List<Eigenpair> eight = StripAlgebra.eightOf(pairs, s);
              double[][] weights = new double[eight.size()][];
              Arrays.setAll(weights, lane -> equation.vector(s * WIDTH + lane));
              halves.forEach(half -> half.combine(weights, eight, algebra));
            });
    return pairs;
  }

  /**
   * The upper or the lower halves of the poles' vectors.
   *
   * @param poles those whose half is not empty, and so is in the strips
   */
  private record Half(int[] poles, List<double[]> strips, int firstRow, int rows) {
    static Half of(List<double[]> parts, int firstRow, int rows) {
      int[] poles = IntStream.range(0, parts.size()).filter(i -> parts.get(i).length > 0).toArray();
      return new Half(
          poles,
          StripAlgebra.pack(Arrays.stream(poles).mapToObj(parts::get).toList()),
          firstRow,
          rows);
    }

    /** Writes this half of up to eight vectors, each a weighted sum of the poles' vectors. */
    void combine(double[][] weights, List<Eigenpair> into, StripAlgebra algebra) {
      double[] packed = StripAlgebra.newStrip(poles.length);
      for (int lane = 0; lane < weights.length; lane++) {
        for (int i = 0; i < poles.length; i++) {
          packed[i * WIDTH + lane] = weights[lane][poles[i]];
        }
      }
      double[] sums = algebra.times(strips, packed, rows);
      for (int lane = 0; lane < weights.length; lane++) {
        System.arraycopy(
            StripAlgebra.column(List.of(sums), lane, rows),
            0,
            into.get(lane).vector(),
            firstRow,
            rows);
      }
    }
  }
}
