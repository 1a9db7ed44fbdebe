package org.modecomb.job.internal.tasks;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.DriftCriteria;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.ModalTable;
import org.modecomb.engine.Results;
import org.modecomb.files.Inline;
import org.modecomb.files.Required;
import org.modecomb.files.Spec;
import org.modecomb.job.internal.options.DesignOptions;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RuleOptions;
import org.modecomb.job.internal.options.SpectrumOptions;
import org.modecomb.job.internal.values.TableValue;
import org.modecomb.report.Report;
import org.modecomb.spi.InputException;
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
    @Help(label = "TABLE", operand = true, text = "The modal peaks: CSV, text, xlsx or s2k.")
        @Required
        TableValue table,
    @Help(
            label = "FILE",
            text = "The table of periods, where TABLE has a row for each item and mode.")
        @Nullable Path periods,
    @Help(
            label = "NAME",
            text =
                "The load cases of an export to use, with commas between. Default: all that have modes.")
        List<String> case_,
    @Inline SpectrumOptions spectra,
    @Inline RuleOptions rules,
    @Inline DesignOptions design,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public void run(Invocation invocation, Report.Builder report) {
    Notes notes = invocation.notes();
    Analysis.Builder analysis = rules.analysis(invocation);
    design.addTo(analysis);
    spectra.addTo(analysis, invocation);
    ModalTable peaks = read(notes);
    peaks.files().forEach(invocation::input);
    Results results = analysis.combine(peaks);
    report.fact("table", table.file().map(Path::toString).orElse("given by the program"));
    design.report(results, DriftCriteria.NONE, report, notes);
  }

  private ModalTable read(Notes notes) {
    if (table.object().isPresent()) {
      if (periods != null || !case_.isEmpty()) {
        throw new InputException("the table is already read, so leave out --periods and --case");
      }
      return table.object().get();
    }
    ModalTable.Source source =
        ModalTable.from(table.file().orElseThrow())
            .withCases(case_.stream().flatMap(text -> Spec.split(text).stream()).toList());
    return (periods == null ? source : source.withPeriods(periods)).read(notes);
  }
}
