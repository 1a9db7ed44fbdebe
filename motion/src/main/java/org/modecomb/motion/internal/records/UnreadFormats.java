package org.modecomb.motion.internal.records;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.spi.InputException;
import org.modecomb.spi.RecordFile;

/**
 * Formats that are known but not read. They are refused by name, lest they pass as plain numbers.
 */
final class UnreadFormats {
  private static final int SAC_VERSION_OFFSET = 304;
  private static final int SAC_HEADER_BYTES = 632;
  private static final int SAMPLE_BYTES = 4000;

  /** A mark in the first bytes of a file, which are taken one to a character. */
  private record Mark(String format, Pattern pattern) {
    Mark(String format, String regex) {
      this(format, Pattern.compile(regex));
    }
  }

  private static final List<Mark> MARKS =
      List.of(
          new Mark("miniSEED", "\\A(?:[\\d ]{6}[DRQMV][ \\x00][^\\x00]{0,60}\\x00|MS\\x03)"),
          new Mark("Kinemetrics EVT", "\\A[\\s\\S]{0,16}KMI[\\x00-\\x1f]"),
          new Mark("HDF5 or ASDF", "\\A\\x89HDF"),
          new Mark("MATLAB", "\\AMATLAB \\d"),
          new Mark("NumPy", "\\A\\x93NUMPY"),
          new Mark("XML or HTML", "(?i)\\A\\W{0,3}\\s*<(?:\\?xml|!doctype|html)"),
          new Mark("alphanumeric SAC", "(?:-12345\\.0+\\s+){4}"),
          new Mark("SLIST or TSPAIR", "(?m)^TIMESERIES \\S+, \\d+ samples"),
          new Mark("GSE2", "(?m)^WID2 \\d{4}/"),
          new Mark("BHRC", "\\* VOL\\dDS"),
          new Mark("ISESD", "(?im)^\\s*-> (?:un)?corrected acceleration"),
          new Mark(
              "Caltech volume 1 or 2",
              "(?im)^\\s*(?:un)?corrected accelerogram\\b[\\s\\S]*^(?: +-?\\d+){14}"));

  private UnreadFormats() {}

  /** Returns the name of the file's format, if it is one of these. */
  static Optional<String> nameOf(RecordFile file) {
    ByteBuffer bytes = file.bytes();
    if (file.lines().isEmpty() && bytes.remaining() > SAC_HEADER_BYTES) {
      int version = bytes.getInt(SAC_VERSION_OFFSET);
      if (IntStream.of(6, 7)
          .anyMatch(known -> version == known || Integer.reverseBytes(version) == known)) {
        return Optional.of("SAC");
      }
    }
    CharSequence head =
        StandardCharsets.ISO_8859_1.decode(bytes.limit(Math.min(bytes.limit(), SAMPLE_BYTES)));
    return MARKS.stream()
        .filter(mark -> mark.pattern.matcher(head).find())
        .map(Mark::format)
        .findFirst();
  }

  static void refuse(RecordFile file) {
    nameOf(file)
        .ifPresent(
            format -> {
              throw new InputException(
                  "%s is in the %s format, which is not read. Save its values as columns of text, with their units in the header, or add a plugin for the format"
                      .formatted(file.name(), format));
            });
  }
}
