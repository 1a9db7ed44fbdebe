package org.modecomb.files;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;

/** A unit of acceleration, in the spellings that files use. */
public enum AccelerationUnit {
  G("g", 1, "g|gs|g's|xg|gunits?|unitsofg|fractionofg|1/g"),
  PERCENT_G("%g", 0.01, "%g|%ofg|percentg|g/100"),
  MILLI_G("mg", 0.001, "mg|millig"),
  METRES("m/s2", LengthUnit.M, "m|м|met(?:er|re)s?"),
  CENTIMETRES("cm/s2", LengthUnit.CM, "cm|см|centimet(?:er|re)s?"),
  GAL("gal", 1 / LengthUnit.CM.gravity(), "gals?"),
  MILLIMETRES("mm/s2", LengthUnit.MM, "mm|millimet(?:er|re)s?"),
  INCHES("in/s2", LengthUnit.IN, "in|inch|inches"),
  FEET("ft/s2", LengthUnit.FT, "ft|foot|feet");

  private static final String SECOND = "(?:s|secs?|seconds?|seg|sn|с)";
  private static final Pattern IGNORED = Pattern.compile("[\\s^*.·⋅()\\[\\]{}]");

  private final String symbol;
  private final double inG;

  @SuppressWarnings("Immutable") // A compiled pattern is immutable.
  private final Pattern spellings;

  AccelerationUnit(String symbol, double inG, String spellings) {
    this.symbol = symbol;
    this.inG = inG;
    this.spellings = Pattern.compile(spellings);
  }

  AccelerationUnit(String symbol, LengthUnit length, String names) {
    this(
        symbol,
        1 / length.gravity(),
        "(?:"
            + names
            + ")(?:[/_]?"
            + SECOND
            + "2|/"
            + SECOND
            + "/"
            + SECOND
            + "|/ss|"
            + SECOND
            + "-2|ps2)");
  }

  /** Returns one of this unit in g. */
  public double inG() {
    return inG;
  }

  /** Returns the unit that the whole text spells, if it spells one. */
  public static Optional<AccelerationUnit> find(String text) {
    String plain = Numbers.ascii(text).toLowerCase(Locale.ROOT).replace('²', '2').replace('⁻', '-');
    String bare = IGNORED.matcher(plain).replaceAll("");
    return Arrays.stream(values()).filter(u -> u.spellings.matcher(bare).matches()).findFirst();
  }

  /** Reads a unit that the user typed, or refuses it. */
  public static AccelerationUnit parse(String text) {
    List<String> known = Arrays.stream(values()).map(unit -> unit.symbol).toList();
    return find(text).orElseThrow(() -> InputException.unknown("acceleration unit", text, known));
  }

  /** Returns the units that appear as words of a title or a header. */
  public static Set<AccelerationUnit> mentionedIn(String text) {
    Set<AccelerationUnit> units = EnumSet.noneOf(AccelerationUnit.class);
    String joined = text.replaceAll(" ?/ ?", "/").replaceAll("% [gG]\\b", "%g");
    for (String word :
        joined.replaceAll("(?<=m) (?=s\\^?[-⁻])", "").split("[\\s,;:=()\\[\\]\"]+", -1)) {
      find(word).ifPresent(units::add);
    }
    return units;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
