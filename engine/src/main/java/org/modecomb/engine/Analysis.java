package org.modecomb.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.CheckedAnalysis;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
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
    return plan.adapt(ModelRequest.of(file, notes));
  }

  /**
   * Combines the model's responses. Keep the model open while the results are in use.
   *
   * @throws InputException if the model, the spectra and the rules do not fit together
   * @throws FailureException if a rule fails; the message names its JAR
   */
  public Results run(ModalModel model) {
    return new Results(plan.run(model, notes));
  }

  /** Collects what an analysis needs. Only a spectrum is required. */
  public static final class Builder {
    private final Settings settings = new Settings();
    private final Notes notes;
    private @Nullable Rules rules;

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

    /** Gives one component a spectrum of its own. */
    public Builder spectrum(Component component, Spectrum spectrum) {
      settings.spectra.put(component, spectrum);
      return this;
    }

    /** Chooses modal rules, each as {@code id} or {@code id:key=value,...}. By default, CQC. */
    public Builder modalRules(String... specs) {
      settings.modalRules = List.of(specs);
      return this;
    }

    /** Chooses spatial rules in the same way. By default, SRSS. */
    public Builder spatialRules(String... specs) {
      settings.spatialRules = List.of(specs);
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
      Rules available = rules != null ? rules : Rules.load();
      available.problems().forEach(notes::warn);
      return new Analysis(CheckedAnalysis.of(available, settings), notes);
    }
  }
}
