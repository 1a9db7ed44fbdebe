package org.modecomb.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.NoteLog;

/** Intensity measures, principal axes and alignment, against closed forms. */
class MeasuresTest {
  private final NoteLog notes = new NoteLog();

  private static Accelerogram motion(double dt, int points, DoubleUnaryOperator ofTime) {
    return Accelerogram.of(
        "made up",
        dt,
        IntStream.range(0, points).mapToDouble(i -> ofTime.applyAsDouble(i * dt)).toArray());
  }

  @Test
  void aSteadySine() {
    Intensity intensity =
        new Intensity(motion(0.005, 2001, t -> 0.3 * Math.sin(2 * Math.PI * 2 * t)));
    assertThat(intensity.arias())
        .isCloseTo(Math.PI / 2 * 9.80665 * 0.3 * 0.3 / 2 * 10, within(1e-9));
    assertThat(intensity.duration()).isCloseTo(9, within(0.02));
  }

  @Test
  void theMeanPeriodIgnoresFrequenciesPast25Hertz() {
    double base = 2 * Math.PI / 10.24;
    Accelerogram motion =
        motion(
            0.01,
            1024,
            t -> 3 * Math.sin(10 * base * t) + Math.sin(50 * base * t) + Math.sin(400 * base * t));
    assertThat(new Intensity(motion).meanPeriod().orElseThrow())
        .isCloseTo(10.24 / 20, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-80, -21, 0, 35, 89})
  void principalAxesUndoARotation(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    PrincipalAxes axes =
        PrincipalAxes.of(
            motion(0.01, 6000, t -> cos * Math.sin(20 * t) - sin * 0.5 * Math.sin(33 * t)),
            motion(0.01, 6000, t -> sin * Math.sin(20 * t) + cos * 0.5 * Math.sin(33 * t)),
            notes);
    assertThat(axes.angle()).isCloseTo(degrees, within(0.2));
    assertThat(axes.minor().pga()).isCloseTo(0.5, within(0.005));
  }

  @Test
  void aPairMayDifferInStepAndLength() {
    List<Accelerogram> pair =
        CommonTimeStep.aligned(
            List.of(
                Accelerogram.of("a", 0.03, new double[] {0, 3}),
                Accelerogram.of("b", 0.02, new double[] {2, 0, 2, 4, 0})),
            notes);
    assertThat(pair.get(0).dt()).isEqualTo(0.01);
    assertThat(pair.get(0).samples())
        .containsExactly(new double[] {0, 1, 2, 3, 2, 1, 0, 0, 0}, within(1e-12));
    assertThat(pair.get(1).samples())
        .containsExactly(new double[] {2, 1, 0, 1, 2, 3, 4, 2, 0}, within(1e-12));
    assertThat(notes.assumptions()).hasSize(2);
  }
}
