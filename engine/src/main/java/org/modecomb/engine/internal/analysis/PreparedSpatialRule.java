package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.stream.Stream;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialPeak;
import org.modecomb.spi.SpatialRule;

/** A spatial rule, prepared. */
public record PreparedSpatialRule(ChosenRule<SpatialRule> choice, SpatialCombination combination) {
  /** The step of a central difference, as a share of the value. */
  private static final double STEP = 1e-5;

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
   * Returns the one sum that equals the rule's square at these values and changes as it does. The
   * square is homogeneous in the sums, so by Euler's theorem their weights are its derivatives.
   */
  public CrossSum tangent(double[] sums) {
    CrossSum tangent = CrossSum.ZERO;
    for (int m = 0; m < sums.length; m++) {
      double slope =
          sums.length == 1 && sums[0] != 0 ? combine(sums).square() / sums[0] : slope(sums, m);
      for (CrossSum.Term term : combination.sums().get(m).terms()) {
        tangent = tangent.plus(slope * term.weight(), term.spectrum(), term.along(), term.and());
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
