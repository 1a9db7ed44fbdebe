package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.modecomb.files.Numbers;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;

/**
 * A keyword of a deck with its data lines. As in ccx, blanks and letter case do not count.
 *
 * @param keyword in capitals, without its star or blanks
 * @param line the keyword line as it was written
 */
record Card(
    String keyword, Map<String, String> parameters, String line, String where, List<Data> data) {

  /** A line of data. */
  record Data(String text, String file, int number) {
    /** Returns the fields between commas, less any empty ones at the end. */
    List<String> fields() {
      return split(text);
    }

    /** Returns a field's value. As in ccx, a field that is blank or absent is zero. */
    double real(int index) {
      List<String> fields = fields();
      return index < fields.size() ? real(fields.get(index)) : 0;
    }

    double real(String field) {
      double value = field.isEmpty() ? 0 : Numbers.parse(field);
      if (!Double.isFinite(value)) {
        throw error(TextFile.quote(field) + " is not a number");
      }
      return value;
    }

    int whole(String field) {
      if (!isWhole(field)) {
        throw error(TextFile.quote(field) + " is not a whole number");
      }
      return Integer.parseInt(field);
    }

    InputException error(String cause) {
      return new InputException(file + ", line " + number + ": " + cause);
    }
  }

  private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]{1,9}");

  /** Starts a card from a line that begins with a star. */
  static Card of(String line, String where) {
    List<String> fields = split(line);
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String field : fields.subList(1, fields.size())) {
      int equals = field.indexOf('=');
      parameters.put(
          equals < 0 ? field : field.substring(0, equals),
          equals < 0 ? "" : field.substring(equals + 1));
    }
    return new Card(fields.get(0).substring(1), parameters, line, where, new ArrayList<>());
  }

  static boolean isWhole(String field) {
    return WHOLE.matcher(field).matches();
  }

  boolean is(String name) {
    return keyword.equals(name);
  }

  boolean has(String parameter) {
    return parameters.containsKey(parameter);
  }

  /** Returns a parameter's value in capitals, or an empty string. */
  String value(String parameter) {
    return parameters.getOrDefault(parameter, "");
  }

  /** Returns the data lines that are not blank. */
  List<Data> rows() {
    return data.stream().filter(row -> !row.fields().isEmpty()).toList();
  }

  InputException error(String cause) {
    return new InputException(where + ": " + cause);
  }

  private static List<String> split(String text) {
    String packed = text.replace(" ", "").replace("\t", "").toUpperCase(Locale.ROOT);
    List<String> fields = Arrays.asList(packed.split(",", -1));
    int count = fields.size();
    while (count > 0 && fields.get(count - 1).isEmpty()) {
      count--;
    }
    return fields.subList(0, count);
  }
}
