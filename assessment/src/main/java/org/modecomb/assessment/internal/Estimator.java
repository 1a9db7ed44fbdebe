package org.modecomb.assessment.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.modecomb.engine.RuleSpec;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.analysis.CheckedAnalysis;
import org.modecomb.engine.internal.analysis.ChosenRule;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.Participation;
import org.modecomb.engine.internal.analysis.PreparedSpatialRule;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.files.Limits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;
import org.modecomb.spi.Spectrum;

/** One spatial rule with every modal rule, and the spectra of one record that it accepts. */
final class Estimator {
  private final Rules rules;
  private final Settings settings;
  private final CheckedAnalysis plan;
  private final Aim aim;

  private Estimator(
      Rules rules, Settings settings, CheckedAnalysis plan, PreparedSpatialRule spatial) {
    this.rules = rules;
    this.settings = settings.copy();
    this.settings.spatialRules = List.of(RuleSpec.parse(spatial.choice().label()));
    this.settings.directionalPeaks = false;
    this.settings.progress = Progress.NONE;
    this.plan = plan;
    aim = Aim.of(spatial);
  }

  /** Returns an estimator for each spatial rule, or refuses rules that cannot work. */
  static List<Estimator> all(
      Rules rules, Settings base, Map<Component, Spectrum> spectra, Notes notes) {
    List<RuleSpec> specs =
        base.spatialRules.isEmpty() ? List.of(Settings.DEFAULT_SPATIAL_RULE) : base.spatialRules;
    Map<String, Estimator> byLabel = new LinkedHashMap<>();
    for (RuleSpec spec : specs) {
      Settings settings = base.copy();
      settings.spatialRules = List.of(spec);
      settings.spectra.putAll(spectra);
      CheckedAnalysis plan = accepted(rules, settings, notes);
      plan.spatial()
          .forEach(
              rule ->
                  byLabel.putIfAbsent(
                      rule.choice().label(), new Estimator(rules, settings, plan, rule)));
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
          CheckedAnalysis plan = CheckedAnalysis.of(rules, settings);
          notes.assume(
              "the spatial rule '"
                  + settings.spatialRules.get(0)
                  + "' derives other components from the first one's spectrum, so their own spectra are not used for it");
          return plan;
        } catch (InputException again) {
          refusal.addSuppressed(again);
        }
      }
      throw refusal;
    }
  }

  Aim aim() {
    return aim;
  }

  /** Returns the highest order of peak that a modal rule estimates. */
  int deepestOrder() {
    return plan.modal().stream().mapToInt(Estimator::order).max().orElseThrow();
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

  /** Runs the rules with the record at an angle. Nothing comes of an angle that moves no mass. */
  Optional<Outcome> run(ModalModel model, Excitation excitation, double angle, Notes notes) {
    Axis vertical = excitation.vertical();
    ModalModel turned =
        TurnedModel.of(
            model, new Turn(aim.orients() ? 0 : angle - excitation.restAngle(), vertical));
    Settings run = settings.copy();
    // A rule that orients the motion itself must see every axis.
    run.directions =
        aim.orients()
            ? Set.of()
            : excitation.components().keySet().stream()
                .map(role -> role.axis(vertical))
                .filter(axis -> Participation.carriesMass(turned.modes(), axis))
                .collect(Collectors.toSet());
    if (run.directions.isEmpty() && !aim.orients()) {
      return Optional.empty();
    }
    return Optional.of(CheckedAnalysis.of(rules, run).run(turned, notes));
  }
}
