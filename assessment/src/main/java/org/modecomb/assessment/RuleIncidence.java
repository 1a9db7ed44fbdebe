package org.modecomb.assessment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.PreparedSpatialRule;
import org.modecomb.spi.CrossSum;

/**
 * The angle of incidence that a spatial rule assumes, which tells what exact value to set it
 * against.
 *
 * @param orients whether the rule itself chooses the angle of incidence
 * @param angle that angle in degrees, or NaN if it is each response's critical one
 */
record RuleIncidence(boolean orients, double angle) {
  private static final int TRIALS = 4;

  /** Finds out by trying the rule on a few made-up responses, so that any rule can be assessed. */
  static RuleIncidence of(PreparedSpatialRule rule) {
    SplittableRandom random = new SplittableRandom(1);
    List<OptionalDouble> angles =
        IntStream.range(0, TRIALS)
            .mapToObj(trial -> rule.combine(sums(rule, random)).angle())
            .distinct()
            .toList();
    if (angles.size() > 1) {
      return new RuleIncidence(true, Double.NaN);
    }
    boolean crossTerms =
        rule.combination().sums().stream()
            .flatMap(sum -> sum.terms().stream())
            .anyMatch(term -> term.weight() != 0 && term.along() != term.and());
    return new RuleIncidence(
        angles.get(0).isPresent() || crossTerms, angles.get(0).orElse(Double.NaN));
  }

  /** Returns the rule's sums for a response with two uncorrelated modes. */
  private static double[] sums(PreparedSpatialRule rule, SplittableRandom random) {
    double[] peaks = random.doubles(3 * 3 * 2, -1, 1).toArray();
    return rule.combination().sums().stream()
        .mapToDouble(sum -> sum.terms().stream().mapToDouble(term -> value(term, peaks)).sum())
        .toArray();
  }

  private static double value(CrossSum.Term term, double[] peaks) {
    int along = 2 * (3 * term.spectrum().ordinal() + term.along().ordinal());
    int and = 2 * (3 * term.spectrum().ordinal() + term.and().ordinal());
    return term.weight() * (peaks[along] * peaks[and] + peaks[along + 1] * peaks[and + 1]);
  }
}
