package org.modecomb.job.internal.tasks;

import org.modecomb.assessment.Assessor;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.options.AssessOptions;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.ModelOptions;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RuleOptions;
import org.modecomb.job.internal.options.SourceOptions;
import org.modecomb.report.Report;
import org.modecomb.spi.ModalModel;

/** Sets rules against exact time history. */
@About(
    name = "assess",
    summary = "Measure how far each rule is from exact time history, under records.",
    description =
        "Estimates come from each record's own spectra, unless --spectrum gives others. There, {COLUMN} stands for the record's cell in the suite."
            + " --directions names each component's axis in turn. The sheets are assessment, ranking and correlation.",
    examples = {
      "Examples:",
      "  modecomb assess --model building.json --record ns.AT2,ew.AT2 \\",
      "      --rule cqc --rule srss --spatial srss --spatial 100-30-30",
      "  modecomb assess --model building.json --suite suite.csv --show ranking"
    })
public record AssessTask(
    @Inline ModelOptions model,
    @Inline AssessOptions records,
    @Inline RuleOptions rules,
    @Inline SourceOptions source,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public void run(Invocation invocation, Report.Builder report) {
    report.fact("model", model.file().toString());
    Assessor assessor =
        records.assessor(rules, invocation).correlation(output.wants("correlation")).build();
    ModalModel opened = assessor.open(() -> model.open(invocation, assessor::request));
    report
        .add(opened, assessor.run(opened))
        .fact("incidence", records.incidenceText())
        .fact("spectra", records.spectraText());
    if (rules.missingMass()) {
      report.fact("missing mass", "included in the estimates");
    }
  }
}
