package org.modecomb.bridge;

import java.nio.file.Path;
import org.modecomb.bridge.internal.archive.ArchiveWriter;
import org.modecomb.files.AtomicFile;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;

/** Saves modal models as NumPy {@code .npz} archives, which open again as any other model does. */
public final class Archive {
  private Archive() {}

  /**
   * Writes a model whole or not at all. Responses are streamed, so memory does not limit their
   * number.
   *
   * @throws InputException if the file is one of the model's inputs
   * @throws FailureException if it cannot be written
   */
  public static void save(ModalModel model, Path file) {
    AtomicFile.write(file, model.inputs(), out -> ArchiveWriter.write(model, out));
  }
}
