package org.modecomb.motion.internal.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.motion.Accelerogram;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordChannel;

/**
 * Reads records in g. A time step or a unit that neither the file nor the user gives is an error.
 *
 * @param fallbackUnit for files that do not state their unit
 * @param fallbackDt in seconds, for files that do not state their time step
 */
public record RecordReader(
    RecordFormats formats, Optional<AccelerationUnit> fallbackUnit, Optional<Double> fallbackDt) {
  /** No recorded earthquake has reached this, in g. */
  private static final double IMPLAUSIBLE = 5;

  private static final double SHORTEST_STEP = 1e-7;
  private static final double LONGEST_STEP = 10;
  private static final double LARGEST_VALUE = 1e12;

  public RecordReader {
    fallbackDt.ifPresent(dt -> step("--dt", Double.toString(dt)));
  }

  /** Returns the channels that the spec picks, or else all of them. */
  public List<Accelerogram> all(RecordSpec spec, Notes notes) {
    CancelledException.check();
    for (String key : spec.values().keySet()) {
      if (!RecordSpec.KEYS.contains(key)) {
        throw InputException.unknown("record key", key, RecordSpec.KEYS);
      }
    }
    RecordFormats.Contents file = formats.read(spec, notes);
    List<Accelerogram> records = new ArrayList<>();
    for (int number : picked(spec, file.channels().size())) {
      RecordChannel channel = file.channels().get(number - 1);
      String name = spec.name() + (file.channels().size() > 1 ? ":channel=" + number : "");
      records.add(
          inG(spec, name, channel, notes)
              .withOrigin(
                  new Accelerogram.Origin(spec.file(), file.format(), number, channel.label())));
    }
    return records;
  }

  /** Returns the channels that the spec picks, and refuses to choose among several. */
  public List<Accelerogram> chosen(RecordSpec spec, Notes notes) {
    List<Accelerogram> records = all(spec, notes);
    if (records.size() > 1 && !spec.values().containsKey("channel")) {
      List<Accelerogram.Origin> origins =
          records.stream().limit(20).map(record -> record.origin().orElseThrow()).toList();
      throw new InputException(
          spec.file()
              + " has "
              + records.size()
              + " channels: "
              + origins.stream()
                  .map(at -> at.channel() + (at.label().isEmpty() ? "" : " (" + at.label() + ")"))
                  .collect(Collectors.joining(", "))
              + ". Pick one by adding :channel=1 to its name, or a pair by adding :channel=1+2"
              + (origins.get(0).format().equals(PlainRecord.COLUMNS)
                  ? ". If the values run across each line, add :layout=rows"
                  : ""));
    }
    return records;
  }

  private static List<Integer> picked(RecordSpec spec, int count) {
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

  private Accelerogram inG(RecordSpec spec, String name, RecordChannel channel, Notes notes) {
    double[] values = channel.values();
    if (values.length < 2) {
      throw new InputException(spec.file() + " has fewer than two samples, so it is not a record");
    }
    requireStepAndUnit(spec, channel);
    double dt = step(spec, channel, notes);
    AccelerationUnit unit = unit(spec, channel, notes);
    double factor = unit.inG() * scale(spec);
    double pga = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
      pga = Math.max(pga, Math.abs(values[i]));
    }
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
    return Accelerogram.of(name, dt, values);
  }

  /** Asks for both at once, to spare the user a second failure. */
  private void requireStepAndUnit(RecordSpec spec, RecordChannel channel) {
    List<String> lacking = new ArrayList<>();
    if (channel.dt().isEmpty() && fallbackDt.isEmpty() && !spec.values().containsKey("dt")) {
      lacking.add("its time step: give --dt, in seconds");
    }
    if (channel.unit().isEmpty() && fallbackUnit.isEmpty() && !spec.values().containsKey("unit")) {
      lacking.add("its unit: give --record-unit g, m/s2, cm/s2, mm/s2, in/s2 or ft/s2");
    }
    if (!lacking.isEmpty()) {
      throw new InputException(
          spec.file() + " does not say " + String.join(". Nor does it say ", lacking));
    }
  }

  private double step(RecordSpec spec, RecordChannel channel, Notes notes) {
    Optional<Double> given =
        Optional.ofNullable(spec.values().get("dt"))
            .map(text -> step(spec.file() + ": dt", text))
            .or(() -> fallbackDt);
    if (channel.dt().isEmpty()) {
      return given.orElseThrow();
    }
    double own = step(spec.file() + ": the time step", Double.toString(channel.dt().getAsDouble()));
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

  private AccelerationUnit unit(RecordSpec spec, RecordChannel channel, Notes notes) {
    Optional<AccelerationUnit> given =
        Optional.ofNullable(spec.values().get("unit"))
            .map(AccelerationUnit::parse)
            .or(() -> fallbackUnit);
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

  /** Reads a time step in seconds, or refuses it. */
  public static double step(String what, String text) {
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
