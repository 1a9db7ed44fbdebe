package org.modecomb.spi;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Tells a source how many modes to read, so that every source answers a request alike.
 *
 * <p>The count never parts modes that share a frequency, so it can exceed the number that the user
 * asked for. {@link ModelFinisher} needs all such modes to align them, and then drops the extra
 * ones.
 */
public final class ModeSelection {
  /**
   * Frequencies that differ by less than this share are one frequency. Results in single precision
   * or printed to seven digits cannot tell them apart.
   */
  static final double SAME_FREQUENCY = 1e-6;

  private static final int FIRST_TRY = 12;
  private static final int GROWTH = 3;

  /** Modes beyond those wanted show whether the last one is repeated. */
  private static final int SPARE = 3;

  private ModeSelection() {}

  /**
   * Returns how many to read of modes that are already solved: the number asked for, or else all.
   *
   * @param omega the circular frequencies, in ascending order
   */
  public static int ofSolved(double[] omega, ModelRequest request) {
    int asked = Math.min(request.modes().orElse(omega.length), omega.length);
    return Math.max(asked, Math.min(withRepeats(omega, asked), ModeSet.MOST_MODES));
  }

  /**
   * Runs a solver until it has the number of modes asked for or, where none was, modes that hold
   * {@link ModelRequest#MASS_TARGET} of the mass along each excited axis that carries any.
   *
   * @param most the count at which to give up the search for that mass
   * @param solver returns at least so many of the lowest modes in ascending order, with their
   *     {@linkplain ModeSet#withMass mass} and vertical axis. It returns fewer only if it can find
   *     no more
   * @return how many to read of the modes that the solver returned last
   */
  public static int search(ModelRequest request, int most, IntFunction<ModeSet> solver) {
    int wanted = request.modes().orElse(Math.min(FIRST_TRY, most));
    while (true) {
      CancelledException.check();
      int tried = Math.min(wanted + SPARE, ModeSet.MOST_MODES);
      ModeSet found = solver.apply(tried);
      double[] omega = IntStream.range(0, found.count()).mapToDouble(found::omega).toArray();
      if (request.modes().isPresent()) {
        return ofSolved(omega, request);
      }
      int enough = withRepeats(omega, reachingMassTarget(found, request));
      if (enough < found.count() || found.count() < tried || wanted >= most) {
        return enough;
      }
      wanted = Math.min(GROWTH * wanted, most);
    }
  }

  /**
   * Returns the least count, from the given one up, that parts no modes that share a frequency.
   *
   * @param omega the circular frequencies, in ascending order
   */
  public static int withRepeats(double[] omega, int count) {
    int whole = count;
    while (whole > 0
        && whole < omega.length
        && omega[whole] - omega[count - 1] <= SAME_FREQUENCY * omega[whole]) {
      whole++;
    }
    return whole;
  }

  /** Returns the least count that holds enough mass, or all of the modes if they do not. */
  private static int reachingMassTarget(ModeSet modes, ModelRequest request) {
    int count = 1;
    for (Axis axis : request.excitedAxes(modes.vertical())) {
      double missing = modes.carriesMass(axis) ? ModelRequest.MASS_TARGET : 0;
      for (int j = 0; j < modes.count() && missing > 0; j++) {
        missing -= modes.massRatio(j, axis).orElse(0);
        count = Math.max(count, j + 1);
      }
    }
    return count;
  }
}
