package org.modecomb.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.assessment.RuleEstimator.Estimate;
import org.modecomb.assessment.internal.AppliedMotion;
import org.modecomb.assessment.internal.ExactPeaks;
import org.modecomb.assessment.internal.ModalHistories;
import org.modecomb.assessment.internal.SuiteNotes;
import org.modecomb.assessment.internal.Truncation;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.engine.internal.response.ModelResponses;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.SummedResponses;
import org.modecomb.files.Digits;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** One assessment of one model, worked through record by record. */
final class AssessmentRun {
  private final Assessor assessor;
  private final Incidence incidence;
  private final Settings settings;
  private final Notes notes;
  private final ModalModel model;
  private final Outputs outputs;
  private final Axis vertical;
  private final SuiteNotes suiteNotes = new SuiteNotes();
  private final List<Comparison> comparisons = new ArrayList<>();
  private final List<Assessment.Failure> failures = new ArrayList<>();
  private final Set<Axis> excited = EnumSet.noneOf(Axis.class);
  private List<Mode> modes = List.of();
  private @Nullable CorrelationMeter meter;
  private @Nullable Estimators last;

  /** What estimates depend on, and their makers. Records that share spectra share estimates. */
  private record Estimators(
      Map<Component, Spectrum> spectra,
      Set<Component> components,
      List<RuleEstimator> all,
      NoteLog notes) {}

  AssessmentRun(Assessor assessor, ModalModel model) {
    this.assessor = assessor;
    this.model = model;
    incidence = assessor.incidence;
    settings = assessor.setup.settings();
    notes = assessor.setup.notes();
    outputs =
        Outputs.select(
            SummedResponses.of(new ModelResponses(model), settings.sums),
            model.norms(),
            settings.select);
    vertical = Objects.requireNonNullElse(settings.vertical, model.modes().vertical());
  }

  Assessment run() {
    List<SuiteEntry> entries = assessor.entries;
    ExactPeaks.expect(entries.size(), outputs.count(), model.modes().count());
    for (int r = 0; r < entries.size(); r++) {
      try {
        add(entries.get(r));
      } catch (InputException e) {
        failures.add(new Assessment.Failure(entries.get(r).name(), String.valueOf(e.getMessage())));
      }
      // An interrupt can also make a file unreadable, which is no fault of the record.
      CancelledException.check();
      requireRoom(r + 1, entries.size());
      settings.progress.update("records", r + 1, entries.size());
    }
    if (comparisons.isEmpty()) {
      throw new InputException(failures.get(0).reason());
    }
    Ranking ranking = new Ranking(outputs, comparisons, settings.threads);
    explain();
    ranking.caveat().ifPresent(notes::assume);
    return new Assessment(
        outputs,
        comparisons,
        ranking,
        Optional.ofNullable(meter).map(CorrelationMeter::result),
        failures,
        modes,
        model.modes(),
        assessor.setup.rules());
  }

  private void add(SuiteEntry entry) {
    Notes own = suiteNotes.from(entry.name());
    AppliedMotion recorded =
        AppliedMotion.of(entry.read(notes), incidence.directions(), model.modes(), vertical, own);
    AppliedMotion motion = incidence.principal() ? recorded.onPrincipalAxes(own) : recorded;
    List<Comparison> found = new ArrayList<>();
    ExactPeaks exact = null;
    Outcome first = null;
    for (RuleEstimator estimator : estimators(entry, motion, own)) {
      for (double angle : angles(estimator.incidence(), motion)) {
        for (Estimate estimate : estimator.run(model, motion, angle, notesAt(entry, angle))) {
          if (exact == null) {
            first = estimator.firstOutcome();
            modes = first.loading().modes();
            exact =
                new ExactPeaks(
                    outputs,
                    model.modes(),
                    modes,
                    motion,
                    estimator.deepestOrder(),
                    settings.threads);
          }
          found.add(compare(entry, estimate, exact, incidence.critical() ? Double.NaN : angle));
        }
      }
    }
    if (exact == null || first == null) {
      throw new InputException(
          "the model has no mass along any axis that the record acts on: check --directions, --angle and --vertical");
    }
    if (exact.cutShort()) {
      ModalHistories.warnCutShort(own);
    }
    comparisons.addAll(found);
    excited.addAll(motion.byAxis().keySet());
    if (assessor.measuresCorrelation) {
      meter = meter == null ? new CorrelationMeter(modes, notes) : meter;
      meter.add(motion, first);
    }
  }

  private List<RuleEstimator> estimators(SuiteEntry entry, AppliedMotion motion, Notes own) {
    Map<Component, Spectrum> spectra = assessor.spectra(entry, motion.spectra());
    Set<Component> components = motion.components().keySet();
    if (last == null || !last.spectra().equals(spectra) || !last.components().equals(components)) {
      NoteLog log = new NoteLog();
      last =
          new Estimators(spectra, components, RuleEstimator.all(assessor.setup, spectra, log), log);
    }
    RuleEstimator.repeat(last.notes(), own);
    return last.all();
  }

  /** Returns the angles of incidence to assess, with NaN for each response's critical one. */
  private double[] angles(RuleIncidence ofRule, AppliedMotion motion) {
    return ofRule.orients()
        ? new double[] {ofRule.angle()}
        : Arrays.stream(incidence.turns(motion.has(Component.VERTICAL)))
            .map(turn -> turn + motion.restAngle())
            .toArray();
  }

  private Notes notesAt(SuiteEntry entry, double angle) {
    boolean oneOfMany = incidence.sweep().isPresent() && !Double.isNaN(angle);
    return suiteNotes.from(
        entry.name(), entry.name() + (oneOfMany ? " at " + Digits.brief(angle) + " degrees" : ""));
  }

  private Comparison compare(SuiteEntry entry, Estimate estimate, ExactPeaks exact, double angle) {
    boolean withCritical = Double.isNaN(angle) || incidence.sweep().isPresent();
    return new Comparison(
        entry,
        estimate,
        angle,
        exact.at(angle, estimate.order()),
        withCritical ? exact.at(Double.NaN, 1) : new double[0],
        withCritical ? exact.criticalAngles() : new double[0]);
  }

  /** No history is kept, but every exact peak and estimate is. */
  private void requireRoom(int done, int all) {
    long values = 2L * comparisons.size() * outputs.count();
    if (Double.BYTES * values / done * all > Runtime.getRuntime().maxMemory() / 2) {
      throw new InputException(
          "the results would not fit in Java's memory: choose responses with --select, use fewer rules or angles, or raise -Xmx");
    }
  }

  private void explain() {
    suiteNotes.passTo(notes);
    if (comparisons.stream().anyMatch(one -> one.isCritical() || one.angle() % 90 != 0)) {
      excited.addAll(List.of(Component.FIRST.axis(vertical), Component.SECOND.axis(vertical)));
    } else {
      excited.stream()
          .filter(axis -> !model.modes().carriesMass(axis))
          .forEach(
              axis ->
                  notes.warn(
                      "the model has no mass along "
                          + axis
                          + ", so the component along it does nothing. --directions assigns components to axes"));
    }
    Truncation.explain(model, excited, "the exact answer", notes);
    comparisons.stream()
        .filter(Comparison::isCritical)
        .map(Comparison::spatial)
        .distinct()
        .forEach(
            rule ->
                notes.assume(
                    "the spatial rule '"
                        + rule
                        + "' is set against the exact critical response: the largest over all angles of incidence"));
    if (outputs.linearCount() < outputs.count()
        && comparisons.stream().anyMatch(Comparison::hasCriticalPeaks)) {
      notes.warn(
          "a norm such as von Mises stress has no exact critical value here, and its cells are empty: use --sweep for it");
    }
    failures.forEach(
        failure ->
            notes.warn("the record " + failure.record() + " is left out: " + failure.reason()));
  }
}
