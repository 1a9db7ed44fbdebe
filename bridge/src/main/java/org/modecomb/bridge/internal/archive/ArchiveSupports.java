package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.SupportInput;

/** Reads and writes the supports of an archive that can move apart from each other. */
final class ArchiveSupports {
  static final List<String> KEYS =
      List.of("support_axes", "support_sizes", "support_nodes", "support_participation");

  private ArchiveSupports() {}

  static List<SupportInput> read(NpzInput npz, ArchiveModes modes) {
    if (!npz.hasAny(KEYS)) {
      return List.of();
    }
    NpyArray words = npz.required("support_axes");
    int count = npz.integers("support_sizes").length;
    CodedText<Axis> axes =
        CodedText.of(words.requireText("one for each of 'support_sizes'", count), Axis.class);
    List<List<Integer>> nodes = npz.lists("support_sizes", "support_nodes", count);
    double[][] factors =
        npz.required("support_participation")
            .table("a row for each mode, a column for each support input", modes.stored(), count);
    if (!Arrays.stream(factors).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new InputException("'support_participation' must be finite");
    }
    return IntStream.range(0, count)
        .mapToObj(
            k ->
                SupportInput.of(
                    Set.copyOf(nodes.get(k)),
                    axes.get(k),
                    Arrays.stream(modes.rows()).mapToDouble(row -> factors[row][k]).toArray()))
        .toList();
  }

  static void write(List<SupportInput> inputs, int modeCount, NpzOutput npz) throws IOException {
    npz.text("support_axes", k -> inputs.get(k).axis().toString(), inputs.size());
    npz.lists(
        "support_sizes",
        "support_nodes",
        inputs.stream().map(input -> List.copyOf(input.nodes())).toList());
    npz.table(
        "support_participation",
        modeCount,
        inputs.size(),
        (j, k) -> inputs.get(k).participation(j));
  }
}
