package org.modecomb.job.internal.tasks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.modecomb.assessment.Assessment;
import org.modecomb.assessment.Assessor;
import org.modecomb.assessment.Comparison;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.options.AssessOptions;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.ModelOptions;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RuleOptions;
import org.modecomb.job.internal.options.SourceOptions;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.sheets.AssessmentSheets;
import org.modecomb.report.internal.sheets.Facts;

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
  public Document run(Invocation invocation) {
    Document document = new Document().fact("model", model.file().toString());
    Assessor assessor =
        records.assessor(rules, invocation).correlation(output.wants("correlation")).build();
    Assessment assessment = assessor.run(model.open(invocation, assessor::request));
    Facts.ofModel(assessment.modeSet(), assessment.modes(), document);
    List<String> used = assessment.records();
    int failed = assessment.failures().size();
    document
        .fact(
            "records",
            (used.size() == 1 ? used.get(0) : used.size() + " used")
                + (failed > 0 ? ", " + failed + " left out" : ""))
        .fact("incidence", records.incidenceText())
        .fact("spectra", records.spectraText())
        .fact(
            "modal rule",
            distinct(assessment, Comparison::rule)
                + (rules.missingMass() ? ", with missing mass" : ""))
        .fact("spatial rule", distinct(assessment, Comparison::spatial));
    return AssessmentSheets.addTo(
        document.subject(assessment.rules()).subject(assessment.modeSet()), assessment);
  }

  private static String distinct(Assessment assessment, Function<Comparison, String> label) {
    return assessment.comparisons().stream()
        .map(label)
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
