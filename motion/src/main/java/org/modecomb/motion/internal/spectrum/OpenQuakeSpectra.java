package org.modecomb.motion.internal.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.Digits;
import org.modecomb.files.Numbers;
import org.modecomb.files.Table;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/**
 * Reads a uniform hazard spectrum from an export of the OpenQuake engine, which is in g at 5 %
 * damping. It has a row for each site, and a column for each period and probability of exceedance:
 * "0.1~SA(0.2)" in a file of spectra, and "SA(0.2)-0.1" or "SA(0.2)" in a hazard map.
 */
final class OpenQuakeSpectra {
  private static final String POE = "(\\d[\\d.]*(?:e-?\\d+)?)";
  private static final Pattern ORDINATE =
      Pattern.compile("(?i)(?:" + POE + "~)?(?:PGA|SA\\((\\d+\\.?\\d*)\\))(?:-" + POE + ")?");

  /** What a header says. A file with one probability may not give it, which is then NaN. */
  private record Point(Column column, double poe, double period) {}

  private OpenQuakeSpectra() {}

  static boolean matches(Table table) {
    return table.columns().stream().anyMatch(column -> column.key().equals("lon"))
        && (!points(table).isEmpty() || isHazardCurve(table));
  }

  private static boolean isHazardCurve(Table table) {
    return table.columns().stream().anyMatch(column -> column.header().startsWith("poe-"));
  }

  private static List<Point> points(Table table) {
    List<Point> points = new ArrayList<>();
    for (Column column : table.columns()) {
      Matcher header = ORDINATE.matcher(column.header());
      if (header.matches()) {
        String poe = header.group(header.group(1) == null ? 3 : 1);
        points.add(
            new Point(
                column,
                poe == null ? Double.NaN : Numbers.parse(poe),
                header.group(2) == null ? 0 : Numbers.parse(header.group(2))));
      }
    }
    return points;
  }

  static Spectrum read(Table table, TableOptions options, Notes notes) {
    if (isHazardCurve(table)) {
      throw new InputException(
          table.name()
              + " holds OpenQuake's hazard curves, not spectra. Export the uniform hazard spectra, 'uhs'");
    }
    options.refuse(
        table.name() + " is an OpenQuake export, in g against period at 5 % damping",
        "unit",
        "abscissa",
        "damping",
        "column",
        "name",
        "response",
        "table");
    List<Point> points =
        atProbability(table, points(table), options.arguments().optionalNumber("poe"));
    int row = site(table, options.get("site"));
    double poe = points.get(0).poe();
    String name =
        table.name()
            + (table.rowCount() > 1 ? ", site " + (row + 1) : "")
            + (Double.isNaN(poe) ? "" : ", poe " + Digits.brief(poe));
    notes.assume(name + " is read as OpenQuake's uniform hazard spectrum, in g at 5 % damping");
    Curve curve =
        Curve.of(
            name,
            Explanations.USUAL_DAMPING,
            points.stream().mapToDouble(Point::period).toArray(),
            points.stream().mapToDouble(point -> table.number(row, point.column())).toArray(),
            notes);
    return new TabulatedSpectrum(name, List.of(curve), options);
  }

  private static List<Point> atProbability(Table table, List<Point> points, OptionalDouble wanted) {
    List<Double> all = points.stream().map(Point::poe).distinct().toList();
    List<Double> fitting =
        all.stream()
            .filter(poe -> wanted.isEmpty() || Math.abs(poe / wanted.getAsDouble() - 1) < 1e-3)
            .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          Double.isNaN(all.get(0))
              ? table.name() + " does not give its probability of exceedance, so leave out poe="
              : "%s has spectra for the probabilities of exceedance %s. Choose one with FILE:poe=VALUE"
                  .formatted(
                      table.name(),
                      all.stream().map(Digits::brief).collect(Collectors.joining(", "))));
    }
    return points.stream()
        .filter(point -> fitting.contains(point.poe()))
        .sorted(Comparator.comparingDouble(Point::period))
        .toList();
  }

  /** Finds a site by its custom id, or else by its place among the rows. */
  private static int site(Table table, Optional<String> wanted) {
    if (wanted.isEmpty() && table.rowCount() == 1) {
      return 0;
    }
    String typed = wanted.orElse("");
    Optional<Column> ids = table.find("custom site id");
    return IntStream.concat(
            IntStream.range(0, table.rowCount())
                .filter(row -> ids.filter(id -> table.text(row, id).equals(typed)).isPresent()),
            IntStream.range(0, table.rowCount())
                .filter(row -> typed.equals(Integer.toString(row + 1))))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s has spectra for %s sites. Choose one with FILE:site=N, from 1 to %s%s"
                        .formatted(
                            table.name(),
                            table.rowCount(),
                            table.rowCount(),
                            ids.isEmpty() ? "" : ", or by its id")));
  }
}
