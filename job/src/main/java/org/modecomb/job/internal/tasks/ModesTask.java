package org.modecomb.job.internal.tasks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.Archive;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.Participation;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.files.AtomicFile;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.options.Help;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.ModelOptions;
import org.modecomb.job.internal.options.MotionOptions;
import org.modecomb.job.internal.options.OutputOptions;
import org.modecomb.job.internal.options.SourceOptions;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.sheets.Facts;
import org.modecomb.report.internal.sheets.ModeSheets;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;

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
  public Document run(Invocation invocation) {
    Settings settings = new Settings();
    motion.addTo(settings);
    if (save != null && !save.toString().toLowerCase(Locale.ROOT).endsWith(".npz")) {
      throw new InputException(
          "--save " + save + " must end in .npz, by which --model knows an archive");
    }
    ModalModel opened = model.open(invocation, settings::adapt);
    ModeSet modes = opened.modes();
    List<Mode> damped = Loading.damped(modes, settings.damping, invocation.notes());
    for (Axis axis :
        settings
            .adapt(ModelRequest.of(model.file(), invocation.notes()))
            .excitedAxes(modes.vertical())) {
      if (Participation.carriesMass(modes, axis)) {
        Participation.check(modes, axis, invocation.notes());
      }
    }
    Document document = new Document().fact("model", model.file().toString());
    Facts.ofModel(modes, damped, document);
    if (save != null) {
      AtomicFile.check(save, invocation.inputs());
      Archive.save(opened, save);
      document.fact("saved", save + ", with " + opened.responseCount() + " responses");
      if (settings.damping != null) {
        invocation.notes().warn("the archive does not hold --damping: give it again to each run");
      }
    }
    ModeSheets sheets = new ModeSheets(damped, modes);
    return document.sheet(sheets.whole(), sheets.summary(true));
  }
}
