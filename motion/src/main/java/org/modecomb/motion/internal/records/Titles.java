package org.modecomb.motion.internal.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.modecomb.files.Digits;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.files.UnitWords;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.Notes;

/** What the free text above a plain record's numbers says of them, in English or Spanish. */
record Titles(String file, List<String> lines) {
  private static final int MOST_LINES = 300;

  /** A number, which may have a decimal comma. */
  private static final String VALUE =
      "(0,\\d+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[ed][+-]?\\d+)?)(?![.,]?\\d)";

  /** What stands between a key and its value: perhaps a unit in brackets, and a separator. */
  private static final String UNIT_AND_GAP = "\\s*(?:[(\\[]([^)\\]]*)[)\\]])?[\\s=:,;]+";

  private static final Pattern STEP =
      Lines.pattern(
          "(?:\\b(?:dt|delta[ _]?t|time[ _]?(?:step|interval|increment)|sampl(?:e|ing)[ _]?(?:interval|period|step)(?:_s)?"
              + "|(?:intervalo|periodo|paso) de (?:muestreo|tiempo)|equal(?:ly)? spac(?:ed|ing)(?: intervals)? (?:at|of)|at intervals of))"
              + UNIT_AND_GAP
              + VALUE
              + "\\s*(ms|milli)?");
  private static final Pattern RATE =
      Lines.pattern(
          "\\b(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?\\.?)|samples per second|(?:tasa|frecuencia) de muestreo|muestreo)"
              + UNIT_AND_GAP
              + VALUE
              + "\\s*(\\p{L}*)");
  private static final Pattern POINTS =
      Lines.pattern(
          "\\b(?:npts|ndata|(?:total )?(?:number|no\\.?|num\\.?) of (?:data ?)?(?:points|samples|values|data)"
              + "|n[uú]m(?:ero|\\.) (?:total )?de (?:muestras|puntos|datos))[\\s=:,;]+(\\d{1,9})(?![.,]?\\d)(?! ?(?:per|in each|on each|por)\\b)");
  private static final Pattern SAYS_UNIT = Lines.pattern("units?\\b|unidad|einheit|unité");
  private static final Pattern SAYS_ACCELERATION =
      Lines.pattern("\\bac[ce]|beschleunigung|\\b(?:data|values|history)\\b.* in\\b");

  /** A peak value's unit, as in "PGA 0.3 g", need not be that of the data. */
  private static final Pattern MEASURED = Pattern.compile("\\d\\s*(?:g|gal|[cm]?m/s\\S*)(?![a-z])");

  private static final Pattern OF_SITE = Lines.pattern("shear|vs30|peak|pg[vd]");
  private static final Pattern OF_PEAK = Lines.pattern("\\bm[aá]x|pga");
  private static final Pattern FACTOR =
      Lines.pattern(
          "\\bg ?/ ?10+\\b|\\bcounts?\\b|\\b(?:0?\\.0*1|10+|10(?:\\^|\\*\\*)?\\(?-\\d\\)?|1e-0?\\d) ?[*x×]? ?(?:g|gal|[cm]?m/s)");

  Titles {
    lines =
        lines.stream()
            .limit(MOST_LINES)
            .map(line -> line.substring(0, Math.min(400, line.length())))
            .toList();
  }

  Titles plus(List<String> more) {
    return new Titles(file, Stream.concat(lines.stream(), more.stream()).toList());
  }

  /** Refuses a file whose titles speak of velocity or displacement, and never of acceleration. */
  void requireAcceleration() {
    if (lines.stream().noneMatch(line -> line.toLowerCase(Locale.ROOT).contains("acc"))) {
      lines.stream()
          .filter(line -> !OF_SITE.matcher(line).find())
          .forEach(line -> Lines.requireAcceleration(file, line));
    }
  }

  /** Returns the number of samples, if the titles give one and no other. */
  OptionalInt points() {
    int[] counts =
        matches(POINTS).mapToInt(found -> Integer.parseInt(found.group(1))).distinct().toArray();
    return counts.length == 1 ? OptionalInt.of(counts[0]) : OptionalInt.empty();
  }

  /** Refuses fewer values than a title promises, and more unless they are zeros. */
  void requirePoints(double[] values) {
    int promised = points().orElse(values.length);
    if (promised > values.length
        || Arrays.stream(values, promised, values.length).anyMatch(value -> value != 0)) {
      throw Lines.wrongCount(file, promised, values.length);
    }
  }

  /** Returns the time step in seconds, or NaN unless the titles give one and no other. */
  double statedDt() {
    double[] steps =
        DoubleStream.concat(
                matches(STEP).mapToDouble(Titles::step),
                matches(RATE).mapToDouble(Titles::stepOfRate))
            .filter(dt -> dt > 0 && dt < 1)
            .toArray();
    return steps.length > 0
            && Arrays.stream(steps).allMatch(dt -> Math.abs(dt / steps[0] - 1) < 0.01)
        ? steps[0]
        : Double.NaN;
  }

  /** Returns the same, and tells the user where it came from. */
  double dt(Notes notes) {
    double dt = statedDt();
    if (!Double.isNaN(dt)) {
      notes.assume(file + ": the time step is " + Digits.brief(dt) + " s, as its title says");
    }
    return dt;
  }

  private static double step(MatchResult found) {
    boolean milliseconds =
        found.group(3) != null || String.valueOf(found.group(1)).matches("(?i)ms(ec)?|milli.*");
    return value(found) / (milliseconds ? 1000 : 1);
  }

  /** Some headers call the step a rate, which its unit shows. */
  private static double stepOfRate(MatchResult found) {
    String unit =
        Objects.requireNonNullElse(found.group(1), found.group(3)).toLowerCase(Locale.ROOT);
    return switch (unit) {
      case "s", "sec", "secs", "second", "seconds", "seg" -> value(found);
      case "ms", "msec" -> value(found) / 1000;
      case "khz" -> 0.001 / value(found);
      default -> 1 / value(found);
    };
  }

  private static double value(MatchResult found) {
    return Numbers.parse(found.group(2).replace(',', '.'));
  }

  private Stream<MatchResult> matches(Pattern pattern) {
    return lines.stream().flatMap(line -> pattern.matcher(line).results());
  }

  /** Returns the unit of the values, if the titles give one and no other. */
  Optional<AccelerationUnit> unit(Notes notes) {
    Map<Double, AccelerationUnit> units = new HashMap<>();
    for (String line : lines) {
      boolean saysUnit = SAYS_UNIT.matcher(line).find();
      if (saysUnit && FACTOR.matcher(line).find()) {
        notes.warn(
            file
                + " gives its unit with a factor, which is not applied: "
                + TextFile.quote(line.strip())
                + ". Give the factor as :scale=");
        return Optional.empty();
      }
      boolean ofData =
          saysUnit || (SAYS_ACCELERATION.matcher(line).find() && !OF_PEAK.matcher(line).find());
      if (ofData && !OF_SITE.matcher(line).find()) {
        UnitWords.accelerationsIn(MEASURED.matcher(line).replaceAll(""))
            .forEach(unit -> units.putIfAbsent(unit.inG(), unit));
      }
    }
    Optional<AccelerationUnit> unit =
        units.size() == 1 ? units.values().stream().findFirst() : Optional.empty();
    unit.ifPresent(u -> notes.assume(file + ": the values are in " + u + ", as its title says"));
    return unit;
  }
}
