package org.modecomb.motion.internal.records;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.files.Spec;
import org.modecomb.files.Table;
import org.modecomb.spi.InputException;

/** A record as users name it: {@code FILE} or {@code FILE:key=value,...}. */
public record RecordSpec(Path file, Map<String, String> values) {
  public static final List<String> KEYS =
      List.of("channel", "unit", "dt", "scale", "layout", "skip", "format");

  private static final Pattern WITH_VALUES =
      Pattern.compile("(.+):(\\s*[A-Za-z-]+\\s*=[^:]*)", Pattern.DOTALL);
  private static final Pattern VALUE = Pattern.compile("\\s*[A-Za-z-]+\\s*=[^:\\\\]*");

  /** Reads one spec. A file that exists is taken as it is, whatever its name holds. */
  public static RecordSpec parse(String text, Path folder) {
    Matcher parts = WITH_VALUES.matcher(text);
    if (exists(text, folder) || !parts.matches()) {
      return new RecordSpec(resolve(text, folder), Map.of());
    }
    return new RecordSpec(resolve(parts.group(1), folder), Spec.parseValues(parts.group(2)));
  }

  /** Reads specs that are separated by commas, which a file's name and its values may also hold. */
  public static List<RecordSpec> parseList(String text, Path folder) {
    List<String> pieces = List.of(text.split(",", -1));
    List<RecordSpec> specs = new ArrayList<>();
    for (int from = 0; from < pieces.size(); ) {
      int to = endOfName(pieces, from, folder);
      boolean hasValues = WITH_VALUES.matcher(String.join(",", pieces.subList(from, to))).matches();
      while (hasValues
          && to < pieces.size()
          && VALUE.matcher(pieces.get(to)).matches()
          && !exists(pieces.get(to), folder)) {
        to++;
      }
      specs.add(parse(String.join(",", pieces.subList(from, to)).strip(), folder));
      from = to;
    }
    return specs;
  }

  private static int endOfName(List<String> pieces, int from, Path folder) {
    for (int to = from + 1; to <= pieces.size(); to++) {
      String joined = String.join(",", pieces.subList(from, to)).strip();
      Matcher parts = WITH_VALUES.matcher(joined);
      if (exists(joined, folder) || (parts.matches() && exists(parts.group(1), folder))) {
        return to;
      }
    }
    return from + 1;
  }

  private static boolean exists(String name, Path folder) {
    try {
      Path path = folder.resolve(name);
      // A sheet's name takes in neither the keys after it nor the next file of a list.
      return Files.isRegularFile(path)
          || (Files.isRegularFile(Table.fileOf(path)) && !WITH_VALUES.matcher(name).matches());
    } catch (InvalidPathException notAName) {
      return false;
    }
  }

  private static Path resolve(String name, Path folder) {
    if (name.isBlank()) {
      throw new InputException(
          "a record's file name is empty: write FILE, or FILE1,FILE2 for a pair");
    }
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' is not a file name: " + e.getReason(), e);
    }
  }

  /** Returns the spec with a value for a key that it does not give itself. */
  RecordSpec withDefault(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(values);
    more.putIfAbsent(key, value);
    return new RecordSpec(file, more);
  }

  /** Returns the value of a key, which must be one of the choices. */
  public String choice(String key, List<String> choices, String byDefault) {
    String typed = values.get(key);
    if (typed != null && !choices.contains(typed.toLowerCase(Locale.ROOT))) {
      throw InputException.unknown(key, typed, choices);
    }
    return typed == null ? byDefault : typed.toLowerCase(Locale.ROOT);
  }

  /** Returns how many channels the spec picks, or 1 if it does not say. */
  public int channelCount() {
    return values.getOrDefault("channel", "1").split("\\+", -1).length;
  }

  /** Returns the file's own name. */
  public String name() {
    return String.valueOf(file.getFileName());
  }
}
