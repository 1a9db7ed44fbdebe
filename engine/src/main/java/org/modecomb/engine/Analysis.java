package org.modecomb.engine;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.CheckedAnalysis;
import org.modecomb.engine.internal.analysis.EngineAccess;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.Participation;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;
import org.modecomb.spi.Spectrum;

/**
 * A response spectrum analysis. Immutable, and may run on many models.
 *
 * <pre>{@code
 * NoteLog notes = new NoteLog();
 * Analysis analysis = Analysis.builder(notes)
 *     .spectrum(Spectra.parse("ec8:type=1,ground=B,ag=0.3", notes))
 *     .spatialRules("cqc3:gamma=0.85")
 *     .build();
 * try (ModalModel model = Models.open(analysis.request(Path.of("building.json")))) {
 *   double shear = analysis.run(model).get("base/fx").peak().orElseThrow();
 * }
 * }</pre>
 */
public final class Analysis {
  private final CheckedAnalysis plan;
  private final Notes notes;

  private Analysis(CheckedAnalysis plan, Notes notes) {
    this.plan = plan;
    this.notes = notes;
  }

  /** Starts an analysis. Its warnings and assumptions go to the notes: show them to the user. */
  public static Builder builder(Notes notes) {
    return new Builder(notes);
  }

  /** Returns a request for a model whose modes will suit the directions of this analysis. */
  public ModelRequest request(Path file) {
    return request(ModelRequest.of(file, notes));
  }

  /** Returns a request with the vertical axis and the directions of this analysis. */
  public ModelRequest request(ModelRequest request) {
    return plan.adapt(request);
  }

  /**
   * Combines the model's responses. Keep the model open while the results are in use.
   *
   * @throws InputException if the model, the spectra and the rules do not fit together
   * @throws FailureException if a rule fails; the message names its JAR
   * @throws CancelledException if the thread is interrupted
   */
  public Results run(ModalModel model) {
    return new Results(plan.run(model, notes), Optional.of(model), notes);
  }

  /** Collects what an analysis needs. Only a spectrum is required. */
  public static final class Builder {
    private final Settings settings = new Settings();
    private final Notes notes;
    private @Nullable Rules rules;

    static {
      EngineAccess.install(new Access());
    }

    private Builder(Notes notes) {
      this.notes = notes;
    }

    /** Sets the rules to choose from. By default they are {@link Rules#load()}. */
    public Builder rules(Rules available) {
      rules = available;
      return this;
    }

    /** Sets the spectrum of both horizontal components. */
    public Builder spectrum(Spectrum spectrum) {
      return spectrum(Component.FIRST, spectrum);
    }

    /** Gives one component a spectrum of its own. The vertical one takes a code's vertical form. */
    public Builder spectrum(Component component, Spectrum spectrum) {
      settings.spectra.put(
          component, component == Component.VERTICAL ? spectrum.vertical(notes) : spectrum);
      return this;
    }

    /** Chooses modal rules, each as {@code id} or {@code id:key=value,...}. By default, CQC. */
    public Builder modalRules(String... specs) {
      return modalRules(Arrays.stream(specs).map(RuleSpec::parse).toList());
    }

    /** Chooses modal rules by their ids and values. */
    public Builder modalRules(List<RuleSpec> specs) {
      settings.modalRules = List.copyOf(specs);
      return this;
    }

    /** Chooses spatial rules by their ids and values. */
    public Builder spatialRules(List<RuleSpec> specs) {
      settings.spatialRules = List.copyOf(specs);
      return this;
    }

    /** Chooses spatial rules, each as {@code id} or {@code id:key=value,...}. By default, SRSS. */
    public Builder spatialRules(String... specs) {
      return spatialRules(Arrays.stream(specs).map(RuleSpec::parse).toList());
    }

    /**
     * Lets the supports move in different ways. Each node that is held along an excited axis must
     * be in exactly one of them. A support that lacks a component's spectrum takes the analysis's.
     */
    public Builder supports(List<Support> all) {
      settings.supports = all.stream().map(this::withVerticalForm).toList();
      return this;
    }

    private Support withVerticalForm(Support support) {
      Spectrum given = support.spectra().get(Component.VERTICAL);
      return given == null
          ? support
          : support.withSpectrum(Component.VERTICAL, given.vertical(notes));
    }

    /** Chooses the support rule, as {@code id} or {@code id:key=value,...}. By default, groups. */
    public Builder supportRule(String spec) {
      return supportRule(RuleSpec.parse(spec));
    }

    /** Chooses the support rule by its id and values. */
    public Builder supportRule(RuleSpec spec) {
      settings.supportRule = spec;
      return this;
    }

    /** Names the axes to excite. By default, all that carry mass and have a spectrum. */
    public Builder directions(Axis... axes) {
      settings.directions = Set.copyOf(List.of(axes));
      return this;
    }

    /** Overrides the model's own vertical axis. */
    public Builder vertical(Axis axis) {
      settings.vertical = axis;
      return this;
    }

    /** Overrides the model's own damping, or the default of 0.05. */
    public Builder damping(Damping damping) {
      settings.damping = damping;
      return this;
    }

    /** Adds the residual rigid response by SRSS, unless the rule holds it already. */
    public Builder missingMass(boolean add) {
      settings.missingMass = add;
      return this;
    }

    /** Keeps only the responses that match a pattern, in which {@code *} is any text. */
    public Builder select(String... patterns) {
      settings.select = List.of(patterns);
      return this;
    }

    /** Defines a response as a weighted sum of others, formed mode by mode. */
    public Builder sum(String name, Map<String, Double> weightsByPattern) {
      settings.sums.put(name, new TreeMap<>(weightsByPattern));
      return this;
    }

    /**
     * Scales the response to an axis up, never down, until its base shear under that axis alone
     * reaches a minimum. {@link RuleResults#scaling()} gives the factors.
     *
     * @throws InputException unless the shear is positive
     */
    public Builder minimumBaseShear(Axis axis, double shear) {
      if (!(shear > 0 && Double.isFinite(shear))) {
        throw new InputException(
            "--min-base-shear must be positive, but is " + axis + "=" + Digits.brief(shear));
      }
      settings.minimumBaseShear.put(axis, shear);
      return this;
    }

    /**
     * Scales the response to each horizontal axis up to ASCE 7's equivalent lateral force, unless
     * that axis has a minimum of its own. The spectrum must be {@code asce7}.
     */
    public Builder minimumBaseShear(EquivalentLateralForce force) {
      settings.lateralForce = force;
      return this;
    }

    /** Leaves displacements, rotations and drifts out of the scaling to a minimum base shear. */
    public Builder unscaledDrifts() {
      settings.scalesDisplacements = false;
      return this;
    }

    /**
     * Adds accidental torsion to every peak but the accelerations. The model needs levels, and must
     * be opened with {@link Analysis#request}, which asks its source for the torques.
     */
    public Builder accidentalTorsion(AccidentalTorsion torsion) {
      settings.accidentalTorsion = torsion;
      return this;
    }

    /**
     * Names the response that is the base shear along an axis. By default, {@code base/fx} and so
     * on.
     */
    public Builder baseShear(Axis axis, String response) {
      settings.baseShearNames.put(axis, response);
      return this;
    }

    /** Signs each direction's peaks by the mode with the most mass along it. */
    public Builder signByDominantMode() {
      settings.signMode = OptionalInt.of(Settings.DOMINANT_MODE);
      return this;
    }

    /**
     * Signs the peaks by one mode.
     *
     * @param number counted from 1, as in the table of modes
     * @throws InputException if it is less than 1
     */
    public Builder signByMode(int number) {
      if (number < 1) {
        throw new InputException(
            "--sign-by takes 'dominant' or a mode's number from 1, but is " + number);
      }
      settings.signMode = OptionalInt.of(number);
      return this;
    }

    /** Says whether to keep each direction's own peak. Large runs are faster without. */
    public Builder directionalPeaks(boolean keep) {
      settings.directionalPeaks = keep;
      return this;
    }

    /** Sets the number of threads, which never changes a result. By default, one for each core. */
    public Builder threads(int count) {
      settings.threads = count;
      return this;
    }

    /** Sets who is told how far the combination has come. Any of the threads may call it. */
    public Builder progress(Progress listener) {
      settings.progress = listener;
      return this;
    }

    /**
     * Checks the rules, their parameters and their pairings.
     *
     * @throws InputException if any of them cannot work
     */
    public Analysis build() {
      return new Analysis(CheckedAnalysis.of(available(), settings), notes);
    }

    /** Returns a request as {@link Analysis#request(ModelRequest)} does, but needs no spectrum. */
    public ModelRequest request(ModelRequest request) {
      return settings.spectra.isEmpty() && settings.supports.isEmpty()
          ? settings.adapt(request)
          : build().request(request);
    }

    /**
     * Lists a model's modes with the damping in use, and warns where they hold too little mass
     * along an axis to be excited. It needs no spectrum, and gives no ordinates.
     */
    public ModalSummary summarize(ModalModel model) {
      ModeSet modes = model.modes();
      List<Mode> damped = Loading.damped(modes, settings.damping, notes);
      for (Axis axis : request(ModelRequest.of(Path.of(""), notes)).excitedAxes(modes.vertical())) {
        if (modes.carriesMass(axis)) {
          Participation.check(modes, axis, notes);
        }
      }
      return new ModalSummary(damped, Optional.of(modes), Map.of());
    }

    /**
     * Combines peaks that another program computed. No spectrum is needed, unless a rule asks for
     * ordinates that the table does not give.
     *
     * @throws InputException if the table and the rules do not fit together
     * @throws FailureException if a rule fails; the message names its JAR
     */
    public Results combine(ModalTable table) {
      return new Results(
          CheckedAnalysis.combine(available(), settings, table.peaks(), notes),
          Optional.empty(),
          notes);
    }

    private Rules available() {
      if (rules == null) {
        rules = Rules.load();
      }
      rules.problems().forEach(notes::warn);
      return rules;
    }
  }

  private static final class Access extends EngineAccess {
    @Override
    public Settings settings(Builder builder) {
      return builder.settings.copy();
    }

    @Override
    public Rules rules(Builder builder) {
      return builder.available();
    }

    @Override
    public Notes notes(Builder builder) {
      return builder.notes;
    }
  }
}
