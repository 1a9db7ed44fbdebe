package org.modecomb.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The vector loops must give the plain loops' results to the last bit, at any size. */
class TimeLoopsTest {
  private final TimeLoops plain = new PlainTimeLoops();

  private static TimeLoops vector() {
    assertThat(VectorModule.available()).isTrue();
    return VectorTimeLoops.create();
  }

  private static double[] random(SplittableRandom random, int count) {
    return random.doubles(count, -1, 1).toArray();
  }

  @Property(tries = 60, seed = "1")
  void oscillatorsAgree(
      @ForAll @IntRange(min = 1, max = 70) int count,
      @ForAll @IntRange(min = 0, max = 40) int steps,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    OscillatorLanes one = new OscillatorLanes(count);
    OscillatorLanes other = new OscillatorLanes(count);
    for (int j = 0; j < count; j++) {
      double[] weights = random(random, 8);
      one.define(j, weights, weights[0], weights[1]);
      other.define(j, weights, weights[0], weights[1]);
    }
    double[] ground = random(random, 2 * steps + 1);
    for (int first : new int[] {0, steps}) {
      plain.advance(one, ground, first, first + steps);
      vector().advance(other, ground, first, first + steps);
      assertThat(other.snapshot()).isDeepEqualTo(one.snapshot());
    }
  }

  @Property(tries = 60, seed = "2")
  void weightedSumsAgree(
      @ForAll @IntRange(min = 1, max = 60) int rows,
      @ForAll @IntRange(min = 1, max = 100) int count,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int width = TimeLoops.padded(count);
    double[] weights = random(random, rows);
    double[] matrix = random(random, rows * width);
    double[] one = random(random, width);
    double[] other = random(random, width);
    plain.weightedSum(weights, matrix, one);
    vector().weightedSum(weights, matrix, other);
    double last =
        IntStream.range(0, rows).mapToDouble(j -> weights[j] * matrix[j * width + width - 1]).sum();
    assertThat(other).isEqualTo(one);
    assertThat(one[width - 1]).isCloseTo(last, within(1e-13));
  }

  @Property(tries = 30, seed = "3")
  void projectionsAgree(@ForAll @IntRange(min = 1, max = 200) int count, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] cos = random(random, TimeLoops.padded(count));
    double[] sin = random(random, cos.length);
    double[] one = random.doubles(cos.length).toArray();
    double[] other = one.clone();
    plain.project(0.7, -0.4, cos, sin, one);
    vector().project(0.7, -0.4, cos, sin, other);
    assertThat(other).isEqualTo(one);
  }
}
