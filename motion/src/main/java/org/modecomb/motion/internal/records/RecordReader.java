package org.modecomb.motion.internal.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.AccelerationUnit;
import org.modecomb.files.Digits;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Reads records in g. A time step or a unit that neither the file nor the user gives is an error.
 */
public final class RecordReader {
  /** No recorded earthquake has reached this, in g. */
  private static final double IMPLAUSIBLE = 5;

  private static final double SHORTEST_STEP = 1e-7;
  private static final double LONGEST_STEP = 10;
  private static final double LARGEST_VALUE = 1e12;

  private final Map<String, String> options;

  /** One channel of a file, with what the file says of it. */
  public record Entry(Accelerogram motion, Path file, String format, int channel, String label) {}

  /**
   * @param options {@code record-unit} and {@code dt}, for files that do not say
   */
  public RecordReader(Map<String, String> options) {
    this.options = Map.copyOf(options);
    Optional.ofNullable(options.get("record-unit")).ifPresent(AccelerationUnit::parse);
    Optional.ofNullable(options.get("dt")).ifPresent(dt -> step("--dt", dt));
  }

  /** Returns the channels that the spec picks, or else all of them. */
  public List<Entry> all(RecordSpec spec, Notes notes) {
    for (String key : spec.values().keySet()) {
      if (!RecordSpec.KEYS.contains(key)) {
        throw InputException.unknown("record key", key, RecordSpec.KEYS);
      }
    }
    String layout = spec.values().getOrDefault("layout", "").toLowerCase(Locale.ROOT);
    if (!List.of("", "rows", "columns").contains(layout)) {
      throw InputException.unknown("layout", layout, List.of("rows", "columns"));
    }
    RecordFile file = RecordFile.read(spec.file(), layout, notes);
    List<Entry> entries = new ArrayList<>();
    for (int number : picked(spec, file)) {
      Channel channel = file.channels().get(number - 1);
      String name = spec.name() + (file.channels().size() > 1 ? ":channel=" + number : "");
      entries.add(
          new Entry(
              inG(spec, name, channel, notes),
              spec.file(),
              file.format(),
              number,
              channel.label()));
    }
    return entries;
  }

  /** Returns the channels that the spec picks, and refuses to choose among several. */
  public List<Accelerogram> chosen(RecordSpec spec, Notes notes) {
    List<Entry> entries = all(spec, notes);
    if (entries.size() > 1 && !spec.values().containsKey("channel")) {
      String listed =
          entries.stream()
              .limit(20)
              .map(
                  entry ->
                      entry.channel() + (entry.label().isEmpty() ? "" : " (" + entry.label() + ")"))
              .collect(Collectors.joining(", "));
      throw new InputException(
          spec.file()
              + " has "
              + entries.size()
              + " channels: "
              + listed
              + ". Pick one by adding :channel=1 to its name, or a pair by adding :channel=1+2"
              + (entries.get(0).format().startsWith("plain")
                  ? ". If the values run across each line, add :layout=rows"
                  : ""));
    }
    return entries.stream().map(Entry::motion).toList();
  }

  private static List<Integer> picked(RecordSpec spec, RecordFile file) {
    int count = file.channels().size();
    String text = spec.values().get("channel");
    if (text == null) {
      return IntStream.rangeClosed(1, count).boxed().toList();
    }
    List<Integer> numbers = new ArrayList<>();
    for (String part : text.split("\\+", -1)) {
      int number = part.strip().matches("\\d{1,9}") ? Integer.parseInt(part.strip()) : 0;
      if (number < 1 || number > count) {
        throw new InputException(
            spec.file()
                + ": channel must be a number from 1 to "
                + count
                + ", but is "
                + TextFile.quote(part));
      }
      numbers.add(number);
    }
    return numbers;
  }

  private Accelerogram inG(RecordSpec spec, String name, Channel channel, Notes notes) {
    if (channel.values().length < 2) {
      throw new InputException(spec.file() + " has fewer than two samples, so it is not a record");
    }
    requireStepAndUnit(spec, channel);
    double dt = step(spec, channel, notes);
    AccelerationUnit unit = unit(spec, channel, notes);
    double factor = unit.inG() * scale(spec);
    double[] samples = new double[channel.values().length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = factor * channel.values()[i];
    }
    Accelerogram motion = new Accelerogram(name, dt, samples);
    double pga = motion.pga();
    if (!(pga < LARGEST_VALUE)) {
      throw new InputException(
          spec.file()
              + " reaches "
              + Digits.brief(pga)
              + " g, which is no ground motion: check its values and their unit");
    }
    if (pga > IMPLAUSIBLE) {
      notes.warn(
          spec.file()
              + " reaches "
              + Digits.brief(pga)
              + " g, more than any recorded earthquake: check that its values are in "
              + unit);
    }
    return motion;
  }

  private Optional<String> given(RecordSpec spec, String key, String option) {
    return Optional.ofNullable(spec.values().get(key))
        .or(() -> Optional.ofNullable(options.get(option)));
  }

  /** Asks for both at once, to spare the user a second failure. */
  private void requireStepAndUnit(RecordSpec spec, Channel channel) {
    List<String> lacking = new ArrayList<>();
    if (Double.isNaN(channel.dt()) && given(spec, "dt", "dt").isEmpty()) {
      lacking.add("its time step: give --dt, in seconds");
    }
    if (channel.unit().isEmpty() && given(spec, "unit", "record-unit").isEmpty()) {
      lacking.add("its unit: give --record-unit g, m/s2, cm/s2, mm/s2, in/s2 or ft/s2");
    }
    if (!lacking.isEmpty()) {
      throw new InputException(
          spec.file() + " does not say " + String.join(". Nor does it say ", lacking));
    }
  }

  private double step(RecordSpec spec, Channel channel, Notes notes) {
    Optional<Double> given = given(spec, "dt", "dt").map(text -> step(spec.file() + ": dt", text));
    if (Double.isNaN(channel.dt())) {
      return given.orElseThrow();
    }
    double own = step(spec.file() + ": the time step", Double.toString(channel.dt()));
    if (given.isPresent() && Math.abs(given.get() / own - 1) > 1e-3) {
      overruled(
          spec,
          "dt",
          "time step, " + Digits.brief(own) + " s",
          Digits.brief(given.get()) + " s",
          notes);
    }
    return own;
  }

  private AccelerationUnit unit(RecordSpec spec, Channel channel, Notes notes) {
    Optional<AccelerationUnit> given =
        given(spec, "unit", "record-unit").map(AccelerationUnit::parse);
    AccelerationUnit unit = channel.unit().or(() -> given).orElseThrow();
    if (given.isPresent() && given.get().inG() != unit.inG()) {
      overruled(spec, "unit", "unit, " + unit, given.get().toString(), notes);
    }
    return unit;
  }

  /** An option serves many files, so it yields. A value for this one file is a contradiction. */
  private static void overruled(
      RecordSpec spec, String key, String own, String given, Notes notes) {
    if (spec.values().containsKey(key)) {
      throw new InputException(
          spec.file()
              + " gives its own "
              + own
              + ", but "
              + key
              + " is given as "
              + given
              + ": remove that, or correct the file");
    }
    notes.warn(spec.file() + " gives its own " + own + ", which is used in place of " + given);
  }

  private static double step(String what, String text) {
    double dt = Numbers.parse(text.strip());
    if (!(dt >= SHORTEST_STEP && dt <= LONGEST_STEP)) {
      throw new InputException(
          what + " must be a number of seconds from 1e-7 to 10, but is " + TextFile.quote(text));
    }
    return dt;
  }

  private static double scale(RecordSpec spec) {
    String text = spec.values().getOrDefault("scale", "1");
    double scale = Numbers.parse(text);
    if (Double.isNaN(scale) || scale == 0) {
      throw new InputException(
          spec.file() + ": scale must be a number other than 0, but is " + TextFile.quote(text));
    }
    return scale;
  }
}
