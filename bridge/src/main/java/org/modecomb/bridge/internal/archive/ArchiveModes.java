package org.modecomb.bridge.internal.archive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.model.Gravity;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;

/**
 * The modes that are kept of an archive, lowest first.
 *
 * @param rows the archive's row for each of them
 * @param stored the number of modes in the archive
 */
record ArchiveModes(ModeSet set, int[] rows, int stored) {
  static final int MOST_STORED = 100_000;

  static ArchiveModes read(Npz npz, ModelRequest request) {
    double[] omega = frequencies(npz.required("omega"));
    int n = omega.length;
    int[] order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> omega[j]))
            .mapToInt(j -> j)
            .toArray();
    if (IntStream.range(0, n).anyMatch(j -> order[j] != j)) {
      request
          .notes()
          .assume("the modes in " + request.file() + " are renumbered in order of frequency");
    }
    int[] rows = Arrays.copyOf(order, ModeSelection.ofSolved(pick(omega, order), request));
    ModeSet modes =
        ModeSet.of(pick(omega, rows), participation(npz, n, rows), gravity(npz, request));
    Optional<NpyArray> damping = npz.optional("damping");
    if (damping.isPresent()) {
      modes = modes.withDamping(damping(damping.get(), n, rows));
    }
    Optional<NpyArray> mass = npz.optional("mass");
    if (mass.isPresent()) {
      double[] free = mass.get().requireNumbers("the mass along x, y and z", 3).numbers(0, 3);
      modes = modes.withMass(free[0], free[1], free[2]);
      warnIfMassExceeded(modes, request);
    }
    Optional<Axis> own =
        npz.optional("vertical").map(axis -> Axis.parse(axis.requireText("x, y or z", 1).text(0)));
    return new ArchiveModes(
        modes.withVertical(request.vertical().or(() -> own).orElse(Axis.Z)), rows, n);
  }

  private static double[] frequencies(NpyArray array) {
    if (array.count() > MOST_STORED) {
      throw new InputException(
          "'omega' has " + array.count() + " values, past the limit of " + MOST_STORED);
    }
    int n = (int) array.count();
    double[] omega = array.requireNumbers("a circular frequency for each mode", n).numbers(0, n);
    for (int j = 0; j < n; j++) {
      if (!(omega[j] > 0 && Double.isFinite(omega[j]))) {
        throw new InputException(
            "'omega' of mode " + (j + 1) + " must be positive and finite, but is " + omega[j]);
      }
    }
    return omega;
  }

  private static double[][] participation(Npz npz, int n, int[] rows) {
    double[] flat = new double[3 * rows.length];
    npz.required("participation")
        .requireNumbers("a row for each mode, a column for x, y and z", n, 3)
        .readBlock(rows, 0, 3, flat);
    return IntStream.range(0, rows.length)
        .mapToObj(j -> Arrays.copyOfRange(flat, 3 * j, 3 * j + 3))
        .toArray(double[][]::new);
  }

  private static double gravity(Npz npz, ModelRequest request) {
    double gravity = npz.required("gravity").requireNumbers("g in the model's units", 1).number(0);
    return Gravity.agreed(gravity, "its 'gravity' is " + Digits.brief(gravity), request);
  }

  private static double[] damping(NpyArray array, int n, int[] rows) {
    String meaning = "a ratio for each mode";
    return array.shape().length == 0
        ? pick(array.requireNumbers(meaning, 1).numbers(0, 1), new int[rows.length])
        : pick(array.requireNumbers(meaning, n).numbers(0, n), rows);
  }

  private static void warnIfMassExceeded(ModeSet modes, ModelRequest request) {
    for (Axis axis : Axis.values()) {
      double share =
          IntStream.range(0, modes.count())
              .mapToDouble(j -> modes.massRatio(j, axis).orElse(0))
              .sum();
      if (share > 1.01) {
        request
            .notes()
            .warn(
                "the modes in "
                    + request.file()
                    + " carry "
                    + Digits.brief(100 * share)
                    + " % of its 'mass' along "
                    + axis
                    + ", so the mass ratios are wrong: 'mass' needs mass-normalised modes");
      }
    }
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }
}
