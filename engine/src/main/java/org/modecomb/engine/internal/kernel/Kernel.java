package org.modecomb.engine.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates one quadratic form for many responses. Thread-safe. */
public abstract class Kernel {
  /**
   * The low-rank error that a value may carry, as a share of itself. Past it, the dense form is
   * used.
   */
  private static final double RELATIVE_ERROR = 1e-9;

  private static final int LEAST_LOW_RANK_SIZE = 256;

  /** Compression takes about as long as the dense form takes for this many responses. */
  private static final int LEAST_LOW_RANK_RESPONSES = 10_000;

  /** Lets the benchmark, or a doubter, compare the two. */
  private static final boolean DENSE_ONLY = Boolean.getBoolean("modecomb.dense");

  private Kernel() {}

  /** Returns the quickest kernel for a matrix that will meet so many responses. */
  public static Kernel of(ScaledMatrix matrix, int responses) {
    if (matrix.isDiagonal()) {
      return new Diagonal(matrix);
    }
    if (DENSE_ONLY || matrix.size() < LEAST_LOW_RANK_SIZE || responses < LEAST_LOW_RANK_RESPONSES) {
      return dense(matrix);
    }
    long denseCost = (long) matrix.size() * matrix.size() / 2;
    return lowRank(matrix, denseCost * 2 / 3).orElseGet(() -> dense(matrix));
  }

  public static Kernel dense(ScaledMatrix matrix) {
    return new Staged(
        List.of(Stage.of(matrix, 0, matrix.size(), new double[0][], new double[0][])));
  }

  /** Returns the low-rank kernel, if it takes no more multiplications than the budget. */
  public static Optional<Kernel> lowRank(ScaledMatrix matrix, long budget) {
    return LowRank.of(matrix, budget).map(form -> new Checked(matrix, form));
  }

  /**
   * Evaluates the form for each column of a block.
   *
   * @param block row r of column i at {@code r * stride + i}; the stride is from {@link
   *     Panels#stride}
   * @param values receives the forms
   * @param norms receives ‖z‖², against which round-off is judged
   */
  public final void evaluate(
      double[] block, int stride, double[] values, double[] norms, Panels panels) {
    Arrays.fill(values, 0, stride, 0);
    Arrays.fill(norms, 0, stride, 0);
    add(block, stride, values, norms, panels);
  }

  abstract void add(double[] block, int stride, double[] values, double[] norms, Panels panels);

  private static final class Diagonal extends Kernel {
    private final ScaledMatrix matrix;

    Diagonal(ScaledMatrix matrix) {
      this.matrix = matrix;
    }

    @Override
    void add(double[] block, int stride, double[] values, double[] norms, Panels panels) {
      for (int a = 0; a < matrix.size(); a++) {
        double entry = matrix.at(a, a);
        double scale = matrix.scales()[a];
        int from = matrix.rows()[a] * stride;
        for (int i = 0; i < stride; i++) {
          double z = scale * block[from + i];
          values[i] += entry * z * z;
          norms[i] += z * z;
        }
      }
    }
  }

  private static final class Staged extends Kernel {
    private final List<Stage> stages;
    private final int height;

    Staged(List<Stage> stages) {
      this.stages = stages;
      this.height = stages.stream().mapToInt(Stage::height).max().orElseThrow();
    }

    @Override
    void add(double[] block, int stride, double[] values, double[] norms, Panels panels) {
      panels.run(stages, height, block, stride, values, norms);
    }
  }

  /** Holds each low-rank value against its error bound, and repeats the few that cancel too far. */
  private static final class Checked extends Kernel {
    private final ScaledMatrix matrix;
    private final Kernel staged;
    private final double error;
    private @Nullable Kernel dense;

    Checked(ScaledMatrix matrix, LowRank form) {
      this.matrix = matrix;
      this.staged = new Staged(form.stages());
      this.error = form.error();
    }

    @Override
    void add(double[] block, int stride, double[] values, double[] norms, Panels panels) {
      staged.add(block, stride, values, norms, panels);
      int[] doubtful =
          IntStream.range(0, stride)
              .filter(i -> error * norms[i] > RELATIVE_ERROR * Math.abs(values[i]))
              .toArray();
      if (doubtful.length == 0) {
        return;
      }
      int narrow = Panels.stride(doubtful.length);
      double[] gathered =
          new double[(Arrays.stream(matrix.rows()).max().orElseThrow() + 1) * narrow];
      for (int row : matrix.rows()) {
        for (int i = 0; i < doubtful.length; i++) {
          gathered[row * narrow + i] = block[row * stride + doubtful[i]];
        }
      }
      double[] exact = new double[narrow];
      denseKernel().add(gathered, narrow, exact, new double[narrow], panels);
      for (int i = 0; i < doubtful.length; i++) {
        values[doubtful[i]] = exact[i];
      }
    }

    private synchronized Kernel denseKernel() {
      if (dense == null) {
        dense = dense(matrix);
      }
      return dense;
    }
  }
}
