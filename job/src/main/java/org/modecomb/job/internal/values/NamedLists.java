package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modecomb.files.Node;
import org.modecomb.files.Spec;

/**
 * Named lists whose items may each have a number, such as sums with their weights. Users write
 * {@code NAME:ITEM,ITEM=NUMBER} for each list, or a map of lists, or a map of maps. Names keep
 * their case.
 */
@Repeated
@Schema(
    "{'type': ['string', 'object', 'array'], 'items': {'type': ['string', 'object']}, 'additionalProperties':"
        + " {'type': ['array', 'object'], 'items': {'type': ['string', 'object']}, 'additionalProperties': {'type': ['number', 'null']}}}")
public record NamedLists(List<NamedList> lists) {
  public static final NamedLists NONE = new NamedLists(List.of());

  /** One list: its items in order, each with its number if it has one. */
  public record NamedList(String name, Map<String, OptionalDouble> items) {}

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static NamedLists read(Node value) {
    return new NamedLists(
        value.itemsOrSelf().stream()
            .flatMap(item -> item.entriesOrItems().stream())
            .map(item -> item.isMap() ? ofMap(item) : ofText(item))
            .toList());
  }

  private static NamedList ofMap(Node entry) {
    String name = entry.keys().get(0);
    Map<String, OptionalDouble> items = new LinkedHashMap<>();
    for (Node item : entry.get(name).entriesOrItems()) {
      if (item.isMap()) {
        item.keys().forEach(key -> add(key, item.find(key), item, items));
      } else {
        addAll(item.text(), item, items);
      }
    }
    return new NamedList(name, Collections.unmodifiableMap(items));
  }

  private static NamedList ofText(Node value) {
    String text = value.text();
    int colon = text.indexOf(':');
    if (colon <= 0) {
      throw value.error(
          "'" + text + "' needs a name and a colon first: NAME:ITEM=NUMBER,ITEM=NUMBER");
    }
    Map<String, OptionalDouble> items = new LinkedHashMap<>();
    addAll(text.substring(colon + 1), value, items);
    return new NamedList(text.substring(0, colon).strip(), Collections.unmodifiableMap(items));
  }

  private static void addAll(String text, Node place, Map<String, OptionalDouble> items) {
    for (String item : Spec.split(text)) {
      int equals = item.lastIndexOf('=');
      add(
          (equals < 0 ? item : item.substring(0, equals)).strip(),
          equals < 0 ? Optional.empty() : Optional.of(place.withText(item.substring(equals + 1))),
          place,
          items);
    }
  }

  private static void add(
      String item, Optional<Node> number, Node place, Map<String, OptionalDouble> items) {
    OptionalDouble value = number.stream().mapToDouble(Node::number).findFirst();
    if (items.put(item, value) != null) {
      throw place.error("it names '" + item + "' twice");
    }
  }
}
