package org.modecomb.bridge.internal.builtin;

import org.jspecify.annotations.Nullable;
import org.modecomb.files.Node;
import org.modecomb.files.Required;
import org.modecomb.spi.LengthUnit;

/** The keys that every type of model file may have. The last three are for the file's readers. */
record ModelSettings(
    @Required Type type,
    @Nullable LengthUnit lengthUnit,
    @Nullable DampingRatios damping,
    @Nullable Node title,
    @Nullable Node description,
    @Nullable Node $schema) {
  enum Type {
    STOREYS,
    MATRICES
  }
}
