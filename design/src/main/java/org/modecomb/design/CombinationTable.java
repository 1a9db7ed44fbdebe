package org.modecomb.design;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Each response's extremes under some load combinations, and their envelope. Immutable.
 *
 * <p>A response is given by its index in {@link Results#responses()}, and a combination by its
 * index in {@link #combinations()}. A value that is not known is NaN.
 */
public final class CombinationTable {
  /** Combinations that differ by less than this share are tied. */
  private static final double ROUND_OFF = 1e-9;

  private final Results results;
  private final List<LoadCombination> combinations;
  private final double[][] statics;

  private CombinationTable(
      Results results, List<LoadCombination> combinations, double[][] statics) {
    this.results = results;
    this.combinations = List.copyOf(combinations);
    this.statics = statics;
  }

  /**
   * Applies combinations to the responses that an analysis selected. Open the model with each
   * combination's {@link LoadCombination#request}.
   *
   * @throws InputException if two have one name, or the model lacks a load that one names
   */
  public static CombinationTable of(
      Results results, List<LoadCombination> combinations, Notes notes) {
    Set<String> names = new HashSet<>();
    for (LoadCombination combination : combinations) {
      if (!names.add(combination.name())) {
        throw new InputException(
            "two combinations are named '" + combination.name() + "': rename one");
      }
    }
    CombinationTable table =
        new CombinationTable(
            results,
            combinations,
            combinations.stream()
                .map(one -> one.staticValues(results, notes))
                .toArray(double[][]::new));
    int[] unknown =
        IntStream.range(0, combinations.isEmpty() ? 0 : results.responses().size())
            .filter(i -> !table.covers(i))
            .toArray();
    if (unknown.length > 0) {
      notes.assume(
          "the combinations leave out %d responses whose value under gravity is not known, such as '%s'"
              .formatted(unknown.length, results.responses().get(unknown[0]).name()));
    }
    return table;
  }

  /** Returns the analysis. */
  public Results results() {
    return results;
  }

  /** Returns the combinations, in the order given. */
  public List<LoadCombination> combinations() {
    return combinations;
  }

  /** Returns whether a response's static value is known in every combination. */
  public boolean covers(int response) {
    return Arrays.stream(statics).noneMatch(values -> Double.isNaN(values[response]));
  }

  /** Returns a response's value without the earthquake. */
  public double staticValue(int combination, int response) {
    return statics[combination][response];
  }

  /** Returns the static value plus the factored peak, under one of {@link Results#byRules()}. */
  public double max(int combination, RuleResults rules, int response) {
    return staticValue(combination, response) + seismic(combination, rules, response);
  }

  /** Returns the static value less the factored peak. */
  public double min(int combination, RuleResults rules, int response) {
    return staticValue(combination, response) - seismic(combination, rules, response);
  }

  /** Returns the combination with the greatest {@link #max}, or the first of several. */
  public int governingMax(RuleResults rules, int response) {
    return greatest(combination -> max(combination, rules, response));
  }

  /** Returns the combination with the least {@link #min}, or the first of several. */
  public int governingMin(RuleResults rules, int response) {
    return greatest(combination -> -min(combination, rules, response));
  }

  private double seismic(int combination, RuleResults rules, int response) {
    return combinations.get(combination).earthquake() * rules.peak(response);
  }

  private int greatest(IntToDoubleFunction value) {
    int best = 0;
    for (int combination = 1; combination < statics.length; combination++) {
      double most = value.applyAsDouble(best);
      best =
          value.applyAsDouble(combination) > most + ROUND_OFF * Math.abs(most) ? combination : best;
    }
    return best;
  }
}
