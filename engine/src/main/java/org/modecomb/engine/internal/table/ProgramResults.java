package org.modecomb.engine.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.files.Column;
import org.modecomb.files.Digits;
import org.modecomb.files.Table;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Notes;

/**
 * Holds the modal peaks against the combined results that the exporting program put in the same
 * table. Shapes and amplitudes in different units of length are otherwise wrong without a trace.
 *
 * <p>The check does not depend on the user's rule. It takes the largest result of each column, and
 * accepts it if CQC or SRSS of the peaks comes close, with the directions combined by SRSS.
 */
final class ProgramResults {
  private static final double TOLERANCE = 0.05;

  /** Beside the largest result in its unit, a smaller one is mostly rounding or eccentricity. */
  private static final double NEGLIGIBLE = 0.02;

  private static final double USUAL_DAMPING = 0.05;
  private static final int MOST_EXAMPLES = 3;

  private final ExportedCases cases;
  private final Table table;
  private final ResponseNames responses;
  private final List<String> names;
  private final double[] omega;
  private final double[] damping;

  private record Pair(Column column, int row, String response, double program, double ours) {
    double error() {
      return Math.abs(ours / program - 1);
    }
  }

  ProgramResults(ExportedCases cases, ResponseNames responses, ModalPeaks modes) {
    this.cases = cases;
    table = cases.roles().table();
    this.responses = responses;
    names = modes.names();
    omega = modes.omega();
    damping =
        Objects.requireNonNullElseGet(
            modes.damping(), () -> Arrays.stream(omega).map(w -> USUAL_DAMPING).toArray());
  }

  /**
   * Compares one load case, and returns whether the table held a result to compare with.
   *
   * @param peaks gives a response's modal peaks along each direction of the case
   */
  boolean compare(String loadCase, IntFunction<List<double[]>> peaks, Notes notes) {
    List<Integer> rows =
        IntStream.range(0, table.rowCount())
            .filter(row -> cases.isCombined(row) && cases.name(row).equalsIgnoreCase(loadCase))
            .boxed()
            .toList();
    List<Pair> all =
        responses.values().stream()
            .flatMap(column -> largest(column, rows, peaks).stream())
            .toList();
    List<Pair> pairs = all.stream().filter(pair -> matters(pair, all)).toList();
    List<Pair> misses = pairs.stream().filter(pair -> pair.error() > TOLERANCE).toList();
    if (!misses.isEmpty()) {
      notes.warn(
          "%s: the modal peaks do not give the program's own results for %s: %s. %s"
              .formatted(
                  table.name(),
                  loadCase,
                  misses.stream()
                      .limit(MOST_EXAMPLES)
                      .map(this::describe)
                      .collect(Collectors.joining("; ")),
                  misses.size() == pairs.size()
                      ? "Every result may be off by such a factor: check that both tables are from one run, and that the amplitudes are in the length unit that the shapes were normalised in"
                      : "The program may have added accidental torsion or a rigid response, or used other modes or another rule"));
    } else if (!pairs.isEmpty()) {
      notes.assume(
          "%s: the modal peaks give the program's own results for %s to within %s %%"
              .formatted(
                  table.name(),
                  loadCase,
                  Digits.brief(
                      Math.ceil(1000 * pairs.stream().mapToDouble(Pair::error).max().orElseThrow())
                          / 10)));
    }
    return !pairs.isEmpty();
  }

  private Optional<Pair> largest(
      Column column, List<Integer> rows, IntFunction<List<double[]>> peaks) {
    return rows.stream()
        .filter(row -> table.isNumber(row, column))
        .max(Comparator.comparingDouble(row -> Math.abs(table.number(row, column))))
        .flatMap(
            row -> {
              String name = responses.name(responses.item(table, row), column);
              double program = Math.abs(table.number(row, column));
              int index = names.indexOf(name);
              return index < 0 || program == 0
                  ? Optional.empty()
                  : Optional.of(
                      new Pair(column, row, name, program, nearest(peaks.apply(index), program)));
            });
  }

  private static boolean matters(Pair pair, List<Pair> all) {
    return all.stream()
        .filter(other -> other.column.unit().equals(pair.column.unit()))
        .allMatch(other -> pair.program >= NEGLIGIBLE * other.program);
  }

  private String describe(Pair pair) {
    return "%s is %s on line %s, but they give %s"
        .formatted(
            pair.response,
            Digits.significant(pair.program, 6),
            table.line(pair.row),
            Digits.brief(pair.ours));
  }

  /** Returns the CQC or the SRSS of the peaks, whichever is nearer to the program's result. */
  private double nearest(List<double[]> directions, double program) {
    double squares = 0;
    double crossTerms = 0;
    for (double[] peaks : directions) {
      for (int i = 0; i < peaks.length; i++) {
        CancelledException.check();
        squares += peaks[i] * peaks[i];
        for (int j = 0; j < i; j++) {
          crossTerms += 2 * correlation(i, j) * peaks[i] * peaks[j];
        }
      }
    }
    double srss = Math.sqrt(squares);
    double cqc = Math.sqrt(Math.max(0, squares + crossTerms));
    return Math.abs(srss - program) < Math.abs(cqc - program) ? srss : cqc;
  }

  /** Der Kiureghian's coefficient. The rule cqc is a plugin, which a host need not have. */
  private double correlation(int i, int j) {
    double r = omega[j] / omega[i];
    double zi = damping[i];
    double zj = damping[j];
    double below =
        Math.pow(1 - r * r, 2) + 4 * zi * zj * r * (1 + r * r) + 4 * (zi * zi + zj * zj) * r * r;
    return below == 0 ? 1 : 8 * Math.sqrt(zi * zj) * (zi + r * zj) * Math.pow(r, 1.5) / below;
  }
}
