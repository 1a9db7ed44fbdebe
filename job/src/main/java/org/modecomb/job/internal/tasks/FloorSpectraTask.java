package org.modecomb.job.internal.tasks;

import java.util.Optional;
import org.modecomb.files.Inline;
import org.modecomb.floor.FloorAnalysis;
import org.modecomb.job.internal.options.FloorOptions;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.ModelOptions;
import org.modecomb.job.internal.options.MotionOptions;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RecordList;
import org.modecomb.job.internal.options.RuleFolders;
import org.modecomb.job.internal.options.SourceOptions;
import org.modecomb.job.internal.options.SpectrumOptions;
import org.modecomb.report.Report;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.ModalModel;

/** Gives the spectra that equipment on a structure feels. */
@About(
    name = "floor-spectra",
    summary = "Compute floor response spectra, from records or straight from a spectrum.",
    description =
        "Records give exact spectra, as their mean; --directions then names each component's axis in turn. An elastic spectrum with its"
            + " --duration gives them by random vibration. The CSV serves another run as --spectrum FILE:response=NAME.",
    examples = {
      "Examples:",
      "  modecomb floor-spectra --model building.json --select \"floor/*/ax\" \\",
      "      --spectrum ec8:type=1,ground=B,ag=0.3 --duration 15 --broaden 0.15",
      "  modecomb floor-spectra --model building.json --suite suite.csv --out floors"
    })
public record FloorSpectraTask(
    @Inline ModelOptions model,
    @Inline RecordList records,
    @Inline SpectrumOptions spectra,
    @Inline FloorOptions floors,
    @Inline MotionOptions motion,
    @Inline RuleFolders folders,
    @Inline SourceOptions source,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public void run(Invocation invocation, Report.Builder report) {
    report.fact("model", model.file().toString());
    FloorAnalysis.Builder builder =
        FloorAnalysis.builder(invocation.notes())
            .records(records.entries(spectra.records().reader(invocation), invocation))
            .directions(motion.directions().toArray(Axis[]::new))
            .progress(invocation.progress());
    spectra
        .given()
        .forEach(
            (component, value) ->
                builder.spectrum(
                    component,
                    spectra
                        .records()
                        .spectrum(value, component == Component.VERTICAL, invocation)));
    Optional.ofNullable(motion.vertical()).ifPresent(builder::vertical);
    Optional.ofNullable(motion.damping()).ifPresent(given -> builder.damping(given.damping()));
    floors.addTo(builder);
    FloorAnalysis analysis = builder.build();
    ModalModel opened = model.open(invocation, analysis::request);
    report.add(opened, analysis.run(opened));
  }
}
