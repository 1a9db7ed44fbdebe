package org.modecomb.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Spec;
import org.modecomb.spi.InputException;

/** The choice of a rule: its id, and values for its parameters. Immutable. */
public final class RuleSpec {
  private final Spec spec;

  private RuleSpec(Spec spec) {
    this.spec = spec;
  }

  /** Chooses a rule with its default values. */
  public static RuleSpec of(String id) {
    return of(id, Map.of());
  }

  /**
   * Chooses a rule with values, such as {@code RuleSpec.of("cqc3", Map.of("gamma", 0.85))}. They
   * are checked when the analysis is built.
   *
   * @param values numbers, words, a range such as {@code "1..10"}, or a {@code RuleSpec} for a rule
   *     that serves inside this one. Results name them in the map's order.
   */
  public static RuleSpec of(String id, Map<String, ?> values) {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach(
        (key, value) -> texts.put(key.strip().toLowerCase(Locale.ROOT), String.valueOf(value)));
    return new RuleSpec(
        new Spec(id.strip().toLowerCase(Locale.ROOT), Collections.unmodifiableMap(texts)));
  }

  /**
   * Reads {@code id} or {@code id:key=value,...}.
   *
   * @throws InputException if the text has another form
   */
  public static RuleSpec parse(String text) {
    return new RuleSpec(Spec.parse(text));
  }

  /** Returns the rule's id, in lower case. */
  public String id() {
    return spec.id();
  }

  /** Returns the values that were given, as a user would type them. */
  public Map<String, String> values() {
    return spec.values();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RuleSpec that && spec.equals(that.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  /** Returns the text that {@link #parse} reads. */
  @Override
  public String toString() {
    return spec.toString();
  }
}
