package org.modecomb.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;

/** The results of an {@link Analysis}. Thread-safe. */
public final class Results {
  private final Outcome outcome;
  private @Nullable Map<String, Integer> index;

  Results(Outcome outcome) {
    this.outcome = outcome;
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

  private Stream<Result> of(int output) {
    return outcome.peaks().stream()
        .filter(peaks -> peaks.covers(output))
        .map(peaks -> new Result(outcome, peaks, output));
  }

  private synchronized Map<String, Integer> index() {
    if (index == null) {
      index = outcome.index();
    }
    return index;
  }
}
