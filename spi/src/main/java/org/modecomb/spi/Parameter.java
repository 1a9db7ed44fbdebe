package org.modecomb.spi;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One parameter of a rule. Help, validation and the report all come from this description. */
public final class Parameter {
  /** What a parameter holds. Later releases may add types. */
  public enum Type {
    /** A real number. */
    NUMBER,
    /** A whole number. Users may write a range, {@code 1..10}, to get a result for each. */
    INTEGER,
    /** One of a list of words. */
    CHOICE,
    /** Another quadratic modal rule: see {@link ModalContext#prepareNested}. */
    RULE
  }

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private final String name;
  private final String description;
  private final Type type;
  private final List<String> choices;
  private final Range range;
  private final @Nullable String defaultValue;
  private final boolean required;

  private record Range(double least, double most, boolean excludesLeast) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    boolean holds(double value) {
      return (excludesLeast ? value > least : value >= least) && value <= most;
    }

    String text() {
      String lower =
          least == ANY.least ? "" : (excludesLeast ? " above " : " from ") + plain(least);
      return lower + (most == ANY.most ? "" : " up to " + plain(most));
    }

    private static String plain(double value) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  private Parameter(
      String name,
      String description,
      Type type,
      List<String> choices,
      Range range,
      @Nullable String defaultValue,
      boolean required) {
    this.name = RuleInfo.checkedName(name);
    this.description = description;
    this.type = type;
    this.choices = choices;
    this.range = range;
    this.required = required;
    this.defaultValue = defaultValue;
  }

  /** Describes a required real number. The description should give its unit. */
  public static Parameter number(String name, String description) {
    return new Parameter(name, description, Type.NUMBER, List.of(), Range.ANY, null, true);
  }

  /** Describes a required whole number. */
  public static Parameter integer(String name, String description) {
    return new Parameter(name, description, Type.INTEGER, List.of(), Range.ANY, null, true);
  }

  /** Describes a required choice. Users may type it in any case. */
  public static Parameter choice(String name, String description, String... choices) {
    return new Parameter(name, description, Type.CHOICE, List.of(choices), Range.ANY, null, true);
  }

  /** Describes a required quadratic modal rule. */
  public static Parameter rule(String name, String description) {
    return new Parameter(name, description, Type.RULE, List.of(), Range.ANY, null, true);
  }

  /** Returns this parameter limited to a closed range, either end of which may be infinite. */
  public Parameter within(double least, double most) {
    return new Parameter(
        name, description, type, choices, new Range(least, most, false), defaultValue, required);
  }

  /** Returns this parameter limited to values above zero, keeping any upper limit. */
  public Parameter positive() {
    return new Parameter(
        name, description, type, choices, new Range(0, range.most, true), defaultValue, required);
  }

  /** Returns this parameter with a default, written as a user would type it. */
  public Parameter byDefault(String value) {
    return new Parameter(name, description, type, choices, range, value, false);
  }

  /** Returns this parameter as one that may be absent. The description should say what follows. */
  public Parameter optional() {
    return new Parameter(name, description, type, choices, range, null, false);
  }

  /** Returns the key that users type. */
  public String name() {
    return name;
  }

  /** Returns what the parameter means, with its unit. */
  public String description() {
    return description;
  }

  /** Returns what kind of value the parameter holds. */
  public Type type() {
    return type;
  }

  /** Returns the value that applies where the user gives none, as they would type it. */
  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns whether the user must give a value. */
  public boolean required() {
    return required;
  }

  /** Returns the allowed values in words, such as "a number from 0 up to 1". */
  public String allowed() {
    return switch (type) {
      case NUMBER -> "a number" + range.text();
      case INTEGER -> "a whole number" + range.text();
      case CHOICE -> "one of " + String.join(", ", choices);
      case RULE -> "a quadratic modal rule";
    };
  }

  /** Returns the value in its canonical spelling, or refuses it. */
  String checked(String owner, String text) {
    if (type == Type.CHOICE) {
      return choices.stream()
          .filter(text::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(() -> InputException.unknown(owner + " " + name, text, choices));
    }
    if (type == Type.RULE) {
      return text;
    }
    double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)
        || !range.holds(value)
        || (type == Type.INTEGER && value != (int) value)) {
      throw new InputException(
          owner
              + ": "
              + name
              + " must be "
              + allowed()
              + ", but is '"
              + text
              + "' ("
              + description
              + ")");
    }
    return text;
  }
}
