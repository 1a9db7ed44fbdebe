package org.modecomb.assessment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.assessment.internal.AppliedMotion;
import org.modecomb.assessment.internal.PlanRotation;
import org.modecomb.engine.RuleSpec;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.analysis.CheckedAnalysis;
import org.modecomb.engine.internal.analysis.ChosenRule;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.PreparedSpatialRule;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.files.Limits;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;
import org.modecomb.spi.Spectrum;

/**
 * Gives the estimates of one spatial rule with every modal rule, from one set of spectra. It serves
 * one model and one set of components, and remembers its estimates for the next record.
 */
final class RuleEstimator {
  private final Rules rules;
  private final Settings settings;
  private final RuleIncidence incidence;
  private final int deepestOrder;
  private final Map<Double, Remembered> byAngle = new HashMap<>();
  private @Nullable Outcome firstOutcome;

  /**
   * What one pair of rules gives for every response.
   *
   * @param order which peak the modal rule estimates: 1 for the largest
   * @param covered the responses that the modal rule is meant for
   * @param angles those that the spatial rule reports; empty if it reports none
   */
  record Estimate(
      String rule, String spatial, int order, BitSet covered, double[] peaks, double[] angles) {}

  private record Remembered(List<Estimate> estimates, NoteLog notes) {}

  private RuleEstimator(
      Rules rules, Settings settings, CheckedAnalysis analysis, PreparedSpatialRule spatial) {
    this.rules = rules;
    this.settings = settings.copy();
    this.settings.spatialRules = List.of(RuleSpec.parse(spatial.choice().label()));
    this.settings.directionalPeaks = false;
    this.settings.progress = Progress.NONE;
    incidence = RuleIncidence.of(spatial);
    deepestOrder = analysis.modal().stream().mapToInt(RuleEstimator::order).max().orElseThrow();
  }

  /** Returns an estimator for each spatial rule, or refuses rules that cannot work. */
  static List<RuleEstimator> all(
      AnalysisSetup setup, Map<Component, Spectrum> spectra, Notes notes) {
    List<RuleSpec> specs = setup.settings().spatialRules;
    Map<String, RuleEstimator> byLabel = new LinkedHashMap<>();
    for (RuleSpec spec : specs.isEmpty() ? List.of(Settings.DEFAULT_SPATIAL_RULE) : specs) {
      Settings settings = setup.settings().copy();
      settings.spatialRules = List.of(spec);
      settings.spectra.putAll(spectra);
      CheckedAnalysis analysis = accepted(setup.rules(), settings, notes);
      for (PreparedSpatialRule rule : analysis.spatial()) {
        byLabel.putIfAbsent(
            rule.choice().label(), new RuleEstimator(setup.rules(), settings, analysis, rule));
      }
    }
    return List.copyOf(byLabel.values());
  }

  /** A rule that derives the other components from the first refuses their spectra: drop them. */
  private static CheckedAnalysis accepted(Rules rules, Settings settings, Notes notes) {
    try {
      return CheckedAnalysis.of(rules, settings);
    } catch (InputException refusal) {
      for (Component dropped : List.of(Component.SECOND, Component.VERTICAL)) {
        settings.spectra.remove(dropped);
        try {
          CheckedAnalysis analysis = CheckedAnalysis.of(rules, settings);
          notes.assume(
              "the spatial rule '"
                  + settings.spatialRules.get(0)
                  + "' derives other components from the first one's spectrum, so their own spectra are not used for it");
          return analysis;
        } catch (InputException again) {
          refusal.addSuppressed(again);
        }
      }
      throw refusal;
    }
  }

  private static int order(ChosenRule<CombinationRule> choice) {
    int order = choice.rule().peakOrder(choice.arguments());
    if (order < 1 || order > Limits.PEAK_ORDER) {
      throw new InputException(
          "the rule '"
              + choice.label()
              + "' estimates peak number "
              + order
              + ", but exact peaks go from 1 to "
              + Limits.PEAK_ORDER);
    }
    return order;
  }

  RuleIncidence incidence() {
    return incidence;
  }

  /** Returns the highest order of peak that a modal rule estimates. */
  int deepestOrder() {
    return deepestOrder;
  }

  /** Returns the first analysis that gave estimates, whose modes all the others share. */
  Outcome firstOutcome() {
    return Objects.requireNonNull(firstOutcome);
  }

  /** Runs the rules with the record at an angle. Nothing comes of an angle that moves no mass. */
  List<Estimate> run(ModalModel model, AppliedMotion motion, double angle, Notes notes) {
    Remembered known = byAngle.computeIfAbsent(angle, unused -> analyse(model, motion, angle));
    repeat(known.notes(), notes);
    return known.estimates();
  }

  /** Passes on the notes of work that was done once for several records. */
  static void repeat(NoteLog log, Notes notes) {
    log.warnings().forEach(notes::warn);
    log.assumptions().forEach(notes::assume);
  }

  private Remembered analyse(ModalModel model, AppliedMotion motion, double angle) {
    double turn = incidence.orients() ? 0 : angle - motion.restAngle();
    ModalModel rotated = RotatedModel.of(model, new PlanRotation(turn, motion.vertical()));
    Settings run = settings.copy();
    // A rule that orients the motion itself must see every axis.
    run.directions =
        incidence.orients()
            ? Set.of()
            : motion.byAxis().keySet().stream()
                .filter(rotated.modes()::carriesMass)
                .collect(Collectors.toSet());
    Remembered result = new Remembered(new ArrayList<>(), new NoteLog());
    if (incidence.orients() || !run.directions.isEmpty()) {
      Outcome outcome = CheckedAnalysis.of(rules, run).run(rotated, result.notes());
      firstOutcome = firstOutcome == null ? outcome : firstOutcome;
      outcome
          .peaks()
          .forEach(peaks -> result.estimates().add(estimate(peaks, outcome.outputs().count())));
    }
    return result;
  }

  private Estimate estimate(CombinedPeaks peaks, int count) {
    BitSet covered = new BitSet(count);
    IntStream.range(0, count).filter(peaks::covers).forEach(covered::set);
    return new Estimate(
        peaks.rule().label(),
        peaks.spatial().choice().label(),
        peaks.rule().order(),
        covered,
        IntStream.range(0, count).mapToDouble(peaks::peak).toArray(),
        IntStream.range(0, incidence.orients() ? count : 0).mapToDouble(peaks::angle).toArray());
  }
}
