package org.modecomb.motion.internal.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Column;
import org.modecomb.files.DampingCells;
import org.modecomb.files.FrequencyMeasure;
import org.modecomb.files.Table;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** Reads a table of period or frequency against acceleration. */
final class SpectrumTable {
  /** Spectra seldom go further, whereas frequencies and a record's times do. */
  private static final double LONGEST_LIKELY_PERIOD = 20;

  private static final Pattern ABOUT_FREQUENCY =
      Pattern.compile("(?i)\\bhz\\b|fr[eé][cq]|rad/s|omega");
  private static final Pattern A_TITLE = Pattern.compile("(?i)spe[ck]tr");

  private final SpectrumChoice.Named named;
  private final Table table;
  private final TableOptions options;
  private final Notes notes;
  private final Column abscissa;
  private final FrequencyMeasure timing;

  private SpectrumTable(SpectrumChoice.Named named, TableOptions options, Notes notes) {
    this.named = named;
    table = named.rows();
    this.options = options;
    this.notes = notes;
    abscissa = abscissaOf(table).orElse(table.columns().get(0));
    timing = timing(table, abscissa, options, notes);
  }

  static Spectrum read(Table table, TableOptions options, Notes notes) {
    options.refuse(table.name() + " is not an OpenQuake export", "poe", "site");
    return new SpectrumTable(SpectrumChoice.rows(table, options), options, notes).spectrum();
  }

  /** Returns the column whose header says period or frequency, the period if there are both. */
  static Optional<Column> abscissaOf(Table table) {
    return table.columns().stream()
        .filter(column -> timingOf(column).isPresent())
        .min(Comparator.comparing(column -> timingOf(column).orElseThrow()));
  }

  static Optional<FrequencyMeasure> timingOf(Column column) {
    return FrequencyMeasure.named(column)
        .or(() -> FrequencyMeasure.symbolised(column).filter(timing -> column.index() == 0));
  }

  private static FrequencyMeasure timing(
      Table table, Column abscissa, TableOptions options, Notes notes) {
    Optional<FrequencyMeasure> named = timingOf(abscissa);
    if (named.isPresent() && !options.abscissa().orElse(named.get()).equals(named.get())) {
      throw new InputException(
          table.name() + ": abscissa= contradicts " + abscissa + ". Leave it out");
    }
    return named.or(options::abscissa).orElseGet(() -> assumedTiming(table, abscissa, notes));
  }

  private static FrequencyMeasure assumedTiming(Table table, Column abscissa, Notes notes) {
    String header = table.columns().stream().map(Column::header).collect(Collectors.joining(" "));
    boolean inSeconds = abscissa.unit().matches("(?i)s|sec");
    String remedy =
        ". Name it 'period' or 'frequency', or write FILE:abscissa=period or FILE:abscissa=frequency";
    if (abscissa.unit().equalsIgnoreCase("hz")) {
      return FrequencyMeasure.FREQUENCY;
    }
    if (!inSeconds && ABOUT_FREQUENCY.matcher(table.titles() + header).find()) {
      throw new InputException(
          table.name()
              + ": the text around the table speaks of frequency, but the first column has no clear name"
              + remedy);
    }
    if (table.hasHeader() && !inSeconds && !A_TITLE.matcher(header).find()) {
      throw new InputException(
          table.name() + ": " + abscissa + " may hold periods or frequencies" + remedy);
    }
    notes.assume(
        table.name()
            + (table.hasHeader() ? " names no period" : " has no header")
            + ": its first column is taken as the period in seconds");
    if (Arrays.stream(table.numbers(abscissa)).max().orElse(0) > LONGEST_LIKELY_PERIOD) {
      notes.warn(
          table.name()
              + ": the first column goes past 20 s. If it holds frequencies, write FILE:abscissa=frequency");
    }
    return FrequencyMeasure.PERIOD;
  }

  private Spectrum spectrum() {
    Optional<Column> dampingColumn =
        table
            .find(
                "damping",
                "damping ratio",
                "damp ratio",
                "func damp",
                "function damping ratio",
                "zeta",
                "ζ",
                "ξ",
                "xi")
            .filter(column -> DampingLabels.inHeader(column).isEmpty());
    List<Column> others =
        table.columns().stream()
            .filter(
                column ->
                    !column.equals(abscissa)
                        && timingOf(column).isEmpty()
                        && !dampingColumn.equals(Optional.of(column))
                        && !named.column().equals(Optional.of(column))
                        && !isParameter(column))
            .toList();
    List<Column> chosen = OrdinateColumns.choose(table, others, options, notes);
    List<Integer> rows = rowsWithAPeriod();
    List<Curve> curves = new ArrayList<>();
    if (dampingColumn.isPresent() && chosen.size() == 1) {
      Column ratios = dampingColumn.get();
      // ETABS and SAP2000 give a function's damping on its first row alone.
      boolean once =
          IntStream.range(1, table.rowCount()).allMatch(row -> table.text(row, ratios).isEmpty());
      Map<Double, List<Integer>> groups =
          rows.stream()
              .collect(
                  Collectors.groupingBy(
                      row ->
                          once
                              ? dampingOfFunction(ratios)
                              : DampingCells.ratio(table, row, ratios)));
      groups.forEach((damping, group) -> curves.add(curve(chosen.get(0), group, damping)));
    } else {
      chosen.forEach(column -> curves.add(curve(column, rows, damping(column, chosen.size()))));
    }
    boolean picked = chosen.size() == 1 && others.size() > 1;
    return new TabulatedSpectrum(
        table.name()
            + (named.name().isEmpty() ? "" : ", " + named.name())
            + (picked ? ", " + chosen.get(0) : ""),
        curves,
        options,
        chosen.stream().anyMatch(OrdinateColumns::isReduced));
  }

  /** ETABS and SAP2000 list a code spectrum's parameters beside its first point. */
  private boolean isParameter(Column column) {
    return named.column().isPresent()
        && IntStream.range(1, table.rowCount()).allMatch(row -> table.text(row, column).isEmpty());
  }

  /** ETABS up to version 17 gives it as a percentage, with no unit. */
  private double dampingOfFunction(Column column) {
    if (named.column().isEmpty()
        || !column.unit().isEmpty()
        || table.number(0, column) < 0.5
        || table.number(0, column) >= 100) {
      return DampingCells.ratio(table, 0, column);
    }
    notes.assume(
        table.where(0) + ": the damping " + table.text(0, column) + " is taken as a percentage");
    return table.number(0, column) / 100;
  }

  private List<Integer> rowsWithAPeriod() {
    List<Integer> rows =
        IntStream.range(0, table.rowCount())
            .filter(row -> Double.isFinite(timing.period(table, row, abscissa)))
            .boxed()
            .toList();
    if (rows.size() < table.rowCount()) {
      notes.assume(table.name() + ": the row for zero frequency has no period, and is left out");
    }
    return rows;
  }

  private double damping(Column column, int columns) {
    OptionalDouble labelled = DampingLabels.inHeader(column);
    OptionalDouble given = options.damping();
    if (given.isPresent()
        && (columns > 1
            || !Explanations.same(labelled.orElse(given.getAsDouble()), given.getAsDouble()))) {
      throw new InputException(
          table.name()
              + ": its header gives the damping, so leave damping= out. To take one column, write FILE:column=NAME");
    }
    return labelled.orElse(given.orElse(DampingLabels.inTitles(table.titles()).orElse(Double.NaN)));
  }

  private Curve curve(Column column, List<Integer> rows, double damping) {
    double[] periods =
        rows.stream().mapToDouble(row -> timing.period(table, row, abscissa)).toArray();
    double[] values = rows.stream().mapToDouble(row -> ordinate(row, column)).toArray();
    double inG =
        OrdinateUnits.of(table, column, options, Arrays.stream(values).max().orElse(0), notes)
            .inG();
    return Curve.of(
        table.name(),
        damping,
        periods,
        Arrays.stream(values).map(value -> value * inG).toArray(),
        notes);
  }

  private double ordinate(int row, Column column) {
    double value = table.number(row, column);
    if (value < 0) {
      throw table.error(
          row,
          column,
          "a spectrum's ordinate cannot be negative. If this is an accelerogram, name its first column 'time'");
    }
    return value;
  }
}
