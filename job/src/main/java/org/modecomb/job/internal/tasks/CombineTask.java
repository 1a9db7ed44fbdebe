package org.modecomb.job.internal.tasks;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.CheckedAnalysis;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.engine.internal.table.ModalTables;
import org.modecomb.files.Inline;
import org.modecomb.files.Required;
import org.modecomb.files.Table;
import org.modecomb.job.internal.options.DesignOptions;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RuleOptions;
import org.modecomb.job.internal.options.SpectrumOptions;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.sheets.RunResults;
import org.modecomb.spi.Notes;

/** Combines peaks that another program computed. */
@About(
    name = "combine",
    summary = "Combine modal peaks that another program computed.",
    examples = {
      "A table has a row for each mode and direction. Its reserved columns are mode,",
      "direction, period (or frequency, or omega), damping and sa. Every other column",
      "holds a response's signed modal peaks.",
      "",
      "Example:",
      "  modecomb combine peaks.csv --damping 0.02"
    })
public record CombineTask(
    @Help(label = "TABLE", operand = true, text = "The modal peaks: CSV, text or xlsx.") @Required
        Path table,
    @Help(
            label = "FILE",
            text = "The table of periods, where TABLE has a row for each item and mode.")
        @Nullable Path periods,
    @Inline SpectrumOptions spectra,
    @Inline RuleOptions rules,
    @Inline DesignOptions design,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public Document run(Invocation invocation) {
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
        design.explain(),
        new Document().fact("table", table.toString()),
        notes);
  }
}
