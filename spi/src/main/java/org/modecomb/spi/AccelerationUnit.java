package org.modecomb.spi;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit of acceleration, in the spellings that files use. */
public enum AccelerationUnit {
  /** Standard gravity. */
  G("g", 1, "g|gs|g's|xg|gunits?|unitsofg|fractionofg|1/g"),
  /** A hundredth of g. */
  PERCENT_G("%g", 0.01, "%g|%ofg|percentg|g/100"),
  /** A thousandth of g. */
  MILLI_G("mg", 0.001, "mg|millig"),
  /** Metres per second squared. */
  METRES("m/s2", LengthUnit.M, "m|м|met(?:er|re)s?"),
  /** Centimetres per second squared. */
  CENTIMETRES("cm/s2", LengthUnit.CM, "cm|см|centimet(?:er|re)s?"),
  /** The gal, which is 1 cm/s². */
  GAL("gal", 1 / LengthUnit.CM.gravity(), "gals?"),
  /** Millimetres per second squared. */
  MILLIMETRES("mm/s2", LengthUnit.MM, "mm|millimet(?:er|re)s?"),
  /** Inches per second squared. */
  INCHES("in/s2", LengthUnit.IN, "in|inch|inches"),
  /** Feet per second squared. */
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
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\p{Pd}−]", "-");
    String bare = IGNORED.matcher(plain).replaceAll("");
    return Arrays.stream(values()).filter(u -> u.spellings.matcher(bare).matches()).findFirst();
  }

  /**
   * Reads a unit that a user typed.
   *
   * @throws InputException if the text is no unit of acceleration
   */
  public static AccelerationUnit parse(String text) {
    List<String> known = Arrays.stream(values()).map(unit -> unit.symbol).toList();
    return find(text).orElseThrow(() -> InputException.unknown("acceleration unit", text, known));
  }

  @Override
  public String toString() {
    return symbol;
  }
}
