package org.modecomb.job.internal.tasks;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.modecomb.engine.internal.analysis.CheckedAnalysis;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.options.DesignOptions;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.ModelOptions;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RuleOptions;
import org.modecomb.job.internal.options.SourceOptions;
import org.modecomb.job.internal.options.SpectrumOptions;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.sheets.RunResults;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResultFile;

/** The analysis. */
@About(
    name = "run",
    summary = "Apply a spectrum to a model, and combine its modes and directions.",
    examples = {
      "Examples:",
      "  modecomb run --model building.json --spectrum asce7:sds=1,sd1=0.6,tl=8",
      "  modecomb run --model frame.py --length-unit m \\",
      "      --spectrum ec8:type=1,ground=B,ag=0.3 --spatial cqc3:gamma=0.85",
      "  modecomb run job.yaml --out results"
    })
public record RunTask(
    @Inline ModelOptions model,
    @Inline SpectrumOptions spectra,
    @Inline RuleOptions rules,
    @Inline DesignOptions design,
    @Inline SourceOptions source,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public Document run(Invocation invocation) {
    Notes notes = invocation.notes();
    Document document = new Document().fact("model", model.file().toString());
    Settings settings = rules.settings(invocation);
    design.addTo(settings);
    spectra.addTo(settings, invocation);
    CheckedAnalysis plan = CheckedAnalysis.of(rules.load(notes), settings);
    ModalModel opened = model.open(invocation, plan::adapt);
    Outcome outcome = plan.run(opened, notes);
    if (output.writesFolder()) {
      addResultFiles(opened, outcome, document, notes);
    }
    return RunResults.document(
        outcome,
        settings,
        design.groups(outcome.loading().responses(), notes),
        design.kinds(),
        design.explain(),
        document,
        notes);
  }

  private static void addResultFiles(
      ModalModel model, Outcome outcome, Document document, Notes notes) {
    CombinedPeaks first = outcome.peaks().get(0);
    // Most models write no such file, and a large one should not pay for the index.
    Map<String, Integer> index = new HashMap<>();
    for (ResultFile file :
        model.resultFiles(
            name -> {
              if (index.isEmpty()) {
                index.putAll(outcome.index());
              }
              Integer output = index.get(name);
              return output == null || Double.isNaN(first.peak(output))
                  ? OptionalDouble.empty()
                  : OptionalDouble.of(first.peak(output));
            })) {
      document.file(file);
      if (outcome.peaks().size() > 1) {
        notes.assume(file.name() + " holds the peaks by the first pair of rules alone");
      }
    }
  }
}
