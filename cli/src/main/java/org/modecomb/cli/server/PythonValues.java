package org.modecomb.cli.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Spectra;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Turns the values of Python's keywords into what a job takes. Most stay as they are. A map with
 * the key {@code $type} stands for arrays or for a function, and becomes the object that they
 * describe.
 */
record PythonValues(Channel channel, Notes notes) {
  Object toJava(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(item -> item == null ? null : toJava(item)).toList();
    }
    if (!(value instanceof Map<?, ?> map)) {
      return value;
    }
    if (map.get("$type") instanceof String type) {
      return object(type, map);
    }
    Map<Object, @Nullable Object> converted = new LinkedHashMap<>();
    map.forEach((key, item) -> converted.put(key, item == null ? null : toJava(item)));
    return converted;
  }

  private Object object(String type, Map<?, ?> fields) {
    return switch (type) {
      case "points" ->
          Spectra.of(
              field(fields, "periods", double[].class),
              field(fields, "accelerations", double[].class),
              notes);
      case "record" -> record(fields);
      case "rule" ->
          new PythonRule(
              channel,
              field(fields, "function", Long.class),
              field(fields, "name", String.class),
              field(fields, "origin", String.class));
      case "spectrum" ->
          new PythonSpectrum(
              channel,
              field(fields, "function", Long.class),
              field(fields, "origin", String.class),
              field(fields, "damped", Boolean.class));
      default ->
          throw InputException.unknown(
              "$type", type, List.of("points", "record", "rule", "spectrum"));
    };
  }

  private static RecordedMotion record(Map<?, ?> fields) {
    String name = field(fields, "name", String.class);
    double inG = AccelerationUnit.parse(field(fields, "unit", String.class)).inG();
    List<?> samples = field(fields, "components", List.class);
    List<Accelerogram> components = new ArrayList<>();
    for (Object component : samples) {
      components.add(
          Accelerogram.of(
              samples.size() == 1 ? name : name + ", component " + (components.size() + 1),
              field(fields, "dt", Double.class),
              Arrays.stream((double[]) component).map(sample -> sample * inG).toArray()));
    }
    return RecordedMotion.of(name, components);
  }

  private static <T> T field(Map<?, ?> fields, String key, Class<T> type) {
    return type.cast(Objects.requireNonNull(fields.get(key), key));
  }
}
