package org.modecomb.job.internal.tasks;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.Archive;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Damping;
import org.modecomb.files.AtomicFile;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.ModelOptions;
import org.modecomb.job.internal.options.MotionOptions;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.RuleOptions;
import org.modecomb.job.internal.options.SourceOptions;
import org.modecomb.job.internal.options.SpectrumOptions;
import org.modecomb.job.internal.options.SupportOptions;
import org.modecomb.report.Report;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;

/** Lists a model's modes, and can keep its modal model. */
@About(
    takesRunJobs = true,
    name = "modes",
    summary = "List a model's periods and mass participation.",
    examples = {
      "Example:",
      "  modecomb modes --model frame.py --length-unit m --modes 30 --save frame.npz"
    })
public record ModesTask(
    @Inline ModelOptions model,
    @Help(label = "FILE.npz", text = "Keep the modal model, so that later runs need no solver.")
        @Nullable Path save,
    @Inline MotionOptions motion,
    @Inline SourceOptions source,
    @Inline OutputOptions output)
    implements Task {

  @Override
  public void run(Invocation invocation, Report.Builder report) {
    Analysis.Builder analysis = analysis(invocation);
    if (save != null && !save.toString().toLowerCase(Locale.ROOT).endsWith(".npz")) {
      throw new InputException(
          "--save " + save + " must end in .npz, by which --model knows an archive");
    }
    ModalModel opened =
        model.open(
            invocation,
            request -> analysis.request(save == null ? request : request.forLaterUse()));
    report.fact("model", model.file().toString()).add(opened, analysis.summarize(opened));
    if (save != null) {
      AtomicFile.check(save, invocation.inputs());
      Archive.save(opened, save);
      report.fact("saved", save + ", with " + opened.responseCount() + " responses");
      if (motion.damping() != null && !motion.damping().damping().equals(Damping.OF_MODEL)) {
        invocation.notes().warn("the archive does not hold --damping: give it again to each run");
      }
    }
  }

  /**
   * A run's job decides along which axes the modes must hold enough mass, as it does for the run.
   */
  private Analysis.Builder analysis(Invocation invocation) {
    SpectrumOptions spectra = invocation.as(SpectrumOptions.class);
    SupportOptions supports = invocation.as(SupportOptions.class);
    if (spectra.given().isEmpty() && supports.supports().isEmpty()) {
      Analysis.Builder analysis = Analysis.builder(invocation.notes());
      motion.addTo(analysis);
      return analysis;
    }
    Analysis.Builder analysis = invocation.as(RuleOptions.class).analysis(invocation);
    spectra.addTo(analysis, invocation);
    supports.addTo(analysis, invocation);
    return analysis;
  }
}
