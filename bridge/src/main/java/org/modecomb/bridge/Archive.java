package org.modecomb.bridge;

import java.nio.file.Path;
import org.modecomb.bridge.internal.archive.ArchiveWriter;
import org.modecomb.files.AtomicFile;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;

/** Saves modal models as NumPy {@code .npz} archives, which open again as any other model does. */
public final class Archive {
  private Archive() {}

  /**
   * Writes a model whole or not at all. Responses are streamed, so memory does not limit their
   * number. The archive keeps the warnings and assumptions of a model from {@code Models.open}, and
   * repeats them when it is opened.
   *
   * @throws InputException if the file is one of the model's inputs
   * @throws FailureException if it cannot be written
   * @throws CancelledException if the thread is interrupted
   */
  public static void save(ModalModel model, Path file) {
    try {
      AtomicFile.write(file, model.inputs(), out -> ArchiveWriter.write(model, out));
    } catch (FailureException e) {
      // An interrupt closes the file, and that is then not the cause.
      CancelledException.check();
      throw e;
    }
  }
}
