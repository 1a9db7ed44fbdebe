package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.Optional;
import org.modecomb.files.Node;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.spi.Spectrum;

/**
 * A spectrum as the user gave it: a name or a file, still to be read, or a program's own object.
 *
 * @param folder where a relative path in the text starts
 * @param motion a ground motion that a program gave; with one component, it is also the object
 */
@Schema("{'type': ['string', 'object'], 'additionalProperties': {'type': ['object', 'null']}}")
public record SpectrumValue(
    String text, Path folder, Optional<Spectrum> object, Optional<RecordedMotion> motion) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static SpectrumValue read(Node value) {
    Optional<RecordedMotion> motion = MotionValue.objectIn(value);
    Optional<Spectrum> object =
        value
            .object(Spectrum.class)
            .or(
                () ->
                    motion
                        .filter(one -> one.components().size() == 1)
                        .map(one -> one.components().get(0).spectrum()));
    return new SpectrumValue(
        motion
            .map(RecordedMotion::name)
            .or(() -> object.map(Spectrum::description))
            .orElseGet(() -> NamedSpec.text(value)),
        value.folder(),
        object,
        motion);
  }

  /** Returns this value with other text, whose paths start from the same folder. */
  public SpectrumValue withText(String other) {
    return new SpectrumValue(other, folder, object, motion);
  }
}
