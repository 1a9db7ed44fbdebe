package org.modecomb.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.engine.Results;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.StaticCase;

/**
 * A factored sum of gravity and the earthquake, such as 1.2 D + 0.5 L + 1.3 E. Immutable.
 *
 * <p>Gravity is weighted either as a whole or by the model's load patterns, of which those not
 * named are left out. A nonlinear model is linearised about gravity as it was analysed.
 */
public final class LoadCombination {
  private final String name;
  private final double earthquake;
  private final OptionalDouble gravity;
  private final Map<Integer, Double> patterns;

  private LoadCombination(
      String name, double earthquake, OptionalDouble gravity, Map<Integer, Double> patterns) {
    if (gravity.isPresent() && !patterns.isEmpty()) {
      throw new InputException(
          "the combination '"
              + name
              + "' names both G, which is all of gravity, and a pattern: keep one or the other");
    }
    if (!Double.isFinite(gravity.orElse(0))
        || !patterns.values().stream().allMatch(Double::isFinite)) {
      throw new InputException("the factors of the combination '" + name + "' must be finite");
    }
    if (!(earthquake >= 0 && Double.isFinite(earthquake))) {
      throw new InputException(
          "E of the combination '%s' is %s, but must not be negative: the earthquake acts in both senses"
              .formatted(name, Digits.brief(earthquake)));
    }
    this.name = name;
    this.earthquake = earthquake;
    this.gravity = gravity;
    this.patterns = Collections.unmodifiableMap(patterns);
  }

  /**
   * Returns a combination of the earthquake alone, which acts in both senses.
   *
   * @throws InputException if its factor is negative
   */
  public static LoadCombination of(String name, double earthquake) {
    return new LoadCombination(name, earthquake, OptionalDouble.empty(), Map.of());
  }

  /**
   * Returns this combination with a factor on all of gravity.
   *
   * @throws InputException if it names a pattern as well
   */
  public LoadCombination withGravity(double factor) {
    return new LoadCombination(name, earthquake, OptionalDouble.of(factor), patterns);
  }

  /**
   * Returns this combination with a factor on one load pattern, as it was analysed.
   *
   * @throws InputException if it has a factor on all of gravity as well
   */
  public LoadCombination withPattern(int tag, double factor) {
    Map<Integer, Double> more = new TreeMap<>(patterns);
    more.put(tag, factor);
    return new LoadCombination(name, earthquake, gravity, more);
  }

  /** Returns the combination's name. */
  public String name() {
    return name;
  }

  /** Returns the factor on the earthquake. */
  public double earthquake() {
    return earthquake;
  }

  /** Returns the factor on all of gravity, where there is one. */
  public OptionalDouble gravity() {
    return gravity;
  }

  /** Returns the factor on each load pattern that is named, by its tag. */
  public Map<Integer, Double> patterns() {
    return patterns;
  }

  /** Returns a request for a model that holds the patterns that this combination needs. */
  public ModelRequest request(ModelRequest request) {
    return patterns.isEmpty() ? request : request.withStaticCases(StaticCase.Type.GRAVITY_PATTERN);
  }

  /** Returns the terms as users write them, such as {@code 1=1.2,2=0.5,E=1.3}. */
  @Override
  public String toString() {
    List<String> terms = new ArrayList<>();
    gravity.ifPresent(factor -> terms.add("G=" + Digits.significant(factor, 6)));
    patterns.forEach((tag, factor) -> terms.add(tag + "=" + Digits.significant(factor, 6)));
    terms.add("E=" + Digits.significant(earthquake, 6));
    return String.join(",", terms);
  }

  /**
   * Returns each response's value without the earthquake, or NaN where the model does not know it.
   */
  double[] staticValues(Results results, Notes notes) {
    double[] values = new double[results.responses().size()];
    if (gravity.isEmpty() && patterns.isEmpty()) {
      return values;
    }
    requireGravity(results);
    Arrays.setAll(values, i -> gravity.orElse(1) * results.preload(i).orElse(Double.NaN));
    if (gravity.isPresent()) {
      notes.assume(
          "G is the model's state before the earthquake, which is scaled in proportion even where the model is nonlinear");
      return values;
    }
    // The preload holds each pattern once, so only the difference from that is added.
    List<StaticCase> held = heldPatterns(results);
    for (StaticCase pattern : held) {
      double change = patterns.getOrDefault(pattern.number(), 0.0) - 1;
      if (change != 0) {
        double[] own = results.staticValues(pattern);
        Arrays.setAll(values, i -> values[i] + change * own[i]);
      }
    }
    notes.assume(
        "a combination's factors are on the patterns as the script analysed them, and a pattern that it does not name is left out."
            + " Any load that is not in the patterns "
            + held.stream()
                .map(one -> String.valueOf(one.number()))
                .collect(Collectors.joining(", "))
            + ", such as an element's body force, prestress or an imposed displacement, keeps the factor 1."
            + " A nonlinear model is linearised about that gravity state, and its modes stay those of that state");
    return values;
  }

  private void requireGravity(Results results) {
    boolean loaded =
        results
            .model()
            .filter(
                model ->
                    IntStream.range(0, model.responseCount())
                        .anyMatch(i -> model.preload(i).orElse(0) != 0))
            .isPresent();
    if (!loaded) {
      throw new InputException(
          "the combination '"
              + name
              + "' needs gravity, but the model carries none. Only an OpenSees script that analyses"
              + " its gravity loads gives it. Otherwise keep E alone, or give static values in --group");
    }
  }

  private List<StaticCase> heldPatterns(Results results) {
    List<StaticCase> held =
        results.staticCases().stream()
            .filter(one -> one.type() == StaticCase.Type.GRAVITY_PATTERN)
            .toList();
    List<Integer> tags = held.stream().map(StaticCase::number).toList();
    for (int tag : patterns.keySet()) {
      if (!tags.contains(tag)) {
        throw new InputException(
            "the combination '%s' names pattern %d, but %s"
                .formatted(
                    name,
                    tag,
                    tags.isEmpty()
                        ? "the model does not hold its gravity patterns one by one. Write G for all of gravity or,"
                            + " for an archive, save it again by 'modecomb modes JOB --save', with this job"
                        : "the patterns that the script analysed before the earthquake are "
                            + tags.stream().map(String::valueOf).collect(Collectors.joining(", "))
                            + ": name those, or G for all of them"));
      }
    }
    return held;
  }
}
