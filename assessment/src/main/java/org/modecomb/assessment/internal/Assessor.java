package org.modecomb.assessment.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.Participation;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.engine.internal.response.ModelResponses;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.SummedResponses;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.simd.TimeLoops;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** Sets rules against exact modal time history, over one record or many. */
public final class Assessor {
  private static final int MANY_RECORDS = 4;

  private final Rules rules;
  private final Settings settings;
  private final Study study;
  private final List<SuiteEntry> entries;

  private final Notes notes;
  private final boolean hasVertical;

  /**
   * Checks the rules and reads the first sound record, so that most faults show before a solver
   * runs.
   *
   * @param settings its spectra and directions are not used
   */
  public Assessor(
      Rules rules, Settings settings, Study study, List<SuiteEntry> entries, Notes notes) {

    study.check();
    if (entries.size() >= MANY_RECORDS) {
      // A core is idle while the solver finds the modes.
      TimeLoops.expectMuchWork();
    }
    this.rules = rules;
    this.settings = settings.copy();
    this.settings.spectra.clear();
    this.study = study;
    this.entries = SuiteEntry.distinctlyNamed(entries);

    this.notes = notes;
    hasVertical =
        rehearse() == 3 || entries.stream().anyMatch(entry -> entry.componentCount() == 3);
  }

  /** Returns the number of components of the first record that can be used. */
  private int rehearse() {
    List<InputException> faults = new ArrayList<>();
    for (SuiteEntry entry : entries) {
      try {
        List<Accelerogram> motion = entry.read(new NoteLog()).components();
        Map<Component, Spectrum> own = new EnumMap<>(Component.class);
        IntStream.range(0, motion.size())
            .forEach(c -> own.put(Component.values()[c], motion.get(c).spectrum()));
        Estimator.all(rules, settings, spectra(entry, own), new NoteLog()).get(0).deepestOrder();
        return motion.size();
      } catch (InputException e) {
        faults.add(e);
      }
    }
    throw faults.isEmpty()
        ? new InputException("no record is given: add --record FILE or --suite LIST")
        : faults.get(0);
  }

  private Map<Component, Spectrum> spectra(SuiteEntry entry, Map<Component, Spectrum> own) {
    Map<Component, Spectrum> predicted = study.predicted.apply(entry);
    if (!predicted.isEmpty()
        && own.containsKey(Component.VERTICAL)
        && !predicted.containsKey(Component.VERTICAL)) {
      throw new InputException(
          entry.name()
              + " has a vertical component, but no spectrum predicts it: add --spectrum-z");
    }
    return predicted.isEmpty() ? own : predicted;
  }

  /** Returns the request with the axes that the modes should cover. */
  public ModelRequest adapt(ModelRequest request) {
    boolean turns = study.angle != 0 || study.sweep.isPresent() || study.critical;
    ModelRequest adapted = turns ? request : request.withDirections(Set.copyOf(study.directions));
    if (settings.vertical != null) {
      adapted = adapted.withVertical(settings.vertical);
    }
    return hasVertical ? adapted.withVerticalExcited() : adapted;
  }

  /** Assesses a model, which must stay open while the names of its responses are in use. */
  public Assessment run(ModalModel model) {
    return new Run(model).all();
  }

  private final class Run {
    private final ModalModel model;
    private final Outputs outputs;
    private final Axis vertical;
    private final AlikeNotes alike = new AlikeNotes();
    private final List<Series> series = new ArrayList<>();
    private final List<Assessment.Failure> failures = new ArrayList<>();
    private final Set<Axis> excited = EnumSet.noneOf(Axis.class);
    private @Nullable Outcome first;
    private @Nullable CorrelationMeter meter;

    Run(ModalModel model) {
      this.model = model;
      outputs =
          Outputs.select(
              SummedResponses.of(new ModelResponses(model), settings.sums),
              model.norms(),
              settings.select);
      vertical = Objects.requireNonNullElse(settings.vertical, model.modes().vertical());
    }

    Assessment all() {
      for (int r = 0; r < entries.size(); r++) {
        SuiteEntry entry = entries.get(r);
        try {
          add(entry);
        } catch (InputException e) {
          failures.add(new Assessment.Failure(entry.name(), String.valueOf(e.getMessage())));
        }
        requireRoom(r + 1);
        settings.progress.update("records", r + 1, entries.size());
      }
      Outcome outcome = first;
      if (outcome == null) {
        throw new InputException(failures.get(0).reason());
      }
      explain();
      return new Assessment(
          outputs,
          series,
          Scoring.of(outputs, series),
          Optional.ofNullable(meter).map(CorrelationMeter::result),
          failures,
          outcome.loading().modes());
    }

    private void add(SuiteEntry entry) {
      Notes own = alike.from(entry.name());
      Excitation excitation =
          Excitation.of(entry.read(notes).components(), study, model.modes(), vertical, own);
      Trial trial = new Trial(model, outputs, study, entry, excitation, settings.threads);
      series.addAll(
          trial.run(
              Estimator.all(rules, settings, spectra(entry, excitation.spectra()), own), alike));
      excitation.components().keySet().forEach(role -> excited.add(role.axis(vertical)));
      first = first == null ? trial.first() : first;
      if (study.correlation) {
        meter = meter == null ? new CorrelationMeter(first.loading().modes(), notes) : meter;
        meter.add(excitation, trial.first());
      }
    }

    /** No history is kept, but every exact peak and estimate is. */
    private void requireRoom(int done) {
      long values = series.isEmpty() ? 0 : 2L * series.size() * series.get(0).exact().length;
      if (Double.BYTES * values / done * entries.size() > Runtime.getRuntime().maxMemory() / 2) {
        throw new InputException(
            "the results would not fit in Java's memory: choose responses with --select, use fewer rules or angles, or raise -Xmx");
      }
    }

    private void explain() {
      alike.passTo(notes);
      boolean turned = series.stream().anyMatch(one -> one.isCritical() || one.angle() % 90 != 0);
      excited.stream()
          .filter(axis -> !turned && !Participation.carriesMass(model.modes(), axis))
          .forEach(
              axis ->
                  notes.warn(
                      "the model has no mass along "
                          + axis
                          + ", so the component along it does nothing. --directions assigns components to axes"));
      if (turned) {
        excited.addAll(List.of(Component.FIRST.axis(vertical), Component.SECOND.axis(vertical)));
      }
      Truncation.explain(model, excited, notes);
      series.stream()
          .filter(Series::isCritical)
          .map(Series::spatial)
          .distinct()
          .forEach(
              rule ->
                  notes.assume(
                      "the spatial rule '"
                          + rule
                          + "' is set against the exact critical response: the largest over all angles of incidence"));
      if (outputs.linearCount() < outputs.count()
          && series.stream().anyMatch(one -> one.critical().isPresent())) {
        notes.warn(
            "a norm such as von Mises stress has no exact critical value here, and its cells are empty: use --sweep for it");
      }
      failures.forEach(
          failure ->
              notes.warn("the record " + failure.record() + " is left out: " + failure.reason()));
    }
  }
}
