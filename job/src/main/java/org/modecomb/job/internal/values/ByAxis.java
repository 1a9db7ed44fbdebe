package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.modecomb.files.Node;
import org.modecomb.files.Spec;
import org.modecomb.spi.Axis;

/** A value for some of the axes. Users write {@code x=VALUE,y=VALUE}, or the same as a map. */
@Schema("{'type': ['string', 'object'], 'propertyNames': {'enum': ['x', 'y', 'z']}}")
public record ByAxis(Map<Axis, Node> values) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static ByAxis read(Node value) {
    Map<Axis, Node> values = new EnumMap<>(Axis.class);
    if (value.isMap()) {
      value.keys().forEach(key -> values.put(Axis.parse(key), value.get(key)));
      return new ByAxis(values);
    }
    String text = NamedSpec.text(value);
    if (!text.contains("=")) {
      throw value.error("needs the direction of each value: write x=" + text + ", or x=V,y=V");
    }
    Spec.parseValues(text)
        .forEach((axis, own) -> values.put(Axis.parse(axis), value.withText(own)));
    return new ByAxis(values);
  }

  /** Returns each axis's value, as read by an accessor such as {@code Node::number}. */
  public <T> Map<Axis, T> as(Function<Node, T> reader) {
    Map<Axis, T> read = new EnumMap<>(Axis.class);
    values.forEach((axis, value) -> read.put(axis, reader.apply(value)));
    return read;
  }
}
