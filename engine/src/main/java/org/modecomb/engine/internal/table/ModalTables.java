package org.modecomb.engine.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.files.Table;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Reads the peaks that another program computed, for {@code combine}. */
public final class ModalTables {
  private ModalTables() {}

  /**
   * Reads a table with a row per mode and direction, per item and mode, or per direction alone.
   *
   * @param periods a second table with each mode's period, for a first that has none
   * @param chosen the load cases to use, of either table, or none to use all
   */
  public static ModalPeaks read(
      Path table, @Nullable Path periods, List<String> chosen, Notes notes) {
    Table peaks =
        Table.read(table, sheet -> Roles.mayHoldPeaks(sheet, periods != null), notes)
            .requireHeader();
    Roles roles = Roles.of(peaks, periods != null, notes);
    if (roles.timings().isEmpty() && periods == null && !roles.isDirectional()) {
      throw new InputException(
          peaks.name()
              + " has no column 'period', 'frequency' or 'omega'. Add one, with a row for each mode, or give a table of modes and periods with --periods FILE"
              + (roles.mode() == null
                  ? ". For peaks that are already combined, add a column 'direction'"
                  : ""));
    }
    PeriodTable second = periods == null ? null : PeriodTable.read(periods, chosen, notes);
    ExportedCases cases =
        new ExportedCases(roles, chosen, second == null ? List.of() : second.modalCases());
    requireKnown(chosen, cases, second);
    Entries entries = Entries.of(cases, notes);
    requireUsed(chosen, peaks, entries, second);
    ResponseNames responses = ResponseNames.of(roles, entries.all(), notes);
    PeakRows rows = new PeakRows(roles, entries.all(), responses, notes);
    if (periods == null && roles.isDirectional()) {
      return new ModalPeaks(rows.names(), new double[0], null, rows.directions(new ModeData()));
    }
    ModeData data = new ModeData();
    rows.describeModes(data, notes);
    if (second != null) {
      second.describeModes(rows.modes(), data, notes);
    }
    ModalPeaks given =
        new ModalPeaks(
            rows.names(),
            data.omega(rows.modes()),
            data.damping(rows.modes()),
            rows.directions(data));
    ProgramResults program = new ProgramResults(cases, responses, given);
    if (!entries.areModeShapes()) {
      compareAsTheyStand(program, entries, cases, given, notes);
      return given;
    }
    Optional<ModalPeaks> scaled =
        Optional.ofNullable(second)
            .flatMap(info -> scaled(given, entries, rows.modes(), info, program, notes));
    if (scaled.isEmpty()) {
      notes.warn(
          peaks.name()
              + " comes from a modal load case, whose values are usually mode shapes of arbitrary size and NOT peaks."
              + " They are combined as they stand. To scale them, give the program's table of response spectrum modal"
              + " information, with U1Amp, as --periods");
    }
    return scaled.orElse(given);
  }

  private static void requireKnown(
      List<String> chosen, ExportedCases cases, @Nullable PeriodTable second) {
    List<String> known =
        Stream.concat(
                cases.names().stream(),
                second == null ? Stream.empty() : second.allCases().stream())
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    for (String name : chosen) {
      if (known.stream().noneMatch(name::equalsIgnoreCase)) {
        throw known.isEmpty()
            ? new InputException(
                cases.roles().table().name() + " has no column of load cases, so leave out --case")
            : InputException.unknown("load case", name, known);
      }
    }
  }

  /** A case that was asked for must never be replaced by another in silence. */
  private static void requireUsed(
      List<String> chosen, Table peaks, Entries entries, @Nullable PeriodTable second) {
    List<String> used = new ArrayList<>(entries.caseNames());
    used.addAll(second == null ? List.of() : second.pickedCases());
    for (String name : chosen) {
      if (used.stream().noneMatch(name::equalsIgnoreCase)) {
        throw new InputException(
            "%s: the load case '%s' has no rows for single modes. For a response spectrum case, give the program's table of response spectrum modal information as --periods"
                .formatted(peaks.name(), name));
      }
    }
  }

  private static void compareAsTheyStand(
      ProgramResults program, Entries entries, ExportedCases cases, ModalPeaks given, Notes notes) {
    Map<String, Set<Axis>> axes = new LinkedHashMap<>();
    for (Entry entry : entries.all()) {
      axes.computeIfAbsent(cases.name(entry.row()), name -> EnumSet.noneOf(Axis.class))
          .add(entry.axis());
    }
    axes.forEach(
        (name, along) ->
            program.compare(
                name,
                response ->
                    along.stream()
                        .map(
                            axis ->
                                ofResponse(
                                    Objects.requireNonNull(given.directions().get(axis)).peaks(),
                                    response))
                        .toList(),
                notes));
  }

  /** Multiplies mode shapes by their amplitudes, if the second table has any. */
  private static Optional<ModalPeaks> scaled(
      ModalPeaks given,
      Entries entries,
      List<Integer> modes,
      PeriodTable second,
      ProgramResults program,
      Notes notes) {
    double[][] shapes = given.directions().values().iterator().next().peaks();
    List<SpectrumCase> picked =
        second.pickedCases().stream().map(name -> new SpectrumCase(second, name, modes)).toList();
    Map<Axis, ModalPeaks.Direction> directions = ExportedShapes.toPeaks(shapes, picked, notes);
    if (directions.isEmpty()) {
      return Optional.empty();
    }
    String modalCase = entries.caseNames().get(0);
    if (!modalCase.isEmpty()
        && !second.modalCases().stream().allMatch(modalCase::equalsIgnoreCase)) {
      notes.warn(
          "%s gives amplitudes for the modal case %s, but the shapes are those of %s"
              .formatted(second.table().name(), String.join(", ", second.modalCases()), modalCase));
    }
    // Any case shows a slip of units, so the others serve where a picked one has no result.
    boolean compared = compare(picked, shapes, program, notes);
    if (!compared
        && !compare(
            second.allCases().stream().map(name -> new SpectrumCase(second, name, modes)).toList(),
            shapes,
            program,
            notes)) {
      notes.warn(
          second.table().name()
              + " gives amplitudes, which must be in the length unit that the shapes were normalised in. Check one result against the program's own, or export the response spectrum cases with the modal one");
    }
    return Optional.of(new ModalPeaks(given.names(), given.omega(), given.damping(), directions));
  }

  private static boolean compare(
      List<SpectrumCase> cases, double[][] shapes, ProgramResults program, Notes notes) {
    boolean any = false;
    for (SpectrumCase one : cases) {
      any |=
          one.hasAllModes()
              && program.compare(
                  one.name(), response -> one.peaks(ofResponse(shapes, response)), notes);
    }
    return any;
  }

  private static double[] ofResponse(double[][] byMode, int response) {
    return Arrays.stream(byMode).mapToDouble(mode -> mode[response]).toArray();
  }
}
