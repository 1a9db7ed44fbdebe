package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
 * The modes that are read of an archive, lowest first.
 *
 * @param rows the archive's row for each of them
 * @param stored the number of modes in the archive
 */
record ArchiveModes(ModeSet set, int[] rows, int stored) {
  static final List<String> KEYS =
      List.of(
          "gravity",
          "omega",
          "participation",
          "damping",
          "mass",
          "total_mass",
          "rotation_participation",
          "rotation_inertia",
          "vertical");
  static final int MOST_STORED = 100_000;

  private static final String ROW_FOR_EACH_MODE = "a row for each mode, a column for x, y and z";

  static ArchiveModes read(NpzInput npz, ModelRequest request) {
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
    Optional<NpyArray> total = npz.optional("total_mass");
    if (total.isPresent()) {
      double[] all = total.get().requireNumbers("the mass along x, y and z", 3).numbers(0, 3);
      modes = modes.withTotalMass(all[0], all[1], all[2]);
    }
    if (npz.hasAny(List.of("rotation_participation", "rotation_inertia"))) {
      modes = withRotations(modes, npz, n, rows);
    }
    Optional<Axis> own =
        npz.optional("vertical").map(axis -> Axis.parse(axis.requireText("x, y or z", 1).text(0)));
    return new ArchiveModes(modes.withVertical(own.or(request::vertical).orElse(Axis.Z)), rows, n);
  }

  static void write(ModeSet modes, NpzOutput npz) throws IOException {
    int n = modes.count();
    Axis[] axes = Axis.values();
    npz.scalar("gravity", modes.gravity());
    npz.text("vertical", i -> modes.vertical().toString());
    npz.vector("omega", n, modes::omega);
    npz.table("participation", n, 3, (j, k) -> modes.participation(j, axes[k]));
    if (modes.damping(0).isPresent()) {
      npz.vector("damping", n, j -> modes.damping(j).orElseThrow());
    }
    if (modes.mass(Axis.X).isPresent()) {
      npz.vector("mass", 3, k -> modes.mass(axes[k]).orElseThrow());
    }
    if (modes.totalMass(Axis.X).isPresent()) {
      npz.vector("total_mass", 3, k -> modes.totalMass(axes[k]).orElseThrow());
    }
    if (Arrays.stream(axes).anyMatch(axis -> modes.rotationalInertia(axis).isPresent())) {
      npz.vector("rotation_inertia", 3, k -> modes.rotationalInertia(axes[k]).orElse(Double.NaN));
      npz.table(
          "rotation_participation",
          n,
          3,
          (j, k) -> modes.rotationalParticipation(j, axes[k]).orElse(Double.NaN));
    }
  }

  /** An inertia of NaN marks an axis about which nothing is known. */
  private static ModeSet withRotations(ModeSet modes, NpzInput npz, int n, int[] rows) {
    double[] inertia =
        npz.required("rotation_inertia").requireNumbers("about x, y and z", 3).numbers(0, 3);
    double[][] factors = npz.required("rotation_participation").table(ROW_FOR_EACH_MODE, n, 3);
    ModeSet turning = modes;
    for (Axis about : Axis.values()) {
      int k = about.ordinal();
      if (!Double.isNaN(inertia[k])) {
        double[] kept = Arrays.stream(rows).mapToDouble(row -> factors[row][k]).toArray();
        turning = turning.withRotation(about, kept, inertia[k]);
      }
    }
    return turning;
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

  private static double[][] participation(NpzInput npz, int n, int[] rows) {
    double[][] all = npz.required("participation").table(ROW_FOR_EACH_MODE, n, 3);
    return Arrays.stream(rows).mapToObj(row -> all[row]).toArray(double[][]::new);
  }

  private static double gravity(NpzInput npz, ModelRequest request) {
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
