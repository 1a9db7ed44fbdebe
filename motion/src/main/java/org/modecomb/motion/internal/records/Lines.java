package org.modecomb.motion.internal.records;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.files.Limits;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RecordFile;

/** A record file's lines, counted from 0, and the faults that all formats share. */
final class Lines {
  /** Headers are searched no further than this many lines, of at most this many characters. */
  static final int HEADER_LINES = 100;

  private static final int HEADER_WIDTH = 400;

  /** A number in a header. */
  static final String NUMBER = "((?:\\d+\\.?\\d*|\\.\\d+)(?:[ed][+-]?\\d+)?)";

  private static final Pattern NOT_ACCELERATION =
      pattern("\\b(?:(veloc)|displ|(?:response|fourier) spectr)");

  private final String name;
  private final List<String> lines;

  Lines(RecordFile file) {
    this(file.name(), file.lines());
  }

  Lines(String name, List<String> lines) {
    this.name = name;
    this.lines = lines;
  }

  static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  String name() {
    return name;
  }

  int count() {
    return lines.size();
  }

  /** Returns a line, which is empty past the end. */
  String get(int index) {
    return index < lines.size() ? lines.get(index) : "";
  }

  /** Returns the start of a line, short enough for any pattern. */
  String heading(int index) {
    String line = get(index);
    return line.substring(0, Math.min(line.length(), HEADER_WIDTH)).replace('\u00a0', ' ');
  }

  /** Returns the first line from {@code from} and before {@code to} that has the pattern, or -1. */
  int find(Pattern pattern, int from, int to) {
    for (int i = from; i < Math.min(to, lines.size()); i++) {
      if (pattern.matcher(heading(i)).find()) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the first line that is not blank. */
  int first() {
    int first = 0;
    while (first < lines.size() && lines.get(first).isBlank()) {
      first++;
    }
    return first;
  }

  /** Returns the pattern's first match in a range of lines, or says what the header lacks. */
  Matcher require(Pattern pattern, int from, int to, String what) {
    int line = find(pattern, from, to);
    Matcher matcher = pattern.matcher(line < 0 ? "" : heading(line));
    if (!matcher.find()) {
      throw new InputException(
          name
              + ": the header does not give "
              + what
              + ". The file may be truncated or edited: get it again");
    }
    return matcher;
  }

  /** Returns a positive number of the header. */
  double positive(String text, String what) {
    double value = Numbers.parse(text.strip());
    if (!(value > 0)) {
      throw new InputException(
          name
              + ": the header gives "
              + TextFile.quote(text.strip())
              + " as "
              + what
              + ", which must be a positive number");
    }
    return value;
  }

  int count(String text, String what) {
    double value = positive(text, what);
    Limits.check(name, "samples", (long) value, Limits.RECORD_SAMPLES);
    return (int) value;
  }

  /** Refuses the file if this line names something other than acceleration. */
  void requireAcceleration(int line) {
    requireAcceleration(where(line), heading(line));
  }

  static void requireAcceleration(String where, String text) {
    Matcher other = NOT_ACCELERATION.matcher(text);
    if (other.find() && !text.toLowerCase(Locale.ROOT).contains("acc")) {
      boolean spectrum = other.group().contains(" ");
      throw notAcceleration(
          where, spectrum ? "a spectrum" : other.group(1) != null ? "velocity" : "displacement");
    }
  }

  static InputException notAcceleration(String where, String quantity) {
    return new InputException(
        where
            + ": the file holds "
            + quantity
            + ", not acceleration in time. Give the record's acceleration file");
  }

  static InputException wrongCount(String file, int promised, int held) {
    String counts = "its header promises " + promised + " values, but it holds " + held;
    return new InputException(
        held < promised
            ? file + " is truncated: " + counts + ". Get the whole file"
            : file + ": " + counts + ". Correct the header, or remove what does not belong");
  }

  void warnUncorrected(Notes notes) {
    notes.warn(name + " is an uncorrected record: its long periods may be wrong");
  }

  /** Returns the first line from this one on that holds only numbers, or the count of lines. */
  int firstNumbers(int from) {
    int line = from;
    while (line < count() && new Samples(this, line, Samples.FREE).readLine() <= 0) {
      line++;
    }
    return line;
  }

  String where(int line) {
    return name + ", line " + (line + 1);
  }

  InputException error(int line, String problem) {
    return new InputException(where(line) + ": " + problem);
  }
}
