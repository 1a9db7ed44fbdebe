package org.modecomb.floor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Damping;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.files.Digits;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;
import org.modecomb.spi.Spectrum;

/**
 * Computes floor response spectra of a linear structure. Immutable, and may run on many models.
 *
 * <pre>{@code
 * FloorAnalysis analysis = FloorAnalysis.builder(notes)
 *     .spectrum(Spectra.parse("ec8:type=1,ground=B,ag=0.3", notes))
 *     .duration(15)
 *     .select("floor/5/ax")
 *     .broaden(0.15)
 *     .build();
 * try (ModalModel model = Models.open(analysis.request(Path.of("building.json")))) {
 *   Spectrum onTheRoof = analysis.run(model).get("floor/5/ax").asSpectrum();
 * }
 * }</pre>
 */
public final class FloorAnalysis {
  /** An ordinate below this, in g, is round-off. */
  private static final double STILL = 1e-9;

  private static final double HIGHEST_FREQUENCY = 10_000;

  private final Notes notes;
  private final FloorMethod method;
  private final List<String> select;
  private final Map<String, List<String>> envelopes;
  private final double[] frequencies;
  private final List<Double> dampings;
  private final double broadening;
  private final boolean reducesPeaks;
  private final List<Axis> directions;
  private final @Nullable Axis vertical;
  private final @Nullable Damping damping;
  private final int threads;
  private final Progress progress;

  private FloorAnalysis(Builder given, FloorMethod method) {
    this.method = method;
    notes = given.notes;
    select = given.select;
    envelopes = new LinkedHashMap<>(given.envelopes);
    frequencies = given.frequencies;
    dampings = given.dampings;
    broadening = given.broadening;
    reducesPeaks = given.reducesPeaks;
    directions = given.directions;
    vertical = given.vertical;
    damping = given.damping;
    threads = given.threads;
    progress = given.progress;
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
    ModelRequest adapted =
        (vertical == null ? request : request.withVertical(vertical))
            .withDirections(Set.copyOf(directions));
    adapted = Damping.OF_MODEL.equals(damping) ? adapted.withOwnDamping() : adapted;
    return method.hasVertical() ? adapted.withVerticalExcited() : adapted;
  }

  /**
   * Computes the spectra of a model's accelerations.
   *
   * @throws InputException if a pattern matches no acceleration, or a record cannot be used
   * @throws CancelledException within a second of an interrupt, with no thread left running
   */
  public FloorSpectra run(ModalModel model) {
    FloorPoints finder = new FloorPoints(model, notes);
    Map<String, int[]> members = new LinkedHashMap<>();
    envelopes.forEach((name, patterns) -> members.put(name, matching(finder, patterns)));
    int[] responses =
        select.isEmpty() && members.isEmpty()
            ? finder.all()
            : IntStream.concat(
                    Arrays.stream(matching(finder, select)),
                    members.values().stream().flatMapToInt(Arrays::stream))
                .sorted()
                .distinct()
                .toArray();
    List<String> names = Arrays.stream(responses).mapToObj(model::name).toList();
    for (String name : names) {
      if (members.containsKey(name)) {
        throw new InputException(
            "the envelope '" + name + "' is named as a response is: rename it");
      }
    }
    List<FloorPoint> points = finder.read(responses);
    FrequencyGrid grid =
        FrequencyGrid.of(
            frequencies, model.modes(), points, method.lowestFrequency(), broadening, notes);
    List<Mode> modes = Loading.damped(model.modes(), damping, notes);
    double[][] ordinates =
        method.ordinates(
            new FloorMethod.Work(
                model,
                modes,
                Objects.requireNonNullElse(vertical, model.modes().vertical()),
                directions,
                points,
                oscillators(grid, points.size()),
                threads,
                progress,
                notes));
    warnOfStillPoints(names, ordinates);
    List<FloorSpectrum> spectra = new ArrayList<>();
    for (int p = 0; p < ordinates.length; p++) {
      CancelledException.check();
      spectra.add(finished(names.get(p), ordinates[p], grid));
    }
    members.forEach(
        (name, indices) ->
            spectra.add(
                FloorSpectrum.envelope(
                    name,
                    Arrays.stream(indices)
                        .mapToObj(response -> spectra.get(Arrays.binarySearch(responses, response)))
                        .toList())));
    return new FloorSpectra(
        spectra,
        grid.reported(),
        dampings,
        broadening,
        reducesPeaks,
        method.description(),
        modes,
        model.modes());
  }

  private static int[] matching(FloorPoints finder, List<String> patterns) {
    return patterns.stream()
        .map(finder::matching)
        .flatMapToInt(Arrays::stream)
        .distinct()
        .toArray();
  }

  /**
   * Returns the equipment at every frequency of the first damping, then of the second, and so on.
   */
  private List<Mode> oscillators(FrequencyGrid grid, int points) {
    long values = 3L * points * dampings.size() * grid.computed().length;
    if (Double.BYTES * values > Runtime.getRuntime().maxMemory() / 2) {
      throw new InputException(
          "the spectra of "
              + points
              + " responses would not fit in Java's memory: choose some with --select, or raise -Xmx");
    }
    return dampings.stream()
        .flatMap(
            ratio -> Arrays.stream(grid.computed()).mapToObj(f -> new Mode(2 * Math.PI * f, ratio)))
        .toList();
  }

  private FloorSpectrum finished(String name, double[] ordinates, FrequencyGrid grid) {
    int count = grid.computed().length;
    double[][] raw = new double[dampings.size()][];
    double[][] broadened = new double[broadening > 0 ? raw.length : 0][];
    for (int d = 0; d < raw.length; d++) {
      double[] curve = Arrays.copyOfRange(ordinates, d * count, (d + 1) * count);
      raw[d] = grid.report(curve);
      if (reducesPeaks && dampings.get(d) < Broadening.CUT_BELOW_DAMPING) {
        curve = Broadening.withNarrowPeaksCut(grid.computed(), curve);
      }
      if (broadening > 0) {
        broadened[d] = grid.report(Broadening.broadened(grid.computed(), curve, broadening));
      }
    }
    return new FloorSpectrum(name, List.of(), grid.reported(), dampings, raw, broadened);
  }

  private void warnOfStillPoints(List<String> names, double[][] ordinates) {
    List<String> still =
        IntStream.range(0, ordinates.length)
            .filter(p -> Arrays.stream(ordinates[p]).allMatch(ordinate -> ordinate < STILL))
            .mapToObj(names::get)
            .toList();
    if (!still.isEmpty()) {
      notes.warn(
          "no component of the ground motion moves '"
              + still.get(0)
              + "'"
              + (still.size() > 1 ? " and " + (still.size() - 1) + " more" : "")
              + ", so the floor spectrum there is zero. Check --directions, and give a vertical motion for a vertical response");
    }
  }

  /** Collects what the analysis needs: records, or else a spectrum and its duration. */
  public static final class Builder {
    private final Notes notes;
    private final Map<Component, Spectrum> spectra = new EnumMap<>(Component.class);
    private final Map<String, List<String>> envelopes = new LinkedHashMap<>();
    private List<SuiteEntry> records = List.of();
    private OptionalDouble duration = OptionalDouble.empty();
    private List<String> select = List.of();
    private double[] frequencies = {};
    private List<Double> dampings = List.of(0.05);
    private double broadening;
    private boolean reducesPeaks;
    private List<Axis> directions = List.of();
    private @Nullable Axis vertical;
    private @Nullable Damping damping;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Progress progress = Progress.NONE;

    private Builder(Notes notes) {
      this.notes = notes;
    }

    /** Asks for exact spectra by time history, as the mean over these ground motions. */
    public Builder records(List<SuiteEntry> motions) {
      records = SuiteEntry.distinctlyNamed(motions);
      return this;
    }

    /** Asks for spectra by random vibration, from the elastic spectrum of both horizontal axes. */
    public Builder spectrum(Spectrum spectrum) {
      return spectrum(Component.FIRST, spectrum);
    }

    /** Gives one component a spectrum of its own. The vertical one takes a code's vertical form. */
    public Builder spectrum(Component component, Spectrum spectrum) {
      spectra.put(component, component == Component.VERTICAL ? spectrum.vertical(notes) : spectrum);
      return this;
    }

    /** Sets the seconds from 5 to 95 % of the Arias intensity. A suite's mean knows its own. */
    public Builder duration(double seconds) {
      duration = OptionalDouble.of(seconds);
      return this;
    }

    /**
     * Chooses the accelerations that match a pattern, in which {@code *} is any text. By default
     * they are those of the envelopes, or all if there is no envelope.
     */
    public Builder select(String... patterns) {
      select = List.of(patterns);
      return this;
    }

    /**
     * Adds a spectrum that is the greatest, at each frequency, of the accelerations that match.
     *
     * @throws InputException if there is no pattern, or another envelope has the name
     */
    public Builder envelope(String name, String... patterns) {
      if (patterns.length == 0) {
        throw new InputException("the envelope '" + name + "' covers nothing: name its responses");
      }
      if (envelopes.put(name, List.of(patterns)) != null) {
        throw new InputException("two envelopes are named '" + name + "': rename one");
      }
      return this;
    }

    /** Sets the equipment's frequencies in hertz. By default, 0.1 to 100 Hz and the modes' own. */
    public Builder frequencies(double... hertz) {
      frequencies = hertz.clone();
      return this;
    }

    /**
     * Sets the equipment's damping ratios. By default, 0.05.
     *
     * @throws InputException if there is none, or one is not from 0 to below 1
     */
    public Builder equipmentDamping(double... ratios) {
      if (ratios.length == 0) {
        throw new InputException("--equipment-damping is empty: give a ratio, such as 0.05");
      }
      dampings = Arrays.stream(ratios).mapToObj(r -> new Mode(1, r).damping()).distinct().toList();
      return this;
    }

    /**
     * Also gives each spectrum with its peaks widened either way by a share of their frequency.
     *
     * @throws InputException unless the share is from 0, for none, up to 0.5
     */
    public Builder broaden(double share) {
      if (!(share >= 0 && share <= 0.5)) {
        throw new InputException(
            "--broaden is a share of the frequency from 0 to 0.5, but is "
                + Digits.brief(share)
                + ". For 15 %, write 0.15");
      }
      broadening = share;
      return this;
    }

    /**
     * Says whether to cut narrow peaks to 85 % of their height before broadening, below 10 %
     * damping. A peak is narrow if its width at 80 % of its height is under 0.3 of its frequency.
     */
    public Builder reducePeaks(boolean reduce) {
      reducesPeaks = reduce;
      return this;
    }

    /**
     * Names the axes to excite: for records, the axis of each component in turn. By default, the
     * horizontal axes and then the vertical one.
     */
    public Builder directions(Axis... axes) {
      directions = List.of(axes);
      return this;
    }

    /** Overrides the model's own vertical axis. */
    public Builder vertical(Axis axis) {
      vertical = axis;
      return this;
    }

    /** Overrides the structure's own damping, or the default of 0.05. */
    public Builder damping(Damping ofStructure) {
      damping = ofStructure;
      return this;
    }

    /** Sets the number of threads, which never changes a result. By default, one for each core. */
    public Builder threads(int count) {
      threads = Math.max(1, count);
      return this;
    }

    /** Sets who is told how far the work has come. Any of the threads may call it. */
    public Builder progress(Progress listener) {
      progress = listener;
      return this;
    }

    /**
     * Checks the settings, and fits a density to each spectrum.
     *
     * @throws InputException if they do not fit together, a duration is lacking, or a spectrum is
     *     reduced by a behaviour factor
     */
    public FloorAnalysis build() {
      if (reducesPeaks && broadening == 0) {
        throw new InputException("--reduce-peaks is a step of broadening: add --broaden 0.15");
      }
      if (reducesPeaks && dampings.stream().anyMatch(d -> d >= Broadening.CUT_BELOW_DAMPING)) {
        notes.assume("peaks are reduced only where the equipment's damping is below 0.1");
      }
      if (Set.copyOf(directions).size() < directions.size()) {
        throw new InputException("--directions names an axis twice: name each once");
      }
      FloorMethod method = method();
      double lowest = Math.max(0.001, method.lowestFrequency());
      for (double frequency : frequencies) {
        if (!(frequency >= lowest && frequency <= HIGHEST_FREQUENCY)) {
          throw new InputException(
              "--frequencies has %s, but with this ground motion they must be from %s to %s Hz"
                  .formatted(
                      Digits.brief(frequency),
                      Digits.brief(lowest),
                      Digits.brief(HIGHEST_FREQUENCY)));
        }
      }
      return new FloorAnalysis(this, method);
    }

    private FloorMethod method() {
      if (records.isEmpty() == spectra.isEmpty()) {
        throw new InputException(
            (records.isEmpty()
                    ? "no ground motion is given"
                    : "both records and a spectrum are given")
                + ": floor spectra come either from --record or --suite, or from --spectrum with --duration");
      }
      if (records.isEmpty()) {
        return new FromSpectrum(spectra, duration, notes);
      }
      if (duration.isPresent()) {
        notes.warn("--duration is not used: a time history follows the whole record");
      }
      return new FromRecords(records);
    }
  }
}
