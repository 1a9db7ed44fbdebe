package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.commands.Call;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.commands.Rows;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.script.ScriptHistory;

/**
 * The commands that put a pattern's loads on the model. They are the script's own where it was
 * watched. For a live model, they are formed anew from what OpenSees lists.
 */
final class PatternLoads {
  /**
   * How OpenSees lists a class of member load.
   *
   * @param order for each argument of {@code eleLoad}, the index of its value in the list
   */
  private record Listing(String type, int... order) {}

  private static final Map<Integer, Listing> BY_CLASS_TAG =
      Map.of(
          3, new Listing("-beamUniform", 0, 1),
          4, new Listing("-beamPoint", 0, 2, 1),
          5, new Listing("-beamUniform", 0, 1, 2),
          6, new Listing("-beamPoint", 0, 1, 3, 2),
          12, new Listing("-beamUniform", 0, 2, 4, 5, 1, 3),
          121, new Listing("-beamUniform", 0, 1, 2, 3, 4, 5, 6, 7));

  private PatternLoads() {}

  /** Returns the commands, unless the pattern holds something that cannot be applied again. */
  static Optional<List<Call>> of(int pattern, ScriptHistory history, Commands ops, Nodes nodes) {
    if (history.isKnown()) {
      List<List<String>> commands = history.loads(pattern);
      return commands.stream().anyMatch(words -> words.get(0).equals("sp"))
          ? Optional.empty()
          : Optional.of(commands.stream().map(PatternLoads::call).toList());
    }
    return nodalLoads(pattern, ops, nodes)
        .flatMap(
            nodal ->
                memberLoads(pattern, ops)
                    .map(onMembers -> Stream.concat(nodal.stream(), onMembers.stream()).toList()));
  }

  /** Reads a command's words, leaving out those that would tie it to its own pattern and factor. */
  private static Call call(List<String> words) {
    List<Object> arguments = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i).strip();
      if (!word.equals("-pattern")
          && !words.get(i - 1).equals("-pattern")
          && !word.equals("-const")) {
        arguments.add(argument(word));
      }
    }
    return new Call(words.get(0), arguments);
  }

  private static Object argument(String word) {
    try {
      return word.matches("[-+]?\\d{1,9}")
          ? (Object) Integer.valueOf(word)
          : (Object) Double.valueOf(word);
    } catch (NumberFormatException e) {
      return word;
    }
  }

  private static Optional<List<Call>> nodalLoads(int pattern, Commands ops, Nodes nodes) {
    Optional<Rows> tags = ops.attempt("getNodeLoadTags", pattern);
    Optional<Rows> data = ops.attempt("getNodeLoadData", pattern);
    if (tags.isEmpty() || data.isEmpty()) {
      return Optional.empty();
    }
    double[] values = data.get().values();
    List<Call> calls = new ArrayList<>();
    int at = 0;
    for (int tag : tags.get().integers(0)) {
      int end = nodes.indexOf(tag) < 0 ? Integer.MAX_VALUE : at + nodes.dofsAt(nodes.indexOf(tag));
      if (end > values.length) {
        return Optional.empty();
      }
      calls.add(
          new Call(
              "load",
              Stream.<Object>concat(Stream.of(tag), Arrays.stream(values, at, end).boxed())
                  .toList()));
      at = end;
    }
    return at == values.length ? Optional.of(calls) : Optional.empty();
  }

  private static Optional<List<Call>> memberLoads(int pattern, Commands ops) {
    Optional<Rows> classes = ops.attempt("getEleLoadClassTags", pattern);
    if (classes.isEmpty()) {
      return Optional.empty();
    }
    int[] classTags = classes.get().integers(0);
    int[] elements = ops.each("getEleLoadTags", pattern).integers(0);
    double[] values = ops.run("getEleLoadData", pattern);
    List<Call> calls = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < classTags.length; i++) {
      Listing listing = BY_CLASS_TAG.get(classTags[i]);
      if (listing == null || at + listing.order().length > values.length) {
        return Optional.empty();
      }
      List<Object> arguments =
          new ArrayList<>(List.of("-ele", elements[i], "-type", listing.type()));
      for (int index : listing.order()) {
        arguments.add(values[at + index]);
      }
      calls.add(new Call("eleLoad", arguments));
      at += listing.order().length;
    }
    return at == values.length ? Optional.of(calls) : Optional.empty();
  }
}
