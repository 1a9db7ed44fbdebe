package org.modecomb.spi;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A support rule prepared for one axis. Immutable and thread-safe.
 *
 * <p>It works on a response's <i>rows</i>. With n modes and K supports in its context, those are n
 * + 2K numbers: the response's value in each mode, then under each support's {@linkplain
 * StaticCase.Type#SUPPORT_INERTIA inertia}, and then under each support's {@linkplain
 * StaticCase.Type#SUPPORT_MOVEMENT movement} of 1.
 */
public final class SupportCombination {
  /**
   * One response's peak, with its two parts. None of them has a sign.
   *
   * @param inertial the primary part, from the structure's vibration
   * @param anchor the secondary part, from the supports' displacements
   */
  public record Parts(double inertial, double anchor, double total) {}

  private final List<SupportTerm> terms;
  private final ToDoubleFunction<double[]> total;
  private final List<RowForm> forms;

  private SupportCombination(List<SupportTerm> terms, ToDoubleFunction<double[]> total) {
    this.terms = terms;
    this.total = total;
    this.forms = SupportTerm.formsOf(terms).distinct().toList();
  }

  /**
   * Returns a rule whose total follows from its two parts. Their signs are dropped first.
   *
   * @param total such as {@code Math::hypot} or {@code Double::sum}
   */
  public static SupportCombination of(
      SupportTerm inertial, SupportTerm anchor, DoubleBinaryOperator total) {
    return new SupportCombination(List.of(inertial, anchor), v -> total.applyAsDouble(v[0], v[1]));
  }

  /** Returns a rule whose total is a term of its own, as where the two parts are correlated. */
  public static SupportCombination withTotal(
      SupportTerm inertial, SupportTerm anchor, SupportTerm total) {
    return new SupportCombination(List.of(inertial, anchor, total), v -> v[2]);
  }

  /** Returns the quadratic forms that an engine may evaluate for many responses at once. */
  public List<RowForm> forms() {
    return forms;
  }

  /**
   * Returns the peak of the response with these rows.
   *
   * @throws NegativeSquareException if the rule has no peak for it
   */
  public Parts evaluate(double[] rows) {
    return evaluate(rows, forms.stream().mapToDouble(form -> form.square(rows)).toArray());
  }

  /**
   * Returns the same where the forms have been evaluated already.
   *
   * @param squares the value of each of {@link #forms()}, with round-off below zero made 0
   */
  public Parts evaluate(double[] rows, double[] squares) {
    double[] values = new double[terms.size()];
    for (int t = 0; t < values.length; t++) {
      values[t] = Math.abs(terms.get(t).valueOf(rows, form -> squares[forms.indexOf(form)]));
    }
    return new Parts(values[0], values[1], total.applyAsDouble(values));
  }
}
