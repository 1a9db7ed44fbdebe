package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.Optional;
import org.modecomb.files.Node;
import org.modecomb.spi.Spectrum;

/**
 * A spectrum as the user gave it: a name or a file, still to be read, or a program's own object.
 *
 * @param folder where a relative path in the text starts
 */
@Schema("{'type': ['string', 'object'], 'additionalProperties': {'type': ['object', 'null']}}")
public record SpectrumValue(String text, Path folder, Optional<Spectrum> object) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static SpectrumValue read(Node value) {
    Optional<Spectrum> object = value.object(Spectrum.class);
    return new SpectrumValue(
        object.map(Spectrum::description).orElseGet(() -> NamedSpec.text(value)),
        value.folder(),
        object);
  }

  /** Returns this value with other text, whose paths start from the same folder. */
  public SpectrumValue withText(String other) {
    return new SpectrumValue(other, folder, object);
  }
}
