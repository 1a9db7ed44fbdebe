package org.modecomb.engine;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.engine.internal.table.ModalTables;
import org.modecomb.files.Table;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;

/**
 * Signed modal peaks that another program computed, ready to be combined. Immutable.
 *
 * <pre>{@code
 * ModalTable table =
 *     ModalTable.from(Path.of("forces.csv"))
 *         .withPeriods(Path.of("modal-information.csv"))
 *         .withCases(List.of("RSX", "RSY"))
 *         .read(notes);
 * }</pre>
 */
public final class ModalTable {
  private final ModalPeaks peaks;
  private final List<Path> files;

  private ModalTable(ModalPeaks peaks, List<Path> files) {
    this.peaks = peaks;
    this.files = files;
  }

  /** Names the file of a table: text, a workbook, or {@code FILE#SHEET}. Nothing is read yet. */
  public static Source from(Path file) {
    return new Source(file, null, List.of());
  }

  /**
   * Makes a table from arrays, which are copied.
   *
   * @param responses the name of each response
   * @param modes each mode's frequency and damping
   * @param peaks for each direction of excitation, the signed peaks by mode and then by response
   * @throws InputException if a size does not fit, a name repeats or a peak is not finite
   */
  public static ModalTable of(
      List<String> responses, List<Mode> modes, Map<Axis, double[][]> peaks) {
    if (responses.isEmpty() || modes.isEmpty() || peaks.isEmpty()) {
      throw new InputException("a modal table needs a response, a mode and a direction at least");
    }
    if (Set.copyOf(responses).size() < responses.size()) {
      throw new InputException("each response of a modal table needs a name of its own");
    }
    Map<Axis, ModalPeaks.Direction> directions = new EnumMap<>(Axis.class);
    peaks.forEach(
        (axis, rows) -> {
          double[][] copy = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
          if (copy.length != modes.size()
              || Arrays.stream(copy).anyMatch(row -> row.length != responses.size())) {
            throw new InputException(
                "the peaks along %s need %s rows, one for each mode, of %s values, one for each response"
                    .formatted(axis, modes.size(), responses.size()));
          }
          if (!Arrays.stream(copy).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new InputException("a peak along " + axis + " is not a finite number");
          }
          directions.put(axis, new ModalPeaks.Direction(copy, null, null, null));
        });
    return new ModalTable(
        new ModalPeaks(
            List.copyOf(responses),
            modes.stream().mapToDouble(Mode::omega).toArray(),
            modes.stream().mapToDouble(Mode::damping).toArray(),
            directions),
        List.of());
  }

  /** Returns the names of the responses. */
  public List<String> responses() {
    return peaks.names();
  }

  /** Returns the number of modes, which is 0 where the peaks are already combined over them. */
  public int modeCount() {
    return peaks.omega().length;
  }

  /** Returns the directions of excitation. A table that names none has x alone. */
  public List<Axis> directions() {
    return List.copyOf(peaks.directions().keySet());
  }

  /** Returns the files that the table was read from. */
  public List<Path> files() {
    return files;
  }

  ModalPeaks peaks() {
    return peaks;
  }

  /** The files and the load cases from which a table is to be read. Immutable. */
  public static final class Source {
    private final Path file;
    private final @Nullable Path periods;
    private final List<String> cases;

    private Source(Path file, @Nullable Path periods, List<String> cases) {
      this.file = file;
      this.periods = periods;
      this.cases = cases;
    }

    /**
     * Adds a second table with each mode's period. If it also has the amplitudes that ETABS and
     * SAP2000 export, the mode shapes of the first table are multiplied by them.
     */
    public Source withPeriods(Path table) {
      return new Source(file, table, cases);
    }

    /** Picks load cases by name, from either table. With none, all that have modes are used. */
    public Source withCases(List<String> names) {
      return new Source(file, periods, names.stream().map(String::strip).toList());
    }

    /**
     * Reads the table.
     *
     * @throws InputException if a file cannot be read, is ambiguous, or lacks a picked case
     */
    public ModalTable read(Notes notes) {
      return new ModalTable(
          ModalTables.read(file, periods, cases, notes),
          Stream.of(file, periods).filter(Objects::nonNull).map(Table::fileOf).distinct().toList());
    }
  }
}
