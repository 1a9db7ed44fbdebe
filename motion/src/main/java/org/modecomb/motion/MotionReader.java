package org.modecomb.motion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.modecomb.files.Spec;
import org.modecomb.files.Table;
import org.modecomb.motion.internal.records.RecordFormats;
import org.modecomb.motion.internal.records.RecordReader;
import org.modecomb.motion.internal.records.RecordSpec;
import org.modecomb.motion.internal.records.Suite;
import org.modecomb.motion.internal.records.SuiteRow;
import org.modecomb.motion.internal.spectrum.DesignSpectra;
import org.modecomb.motion.internal.spectrum.SpectrumFiles;
import org.modecomb.motion.internal.spectrum.SpectrumPath;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/**
 * Reads spectra, records and suites from the text that users type for them.
 *
 * <pre>{@code
 * MotionReader reader = MotionReader.standard();
 * Spectrum design = reader.spectrum("ec8:type=1,ground=B,ag=0.3", notes);
 * RecordedMotion pair = reader.entry("ns.AT2,ew.AT2").read(notes);
 * }</pre>
 *
 * <p>A file's name may be followed by {@code :key=value,...}. A record takes the keys {@code
 * channel}, {@code unit}, {@code dt}, {@code scale}, {@code layout}, {@code skip} and {@code
 * format}. Neither a record's unit nor its time step is ever guessed.
 */
public final class MotionReader {
  private final DesignSpectra designSpectra;
  private final RecordReader records;
  private final Path folder;

  private MotionReader(DesignSpectra designSpectra, RecordReader records, Path folder) {
    this.designSpectra = designSpectra;
    this.records = records;
    this.folder = folder;
  }

  /**
   * Returns a reader with the design spectra and record formats on the class path or module path
   * that holds this class. For those in a folder of JARs, see the engine's {@code Spectra.reader}.
   *
   * @throws FailureException if a plugin does not load
   */
  public static MotionReader standard() {
    return of(load(DesignSpectrum.class), load(RecordFormat.class));
  }

  /** Returns a reader that knows only these plugins, besides tables and plain numbers. */
  public static MotionReader of(List<DesignSpectrum> designSpectra, List<RecordFormat> formats) {
    return new MotionReader(
        new DesignSpectra(designSpectra),
        new RecordReader(new RecordFormats(formats), Optional.empty(), Optional.empty()),
        Path.of(""));
  }

  private static <T> List<T> load(Class<T> service) {
    try {
      return ServiceLoader.load(service, MotionReader.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError e) {
      throw new FailureException("a plugin did not load: " + e.getMessage(), e);
    }
  }

  /** Returns this reader with the folder that relative paths start from. */
  public MotionReader withFolder(Path folder) {
    return new MotionReader(designSpectra, records, folder);
  }

  /** Returns this reader with the unit of those records that do not state their own. */
  public MotionReader withRecordUnit(AccelerationUnit unit) {
    return new MotionReader(
        designSpectra,
        new RecordReader(records.formats(), Optional.of(unit), records.fallbackDt()),
        folder);
  }

  /**
   * Returns this reader with the time step, in seconds, of those records that do not state their
   * own.
   *
   * @throws InputException unless the step is from 1e-7 to 10 s
   */
  public MotionReader withDt(double dt) {
    return new MotionReader(
        designSpectra,
        new RecordReader(records.formats(), records.fallbackUnit(), Optional.of(dt)),
        folder);
  }

  /** Describes each spectrum that has a name, with its parameters. */
  public List<RuleInfo> designSpectra() {
    return designSpectra.infos();
  }

  /**
   * Reads a horizontal spectrum: {@code name:key=value,...}, or the path of a table, of a record,
   * or of a suite for its mean. Any of them takes {@code scale}.
   *
   * @throws InputException if the name, a parameter or the file cannot be used
   */
  public Spectrum spectrum(String spec, Notes notes) {
    return spectrum(spec, false, notes);
  }

  /**
   * Reads a spectrum for the vertical component. Unlike {@code spectrum(spec).vertical()}, this
   * does not need the spec to describe a horizontal spectrum too.
   *
   * @throws InputException if the name, a parameter or the file cannot be used
   */
  public Spectrum verticalSpectrum(String spec, Notes notes) {
    return spectrum(spec, true, notes);
  }

  private Spectrum spectrum(String spec, boolean vertical, Notes notes) {
    if (designSpectra.has(spec)) {
      return designSpectra.create(Spec.parse(spec), vertical, notes);
    }
    SpectrumPath path =
        SpectrumPath.find(spec, folder)
            .orElseThrow(() -> SpectrumPath.notFound(spec, folder, designSpectra.ids()));
    return SpectrumFiles.read(path, records, vertical, notes);
  }

  /**
   * Returns whether the text names records, rather than a design spectrum, a table or a suite.
   *
   * @throws InputException if it names a file that is none of these
   */
  public boolean namesRecords(String spec) {
    if (designSpectra.has(spec)) {
      return false;
    }
    List<RecordSpec> specs = RecordSpec.parseList(spec, folder);
    RecordSpec first = specs.get(0);
    return Files.exists(Table.fileOf(first.file()))
        && (specs.size() > 1
            || SpectrumFiles.holdsRecord(new SpectrumPath(first.file(), first.values()), records));
  }

  /**
   * Names one ground motion by its components, without reading them.
   *
   * @param spec {@code FILE}, {@code FILE:channel=1+2}, or several files with commas between
   * @throws InputException if the spec is malformed
   */
  public SuiteEntry entry(String spec) {
    return new SuiteEntry(SuiteRow.of(RecordSpec.parseList(spec, folder)), records);
  }

  /**
   * Reads the channels that the spec picks, and every channel of a file where none is picked.
   *
   * @param spec as for {@link #entry}
   * @throws InputException if a file cannot be used
   */
  public List<Accelerogram> channels(String spec, Notes notes) {
    return RecordSpec.parseList(spec, folder).stream()
        .flatMap(file -> records.all(file, notes).stream())
        .toList();
  }

  /**
   * Reads a suite: a table with a row for each ground motion, whose files lie relative to it. The
   * records themselves are not read yet.
   *
   * @throws InputException if the table cannot be read, or has no column of files
   */
  public List<SuiteEntry> suite(Path list, Notes notes) {
    return SuiteEntry.distinctlyNamed(
        Suite.read(folder.resolve(list), notes).stream()
            .map(row -> new SuiteEntry(row, records))
            .toList());
  }
}
