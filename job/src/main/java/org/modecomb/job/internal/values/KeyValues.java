package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.modecomb.files.Node;

/** Text by key. Users write a map, or {@code KEY=VALUE} for each. */
@Repeated
@Schema("{'type': ['string', 'array', 'object']}")
public record KeyValues(Map<String, String> values) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static KeyValues read(Node value) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Node item : value.itemsOrSelf()) {
      if (item.isMap()) {
        item.keys().forEach(key -> values.put(key, NamedSpec.text(item.get(key))));
        continue;
      }
      String[] pair = item.text().split("=", 2);
      if (pair.length < 2) {
        throw item.error("'" + item.text() + "' is not KEY=VALUE");
      }
      values.put(pair[0], pair[1]);
    }
    return new KeyValues(Collections.unmodifiableMap(values));
  }
}
