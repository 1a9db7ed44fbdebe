package org.modecomb.job.internal.options;

import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Spectra;
import org.modecomb.job.internal.values.SpectrumValue;
import org.modecomb.motion.MotionReader;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Spectrum;

/** What a record's file may not say. */
public record RecordOptions(
    @Help(label = "UNIT", text = "The unit of a record that does not say: g, m/s2, cm/s2, ...")
        @Nullable String recordUnit,
    @Help(label = "SECONDS", text = "The time step of a record that does not say.")
        @Nullable Double dt) {

  /** Returns a reader that uses these options, and the plugins of the job. */
  public MotionReader reader(Invocation invocation) {
    MotionReader reader = Spectra.reader(invocation.plugins());
    reader =
        recordUnit == null ? reader : reader.withRecordUnit(AccelerationUnit.parse(recordUnit));
    return dt == null ? reader : reader.withDt(dt);
  }

  /** Reads the spectrum that an option names, and records its files as inputs. */
  public Spectrum spectrum(SpectrumValue given, boolean vertical, Invocation invocation) {
    if (given.object().isPresent()) {
      return vertical ? given.object().get().vertical(invocation.notes()) : given.object().get();
    }
    if (given.motion().isPresent()) {
      throw new InputException(
          "a spectrum has one component, but " + given.text() + " has several: give one of them");
    }
    String spec = given.text();
    MotionReader reader = reader(invocation).withFolder(given.folder());
    Spectrum spectrum =
        vertical
            ? reader.verticalSpectrum(spec, invocation.notes())
            : reader.spectrum(spec, invocation.notes());
    spectrum.files().forEach(invocation::input);
    return spectrum;
  }
}
