package org.modecomb.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A prepared rule whose peak is a function of a few quadratic forms. Immutable.
 *
 * <p>Return one from {@link CombinationRule#prepare} where a rule is not one double sum, but its
 * work lies in double sums. The engine evaluates each form with its fast kernel, and then calls the
 * function once for each response and direction. For example, this is the mean of two rules:
 *
 * <pre>{@code
 * CompositeForm.of(List.of(first, second), v -> (Math.sqrt(v[0]) + Math.sqrt(v[1])) / 2)
 * }</pre>
 *
 * <p>Such a rule has no cross terms between directions, so it does not pair with CQC3.
 */
public final class CompositeForm implements ModalCombination {
  private final List<QuadraticForm> forms;
  private final ToDoubleFunction<double[]> peak;
  private final Map<String, ToDoubleFunction<double[]>> statistics;

  private CompositeForm(
      List<QuadraticForm> forms,
      ToDoubleFunction<double[]> peak,
      Map<String, ToDoubleFunction<double[]>> statistics) {
    this.forms = forms;
    this.peak = peak;
    this.statistics = Collections.unmodifiableMap(statistics);
  }

  /**
   * Returns the rule with these forms.
   *
   * @param peak turns the forms' values vᵀ Q v, in order, into the peak. It is called from many
   *     threads, must neither keep nor modify its array, and may throw {@link
   *     NegativeSquareException}. A form that is declared never negative gives no value below zero.
   * @throws IllegalArgumentException if there is no form, or they differ in their number of modes
   */
  public static CompositeForm of(List<QuadraticForm> forms, ToDoubleFunction<double[]> peak) {
    if (forms.stream().map(QuadraticForm::modeCount).distinct().count() != 1) {
      throw new IllegalArgumentException("give one form or more, all for the same modes");
    }
    return new CompositeForm(List.copyOf(forms), peak, Map.of());
  }

  /**
   * Returns this rule with one more statistic: a value that users get beside each peak.
   *
   * @param name a column's heading: lower-case letters, digits, dots, underscores and hyphens
   * @param value computes it from the forms' values, as the peak is; NaN where it does not exist
   */
  public CompositeForm withStatistic(String name, ToDoubleFunction<double[]> value) {
    Map<String, ToDoubleFunction<double[]>> more = new LinkedHashMap<>(statistics);
    more.put(RuleInfo.checkedName(name), value);
    return new CompositeForm(forms, peak, more);
  }

  /** Returns the forms, in the order in which the functions get their values. */
  public List<QuadraticForm> forms() {
    return forms;
  }

  /** Returns each statistic's function of the forms' values, by name. */
  public Map<String, ToDoubleFunction<double[]>> statistics() {
    return statistics;
  }

  /** Returns the forms' values for one response, with arguments as for {@link #peak}. */
  public double[] values(double[] modalPeaks, double staticPeak) {
    double[] values = new double[forms.size()];
    for (int f = 0; f < values.length; f++) {
      double value = forms.get(f).square(modalPeaks, staticPeak);
      values[f] = forms.get(f).isNeverNegative() ? Math.max(0, value) : value;
    }
    return values;
  }

  /** Returns the peak of a response whose forms have these values. */
  public double peakOf(double[] values) {
    return peak.applyAsDouble(values);
  }

  @Override
  public double peak(double[] modalPeaks, double staticPeak) {
    return peakOf(values(modalPeaks, staticPeak));
  }

  @Override
  public boolean usesStatic() {
    return forms.stream().anyMatch(QuadraticForm::usesStatic);
  }
}
