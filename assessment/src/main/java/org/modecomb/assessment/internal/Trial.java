package org.modecomb.assessment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.assessment.internal.history.ModalHistories;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.files.Digits;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;

/** All rules against one record. */
final class Trial {
  private final ModalModel model;
  private final Outputs outputs;
  private final Study study;
  private final SuiteEntry entry;
  private final Excitation excitation;
  private final int threads;
  private final List<Series> series = new ArrayList<>();
  private @Nullable ExactPeaks exact;
  private @Nullable Outcome first;

  /**
   * @param outputs read from the model as it is: those of a turned analysis have turned static
   *     values
   */
  Trial(
      ModalModel model,
      Outputs outputs,
      Study study,
      SuiteEntry entry,
      Excitation excitation,
      int threads) {
    this.model = model;
    this.outputs = outputs;
    this.study = study;
    this.entry = entry;
    this.excitation = excitation;
    this.threads = threads;
  }

  List<Series> run(List<Estimator> estimators, AlikeNotes notes) {
    for (Estimator estimator : estimators) {
      for (double angle : angles(estimator.aim())) {
        String source =
            entry.name()
                + (study.sweep.isPresent() && !Double.isNaN(angle)
                    ? " at " + Digits.brief(angle) + " degrees"
                    : "");
        estimator
            .run(model, excitation, angle, notes.from(entry.name(), source))
            .ifPresent(outcome -> add(estimator, outcome, angle));
      }
    }
    if (exact == null) {
      throw new InputException(
          "the model has no mass along any axis that the record acts on: check --directions, --angle and --vertical");
    }
    if (exact.cutShort()) {
      notes
          .from(entry.name())
          .warn(
              "free vibration after the record is followed for only "
                  + ModalHistories.LONGEST_REST
                  + " steps, so a very long mode may peak later");
    }
    return series;
  }

  /** Returns the first analysis, whose modes all the others share. */
  Outcome first() {
    return Objects.requireNonNull(first);
  }

  private double[] angles(Aim aim) {
    return aim.orients()
        ? new double[] {aim.angle()}
        : Arrays.stream(study.turns(excitation.has(Component.VERTICAL)))
            .map(turn -> turn + excitation.restAngle())
            .toArray();
  }

  private void add(Estimator estimator, Outcome outcome, double ruleAngle) {
    if (exact == null) {
      first = outcome;
      exact =
          new ExactPeaks(
              outputs,
              model.modes(),
              outcome.loading().modes(),
              excitation,
              estimator.deepestOrder(),
              threads);
    }
    double angle = study.critical ? Double.NaN : ruleAngle;
    Optional<Series.Critical> critical =
        Double.isNaN(angle) || study.sweep.isPresent()
            ? Optional.of(exact.critical())
            : Optional.empty();
    int count = outputs.count();
    for (CombinedPeaks peaks : outcome.peaks()) {
      BitSet covered = new BitSet(count);
      IntStream.range(0, count).filter(peaks::covers).forEach(covered::set);
      int order = peaks.rule().order();
      series.add(
          new Series(
              entry.name(),
              entry.event(),
              peaks.rule().label(),
              peaks.spatial().choice().label(),
              order,
              angle,
              covered,
              exact.at(angle, order),
              each(count, peaks::peak),
              estimator.aim().orients() ? Optional.of(each(count, peaks::angle)) : Optional.empty(),
              critical));
    }
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, value);
    return values;
  }
}
