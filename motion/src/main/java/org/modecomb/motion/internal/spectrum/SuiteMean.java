package org.modecomb.motion.internal.spectrum;

import java.nio.file.Path;
import java.util.List;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.MeanSpectrum;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.internal.records.RecordReader;
import org.modecomb.motion.internal.records.RecordSpec;
import org.modecomb.motion.internal.records.Suite;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** The mean spectrum of a suite's records, where a suite is given in place of a spectrum. */
final class SuiteMean {
  private static final List<String> KEYS = List.of("mean", "component");
  private static final List<String> MEANS = List.of("arithmetic", "geometric");
  private static final List<String> COMPONENTS = List.of("h1", "h2", "vertical", "horizontal");

  private final RecordSpec spec;
  private final List<RecordedMotion> motions;

  /** Reads every record. A mean that lacks one is another spectrum, so a bad file is an error. */
  SuiteMean(RecordSpec spec, RecordReader reader, Notes notes) {
    for (String key : spec.values().keySet()) {
      if (!KEYS.contains(key)) {
        throw InputException.unknown("suite key", key, KEYS);
      }
    }
    this.spec = spec;
    motions = Suite.read(spec.file(), notes).stream().map(row -> row.read(reader, notes)).toList();
  }

  /** Returns the files of all the records, whether or not the mean takes them in. */
  List<Path> files() {
    return motions.stream()
        .flatMap(motion -> motion.components().stream())
        .flatMap(record -> record.spectrum().files().stream())
        .toList();
  }

  SpecifiedSpectrum.Form form(boolean vertical, Notes notes) {
    String mean = spec.choice("mean", MEANS, "arithmetic");
    String component = spec.choice("component", COMPONENTS, vertical ? "vertical" : "horizontal");
    List<Accelerogram> records =
        motions.stream().flatMap(motion -> pick(motion, component).stream()).toList();
    String description =
        "the %s mean of %s %s components in %s"
            .formatted(mean, records.size(), component, spec.name());
    if (!spec.values().keySet().containsAll(KEYS)) {
      notes.assume(
          "the spectrum is " + description + ". The keys mean= and component= change that");
    }
    return new SpecifiedSpectrum.Form(
        mean.equals("geometric")
            ? MeanSpectrum.geometric(records)
            : MeanSpectrum.arithmetic(records),
        description);
  }

  private static List<Accelerogram> pick(RecordedMotion motion, String component) {
    List<Accelerogram> all = motion.components();
    if (component.equals("horizontal")) {
      return all.subList(0, Math.min(2, all.size()));
    }
    int index = COMPONENTS.indexOf(component);
    if (index >= all.size()) {
      throw new InputException(
          "the suite's record "
              + motion.name()
              + " has no "
              + component
              + " component: add one, or choose another component=");
    }
    return List.of(all.get(index));
  }
}
