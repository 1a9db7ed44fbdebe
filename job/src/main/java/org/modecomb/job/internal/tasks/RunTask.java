package org.modecomb.job.internal.tasks;

import org.modecomb.design.DriftCriteria;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Results;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.options.BuildingDesignOptions;
import org.modecomb.job.internal.options.DesignOptions;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.ModelOptions;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RuleOptions;
import org.modecomb.job.internal.options.SourceOptions;
import org.modecomb.job.internal.options.SpectrumOptions;
import org.modecomb.job.internal.options.SupportOptions;
import org.modecomb.report.Report;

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
    @Inline SupportOptions supports,
    @Inline RuleOptions rules,
    @Inline DesignOptions design,
    @Inline BuildingDesignOptions building,
    @Inline SourceOptions source,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public void run(Invocation invocation, Report.Builder report) {
    report.fact("model", model.file().toString());
    Analysis.Builder builder = rules.analysis(invocation);
    design.addTo(builder);
    building.addTo(builder);
    DriftCriteria drifts = building.driftCriteria();
    spectra.addTo(builder, invocation);
    supports.addTo(builder, invocation);
    design.checkAgainst(supports);
    Analysis analysis = builder.build();
    Results results =
        analysis.run(model.open(invocation, request -> design.request(analysis.request(request))));
    invocation.found(results);
    design.report(results, drifts, report, invocation.notes());
  }
}
