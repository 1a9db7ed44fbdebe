package org.modecomb.motion.internal.records;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.files.Digits;
import org.modecomb.files.Numbers;
import org.modecomb.files.UnitWords;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** What the free text above a plain record's numbers says of them. */
record Titles(String file, List<String> lines) {
  private static final Pattern STEP =
      Lines.pattern(
          "\\b(?:dt|delta[ _]?t|time[ _]?step|sampling interval)\\s*(?:[(\\[](m?s)(?:ec)?[)\\]])?\\s*[=:]\\s*"
              + Lines.NUMBER
              + "(?![.,]?\\d)\\s*(ms)?");
  private static final Pattern POINTS = Lines.pattern("\\bNPTS\\s*[=:]\\s*(\\d{1,9})\\b");
  private static final Pattern OF_UNIT = Lines.pattern("\\bunits?\\b|\\bacc");

  /** A peak value's unit, as in "PGA 0.3 g", need not be that of the data. */
  private static final Pattern MEASURED = Pattern.compile("\\d\\s*(?:g|gal|[cm]?m/s\\S*)(?![a-z])");

  private static final Pattern OF_SITE = Lines.pattern("shear|vs30|peak|pg[vd]");

  Titles {
    lines =
        lines.stream()
            .limit(Lines.HEADER_LINES)
            .map(line -> line.substring(0, Math.min(400, line.length())))
            .toList();
  }

  /** Refuses a file whose titles speak of velocity or displacement, and never of acceleration. */
  void requireAcceleration() {
    if (lines.stream().noneMatch(line -> line.toLowerCase(Locale.ROOT).contains("acc"))) {
      lines.stream()
          .filter(line -> !OF_SITE.matcher(line).find())
          .forEach(line -> Lines.requireAcceleration(file, line));
    }
  }

  /** Refuses fewer values than a title promises. */
  void requirePoints(int count) {
    for (String line : lines) {
      Matcher points = POINTS.matcher(line);
      if (points.find() && Integer.parseInt(points.group(1)) > count) {
        throw new InputException(
            file
                + " is truncated: its header promises "
                + points.group(1)
                + " values, but it holds "
                + count
                + ". Get the whole file");
      }
    }
  }

  /** Returns the time step in seconds, or NaN. */
  double dt(Notes notes) {
    for (String line : lines) {
      Matcher step = STEP.matcher(line);
      if (step.find() && Numbers.parse(step.group(2)) > 0) {
        boolean milliseconds = step.group(3) != null || "ms".equalsIgnoreCase(step.group(1));
        double dt = Numbers.parse(step.group(2)) / (milliseconds ? 1000 : 1);
        notes.assume(file + ": the time step is " + Digits.brief(dt) + " s, as its title says");
        return dt;
      }
    }
    return Double.NaN;
  }

  Optional<AccelerationUnit> unit(Notes notes) {
    Set<AccelerationUnit> units = EnumSet.noneOf(AccelerationUnit.class);
    for (String line : lines) {
      if (OF_UNIT.matcher(line).find() && !OF_SITE.matcher(line).find()) {
        units.addAll(UnitWords.accelerationsIn(MEASURED.matcher(line).replaceAll("")));
      }
    }
    Optional<AccelerationUnit> unit =
        units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    unit.ifPresent(u -> notes.assume(file + ": the values are in " + u + ", as its title says"));
    return unit;
  }
}
