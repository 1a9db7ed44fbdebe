package org.modecomb.design.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.Glob;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.files.Limits;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Responses that interact in one design check, such as a column's N, My and Mz.
 *
 * @param responses indices in the set of responses
 * @param statics the value of each without the earthquake
 */
public record Group(String name, int[] responses, double[] statics) {

  /**
   * Finds a group. Where its patterns hold wildcards, there is one for each text that they all
   * match, so {@code element/*}{@code /localForce/1} and its fellows give a group on every member.
   *
   * @param members each pattern, with the static value that the user gave it
   */
  public static List<Group> find(
      String name, Map<String, OptionalDouble> members, ResponseSet responses, Notes notes) {
    if (members.isEmpty() || members.size() > Limits.DESIGN_GROUP) {
      throw new InputException(
          "the group '"
              + name
              + "' has "
              + members.size()
              + " responses, but a group takes from 1 to "
              + Limits.DESIGN_GROUP);
    }
    List<Map<String, Integer>> matches =
        members.keySet().stream().map(pattern -> byWildcard(new Glob(pattern), responses)).toList();
    List<String> common =
        matches.get(0).keySet().stream()
            .filter(key -> matches.stream().allMatch(m -> m.containsKey(key)))
            .toList();
    if (common.isEmpty()) {
      throw new InputException(
          "the patterns of the group '"
              + name
              + "' match no member in common: give each the same wildcards");
    }
    long partial =
        matches.stream().flatMap(m -> m.keySet().stream()).distinct().count() - common.size();
    if (partial > 0) {
      notes.warn(
          "the group '"
              + name
              + "' leaves out "
              + partial
              + " members that lack some of its responses");
    }
    List<OptionalDouble> given = List.copyOf(members.values());
    return common.stream()
        .map(
            key -> {
              int[] indices =
                  matches.stream().mapToInt(m -> Objects.requireNonNull(m.get(key))).toArray();
              double[] statics =
                  IntStream.range(0, indices.length)
                      .mapToDouble(
                          a ->
                              given
                                  .get(a)
                                  .orElseGet(() -> preload(name, responses, indices[a], notes)))
                      .toArray();
              return new Group(key.isEmpty() ? name : name + "/" + key, indices, statics);
            })
        .toList();
  }

  private static Map<String, Integer> byWildcard(Glob pattern, ResponseSet responses) {
    Map<String, Integer> found = new LinkedHashMap<>();
    for (int index : responses.matching(pattern)) {
      found.put(pattern.capture(responses.name(index)).orElseThrow(), index);
    }
    return found;
  }

  private static double preload(String group, ResponseSet responses, int response, Notes notes) {
    OptionalDouble preload = responses.preload(response);
    notes.assume(
        "in the group '"
            + group
            + "', a static value that is not given is "
            + (preload.isPresent()
                ? "the model's own, before the earthquake"
                : "0: write RESPONSE=VALUE to give one"));
    return preload.orElse(0);
  }

  public int size() {
    return responses.length;
  }
}
