package org.modecomb.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Holds both kinds of loop to their definitions, written out entry by entry. */
class StripKernelsTest {
  private static StripKernels kernels(boolean vector) {
    return vector ? new VectorStripKernels() : StripKernels.plain();
  }

  /** The block lies within the strip that is indexed, as it does in a substitution. */
  @Property(tries = 40, seed = "1")
  void products(@ForAll boolean vector, @ForAll @IntRange(max = 12) int count, @ForAll long seed) {
    Random random = new Random(seed);
    double[] a = random.doubles(20 * WIDTH).toArray();
    double[] x = random.doubles(20 * WIDTH).toArray();
    int[] rows = random.ints(0, 20).distinct().limit(count + 1).toArray();
    double[] forward = x.clone();
    double[] backward = x.clone();
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < WIDTH; k++) {
        for (int lane = 0; lane < WIDTH; lane++) {
          int listed = rows[1 + i] * WIDTH + lane;
          int inBlock = (5 + k) * WIDTH + lane;
          forward[listed] += a[(2 + i) * WIDTH + k] * x[inBlock];
          backward[inBlock] += a[(2 + i) * WIDTH + k] * x[listed];
        }
      }
    }
    double[] actual = x.clone();
    kernels(vector).addProduct(a, 2, actual, 5, actual, rows, 1, count);
    assertThat(actual).containsExactly(forward, within(1e-13));
    kernels(vector).addTransposedProduct(a, 2, x, 5, x, rows, 1, count);
    assertThat(x).containsExactly(backward, within(1e-13));
  }

  @Property(tries = 4, seed = "2")
  void multiplySparse(@ForAll boolean vector) {
    double[] strip = IntStream.range(0, 3 * WIDTH).asDoubleStream().toArray();
    double[] into = strip.clone();
    kernels(vector)
        .multiplySparse(new int[] {0, 0, 2}, new int[] {0, 2}, new double[] {-1, 2}, strip, into);
    assertThat(Arrays.copyOf(into, 2 * WIDTH))
        .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 32, 33, 34, 35, 36, 37, 38, 39);
  }

  @Property(tries = 40, seed = "3")
  void updateAndMultiply(
      @ForAll boolean vector, @ForAll @IntRange(min = 1, max = 40) int size, @ForAll long seed) {
    Random random = new Random(seed);
    double[] v = random.doubles(size).toArray();
    double[] w = random.doubles(size).toArray();
    double[] u = random.doubles(size).toArray();
    double[][] lower = new double[size][];
    Arrays.setAll(lower, i -> random.doubles(i + 1).toArray());
    double[][] updated = new double[size][size];
    double[] expected = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        updated[i][j] = lower[Math.max(i, j)][Math.min(i, j)] - v[i] * w[j] - w[i] * v[j];
        expected[i] += updated[i][j] * u[j];
      }
    }
    double[] product = new double[size];
    kernels(vector).updateAndMultiply(lower, 0, size, v, w, u, product);
    assertThat(product).containsExactly(expected, within(1e-12));
    for (int i = 0; i < size; i++) {
      assertThat(lower[i]).containsExactly(Arrays.copyOf(updated[i], i + 1), within(1e-14));
    }
  }
}
