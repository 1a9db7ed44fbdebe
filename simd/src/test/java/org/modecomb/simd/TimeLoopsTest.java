package org.modecomb.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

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
    OscillatorLanes one = new OscillatorLanes(count, 2);
    OscillatorLanes other = new OscillatorLanes(count, 2);
    for (int j = 0; j < count; j++) {
      double[] weights = random(random, 8);
      one.define(j, weights, weights[0], weights[1]);
      other.define(j, weights, weights[0], weights[1]);
    }
    double[] ground = random(random, 2 * steps + 1);
    for (int span = 0; span < 2; span++) {
      plain.advance(one, ground, span, steps);
      vector().advance(other, ground, span, steps);
    }
    assertThat(other).usingRecursiveComparison().isEqualTo(one);
  }

  /** Lane j adds up j + 1 times the ground's samples, which here rise and then fall. */
  @Test
  void eachLaneKeepsItsOwnSpans() {
    OscillatorLanes lanes = new OscillatorLanes(11, 3);
    IntStream.range(0, 11)
        .forEach(j -> lanes.define(j, new double[] {1, 0, 0, j + 1, 0, 0, 0, 0}, 0, 0));
    double[] ground = {0, 1, 1, 3, -1, -2, -2};
    IntStream.range(0, 3).forEach(span -> plain.advance(lanes, ground, span, 2));
    for (int j = 0; j < 11; j++) {
      assertThat(lanes.displacement(j, 2)).isEqualTo(4 * (j + 1));
      assertThat(lanes.peakDisplacement(j, 0)).isEqualTo(2 * (j + 1));
      assertThat(lanes.peaks(j)).containsExactly(5 * (j + 1), 0, 3);
      double[] displacement = {1, 0, 0};
      assertThat(lanes.firstSpanAbove(j, 0, displacement, 4.5 * (j + 1))).isEqualTo(1);
      assertThat(lanes.firstSpanAbove(j, 2, displacement, 4.5 * (j + 1))).isEqualTo(3);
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
