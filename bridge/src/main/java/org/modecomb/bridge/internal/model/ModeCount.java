package org.modecomb.bridge.internal.model;

import org.modecomb.files.Digits;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/** Decides how many of a model's modes are kept. */
public final class ModeCount {
  /** Frequencies closer than this, relatively, are one frequency as far as a solver can tell. */
  private static final double REPEATED = 1e-6;

  private ModeCount() {}

  /** Returns the number asked for, or else all, of modes whose frequencies ascend. */
  public static int keep(double[] omega, ModelRequest request) {
    int asked = request.modes().orElse(omega.length);
    if (asked > omega.length) {
      request
          .notes()
          .warn(
              asked
                  + " modes were asked for, but the model has only "
                  + omega.length
                  + ": all are kept");
      return omega.length;
    }
    warnIfSplit(omega, asked, request.notes());
    return asked;
  }

  /** Warns if the first mode left out has the frequency of the last one kept. */
  public static void warnIfSplit(double[] omega, int kept, Notes notes) {
    int whole = withRepeats(omega, kept);
    if (whole > kept) {
      notes.warn(
          "mode "
              + kept
              + " is kept and mode "
              + (kept + 1)
              + " is not, but both have the period "
              + Digits.brief(2 * Math.PI / omega[kept])
              + " s. Results then depend on an arbitrary choice of shape among the repeated modes: use --modes "
              + whole
              + " or more");
    }
  }

  /** Returns the least count, from the given one up, that splits no repeated frequency. */
  public static int withRepeats(double[] omega, int count) {
    int whole = count;
    while (whole > 0
        && whole < omega.length
        && omega[whole] - omega[count - 1] <= REPEATED * omega[whole]) {
      whole++;
    }
    return whole;
  }
}
