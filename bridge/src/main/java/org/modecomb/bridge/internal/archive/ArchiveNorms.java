package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/**
 * Reads and writes the norms of an archive, whose responses and weights lie end to end in two
 * vectors.
 */
final class ArchiveNorms {
  static final List<String> KEYS =
      List.of("norm_names", "norm_kinds", "norm_shapes", "norm_responses", "norm_weights");

  private static final int MOST_WEIGHTS = 1 << 20;

  private ArchiveNorms() {}

  static List<ResponseNorm> read(NpzInput npz, int responseCount) {
    if (!npz.hasAny(KEYS)) {
      return List.of();
    }
    NpyArray names = npz.required("norm_names");
    long count = names.count();
    names.requireText("a name for each norm", count);
    NpyArray kinds = npz.required("norm_kinds").requireText("a kind for each norm", count);
    NpyArray shapes =
        npz.required("norm_shapes")
            .requireNumbers("the rows and columns of each norm's weights", count, 2);
    NpyArray responses = vector(npz, "norm_responses");
    NpyArray weights = vector(npz, "norm_weights");

    List<ResponseNorm> norms = new ArrayList<>();
    long responsesRead = 0;
    long weightsRead = 0;
    double[][] shared = {};
    for (int i = 0; i < count; i++) {
      CancelledException.check();
      double[] shape = new double[2];
      shapes.readBlock(new int[] {i}, 0, 2, shape);
      int height = whole(shape[0], 1, MOST_WEIGHTS, "norm_shapes");
      int width = whole(shape[1], 1, MOST_WEIGHTS / height, "norm_shapes");
      require(
          responsesRead + width <= responses.count()
              && weightsRead + (long) height * width <= weights.count());
      int[] indices =
          Arrays.stream(responses.numbers(responsesRead, width))
              .mapToInt(index -> whole(index, 0, responseCount - 1, "norm_responses"))
              .toArray();
      responsesRead += width;
      double[][] rows = new double[height][];
      for (int row = 0; row < height; row++, weightsRead += width) {
        rows[row] = finite(weights.numbers(weightsRead, width));
      }
      // A mesh has one norm for each node, all with the same weights.
      shared = Arrays.deepEquals(rows, shared) ? shared : rows;
      norms.add(
          new ResponseNorm(names.text(i), ResponseKind.parse(kinds.text(i)), indices, shared));
    }
    require(responsesRead == responses.count() && weightsRead == weights.count());
    return List.copyOf(norms);
  }

  static void write(List<ResponseNorm> norms, NpzOutput npz) throws IOException {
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

  private static NpyArray vector(NpzInput npz, String key) {
    NpyArray array = npz.required(key);
    return array.requireNumbers("all norms end to end", array.count());
  }

  private static int whole(double value, int least, int most, String key) {
    if (!(value >= least && value <= most && value == Math.rint(value))) {
      throw new InputException(
          "'"
              + key
              + "' holds "
              + Digits.brief(value)
              + ", but needs whole numbers from "
              + least
              + " to "
              + most);
    }
    return (int) value;
  }

  private static double[] finite(double[] weights) {
    if (!Arrays.stream(weights).allMatch(Double::isFinite)) {
      throw new InputException("'norm_weights' must be finite");
    }
    return weights;
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new InputException(
          "the lengths of 'norm_responses' and 'norm_weights' do not fit 'norm_shapes'");
    }
  }
}
