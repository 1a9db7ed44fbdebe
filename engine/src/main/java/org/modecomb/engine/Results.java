package org.modecomb.engine;

import java.util.AbstractList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.SupportLoading;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResultFile;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.StaticCase;
import org.modecomb.spi.SupportMotion;

/**
 * The results of an {@link Analysis}. Immutable and thread-safe. Keep the model open while they are
 * in use.
 *
 * <p>{@link #get} and {@link #all} find a result by name. {@link #byRules()} reads them by their
 * index in {@link #responses()}, which is the cheapest way for millions.
 */
public final class Results {
  private final Outcome outcome;
  private final Optional<ModalModel> model;
  private final Notes notes;
  private final List<RuleResults> byRules;
  private @Nullable Map<String, Integer> index;

  Results(Outcome outcome, Optional<ModalModel> model, Notes notes) {
    this.outcome = outcome;
    this.model = model;
    this.notes = notes;
    this.byRules = outcome.peaks().stream().map(RuleResults::new).toList();
  }

  /**
   * Returns a response's only result.
   *
   * @throws InputException if there is no such response
   * @throws IllegalStateException if several rules gave it one: use {@link #all}
   */
  public Result get(String response) {
    List<Result> all = all(response);
    if (all.size() != 1) {
      throw new IllegalStateException(
          "'" + response + "' has " + all.size() + " results, not one: " + all);
    }
    return all.get(0);
  }

  /**
   * Returns a response's result under each pair of rules that applies to it, in the order chosen.
   *
   * @throws InputException if there is no such response
   */
  public List<Result> all(String response) {
    Map<String, Integer> byName = index();
    Integer output = byName.get(response);
    if (output == null) {
      throw InputException.unknown("response", response, byName.keySet());
    }
    return of(output).toList();
  }

  /** Returns every result, response by response, without holding them all. */
  public Stream<Result> stream() {
    return IntStream.range(0, outcome.outputs().count()).boxed().flatMap(this::of);
  }

  /** Returns the modes with the damping that was used. */
  public List<Mode> modes() {
    return outcome.loading().modes();
  }

  /**
   * Returns the results under each pair of rules: for each modal rule in turn, each spatial rule.
   */
  public List<RuleResults> byRules() {
    return byRules;
  }

  /**
   * Returns the selected responses and sums, followed by the norms. The list is a view, which takes
   * no memory.
   */
  public List<ResponseInfo> responses() {
    return view(outcome.outputs().count(), outcome.outputs()::info);
  }

  /**
   * Returns all the responses and sums that {@link #forResponses} takes, selected or not, as a
   * view.
   */
  public List<ResponseInfo> availableResponses() {
    return view(available().count(), available()::info);
  }

  /**
   * Returns whether a response is a norm of others, such as von Mises stress, and so has no sign.
   */
  public boolean isNorm(int response) {
    return response >= outcome.outputs().linearCount();
  }

  /** Returns a response's value before the earthquake, where the model gives it. */
  public OptionalDouble preload(int response) {
    return isNorm(response)
        ? OptionalDouble.empty()
        : available().preload(outcome.outputs().response(response));
  }

  /** Returns the model's further static load cases, such as its gravity patterns. */
  public List<StaticCase> staticCases() {
    return available().staticCases();
  }

  /**
   * Returns the value of each of {@link #responses()} under a static load case. It is NaN for a
   * norm, and where the model does not know it.
   *
   * @throws IllegalArgumentException unless the case is one of {@link #staticCases()}
   */
  public double[] staticValues(StaticCase staticCase) {
    int number = staticCases().indexOf(staticCase);
    if (number < 0) {
      throw new IllegalArgumentException("the model has no " + staticCase);
    }
    double[] all = new double[available().count()];
    available().readCase(number, 0, all.length, all);
    return IntStream.range(0, outcome.outputs().count())
        .mapToDouble(i -> isNorm(i) ? Double.NaN : all[outcome.outputs().response(i)])
        .toArray();
  }

  /**
   * Applies the same spectra, rules and scaling to these responses, whether or not they were
   * selected. The new results hold them in this order, with each direction's own peak.
   *
   * @throws InputException if a name is not among {@link #availableResponses()}
   * @throws IllegalArgumentException if there are no names
   */
  public Results forResponses(List<String> names) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("no response is named");
    }
    Map<String, Integer> found = available().find(names);
    int[] indices =
        names.stream()
            .mapToInt(
                name ->
                    Optional.ofNullable(found.get(name))
                        .orElseThrow(() -> available().unknown(name)))
            .toArray();
    Outputs outputs = Outputs.of(available(), indices);
    List<CombinedPeaks> peaks =
        outcome.peaks().stream().map(each -> each.of(outputs, notes)).toList();
    return new Results(new Outcome(outcome.loading(), outputs, peaks), model, notes);
  }

  /** Returns the modes with their damping, mass ratios and spectral ordinates. */
  public ModalSummary modalSummary() {
    Loading loading = outcome.loading();
    Map<Axis, double[]> ordinates = new EnumMap<>(Axis.class);
    loading
        .excited()
        .forEach(k -> loading.accelerations(k).ifPresent(sa -> ordinates.put(loading.axis(k), sa)));
    return new ModalSummary(loading.modes(), loading.modeSet(), ordinates);
  }

  /** Returns the excited axes, in the order x, y, z. */
  public List<Axis> directions() {
    return outcome.loading().excited().stream().map(this::axis).sorted().toList();
  }

  /** Returns the axis along which a component acts when it is not turned. */
  public Axis axis(Component component) {
    return outcome.loading().axis(component);
  }

  /** Returns the spectra that were given. The second component may have none of its own. */
  public Map<Component, Spectrum> spectra() {
    return outcome.loading().givenSpectra();
  }

  /** Returns the supports that move in different ways, or none under one ground motion. */
  public List<Support> supports() {
    return outcome.loading() instanceof SupportLoading loading ? loading.supports() : List.of();
  }

  /**
   * Returns how each support that holds an excited axis moves along it, with the spectrum that it
   * took.
   */
  public List<SupportMotion> supportMotions(Axis axis) {
    return outcome.loading() instanceof SupportLoading loading
        ? loading.direction(axis).map(loading::motions).orElse(List.of())
        : List.of();
  }

  /**
   * Returns the spectrum along an excited axis. A table may have none, and supports have their own.
   */
  public Optional<Spectrum> spectrum(Axis axis) {
    return outcome.loading().direction(axis).flatMap(outcome.loading()::spectrum);
  }

  /**
   * Returns whether missing mass was asked for. Some rules hold it anyway: see {@link
   * RuleResults#usesStatic()}.
   */
  public boolean hasMissingMass() {
    return outcome.loading().addsMissingMass();
  }

  /** Returns the model that was analysed. A table has none. */
  public Optional<ModalModel> model() {
    return model;
  }

  /**
   * Returns the files that show the peaks on the model's own geometry, under the first pair of
   * rules.
   */
  public List<ResultFile> resultFiles() {
    List<ResultFile> files =
        model.map(opened -> opened.resultFiles(this::firstPeak)).orElse(List.of());
    if (byRules.size() > 1) {
      files.forEach(
          file -> notes.assume(file.name() + " holds the peaks by the first pair of rules alone"));
    }
    return files;
  }

  private OptionalDouble firstPeak(String response) {
    Integer output = index().get(response);
    return output == null ? OptionalDouble.empty() : Result.present(byRules.get(0).peak(output));
  }

  private ResponseSet available() {
    return outcome.loading().responses();
  }

  private Stream<Result> of(int output) {
    return byRules.stream()
        .filter(rules -> rules.covers(output))
        .map(rules -> new Result(rules, output));
  }

  private static List<ResponseInfo> view(int size, IntFunction<ResponseInfo> element) {
    return new AbstractList<>() {
      @Override
      public ResponseInfo get(int i) {
        return element.apply(Objects.checkIndex(i, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private synchronized Map<String, Integer> index() {
    if (index == null) {
      index = outcome.index();
    }
    return index;
  }
}
