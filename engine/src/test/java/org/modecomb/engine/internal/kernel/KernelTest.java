package org.modecomb.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.modecomb.simd.Tiles;
import org.modecomb.simd.VectorModule;
import org.modecomb.spi.QuadraticForm;

/** Every kernel and tile against the double sum written out. */
class KernelTest {
  private static double correlation(double ratio, double damping) {
    return 8
        * damping
        * damping
        * (1 + ratio)
        * Math.pow(ratio, 1.5)
        / (Math.pow(1 - ratio * ratio, 2) + 4 * damping * damping * ratio * Math.pow(1 + ratio, 2));
  }

  private static ScaledMatrix matrix(Random random, int size, QuadraticForm.Entries entries) {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(rows, random);
    return new ScaledMatrix(
        rows.stream().mapToInt(r -> r).toArray(),
        random.doubles(size).map(u -> Math.pow(10, 4 * u - 2)).toArray(),
        entries);
  }

  private static ScaledMatrix smooth(Random random, int size, double damping) {
    double[] omega = random.doubles(size).map(u -> Math.pow(100, u)).sorted().toArray();
    QuadraticForm form =
        QuadraticForm.symmetric(size, (i, j) -> correlation(omega[i] / omega[j], damping));
    return matrix(random, size, form::coefficient);
  }

  private static ScaledMatrix rough(Random random, int size) {
    return matrix(
        random,
        size,
        QuadraticForm.symmetric(size, (i, j) -> 2 * random.nextDouble() - 1)::coefficient);
  }

  private static double[] evaluate(Kernel kernel, Tiles tiles, double[] block, int stride) {
    double[] values = new double[stride];
    kernel.evaluate(block, stride, values, new double[stride], new Panels(tiles));
    return values;
  }

  private static void assertAgrees(Kernel kernel, ScaledMatrix matrix, Random random, int columns) {
    int stride = Panels.stride(columns);
    double[] block =
        DoubleStream.generate(random::nextGaussian).limit((long) stride * matrix.size()).toArray();
    double[] plain = evaluate(kernel, Tiles.plain(), block, stride);
    double[] vector = evaluate(kernel, Tiles.fastest(), block, stride);
    for (int i = 0; i < stride; i++) {
      double expected = 0;
      double norm = 0;
      for (int a = 0; a < matrix.size(); a++) {
        double z = matrix.scales()[a] * block[matrix.rows()[a] * stride + i];
        norm += z * z;
        for (int b = 0; b < matrix.size(); b++) {
          expected +=
              z * matrix.at(a, b) * matrix.scales()[b] * block[matrix.rows()[b] * stride + i];
        }
      }
      assertThat(plain[i]).isCloseTo(expected, within(1e-12 * norm));
      assertThat(vector[i]).isCloseTo(expected, within(1e-12 * norm));
    }
  }

  @Test
  void theVectorModuleIsOnTheTestPath() {
    assertThat(VectorModule.available()).isTrue();
  }

  @Property(tries = 60, seed = "1")
  void denseAtAnySize(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 90) int size,
      @ForAll @IntRange(min = 1, max = 70) int columns) {
    Random random = new Random(seed);
    ScaledMatrix matrix = rough(random, size);
    assertAgrees(Kernel.dense(matrix), matrix, random, columns);
  }

  @Property(tries = 15, seed = "2")
  void lowRankAtAnySizeAndDamping(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 400) int size,
      @ForAll @IntRange(min = 1, max = 20) int percent) {
    Random random = new Random(seed);
    ScaledMatrix matrix = smooth(random, size, percent / 100.0);
    assertAgrees(Kernel.lowRank(matrix, Long.MAX_VALUE).orElseThrow(), matrix, random, 20);
  }

  @Test
  void diagonal() {
    Random random = new Random(3);
    ScaledMatrix matrix = matrix(random, 37, (a, b) -> a == b ? 1 + a : 0);
    assertAgrees(Kernel.of(matrix, 20), matrix, random, 20);
  }

  @Test
  void aMatrixWithNoLowRankIsLeftDense() {
    assertThat(Kernel.lowRank(rough(new Random(4), 300), 300 * 300 / 3)).isEmpty();
    assertThat(Kernel.lowRank(smooth(new Random(4), 300, 0.05), 300 * 300 / 3)).isPresent();
  }

  @Test
  void aResponseThatCancelsPastTheErrorBoundGetsTheDenseValue() {
    int size = 300;
    int stride = Panels.stride(1);
    double[] ones = DoubleStream.generate(() -> 1).limit(size).toArray();
    ScaledMatrix matrix =
        new ScaledMatrix(
            IntStream.range(0, size).toArray(),
            ones,
            (a, b) -> correlation(Math.pow(1.003, a - b), 0.05));
    double[] block = new double[size * stride];
    // A smooth hump of alternating signs, whose close modes cancel almost entirely.
    IntStream.range(0, size)
        .forEach(
            a ->
                block[a * stride] =
                    (a % 2 == 0 ? 1 : -1) * Math.exp(-Math.pow((a - 150) / 30.0, 2)));
    assertThat(
            evaluate(
                Kernel.lowRank(matrix, Long.MAX_VALUE).orElseThrow(),
                Tiles.fastest(),
                block,
                stride)[0])
        .isEqualTo(evaluate(Kernel.dense(matrix), Tiles.fastest(), block, stride)[0]);
  }
}
