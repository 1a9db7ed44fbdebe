package org.modecomb.cli.options;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.modecomb.engine.Damping;
import org.modecomb.files.Numbers;
import org.modecomb.files.Spec;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;

/** Reads the values of options. */
public final class Values {
  private static final RuleInfo RAYLEIGH =
      RuleInfo.of(
          "rayleigh",
          "Rayleigh damping",
          "",
          Parameter.number("ratio", "the damping ratio at both periods").optional(),
          Parameter.number("t1", "a period, s").positive().optional(),
          Parameter.number("t2", "another period, s").positive().optional(),
          Parameter.number("mass", "the factor on M, 1/s").optional(),
          Parameter.number("stiffness", "the factor on K, s").optional());

  private Values() {}

  /** Reads a finite number with a decimal point. */
  public static double number(String text) {
    double value = Numbers.parse(text.strip());
    if (!Double.isFinite(value)) {
      throw new InputException(
          "'"
              + text
              + "' is not a number"
              + (text.contains(",") ? ": write it with a decimal point" : ""));
    }
    return value;
  }

  public static int integer(String text) {
    double value = number(text);
    if (value != (int) value) {
      throw new InputException("'" + text + "' is not a whole number");
    }
    return (int) value;
  }

  /** Reads one ratio, a list with one for each mode, or Rayleigh damping. */
  public static Damping damping(String text) {
    if (text.strip().toLowerCase(Locale.ROOT).startsWith(RAYLEIGH.id())) {
      return rayleigh(Arguments.of(RAYLEIGH, Spec.parse(text).values()));
    }
    if (text.strip().matches("0,\\d+")) {
      throw new InputException(
          "damping '" + text + "' has a decimal comma: write " + text.strip().replace(',', '.'));
    }
    double[] ratios =
        Arrays.stream(text.split(",", -1)).map(String::strip).mapToDouble(Values::ratio).toArray();
    return ratios.length == 1 ? Damping.of(ratios[0]) : Damping.perMode(ratios);
  }

  private static double ratio(String text) {
    return text.endsWith("%") ? number(text.substring(0, text.length() - 1)) / 100 : number(text);
  }

  private static Damping rayleigh(Arguments given) {
    Set<String> keys = given.asMap().keySet();
    if (keys.equals(Set.of("ratio", "t1", "t2"))) {
      return Damping.rayleighAtPeriods(
          given.number("ratio"), given.number("t1"), given.number("t2"));
    }
    if (keys.equals(Set.of("mass", "stiffness"))) {
      return Damping.rayleigh(given.number("mass"), given.number("stiffness"));
    }
    throw new InputException(
        "Rayleigh damping is rayleigh:ratio=0.05,t1=1.2,t2=0.2 or rayleigh:mass=A,stiffness=B");
  }

  /** Reads {@code NAME:ITEM,ITEM=NUMBER,...}, keeping the case of every name. */
  public static Map.Entry<String, Map<String, OptionalDouble>> namedList(
      String option, String text) {
    int colon = text.indexOf(':');
    if (colon <= 0) {
      throw new InputException(
          option
              + " '"
              + text
              + "' needs a name and a colon first: NAME:RESPONSE=NUMBER,RESPONSE=NUMBER");
    }
    Map<String, OptionalDouble> items = new LinkedHashMap<>();
    for (String item : Spec.split(text.substring(colon + 1))) {
      int equals = item.lastIndexOf('=');
      String name = (equals < 0 ? item : item.substring(0, equals)).strip();
      try {
        if (items.put(
                name,
                equals < 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(number(item.substring(equals + 1))))
            != null) {
          throw new InputException("it names '" + name + "' twice");
        }
      } catch (InputException e) {
        throw new InputException(option + " '" + text + "': " + e.getMessage(), e);
      }
    }
    return Map.entry(text.substring(0, colon).strip(), items);
  }

  /** Reads {@code x=VALUE,y=VALUE}. */
  static <T> Map<Axis, T> byAxis(String text, Function<String, T> reader) {
    Map<Axis, T> values = new EnumMap<>(Axis.class);
    Spec.parseValues(text)
        .forEach((axis, value) -> values.put(Axis.parse(axis), reader.apply(value)));
    return values;
  }

  /** Reads an enum's constant by its own text, in any case. */
  public static <E extends Enum<E>> E choice(String what, Class<E> type, String text) {
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(constant -> constant.toString().equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    what,
                    text,
                    all.stream().map(c -> c.toString().toLowerCase(Locale.ROOT)).toList()));
  }
}
