package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.Optional;
import org.modecomb.files.Node;
import org.modecomb.spi.ModalModel;

/**
 * A model as the user gave it: a file, or a program's own open model, which the job leaves open.
 */
@Schema("{'type': 'string'}")
public record ModelValue(Path file, Optional<ModalModel> object) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static ModelValue read(Node value) {
    Optional<ModalModel> object = value.object(ModalModel.class);
    return new ModelValue(
        object.isEmpty()
            ? value.path()
            : object.get().inputs().stream().findFirst().orElse(Path.of("in memory")),
        object);
  }
}
