package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modecomb.files.Node;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.MotionReader;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.motion.SuiteEntry;

/**
 * A ground motion as the user gave it: the files of one to three components, between commas, or a
 * program's own object.
 *
 * @param folder where a relative path in the text starts
 */
@Schema("{'type': ['string', 'array'], 'items': {'type': ['string', 'object']}}")
public record MotionValue(String text, Path folder, Optional<RecordedMotion> object) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static MotionValue read(Node value) {
    Optional<RecordedMotion> object = objectIn(value);
    return new MotionValue(
        object.map(RecordedMotion::name).orElseGet(() -> NamedSpec.text(value)),
        value.folder(),
        object);
  }

  static Optional<RecordedMotion> objectIn(Node value) {
    return value
        .object(RecordedMotion.class)
        .or(
            () ->
                value
                    .object(Accelerogram.class)
                    .map(one -> RecordedMotion.of(one.name(), List.of(one))));
  }

  /** Returns the motion, whose files are not yet read. */
  public SuiteEntry entry(MotionReader reader) {
    return object.map(SuiteEntry::of).orElseGet(() -> reader.withFolder(folder).entry(text));
  }
}
