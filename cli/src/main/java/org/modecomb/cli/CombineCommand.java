package org.modecomb.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.cli.options.DesignOptions;
import org.modecomb.cli.options.Invocation;
import org.modecomb.cli.options.RuleOptions;
import org.modecomb.cli.options.SpectrumOptions;
import org.modecomb.engine.internal.analysis.CheckedAnalysis;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.engine.internal.table.ModalTables;
import org.modecomb.files.Table;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.sheets.RunResults;
import org.modecomb.spi.Notes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Combines peaks that another program computed. */
@Command(
    name = "combine",
    header = "Combine modal peaks that another program computed.",
    footer = {
      "",
      "A table has a row for each mode and direction. Its reserved columns are mode,",
      "direction, period (or frequency, or omega), damping and sa. Every other column",
      "holds a response's signed modal peaks.",
      "",
      "Example:",
      "  modecomb combine peaks.csv --damping 0.02"
    })
final class CombineCommand extends Task {
  @Parameters(paramLabel = "TABLE", description = "The modal peaks: CSV, text or xlsx.")
  Path table = Path.of("");

  @Option(
      names = "--periods",
      order = 100,
      paramLabel = "FILE",
      description = "The table of periods, where TABLE has a row for each item and mode.")
  @Nullable Path periods;

  @Mixin SpectrumOptions spectra = new SpectrumOptions();
  @Mixin RuleOptions rules = new RuleOptions();
  @Mixin DesignOptions design = new DesignOptions();

  @Override
  Document run(Invocation invocation) {
    Notes notes = invocation.notes();
    Settings settings = rules.settings(invocation);
    design.addTo(settings);
    spectra.addTo(settings, invocation);
    Stream.of(table, periods)
        .filter(Objects::nonNull)
        .map(Table::fileOf)
        .forEach(invocation::input);
    Outcome outcome =
        CheckedAnalysis.combine(
            rules.load(notes), settings, ModalTables.read(table, periods, notes), notes);
    return RunResults.document(
        outcome,
        settings,
        design.groups(outcome.loading().responses(), notes),
        design.kinds(),
        design.explained(),
        new Document().fact("table", table.toString()),
        notes);
  }
}
