package org.modecomb.engine.internal.response;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.StaticCase;

/**
 * Responses as columns of numbers. A response's <i>rows</i> are its value in each mode, followed by
 * its static values along x, y and z where those exist.
 */
public interface ResponseSet {
  int count();

  ResponseInfo info(int response);

  default String name(int response) {
    return info(response).name();
  }

  default ResponseKind kind(int response) {
    return info(response).kind();
  }

  default String label(int response) {
    return info(response).label();
  }

  /** Returns the further static load cases that {@link #readCase} gives. */
  default List<StaticCase> staticCases() {
    return List.of();
  }

  /** Writes response {@code first + i} under one of {@link #staticCases()} at {@code i}. */
  default void readCase(int staticCase, int first, int count, double[] into) {
    throw new UnsupportedOperationException("there are no static load cases");
  }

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
      CancelledException.check();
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
