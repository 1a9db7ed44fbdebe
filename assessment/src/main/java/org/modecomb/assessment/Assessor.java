package org.modecomb.assessment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.modecomb.assessment.internal.WarmUp;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Spectrum;

/**
 * Sets rules against exact modal time history, under one record or many. Immutable, and may run on
 * many models.
 *
 * <pre>{@code
 * List<SuiteEntry> records = MotionReader.standard().suite(Path.of("suite.csv"), notes);
 * Assessor assessor =
 *     Assessor.builder(Analysis.builder(notes).modalRules("cqc", "srss"), records).build();
 * try (ModalModel model = Models.open(assessor.request(Path.of("building.json")))) {
 *   Score best = assessor.run(model).ranking().get(0);
 * }
 * }</pre>
 */
public final class Assessor {
  private static final int MANY_RECORDS = 4;

  final AnalysisSetup setup;
  final Incidence incidence;
  final List<SuiteEntry> entries;
  final boolean measuresCorrelation;
  private final Function<SuiteEntry, Map<Component, Spectrum>> predicted;
  private final boolean hasVertical;

  private Assessor(Builder given) {
    incidence =
        new Incidence(given.directions, given.principal, given.angle, given.sweep, given.critical);
    entries = SuiteEntry.distinctlyNamed(given.records);
    setup = AnalysisSetup.of(given.analysis);
    Map<Component, Spectrum> shared = Map.copyOf(setup.settings().spectra);
    setup.settings().spectra.clear();
    predicted = given.predicted.andThen(own -> own.isEmpty() ? shared : own);
    measuresCorrelation = given.correlation;
    hasVertical =
        rehearse() == 3 || entries.stream().anyMatch(entry -> entry.componentCount() == 3);
  }

  /**
   * Starts an assessment.
   *
   * @param analysis gives the rules, the damping, the responses and the notes. If it has spectra,
   *     every record's estimates use them, as with a suite's mean. If it has none, each component
   *     has its own spectrum. Its directions are not used: see {@link Builder#directions}
   * @param records the ground motions
   */
  public static Builder builder(Analysis.Builder analysis, List<SuiteEntry> records) {
    return new Builder(analysis, records);
  }

  /** Returns a request for a model whose modes will suit the directions of the records. */
  public ModelRequest request(Path file) {
    return request(ModelRequest.of(file, setup.notes()));
  }

  /** Returns a request with the axes along which the source must find enough mass. */
  public ModelRequest request(ModelRequest request) {
    Settings settings = setup.settings().copy();
    settings.directions = incidence.isTurned() ? Set.of() : Set.copyOf(incidence.directions());
    ModelRequest adapted = settings.adapt(request);
    return hasVertical ? adapted.withVerticalExcited() : adapted;
  }

  /**
   * Opens a model as the source does, such as {@code () -> Models.open(request)}. While a solver
   * finds the modes, an idle core prepares the time history, which shortens {@link #run}.
   */
  public ModalModel open(Supplier<ModalModel> source) {
    return entries.size() >= MANY_RECORDS && setup.settings().threads > 1
        ? WarmUp.during(source)
        : source.get();
  }

  /**
   * Assesses a model, which must stay open while the result's responses are in use. A record that
   * cannot be used is left out, and listed in {@link Assessment#failures()}.
   *
   * @throws InputException if no record can be used
   * @throws CancelledException within a second of an interrupt, with no thread left running
   */
  public Assessment run(ModalModel model) {
    return new AssessmentRun(this, model).run();
  }

  /**
   * Tries the rules on the first record that can be used, so that most faults show before a solver
   * runs. Returns the number of its components.
   */
  private int rehearse() {
    List<InputException> faults = new ArrayList<>();
    for (SuiteEntry entry : entries) {
      try {
        List<Accelerogram> motion = entry.read(new NoteLog()).components();
        Map<Component, Spectrum> own = new EnumMap<>(Component.class);
        for (int c = 0; c < motion.size(); c++) {
          own.put(Component.values()[c], motion.get(c).spectrum());
        }
        RuleEstimator.all(setup, spectra(entry, own), new NoteLog());
        return motion.size();
      } catch (InputException e) {
        CancelledException.check();
        faults.add(e);
      }
    }
    throw faults.isEmpty()
        ? new InputException("no record is given: add --record FILE or --suite LIST")
        : faults.get(0);
  }

  /** Returns the spectra for a record's estimates: those predicted for it, or else its own. */
  Map<Component, Spectrum> spectra(SuiteEntry entry, Map<Component, Spectrum> own) {
    Map<Component, Spectrum> spectra = new HashMap<>(predicted.apply(entry));
    spectra.computeIfPresent(
        Component.VERTICAL, (component, given) -> given.vertical(setup.notes()));
    if (spectra.values().stream().anyMatch(Spectrum::isReduced)) {
      setup
          .notes()
          .warn(
              "the estimates come from a spectrum that is reduced by q or R, but the exact answer is elastic, so every rule will seem too low: give the elastic spectrum");
    }
    if (!spectra.isEmpty()
        && own.containsKey(Component.VERTICAL)
        && !spectra.containsKey(Component.VERTICAL)) {
      throw new InputException(
          entry.name()
              + " has a vertical component, but no spectrum predicts it: add --spectrum-z");
    }
    return spectra.isEmpty() ? own : spectra;
  }

  /** Collects how the records strike the model. Nothing is required. */
  public static final class Builder {
    private final Analysis.Builder analysis;
    private final List<SuiteEntry> records;
    private List<Axis> directions = List.of();
    private boolean principal;
    private double angle;
    private OptionalDouble sweep = OptionalDouble.empty();
    private boolean critical;
    private boolean correlation;
    private Function<SuiteEntry, Map<Component, Spectrum>> predicted = entry -> Map.of();

    private Builder(Analysis.Builder analysis, List<SuiteEntry> records) {
      this.analysis = analysis;
      this.records = List.copyOf(records);
    }

    /** Names each component's axis in turn. By default, the horizontal ones, then the vertical. */
    public Builder directions(Axis... axes) {
      directions = List.of(axes);
      return this;
    }

    /** Says whether to turn each pair to its principal axes first, the major one leading. */
    public Builder principalAxes(boolean turn) {
      principal = turn;
      return this;
    }

    /** Turns the horizontal components by so many degrees, from the first axis to the second. */
    public Builder angle(double degrees) {
      angle = degrees;
      return this;
    }

    /** Assesses at every angle, so many degrees apart, and finds the critical response too. */
    public Builder sweep(double degrees) {
      sweep = OptionalDouble.of(degrees);
      return this;
    }

    /** Says whether to set every rule against the largest exact peak over all angles. */
    public Builder critical(boolean always) {
      critical = always;
      return this;
    }

    /** Says whether to measure {@link Assessment#correlation()}, which takes further time. */
    public Builder correlation(boolean measure) {
      correlation = measure;
      return this;
    }

    /**
     * Gives each record the spectra of its estimates, such as a prediction from its magnitude and
     * distance. An empty map leaves the choice as {@link Assessor#builder} describes it.
     */
    public Builder predictedSpectra(Function<SuiteEntry, Map<Component, Spectrum>> ofRecord) {
      predicted = ofRecord;
      return this;
    }

    /**
     * Checks the settings and the rules, and reads the first sound record.
     *
     * @throws InputException if any of them cannot work
     */
    public Assessor build() {
      return new Assessor(this);
    }
  }
}
