package org.modecomb.engine.internal.response;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ResponseKind;

/**
 * Responses as columns of numbers: a row for each mode, then three static rows where they exist.
 */
public interface ResponseSet {
  int count();

  String name(int response);

  ResponseKind kind(int response);

  String label(int response);

  OptionalDouble preload(int response);

  int modalRows();

  boolean hasStatic();

  /** Writes row r of response {@code first + i} at {@code r * count + i}. */
  void readModal(int first, int count, double[] into);

  /** Writes the static rows for x, y and z in the same way. */
  void readStatic(int first, int count, double[] into);

  /** Returns the index of each name, in one pass over the responses. */
  default Map<String, Integer> find(Collection<String> names) {
    Set<String> wanted = new HashSet<>(names);
    Map<String, Integer> found = new HashMap<>();
    for (int i = 0; i < count() && found.size() < wanted.size(); i++) {
      if (wanted.contains(name(i))) {
        found.put(name(i), i);
      }
    }
    return found;
  }

  /**
   * Returns the indices of the responses that a pattern matches, or refuses one that matches none.
   */
  default int[] matching(Glob pattern) {
    int[] found = IntStream.range(0, count()).filter(i -> pattern.matches(name(i))).toArray();
    if (found.length == 0) {
      throw unknown(pattern.toString());
    }
    return found;
  }

  /** Returns the error for a name that is not here. */
  default InputException unknown(String name) {
    int mostCompared = 100_000;
    return InputException.unknown(
        "response",
        name,
        IntStream.range(0, Math.min(count(), mostCompared)).mapToObj(this::name).toList());
  }
}
