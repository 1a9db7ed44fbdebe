package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.stream.Stream;
import org.modecomb.files.DotProduct;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialPeak;
import org.modecomb.spi.SpatialRule;

/**
 * A spatial rule that is ready for use: the sums of cross terms that it needs, and their function.
 */
public record PreparedSpatialRule(ChosenRule<SpatialRule> choice, SpatialCombination combination) {
  /** The step of a central difference, as a share of the value. */
  private static final double STEP = 1e-5;

  /**
   * The largest weight that {@link #tangent} gives a sum. Under 100-30-30, a direction reaches it
   * at 0.03 % of the peak.
   */
  private static final double STEEPEST = 1e3;

  /** Returns whether the first component's spectrum can act along the second direction. */
  boolean turnsMajorComponent() {
    return combination.sums().stream()
        .flatMap(sum -> sum.terms().stream())
        .anyMatch(term -> term.spectrum() == Component.FIRST && term.along() == Component.SECOND);
  }

  boolean needsCrossTerms() {
    return terms().anyMatch(term -> !isOwnSquare(term));
  }

  Stream<CrossSum.Term> terms() {
    return combination.sums().stream()
        .flatMap(sum -> sum.terms().stream())
        .filter(term -> term.weight() != 0);
  }

  static boolean isOwnSquare(CrossSum.Term term) {
    return term.along() == term.spectrum() && term.and() == term.spectrum();
  }

  public SpatialPeak combine(double[] sums) {
    return choice.call(() -> combination.combine(sums));
  }

  /**
   * Returns the linear approximation of the rule about one response: a single sum of cross terms
   * that has the rule's square as its value there, and changes as the square does. It lets any
   * spatial rule be treated as a quadratic one, to split a peak into parts or to find concurrent
   * values. The square is homogeneous in the sums, so by Euler's theorem each sum's weight is the
   * square's derivative by it.
   *
   * <p>A rule that adds peaks, such as 100-30-30, has a kink where a direction's peak is zero, and
   * the derivative grows without limit near it. A direction that barely moves the response would
   * then decide the concurrent values by the sign of its round-off. So past {@link #STEEPEST} a
   * weight falls back continuously to zero.
   */
  public CrossSum tangent(double[] sums) {
    double square = combine(sums).square();
    double[] weights = new double[sums.length];
    for (int m = 0; m < sums.length; m++) {
      double slope = sums.length == 1 && sums[0] != 0 ? square / sums[0] : slope(sums, m);
      weights[m] = Math.abs(slope) > STEEPEST ? STEEPEST * STEEPEST / slope : slope;
    }
    double value = DotProduct.of(weights, sums);
    double toSquare = value > 0 && square > 0 ? square / value : 1;
    CrossSum tangent = CrossSum.ZERO;
    for (int m = 0; m < sums.length; m++) {
      for (CrossSum.Term term : combination.sums().get(m).terms()) {
        tangent =
            tangent.plus(
                toSquare * weights[m] * term.weight(), term.spectrum(), term.along(), term.and());
      }
    }
    return tangent;
  }

  private double slope(double[] sums, int m) {
    // A sum that is mere round-off would give a step too small to change the square.
    if (Math.abs(sums[m]) <= 1e-18 * Arrays.stream(sums).map(Math::abs).max().orElse(0)) {
      return 0;
    }
    double step = STEP * Math.abs(sums[m]);
    double[] moved = sums.clone();
    moved[m] = sums[m] + step;
    double above = combine(moved).square();
    moved[m] = sums[m] - step;
    return (above - combine(moved).square()) / (2 * step);
  }
}
