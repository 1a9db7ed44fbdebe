package org.modecomb.job.internal.values;

import java.util.stream.Collectors;
import org.modecomb.files.Node;
import org.modecomb.files.Spec;

/**
 * A name with its parameters, such as a rule. Users write {@code cqc3:gamma=0.85}, or the same as a
 * map: {@code {cqc3: {gamma: 0.85}}}.
 */
final class NamedSpec {
  private NamedSpec() {}

  /** Reads a rule or a kind of damping, whose name and keys are in any case. */
  static Spec read(Node value) {
    return value.at(() -> Spec.parse(text(value)));
  }

  /** Returns the value in its one-line form, in which a file's name and a nested rule are kept. */
  static String text(Node value) {
    if (value.isScalar()) {
      return value.text();
    }
    return value.isList()
        ? value.items().stream().map(NamedSpec::text).collect(Collectors.joining(","))
        : value.keys().stream()
            .map(key -> value.find(key).map(inner -> entry(key, inner)).orElse(key))
            .collect(Collectors.joining(","));
  }

  private static String entry(String name, Node parameters) {
    if (parameters.isScalar()) {
      return parameter(name, parameters);
    }
    return name
        + ":"
        + (parameters.isList()
            ? text(parameters)
            : parameters.keys().stream()
                .map(key -> parameters.find(key).map(v -> parameter(key, v)).orElse(key))
                .collect(Collectors.joining(",")));
  }

  private static String parameter(String key, Node value) {
    String text = text(value);
    return key + "=" + (text.contains(",") ? "(" + text + ")" : text);
  }
}
