package org.modecomb.motion.internal.oscillator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.Mode;

class SpectralPeaksTest {
  private static final double DT = 0.02;

  private static Mode mode(double period, double damping) {
    return new Mode(2 * Math.PI / period, damping);
  }

  private static double peak(double[] samples, Mode mode, OscillatorQuantity quantity) {
    return SpectralPeaks.of(samples, DT, List.of(mode), quantity)[0][0];
  }

  private static double largest(int count, IntToDoubleFunction value) {
    double peak = 0;
    for (int i = 0; i < count; i++) {
      peak = Math.max(peak, Math.abs(value.applyAsDouble(i)));
    }
    return peak;
  }

  /** A sudden load overshoots its static value by exp(−πζ/√(1−ζ²)), mostly between samples. */
  @ParameterizedTest
  @CsvSource({
    "1e-7, 0",
    "1e-7, 0.05",
    "0.003, 0",
    "0.013, 0.05",
    "0.05, 0.02",
    "0.37, 0.2",
    "1.1, 0.05",
    "0.3, 0.9"
  })
  void suddenLoad(double period, double damping) {
    double[] samples =
        IntStream.range(0, 2000).mapToDouble(i -> Math.min(1, (2000 - i) / 1500.0)).toArray();
    Mode mode = mode(period, damping);
    double overshoot = Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));
    assertThat(peak(samples, mode, OscillatorQuantity.DISPLACEMENT) * mode.omega() * mode.omega())
        .isCloseTo(1 + overshoot, within(1e-9));
  }

  /** A triangular pulse leaves a free vibration of amplitude I/ω · sinc²(ω dt/2). */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 10, 1e3, 1e6})
  void peakInFreeVibration(double period) {
    Mode mode = mode(period, 0);
    double half = mode.omega() * DT / 2;
    double amplitude = DT / mode.omega() * Math.pow(Math.sin(half) / half, 2);
    assertThat(peak(new double[] {0, 1, 0}, mode, OscillatorQuantity.DISPLACEMENT))
        .isCloseTo(amplitude, withinPercentage(1e-7));
  }

  /** Two opposite pulses leave the ground at rest, 2 dt² from where it was. */
  @Test
  void aVeryLongPeriodMeasuresTheGroundDisplacement() {
    double[] samples = {0, 1, 0, -1, 0};
    assertThat(peak(samples, mode(1e7, 0.05), OscillatorQuantity.DISPLACEMENT))
        .isCloseTo(2 * DT * DT, withinPercentage(1e-4));
  }

  @Property(tries = 40, seed = "4")
  void everyQuantityMatchesDirectIntegration(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Mode mode =
        mode(
            0.008 * Math.pow(400, random.nextDouble()),
            new double[] {0, 0.02, 0.05, 0.6}[random.nextInt(4)]);
    int points = random.nextInt(2, 200);
    double[] padded = RungeKutta.burst(random, points, 200);
    RungeKutta direct = RungeKutta.of(padded, DT, mode, 20 + (int) (100 * mode.omega() * DT));
    IntToDoubleFunction force = i -> RungeKutta.force(mode, direct.u()[i], direct.v()[i]);
    List<IntToDoubleFunction> histories =
        List.of(
            i -> direct.u()[i],
            i -> direct.v()[i],
            i -> direct.ground()[i] - force.applyAsDouble(i),
            force);
    for (OscillatorQuantity quantity : OscillatorQuantity.values()) {
      assertThat(peak(Arrays.copyOf(padded, points), mode, quantity))
          .as("%s of %s", quantity, mode)
          .isCloseTo(
              largest(direct.u().length, histories.get(quantity.ordinal())),
              withinPercentage(0.02));
    }
  }

  /** The definition: the spectra of the record turned to each of 180 orientations. */
  @Property(tries = 8, seed = "5")
  void rotDMatchesEveryOrientationInTurn(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int points = random.nextInt(3, 500);
    double[] x = RungeKutta.burst(random, points, 0);
    double minor = new double[] {0, 0.1, 1, 1}[random.nextInt(4)];
    double[] y = Arrays.stream(RungeKutta.burst(random, points, 0)).map(a -> minor * a).toArray();
    List<Mode> modes =
        random
            .doubles(12)
            .mapToObj(r -> mode(0.005 * Math.pow(3000, r), r < 0.5 == minor < 1 ? 0.05 : 0))
            .toList();
    List<double[]> turned =
        IntStream.range(0, 180)
            .mapToObj(
                degrees -> {
                  double angle = Math.toRadians(degrees);
                  double[] along =
                      IntStream.range(0, points)
                          .mapToDouble(i -> Math.cos(angle) * x[i] + Math.sin(angle) * y[i])
                          .toArray();
                  return SpectralPeaks.of(along, DT, modes, OscillatorQuantity.DISPLACEMENT)[0];
                })
            .toList();
    double[][] all = SpectralPeaks.rotD(x, y, DT, modes, false);
    double[][] medians = SpectralPeaks.rotD(x, y, DT, modes, true);
    for (int j = 0; j < modes.size(); j++) {
      int index = j;
      double[] sorted = turned.stream().mapToDouble(peaks -> peaks[index]).sorted().toArray();
      double[] expected = {sorted[0], (sorted[89] + sorted[90]) / 2, sorted[179]};
      assertThat(all[j])
          .as("%s", modes.get(j))
          .containsExactly(expected, within(1e-9 * sorted[179]));
      assertThat(medians[j][1]).isCloseTo(expected[1], within(1e-9 * sorted[179]));
    }
  }

  /** Batches depend on the number of cores, so this also covers any number of threads. */
  @Property(tries = 10, seed = "6")
  void aPeakDoesNotDependOnItsBatch(
      @ForAll @IntRange(min = 1, max = 300) int count, @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] samples = RungeKutta.burst(random, 100, 0);
    List<Mode> modes =
        random.doubles(count, 0.01, 3).mapToObj(period -> mode(period, 0.05)).toList();
    assertThat(SpectralPeaks.of(samples, DT, modes, OscillatorQuantity.VELOCITY)[0])
        .isEqualTo(
            modes.stream()
                .mapToDouble(mode -> peak(samples, mode, OscillatorQuantity.VELOCITY))
                .toArray());
  }
}
