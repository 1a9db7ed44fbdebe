package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.stream.Collectors;
import org.modecomb.files.Node;

/** An option for a modal source, which takes it as text: a list has commas, and a pair a colon. */
@Schema("{'type': ['string', 'number', 'array']}")
public record SourceText(String text) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static SourceText read(Node value) {
    return new SourceText(
        value.itemsOrSelf().stream()
            .map(item -> item.isList() ? pair(item) : NamedSpec.text(item))
            .collect(Collectors.joining(",")));
  }

  private static String pair(Node value) {
    return value.items().stream().map(Node::text).collect(Collectors.joining(":"));
  }

  @Override
  public String toString() {
    return text;
  }
}
