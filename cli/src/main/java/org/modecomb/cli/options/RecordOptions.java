package org.modecomb.cli.options;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Spectra;
import org.modecomb.files.Table;
import org.modecomb.motion.internal.records.Suite;
import org.modecomb.motion.internal.spectrum.SpectrumPath;
import org.modecomb.spi.Spectrum;
import picocli.CommandLine.Option;

/** What a record's file may not say. */
public final class RecordOptions {
  @Option(
      names = "--record-unit",
      order = 210,
      paramLabel = "UNIT",
      description = "The unit of a record that does not say: g, m/s2, cm/s2, ...")
  @Nullable String unit;

  @Option(
      names = "--dt",
      order = 211,
      paramLabel = "SECONDS",
      description = "The time step of a record that does not say.")
  @Nullable String dt;

  /** Returns the options as {@link Spectra} takes them. */
  public Map<String, String> asMap() {
    Map<String, String> options = new HashMap<>();
    Optional.ofNullable(unit).ifPresent(given -> options.put("record-unit", given));
    Optional.ofNullable(dt).ifPresent(given -> options.put("dt", given));
    return options;
  }

  /** Reads the spectrum that an option names, and records its file as an input. */
  public Spectrum spectrum(String spec, String option, boolean vertical, Invocation invocation) {
    Map<String, String> options = asMap();
    if (vertical) {
      options.put("vertical", "true");
    }
    Path folder = invocation.folderOf(option);
    Spectrum spectrum = Spectra.parse(spec, folder, options, invocation.notes());
    SpectrumPath.find(spec, folder).ifPresent(path -> invocation.input(Table.fileOf(path.file())));
    SpectrumPath.find(spec, folder)
        .map(SpectrumPath::file)
        .filter(Suite::isSuite)
        .ifPresent(list -> Motions.ofSuite(list, invocation));
    return spectrum;
  }
}
