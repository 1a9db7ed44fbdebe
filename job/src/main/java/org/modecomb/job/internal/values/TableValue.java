package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.Optional;
import org.modecomb.engine.ModalTable;
import org.modecomb.files.Binder;
import org.modecomb.files.Node;

/** A modal table as the user gave it: a file, still to be read, or a program's own object. */
@Schema("{'type': 'string'}")
public record TableValue(Optional<Path> file, Optional<ModalTable> object) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static TableValue read(Node value) {
    Optional<ModalTable> object = value.object(ModalTable.class);
    return new TableValue(
        object.isPresent() ? Optional.empty() : Optional.of(Binder.bind(value, Path.class)),
        object);
  }
}
