package org.modecomb.job.internal.tasks;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.modecomb.assessment.internal.Assessment;
import org.modecomb.assessment.internal.Assessor;
import org.modecomb.assessment.internal.Series;
import org.modecomb.assessment.internal.Study;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.analysis.EngineAccess;
import org.modecomb.engine.internal.analysis.Settings;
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
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Notes;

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
    Notes notes = invocation.notes();
    Document document = new Document().fact("model", model.file().toString());
    Analysis.Builder analysis = rules.analysis(invocation);
    Settings settings = EngineAccess.get().settings(analysis);
    Study study = records.study(rules, invocation);
    study.correlation = output.wants("correlation");
    Rules loaded = EngineAccess.get().rules(analysis);
    Assessor assessor = new Assessor(loaded, settings, study, records.entries(invocation), notes);
    ModalModel opened = model.open(invocation, assessor::adapt);
    Assessment assessment = assessor.run(opened);
    Facts.ofModel(opened.modes(), assessment.modes(), document);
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
            distinct(assessment, Series::rule)
                + (settings.missingMass ? ", with missing mass" : ""))
        .fact("spatial rule", distinct(assessment, Series::spatial));
    return AssessmentSheets.addTo(document.subject(loaded).subject(opened.modes()), assessment);
  }

  private static String distinct(Assessment assessment, Function<Series, String> label) {
    return assessment.series().stream().map(label).distinct().collect(Collectors.joining("; "));
  }
}
