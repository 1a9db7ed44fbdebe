package org.modecomb.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.modecomb.files.Table;
import org.modecomb.files.TextFile;
import org.modecomb.motion.internal.records.RecordSpec;
import org.modecomb.motion.internal.records.RecordSpectra;
import org.modecomb.motion.internal.records.RecordSpectrum;
import org.modecomb.motion.internal.records.SuiteEntry;
import org.modecomb.motion.internal.spectrum.DesignSpectra;
import org.modecomb.motion.internal.spectrum.SpectrumFiles;
import org.modecomb.motion.internal.spectrum.SpectrumPath;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;

/** Tells which operands of the spectrum command are records. */
final class SpectrumOperands {
  private SpectrumOperands() {}

  /** Returns the ground motion that the text names, and nothing for any other kind of spectrum. */
  static Optional<SuiteEntry> motion(String text, Map<String, String> options) {
    Path here = Path.of("");
    if (DesignSpectra.ids().contains(text.split(":", 2)[0].strip().toLowerCase(Locale.ROOT))) {
      return Optional.empty();
    }
    List<RecordSpec> specs = RecordSpec.parseList(text, here);
    Optional<SpectrumPath> first = SpectrumPath.find(specs.get(0).file().toString(), here);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    boolean isRecord =
        specs.size() > 1
            || specs.get(0).values().containsKey("channel")
            || isRecord(specs.get(0), options);
    return isRecord ? Optional.of(SuiteEntry.of(specs)) : Optional.empty();
  }

  /** A plain table goes to the reader that --spectrum uses, so that the two always agree. */
  private static boolean isRecord(RecordSpec spec, Map<String, String> options) {
    Notes silent = new NoteLog();
    if (!Table.isWorkbook(spec.file())
        && RecordSpectra.hasOwnFormat(TextFile.read(spec.file(), silent))) {
      return true;
    }
    Map<String, String> unscaled = new HashMap<>(spec.values());
    unscaled.remove("scale");
    return SpectrumFiles.read(new SpectrumPath(spec.file(), unscaled), options, silent)
        instanceof RecordSpectrum;
  }

  /** Joins two single components into a pair. */
  static List<SuiteEntry> paired(List<SuiteEntry> motions, Notes notes) {
    List<RecordSpec> files = motions.stream().flatMap(entry -> entry.files().stream()).toList();
    if (motions.size() != 2
        || files.size() != 2
        || files.stream()
            .anyMatch(file -> file.values().getOrDefault("channel", "").contains("+"))) {
      return motions;
    }
    notes.assume(
        "the two records are taken as a horizontal pair, at right angles. The second one's columns end in -2");
    return List.of(SuiteEntry.of(files));
  }
}
