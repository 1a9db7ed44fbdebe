package org.modecomb.cli.options;

import org.jspecify.annotations.Nullable;
import org.modecomb.files.Numbers;
import org.modecomb.motion.MotionReader;
import org.modecomb.spi.AccelerationUnit;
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

  /** Returns a reader that uses these options. */
  public MotionReader reader() {
    MotionReader reader = MotionReader.standard();
    reader = unit == null ? reader : reader.withRecordUnit(AccelerationUnit.parse(unit));
    return dt == null ? reader : reader.withDt(Numbers.parse(dt.strip()));
  }

  /** Reads the spectrum that an option names, and records its files as inputs. */
  public Spectrum spectrum(String spec, String option, boolean vertical, Invocation invocation) {
    MotionReader reader = reader().withFolder(invocation.folderOf(option));
    Spectrum spectrum =
        vertical
            ? reader.verticalSpectrum(spec, invocation.notes())
            : reader.spectrum(spec, invocation.notes());
    spectrum.files().forEach(invocation::input);
    return spectrum;
  }
}
