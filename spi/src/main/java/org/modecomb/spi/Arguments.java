package org.modecomb.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The checked values of a rule's parameters, defaults included. Immutable. */
public final class Arguments {
  private final RuleInfo info;
  private final Map<String, String> values;

  private Arguments(RuleInfo info, Map<String, String> values) {
    this.info = info;
    this.values = Collections.unmodifiableMap(values);
  }

  /**
   * Checks values, written as a user would type them, against a rule's parameters.
   *
   * @throws InputException if a key is unknown, a value is out of range or a required one is absent
   */
  public static Arguments of(RuleInfo info, Map<String, String> given) {
    List<String> names = info.parameters().stream().map(Parameter::name).toList();
    for (String key : given.keySet()) {
      if (!names.contains(key)) {
        throw InputException.unknown(info.id() + " parameter", key, names);
      }
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Parameter parameter : info.parameters()) {
      String name = parameter.name();
      String text =
          given.containsKey(name) ? given.get(name) : parameter.defaultValue().orElse(null);
      if (text != null) {
        values.put(name, parameter.checked(info.id(), text.strip()));
      } else if (parameter.required()) {
        throw new InputException(
            "%s needs %s (%s): write %s:%s=VALUE, with %s"
                .formatted(
                    info.id(),
                    name,
                    parameter.description(),
                    info.id(),
                    name,
                    parameter.allowed()));
      }
    }
    return new Arguments(info, values);
  }

  /** Returns whether the parameter has a value, given or by default. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /**
   * Returns a choice, or any value as it was typed.
   *
   * @throws IllegalArgumentException if the parameter has no value
   */
  public String text(String name) {
    String text = values.get(name);
    if (text == null) {
      throw new IllegalArgumentException(info.id() + " has no value for " + name);
    }
    return text;
  }

  /** Returns a parameter's value as a number. It must have one: see {@link #has}. */
  public double number(String name) {
    return Double.parseDouble(text(name));
  }

  /** Returns a parameter's value as a number, if it has one. */
  public OptionalDouble optionalNumber(String name) {
    return has(name) ? OptionalDouble.of(number(name)) : OptionalDouble.empty();
  }

  /** Returns the value of a whole-number parameter. It must have one: see {@link #has}. */
  public int integer(String name) {
    return (int) number(name);
  }

  /** Returns every value, in the order of the rule's parameters. */
  public Map<String, String> asMap() {
    return values;
  }

  /** Returns the rule that these arguments were checked against. */
  public RuleInfo info() {
    return info;
  }
}
