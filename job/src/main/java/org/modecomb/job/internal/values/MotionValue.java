package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import org.modecomb.files.Node;

/**
 * A ground motion as the user gave it: the files of one to three components, between commas.
 *
 * @param folder where a relative path in the text starts
 */
@Schema("{'type': ['string', 'array'], 'items': {'type': ['string', 'object']}}")
public record MotionValue(String text, Path folder) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static MotionValue read(Node value) {
    return new MotionValue(NamedSpec.text(value), value.folder());
  }
}
