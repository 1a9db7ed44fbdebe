package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import org.modecomb.files.Node;

/** The arguments for a model's script. They reach its source as text, with one on each line. */
@Repeated
@Schema("{'type': ['string', 'number', 'array']}")
public record ScriptArguments(List<String> words) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static ScriptArguments read(Node value) {
    for (Node word : value.itemsOrSelf()) {
      if (word.text().contains("\n")) {
        throw word.error("an argument for the script cannot hold a line break");
      }
    }
    return new ScriptArguments(value.itemsOrSelf().stream().map(Node::text).toList());
  }

  @Override
  public String toString() {
    return String.join("\n", words);
  }
}
