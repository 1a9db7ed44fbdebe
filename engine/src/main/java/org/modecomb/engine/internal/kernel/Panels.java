package org.modecomb.engine.internal.kernel;

import java.util.List;
import org.modecomb.simd.Tiles;

/** One thread's working space for running stages over a block of responses. */
public final class Panels {
  /** A block's stride must be a multiple of this, which every tile's lanes divide. */
  public static final int ALIGNMENT = 16;

  /** The panels that share each strip should fit in half of a core's second-level cache. */
  private static final int CACHED_VALUES = 24_000;

  private final Tiles tiles;
  private double[][] input = new double[0][];
  private double[][] next = new double[0][];

  public Panels(Tiles tiles) {
    this.tiles = tiles;
  }

  /** Adds each column's form to {@code values}, and its ‖z‖² to {@code norms}. */
  void run(
      List<Stage> stages, int height, double[] block, int stride, double[] values, double[] norms) {
    int lanes = tiles.lanes();
    int together =
        Math.min(stride / lanes, Math.max(2, CACHED_VALUES / (Math.max(1, height) * lanes)));
    if (input.length < together || input[0].length < height * lanes) {
      int length = Math.max(height * lanes, input.length == 0 ? 0 : input[0].length);
      input = new double[Math.max(together, input.length)][length];
      next = new double[input.length][length];
    }
    for (int first = 0; first < stride; first += together * lanes) {
      int panels = Math.min(together, (stride - first) / lanes);
      for (Stage stage : stages) {
        pack(stage, block, stride, first, panels, norms);
        advance(stage, first, panels, values);
      }
    }
  }

  private void pack(
      Stage stage, double[] block, int stride, int first, int panels, double[] norms) {
    int lanes = tiles.lanes();
    for (int p = 0; p < panels; p++) {
      tiles.pack(
          block,
          stride,
          first + p * lanes,
          stage.rows(),
          stage.scales(),
          input[p],
          stage.stateSize(),
          norms);
    }
  }

  private void advance(Stage stage, int first, int panels, double[] values) {
    int lanes = tiles.lanes();
    multiply(stage.output(), panels);
    for (int p = 0; p < panels; p++) {
      tiles.addDot(
          next[p], input[p], stage.stateSize(), stage.rows().length, values, first + p * lanes);
    }
    multiply(stage.carry(), panels);
    double[][] used = input;
    input = next;
    next = used;
  }

  private void multiply(double[][] strips, int panels) {
    for (int s = 0; s < strips.length; s++) {
      for (int p = 0; p < panels; p++) {
        tiles.multiply(strips[s], input[p], next[p], s * Tiles.ROWS);
      }
    }
  }

  /** Returns the least stride that holds so many columns. */
  public static int stride(int columns) {
    return (columns + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }
}
