package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** A record, or the mean of a suite, where a spectrum is wanted. */
public final class RecordSpectra {
  private static final List<String> SUITE_KEYS = List.of("mean", "component");
  private static final List<String> MEANS = List.of("arithmetic", "geometric");
  private static final List<String> COMPONENTS = List.of("h1", "h2", "vertical", "horizontal");

  private RecordSpectra() {}

  /**
   * Returns the spectrum of a file that holds a record or a suite.
   *
   * @param options {@code record-unit}, {@code dt}, and {@code vertical} for the vertical spectrum
   */
  public static Spectrum read(RecordSpec spec, Map<String, String> options, Notes notes) {
    return Suite.isSuite(spec.file())
        ? mean(spec, options, notes)
        : one(spec, new RecordReader(options), notes);
  }

  /** Returns whether the text has a header that only records have. */
  public static boolean hasOwnFormat(TextFile text) {
    return RecordFile.hasOwnFormat(text);
  }

  private static Spectrum one(RecordSpec spec, RecordReader reader, Notes notes) {
    List<Accelerogram> channels = reader.chosen(spec, notes);
    if (channels.size() > 1) {
      throw new InputException(
          spec.file()
              + ": a spectrum has one component, so pick one channel. Give the other to --spectrum-y");
    }
    return new RecordSpectrum(channels.get(0));
  }

  /** A mean that lacks a record is another spectrum, so here one bad file is an error. */
  private static Spectrum mean(RecordSpec spec, Map<String, String> options, Notes notes) {
    for (String key : spec.values().keySet()) {
      if (!SUITE_KEYS.contains(key)) {
        throw InputException.unknown("suite key", key, SUITE_KEYS);
      }
    }
    boolean vertical = Boolean.parseBoolean(options.get("vertical"));
    String mean = choice(spec, "mean", MEANS, "arithmetic");
    String component = choice(spec, "component", COMPONENTS, vertical ? "vertical" : "horizontal");
    RecordReader reader = new RecordReader(options);
    List<RecordSpectrum> members = new ArrayList<>();
    for (SuiteEntry entry : Suite.read(spec.file(), notes)) {
      pick(entry, entry.read(reader, notes), component)
          .forEach(one -> members.add(new RecordSpectrum(one)));
    }
    String description =
        "the "
            + mean
            + " mean of "
            + members.size()
            + " "
            + component
            + " components in "
            + spec.name();
    if (!spec.values().keySet().containsAll(SUITE_KEYS)) {
      notes.assume(
          "the spectrum is " + description + ". The keys mean= and component= change that");
    }
    return new MeanSpectrum(description, members, mean.equals("geometric"));
  }

  private static List<Accelerogram> pick(
      SuiteEntry entry, List<Accelerogram> all, String component) {
    if (component.equals("horizontal")) {
      return all.subList(0, Math.min(2, all.size()));
    }
    int index = COMPONENTS.indexOf(component);
    if (index >= all.size()) {
      throw new InputException(
          "the suite's record "
              + entry.name()
              + " has no "
              + component
              + " component: add one, or choose another component=");
    }
    return List.of(all.get(index));
  }

  private static String choice(
      RecordSpec spec, String key, List<String> choices, String byDefault) {
    String value = spec.values().getOrDefault(key, byDefault).toLowerCase(Locale.ROOT);
    if (!choices.contains(value)) {
      throw InputException.unknown(key, value, choices);
    }
    return value;
  }
}
