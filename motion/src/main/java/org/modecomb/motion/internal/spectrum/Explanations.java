package org.modecomb.motion.internal.spectrum;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;

/** What several spectra have to say about the modes that use them. */
final class Explanations {
  static final double USUAL_DAMPING = 0.05;
  private static final double SAME_DAMPING = 1e-6;

  private Explanations() {}

  /** Warns that a spectrum for one damping ratio is not corrected for the others. */
  static void fixedDamping(String spectrum, double damping, List<Mode> modes, Notes notes) {
    dampings(modes, mode -> !same(mode.damping(), damping))
        .ifPresent(
            others ->
                notes.warn(
                    spectrum
                        + " is for "
                        + percent(damping)
                        + " damping, and is used unchanged at "
                        + others));
  }

  /** Warns of damping outside a spectrum's rising ratios, where the nearest one is used. */
  static void dampingRange(String spectrum, double[] ratios, List<Mode> modes, Notes notes) {
    double least = ratios[0];
    double most = ratios[ratios.length - 1];
    String covers =
        spectrum
            + " covers damping from "
            + percent(least)
            + " to "
            + percent(most)
            + ": its ordinates for ";
    dampings(modes, mode -> mode.damping() < least && !same(mode.damping(), least))
        .ifPresent(
            lower ->
                notes.warn(
                    covers
                        + percent(least)
                        + " are used at "
                        + lower
                        + ", which underestimates the response"));
    dampings(modes, mode -> mode.damping() > most && !same(mode.damping(), most))
        .ifPresent(higher -> notes.warn(covers + percent(most) + " are used at " + higher));
  }

  /** Returns whether rising ratios take in both 5 % and the other ratio. */
  static boolean spanUsualAnd(double[] ratios, double other) {
    return ratios[0] <= Math.min(other, USUAL_DAMPING) + SAME_DAMPING
        && ratios[ratios.length - 1] >= Math.max(other, USUAL_DAMPING) - SAME_DAMPING;
  }

  static boolean same(double a, double b) {
    return Math.abs(a - b) < SAME_DAMPING;
  }

  /** Returns the damping of the modes that pass the test, as "2 %" or "2 % to 7 %". */
  static Optional<String> dampings(List<Mode> modes, Predicate<Mode> test) {
    return span(modes.stream().filter(test).mapToDouble(Mode::damping), Explanations::percent);
  }

  /** Returns the periods of the modes that pass the test, as "5 s" or "4.2 s to 5 s". */
  static Optional<String> periods(List<Mode> modes, Predicate<Mode> test) {
    return span(modes.stream().filter(test).mapToDouble(Mode::period), Explanations::seconds);
  }

  private static Optional<String> span(DoubleStream values, Function<Double, String> format) {
    var range = values.summaryStatistics();
    if (range.getCount() == 0) {
      return Optional.empty();
    }
    String least = format.apply(range.getMin());
    String most = format.apply(range.getMax());
    return Optional.of(least.equals(most) ? least : least + " to " + most);
  }

  static String percent(double ratio) {
    return Digits.brief(100 * ratio) + " %";
  }

  static String seconds(double period) {
    return Digits.brief(period) + " s";
  }
}
