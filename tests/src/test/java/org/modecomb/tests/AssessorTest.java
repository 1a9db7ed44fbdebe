package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.assessment.Assessment;
import org.modecomb.assessment.Assessor;
import org.modecomb.assessment.Comparison;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Spectra;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** Assessments as a Java host runs them, with nothing read from a file. */
class AssessorTest {
  static SuiteEntry record(double dt, double[] samples) {
    return SuiteEntry.of(RecordedMotion.of("made", List.of(Accelerogram.of("made", dt, samples))));
  }

  /** Returns a model of random accelerations, with modes from 1 Hz up. */
  static ModalModel large(int modes, int responses) {
    Random random = new Random(1);
    ModeSet set =
        ModeSet.of(
            IntStream.range(0, modes).mapToDouble(j -> 6 + j).toArray(),
            IntStream.range(0, modes)
                .mapToObj(j -> random.doubles(3).toArray())
                .toArray(double[][]::new),
            9.81);
    ArrayModel.Builder model =
        ArrayModel.builder(
            set,
            IntStream.range(0, responses)
                .mapToObj(i -> ResponseInfo.of("r" + i, ResponseKind.ACCELERATION))
                .toList());
    IntStream.range(0, modes)
        .forEach(j -> model.mode(j, random.doubles(responses, -1, 1).toArray()));
    return model.build();
  }

  /** A sudden steady acceleration a drives an oscillator to (1 + e^(−πζ/√(1−ζ²))) a / ω². */
  @Test
  void recordsShareTheSpectrumOfTheAnalysis() {
    NoteLog notes = new NoteLog();
    ModalModel oscillator =
        ArrayModel.builder(
                ModeSet.of(new double[] {10}, new double[][] {{1, 0, 0}}, 10),
                List.of(ResponseInfo.of("u", ResponseKind.DISPLACEMENT)))
            .mode(0, new double[] {1})
            .build();
    List<SuiteEntry> steps =
        IntStream.of(1, 2)
            .mapToObj(g -> record(0.01, IntStream.range(0, 2000).mapToDouble(t -> g).toArray()))
            .toList();
    Assessment assessment =
        Assessor.builder(Analysis.builder(notes).spectrum(Spectra.parse("flat:sa=3", notes)), steps)
            .build()
            .run(oscillator);
    assertThat(assessment.records()).containsExactly("made", "made (2)");
    assertThat(assessment.responses()).extracting(ResponseInfo::name).containsExactly("u");
    double overshoot = 1 + Math.exp(-Math.PI * 0.05 / Math.sqrt(1 - 0.0025));
    for (int r = 0; r < 2; r++) {
      Comparison one = assessment.comparisons().get(r);
      assertThat(one.exact(0)).isCloseTo(0.1 * (r + 1) * overshoot, withinPercentage(0.01));
      assertThat(one.estimate(0)).isCloseTo(0.3, withinPercentage(1e-9));
    }
    assertThat(notes.warnings()).noneMatch(warning -> warning.contains("1 of the 2 records"));
  }

  private static Assessor ofManyRecords() {
    SuiteEntry noise = record(0.01, new Random(2).doubles(200, -1, 1).toArray());
    return Assessor.builder(
            Analysis.builder(new NoteLog()).threads(2), Collections.nCopies(4, noise))
        .build();
  }

  /** Stands for a solver, which says so if it is interrupted. */
  private static ModalModel after(int millis, ModalModel model) {
    try {
      Thread.sleep(millis);
      return model;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
  }

  @Test
  void openingASlowModelGivesItAndLeavesNoThread() {
    ModalModel model = large(2, 2);
    assertThat(ofManyRecords().open(() -> after(500, model))).isSameAs(model);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("modecomb-warm-up"));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 500})
  void anInterruptStopsTheOpeningToo(int afterMillis) throws InterruptedException {
    Assessor assessor = ofManyRecords();
    Interrupts.assertStops(afterMillis, () -> assessor.open(() -> after(60_000, large(2, 2))));
  }

  /** Noise leaves the search little to skip, so one record alone would take many seconds. */
  @ParameterizedTest
  @ValueSource(ints = {30, 1200})
  void anInterruptStopsItAndLeavesNoThread(int afterMillis) throws InterruptedException {
    SuiteEntry noise = record(0.01, new Random(2).doubles(200_000, -1, 1).toArray());
    Assessor assessor =
        Assessor.builder(Analysis.builder(new NoteLog()).threads(2), Collections.nCopies(3, noise))
            .critical(true)
            .build();
    ModalModel model = large(100, 20_000);
    Interrupts.assertStops(afterMillis, () -> assessor.run(model));
  }
}
