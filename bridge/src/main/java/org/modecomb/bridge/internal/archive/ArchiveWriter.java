package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;

/** Streams a modal model into a .npz archive. */
public final class ArchiveWriter {
  private ArchiveWriter() {}

  /** Writes the archive and closes the stream. */
  public static void write(ModalModel model, OutputStream out) throws IOException {
    if (model.responseCount() == 0) {
      throw new InputException("the model has no responses");
    }
    try (NpzOutput npz = new NpzOutput(out)) {
      // The first release passes over keys that it does not know. That is harmless, unless it would
      // hide warnings or analyse separate supports as one.
      boolean plain = model.sourceWarnings().isEmpty() && model.supportInputs().isEmpty();
      npz.integers("version", new int[] {plain ? 1 : ArchiveModel.VERSION});
      ArchiveNotes.write(model, npz);
      ArchiveModes.write(model.modes(), npz);
      ArchiveResponses.write(model, npz);
      writeValues(model, npz);
      if (!model.norms().isEmpty()) {
        ArchiveNorms.write(model.norms(), npz);
      }
      if (!model.staticCases().isEmpty()) {
        ArchiveCases.write(model, npz);
      }
      if (!model.supportInputs().isEmpty()) {
        ArchiveSupports.write(model.supportInputs(), model.modes().count(), npz);
      }
      if (!model.levels().isEmpty()) {
        ArchiveLevels.write(model.levels(), npz);
      }
      Optional<Geometry> geometry = model.geometry();
      if (geometry.isPresent()) {
        ArchiveGeometry.write(geometry.get(), npz);
      }
    }
  }

  private static void writeValues(ModalModel model, NpzOutput npz) throws IOException {
    int count = model.responseCount();
    if (IntStream.range(0, count).anyMatch(i -> model.preload(i).isPresent())) {
      npz.vector("preload", count, i -> model.preload(i).orElse(Double.NaN));
    }
    if (model.hasStatic()) {
      npz.matrix("static", 3, count, model::readStatic);
    }
    npz.matrix("responses", model.modes().count(), count, model::readModal);
  }
}
