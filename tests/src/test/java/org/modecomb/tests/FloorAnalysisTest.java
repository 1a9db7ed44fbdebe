package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.Damping;
import org.modecomb.engine.Spectra;
import org.modecomb.floor.FloorAnalysis;
import org.modecomb.floor.FloorSpectra;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.Spectrum;

/** Floor spectra as a Java host computes them. */
class FloorAnalysisTest {
  private final NoteLog notes = new NoteLog();

  /** Returns one acceleration "a" with these values of φ and ι, and 5 % damping. */
  private static ModalModel point(
      double[] omega, double[][] gamma, double[] shape, double[] rigid) {
    ArrayModel.Builder model =
        ArrayModel.builder(
            ModeSet.of(omega, gamma, 9.81), List.of(ResponseInfo.of("a", Quantity.ACCELERATION)));
    IntStream.range(0, omega.length)
        .forEach(j -> model.mode(j, new double[] {shape[j] * omega[j] * omega[j]}));
    return model
        .statics(new double[] {rigid[0]}, new double[] {rigid[1]}, new double[] {rigid[2]})
        .build();
  }

  /**
   * The expected values come from Runge-Kutta steps of the modes and the oscillator together. White
   * noise is the hardest motion, as it has energy up to the record's own sampling frequency.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8, 9, 10, 11})
  void recordsAgreeWithTheCoupledEquations(int seed) {
    Random random = new Random(31L * seed * seed);
    double dt = new double[] {0.02, 0.01, 0.005}[seed % 3];
    double[] omega = random.doubles(3).map(r -> 8 * Math.pow(60, r)).sorted().toArray();
    double[][] gamma = new double[3][];
    Arrays.setAll(gamma, j -> random.doubles(3, -1, 1).toArray());
    double[] shape = random.doubles(3, -1, 1).toArray();
    double[] rigid = {seed % 2, 0, 0};
    double[][] ground = new double[3][];
    Arrays.setAll(ground, k -> random.doubles(200, -1, 1).toArray());
    double[] hertz = {0.3, 1.1, omega[0] / (2 * Math.PI), 6, 12, 24, 1 / dt, 130};
    Arrays.sort(hertz);
    RecordedMotion motion =
        RecordedMotion.of(
            "noise", Arrays.stream(ground).map(g -> Accelerogram.of("noise", dt, g)).toList());
    FloorSpectra spectra =
        FloorAnalysis.builder(notes)
            .records(List.of(SuiteEntry.of(motion)))
            .frequencies(hertz)
            .equipmentDamping(0.02, 0.05)
            .build()
            .run(point(omega, gamma, shape, rigid));
    for (double damping : spectra.dampings()) {
      for (int f = 0; f < hertz.length; f++) {
        Coupled coupled =
            new Coupled(omega, gamma, shape, rigid, ground, dt, 2 * Math.PI * hertz[f], damping);
        assertThat(spectra.get("a").ordinates(damping)[f])
            .as("%s Hz at %s", hertz[f], damping)
            .isCloseTo(coupled.peak(), withinPercentage(0.3));
      }
    }
  }

  private record Coupled(
      double[] omega,
      double[][] gamma,
      double[] shape,
      double[] rigid,
      double[][] ground,
      double dt,
      double equipment,
      double damping) {
    double peak() {
      double h = 1e-4;
      double[] y = new double[8];
      double peak = 0;
      for (int step = 0; step * h < ground[0].length * dt + 3; step++) {
        double t = step * h;
        double[] a = rate(t, y);
        double[] b = rate(t + h / 2, moved(y, a, h / 2));
        double[] c = rate(t + h / 2, moved(y, b, h / 2));
        double[] d = rate(t + h, moved(y, c, h));
        for (int i = 0; i < y.length; i++) {
          y[i] += h * (a[i] + 2 * b[i] + 2 * c[i] + d[i]) / 6;
        }
        peak = Math.max(peak, Math.abs(y[6]));
      }
      return peak * equipment * equipment;
    }

    private static double[] moved(double[] y, double[] rate, double h) {
      double[] moved = y.clone();
      Arrays.setAll(moved, i -> y[i] + h * rate[i]);
      return moved;
    }

    private double[] rate(double t, double[] y) {
      double[] rate = new double[8];
      double floor = 0;
      for (int k = 0; k < 3; k++) {
        int i = (int) (t / dt);
        double before = i < ground[k].length ? ground[k][i] : 0;
        double after = i + 1 < ground[k].length ? ground[k][i + 1] : 0;
        double a = before + (after - before) * (t / dt - i);
        floor += rigid[k] * a;
        for (int j = 0; j < 3; j++) {
          rate[2 * j + 1] -= gamma[j][k] * a;
        }
      }
      for (int j = 0; j < 3; j++) {
        rate[2 * j] = y[2 * j + 1];
        rate[2 * j + 1] -= omega[j] * (0.1 * y[2 * j + 1] + omega[j] * y[2 * j]);
        floor += shape[j] * rate[2 * j + 1];
      }
      rate[6] = y[7];
      rate[7] = -floor - equipment * (2 * damping * y[7] + equipment * y[6]);
      return rate;
    }
  }

  private static ModalModel onTheGround(double... rigid) {
    return point(new double[] {10}, new double[][] {{1, 1, 1}}, new double[] {0}, rigid);
  }

  /** The ground's own floor spectrum is its spectrum, but for the misfit of the density. */
  @Test
  void directionsCombineBySrss() {
    Spectrum spectrum = Spectra.parse("rg160:pga=0.3", notes);
    FloorAnalysis.Builder builder =
        FloorAnalysis.builder(notes)
            .spectrum(spectrum)
            .spectrum(Component.VERTICAL, spectrum)
            .duration(15)
            .frequencies(1);
    double horizontal = spectrum.acceleration(1, 0.05);
    double vertical = spectrum.vertical(notes).acceleration(1, 0.05);
    assertThat(builder.build().run(onTheGround(0.6, 0.8, 2)).get("a").ordinates(0.05)[0])
        .isCloseTo(Math.hypot(horizontal, 2 * vertical), withinPercentage(1));
    assertThat(
            builder
                .directions(Axis.Y)
                .build()
                .run(onTheGround(0.6, 0.8, 2))
                .get("a")
                .ordinates(0.05)[0])
        .isCloseTo(0.8 * horizontal, withinPercentage(1));
  }

  @Test
  void aSpectrumWithItsOwnDampingCurvesCorrectsTheDensity() {
    Spectrum spectrum = Spectra.parse("rg160:pga=0.3", notes);
    Spectrum floor =
        FloorAnalysis.builder(notes)
            .spectrum(spectrum)
            .duration(15)
            .equipmentDamping(0.005, 0.05, 0.1)
            .build()
            .run(onTheGround(1, 0, 0))
            .get("a")
            .asSpectrum();
    for (double damping : new double[] {0.005, 0.05, 0.1}) {
      assertThat(floor.acceleration(0.9, damping))
          .isCloseTo(spectrum.acceleration(0.9, damping), withinPercentage(1));
    }
    assertThat(notes.warnings()).anyMatch(warning -> warning.contains("overshoots"));
  }

  @Test
  void theSourceIsAskedForTheModelsOwnDamping() {
    FloorAnalysis.Builder builder =
        FloorAnalysis.builder(notes).records(List.of(AssessorTest.record(0.01, new double[2])));
    assertThat(builder.build().request(Path.of("frame.py")).ownDamping()).isFalse();
    assertThat(builder.damping(Damping.OF_MODEL).build().request(Path.of("frame.py")).ownDamping())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anInterruptStopsItAndLeavesNoThread(boolean fromRecord) throws InterruptedException {
    FloorAnalysis.Builder builder =
        FloorAnalysis.builder(notes).threads(2).equipmentDamping(0, 0.05);
    FloorAnalysis analysis =
        fromRecord
            ? builder
                .records(
                    List.of(
                        AssessorTest.record(0.01, new Random(2).doubles(50_000, -1, 1).toArray())))
                .build()
            : builder.spectrum(Spectra.parse("rg160:pga=0.3", notes)).duration(15).build();
    ModalModel model = AssessorTest.large(50, 2000);
    Interrupts.assertStops(500, () -> analysis.run(model));
  }
}
