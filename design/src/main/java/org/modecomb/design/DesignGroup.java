package org.modecomb.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.modecomb.engine.internal.response.Glob;
import org.modecomb.files.Limits;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseInfo;

/**
 * Responses that interact in one design check, such as a column's N, My and Mz. Immutable.
 *
 * <p>In a pattern, {@code *} is any text and {@code ?} one character. With wildcards the group
 * stands for many: one for each text that all the patterns match, such as one on every member.
 */
public final class DesignGroup {
  private final String name;
  private final Map<String, OptionalDouble> patterns;

  private DesignGroup(String name, Map<String, OptionalDouble> patterns) {
    this.name = name;
    this.patterns = Collections.unmodifiableMap(patterns);
  }

  /**
   * Returns a group whose static values are the model's own under gravity, or else 0.
   *
   * @throws InputException if there is no pattern, or more than 12
   */
  public static DesignGroup of(String name, String... patterns) {
    Map<String, OptionalDouble> members = new LinkedHashMap<>();
    Arrays.stream(patterns).forEach(pattern -> members.put(pattern, OptionalDouble.empty()));
    return of(name, members);
  }

  /**
   * Returns a group of patterns in the map's order, each with its static value where one is given.
   *
   * @throws InputException if there is no pattern or more than 12, or a value is not finite
   */
  public static DesignGroup of(String name, Map<String, OptionalDouble> patterns) {
    if (patterns.isEmpty() || patterns.size() > Limits.DESIGN_GROUP) {
      throw new InputException(
          "the group '%s' has %s responses, but a group takes from 1 to %s"
              .formatted(name, patterns.size(), Limits.DESIGN_GROUP));
    }
    if (!patterns.values().stream().allMatch(value -> Double.isFinite(value.orElse(0)))) {
      throw new InputException("the static values of the group '" + name + "' must be finite");
    }
    return new DesignGroup(name, new LinkedHashMap<>(patterns));
  }

  /** Returns the group's name. */
  public String name() {
    return name;
  }

  /** Returns the patterns in order, each with the static value that was given for it. */
  public Map<String, OptionalDouble> patterns() {
    return patterns;
  }

  /**
   * Returns the names of the responses in each group that this one stands for, by that group's
   * name.
   */
  Map<String, List<String>> expand(List<ResponseInfo> responses, Notes notes) {
    List<Map<String, String>> matches =
        patterns.keySet().stream().map(pattern -> byWildcard(pattern, responses)).toList();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (String key : matches.get(0).keySet()) {
      List<String> members =
          matches.stream().map(match -> match.get(key)).filter(Objects::nonNull).toList();
      if (members.size() == patterns.size()) {
        groups.put(key.isEmpty() ? name : name + "/" + key, members);
      }
    }
    if (groups.isEmpty()) {
      throw new InputException(
          "the patterns of the group '"
              + name
              + "' match no member in common: give each the same wildcards");
    }
    long partial =
        matches.stream().flatMap(m -> m.keySet().stream()).distinct().count() - groups.size();
    if (partial > 0) {
      notes.warn(
          "the group '"
              + name
              + "' leaves out "
              + partial
              + " members that lack some of its responses");
    }
    return groups;
  }

  /** Returns the names that a pattern matches, by the text that its wildcards stand for. */
  private static Map<String, String> byWildcard(String pattern, List<ResponseInfo> responses) {
    Glob glob = new Glob(pattern);
    Map<String, String> found = new LinkedHashMap<>();
    for (ResponseInfo response : responses) {
      CancelledException.check();
      glob.capture(response.name()).ifPresent(key -> found.put(key, response.name()));
    }
    if (found.isEmpty()) {
      int mostCompared = 100_000;
      throw InputException.unknown(
          "response",
          pattern,
          responses.stream().limit(mostCompared).map(ResponseInfo::name).toList());
    }
    return found;
  }
}
