package org.modecomb.job.internal.tasks;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Results;
import org.modecomb.engine.internal.analysis.EngineAccess;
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
    Analysis.Builder analysis = rules.analysis(invocation);
    design.addTo(analysis);
    spectra.addTo(analysis, invocation);
    Stream.of(table, periods)
        .filter(Objects::nonNull)
        .map(Table::fileOf)
        .forEach(invocation::input);
    Results results = EngineAccess.get().combine(analysis, ModalTables.read(table, periods, notes));
    return RunSheets.addTo(
        new Document().fact("table", table.toString()), analysis, results, design, notes);
  }
}
