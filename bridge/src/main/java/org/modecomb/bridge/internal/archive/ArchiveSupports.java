package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.SupportInput;

/** Reads and writes the supports of an archive that can move apart from each other. */
final class ArchiveSupports {
  static final List<String> KEYS =
      List.of("support_axes", "support_sizes", "support_nodes", "support_participation");

  private ArchiveSupports() {}

  static List<SupportInput> read(NpzInput npz, ArchiveModes modes, ModelRequest request) {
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
    for (Axis axis : request.excitedAxes(modes.set().vertical())) {
      List<int[]> supports =
          request.supports().stream()
              .map(
                  asked ->
                      IntStream.range(0, count)
                          .filter(k -> axes.get(k) == axis && asked.containsAll(nodes.get(k)))
                          .toArray())
              .toList();
      warnOfModesCut(axis, supports, factors, modes, request);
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

  /**
   * Warns where {@code --modes} cuts off modes that the supports excite by moving apart. The usual
   * mass ratio does not show that, since such a mode may have no mass under uniform motion.
   *
   * @param supports for each, the columns of the factors that it is the sum of
   */
  private static void warnOfModesCut(
      Axis axis,
      List<int[]> supports,
      double[][] factors,
      ArchiveModes modes,
      ModelRequest request) {
    ToDoubleFunction<double[]> mass =
        mode ->
            supports.stream()
                .mapToDouble(
                    columns -> Math.pow(Arrays.stream(columns).mapToDouble(k -> mode[k]).sum(), 2))
                .sum();
    double kept =
        Arrays.stream(modes.rows())
            .limit(request.modes().orElse(modes.stored()))
            .mapToObj(row -> factors[row])
            .mapToDouble(mass)
            .sum();
    double ratio = kept / Arrays.stream(factors).mapToDouble(mass).sum();
    if (ratio < ModelRequest.MASS_TARGET
        && modes.set().carriesMass(axis)
        && !request.supportsShakenAlike()) {
      request
          .notes()
          .warn(
              "when the supports move apart along %s, the modes kept hold only %s %% of the mass that they shake in the archive's modes: keep more with --modes"
                  .formatted(axis, Digits.fixed(Math.floor(1000 * ratio) / 10, 1)));
    }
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
