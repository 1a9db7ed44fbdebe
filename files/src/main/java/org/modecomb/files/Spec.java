package org.modecomb.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.modecomb.spi.InputException;

/** A rule or a spectrum as users write it: {@code id} or {@code id:key=value,...}. */
public record Spec(String id, Map<String, String> values) {
  /** Reads a spec. A value in parentheses may hold commas, as a nested spec needs. */
  public static Spec parse(String text) {
    int colon = text.indexOf(':');
    String id = (colon < 0 ? text : text.substring(0, colon)).strip().toLowerCase(Locale.ROOT);
    if (id.contains("=")) {
      throw new InputException(
          "'" + text + "' needs a name and a colon first: write name:key=value,key=value");
    }
    return new Spec(id, colon < 0 ? Map.of() : parseValues(text.substring(colon + 1)));
  }

  /** Reads {@code key=value,...} alone. */
  public static Map<String, String> parseValues(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : split(text)) {
      int equals = pair.indexOf('=');
      if (equals <= 0) {
        throw new InputException(
            "'"
                + pair
                + "' in '"
                + text
                + "' is not key=value. Separate pairs by commas, and write numbers with a decimal point");
      }
      String key = pair.substring(0, equals).strip().toLowerCase(Locale.ROOT);
      String value = pair.substring(equals + 1).strip();
      boolean enclosed = value.startsWith("(") && value.endsWith(")");
      if (values.put(key, enclosed ? value.substring(1, value.length() - 1) : value) != null) {
        throw new InputException("'" + text + "' gives " + key + " twice: keep one");
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** Splits at the commas outside parentheses. */
  public static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts.stream().map(String::strip).filter(part -> !part.isEmpty()).toList();
  }

  /** Returns this spec with one value replaced. */
  public Spec with(String key, String value) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(key, value);
    return new Spec(id, Collections.unmodifiableMap(changed));
  }

  @Override
  public String toString() {
    StringJoiner pairs = new StringJoiner(",", id + ":", "").setEmptyValue(id);
    values.forEach(
        (key, value) -> pairs.add(key + "=" + (value.contains(",") ? "(" + value + ")" : value)));
    return pairs.toString();
  }
}
