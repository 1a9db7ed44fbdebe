package org.modecomb.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.modecomb.motion.MotionReader;
import org.modecomb.motion.internal.records.RecordReader;
import org.modecomb.motion.internal.spectrum.TabulatedSpectrum;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** Makes spectra from their names, from files and from arrays. */
public final class Spectra {
  private Spectra() {}

  /**
   * Reads {@code name:key=value,...}, or the path of a table, a record or a suite of records, which
   * may also be followed by {@code :key=value,...}. Any of them takes {@code scale}.
   *
   * @throws InputException if the name, a parameter or the file cannot be used
   */
  public static Spectrum parse(String spec, Notes notes) {
    return parse(spec, Path.of(""), Map.of(), notes);
  }

  /**
   * Reads a spectrum as {@link #parse(String, Notes)} does.
   *
   * @param folder what a relative path starts from
   * @param options {@code record-unit} and {@code dt}, for a record that does not give them; and
   *     {@code vertical}, which is {@code true} to take a spectrum's vertical form if it has one
   * @throws InputException if the name, a parameter or the file cannot be used
   */
  public static Spectrum parse(String spec, Path folder, Map<String, String> options, Notes notes) {
    MotionReader reader = MotionReader.standard().withFolder(folder);
    if (options.containsKey("record-unit")) {
      reader = reader.withRecordUnit(AccelerationUnit.parse(options.get("record-unit")));
    }
    if (options.containsKey("dt")) {
      reader = reader.withDt(RecordReader.step("--dt", options.get("dt")));
    }
    return Boolean.parseBoolean(options.get("vertical"))
        ? reader.verticalSpectrum(spec, notes)
        : reader.spectrum(spec, notes);
  }

  /**
   * Returns the spectrum through these points, linear in period and the same at any damping. It
   * refuses a period beyond the last. The arrays are copied.
   *
   * @param periods in seconds
   * @param accelerations in g
   * @throws InputException if there are fewer than two points, or one is negative or not finite
   */
  public static Spectrum of(double[] periods, double[] accelerations, Notes notes) {
    return TabulatedSpectrum.of(periods, accelerations, notes);
  }

  /**
   * Returns a reader of spectra and records that knows the design spectra and record formats among
   * these plugins, such as those in a folder of JARs.
   */
  public static MotionReader reader(Rules plugins) {
    return MotionReader.of(
        plugins.providers(DesignSpectrum.class).stream().map(Rules.Entry::rule).toList(),
        plugins.providers(RecordFormat.class).stream().map(Rules.Entry::rule).toList());
  }

  /** Describes each spectrum that has a name, with its parameters. */
  public static List<RuleInfo> designSpectra() {
    return MotionReader.standard().designSpectra();
  }
}
