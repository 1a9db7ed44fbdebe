package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseNorm;

/** Streams a modal model into a .npz archive. */
public final class ArchiveWriter {
  private ArchiveWriter() {}

  /** Writes the archive and closes the stream. */
  public static void write(ModalModel model, OutputStream out) throws IOException {
    if (model.responseCount() == 0) {
      throw new InputException("the model has no responses");
    }
    try (NpzOutput npz = new NpzOutput(out)) {
      npz.integers("version", new int[] {ArchiveModel.VERSION});
      writeModes(model.modes(), npz);
      writeResponses(model, npz);
      if (!model.norms().isEmpty()) {
        writeNorms(model.norms(), npz);
      }
    }
  }

  private static void writeModes(ModeSet modes, NpzOutput npz) throws IOException {
    int n = modes.count();
    Axis[] axes = Axis.values();
    npz.scalar("gravity", modes.gravity());
    npz.text("vertical", i -> modes.vertical().toString());
    npz.vector("omega", n, modes::omega);
    npz.matrix(
        "participation",
        n,
        3,
        (first, count, into) -> {
          for (int at = 0; at < n * count; at++) {
            into[at] = modes.participation(at / count, axes[first + at % count]);
          }
        });
    if (modes.damping(0).isPresent()) {
      npz.vector("damping", n, j -> modes.damping(j).orElseThrow());
    }
    if (modes.mass(Axis.X).isPresent()) {
      npz.vector("mass", 3, k -> modes.mass(axes[k]).orElseThrow());
    }
  }

  private static void writeResponses(ModalModel model, NpzOutput npz) throws IOException {
    int count = model.responseCount();
    npz.text("names", model::name, count);
    npz.text("kinds", i -> model.kind(i).toString(), count);
    if (IntStream.range(0, count).anyMatch(i -> !model.label(i).isEmpty())) {
      npz.text("labels", model::label, count);
    }
    if (IntStream.range(0, count).anyMatch(i -> model.preload(i).isPresent())) {
      npz.vector("preload", count, i -> model.preload(i).orElse(Double.NaN));
    }
    if (model.hasStatic()) {
      npz.matrix("static", 3, count, model::readStatic);
    }
    npz.matrix("responses", model.modes().count(), count, model::readModal);
  }

  private static void writeNorms(List<ResponseNorm> norms, NpzOutput npz) throws IOException {
    int count = norms.size();
    npz.text("norm_names", i -> norms.get(i).name(), count);
    npz.text("norm_kinds", i -> norms.get(i).kind().toString(), count);
    IntStream heights = norms.stream().mapToInt(norm -> norm.rows().length);
    IntStream widths = norms.stream().mapToInt(norm -> norm.responses().length);
    npz.integers("norm_shapes", IntStream.concat(heights, widths).toArray(), count, 2);
    int[] responses =
        norms.stream().flatMapToInt(norm -> Arrays.stream(norm.responses())).toArray();
    npz.integers("norm_responses", responses, responses.length);
    double[] weights =
        norms.stream()
            .flatMap(norm -> Arrays.stream(norm.rows()))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    npz.vector("norm_weights", weights.length, i -> weights[i]);
  }
}
