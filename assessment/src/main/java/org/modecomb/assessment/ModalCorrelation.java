package org.modecomb.assessment;

import java.util.List;
import java.util.Map;
import org.modecomb.spi.Mode;

/**
 * How closely each two modes moved together under the records, beside what each quadratic rule
 * assumes. Values are means over all components. Modes are given by their index in {@link
 * #modes()}. Immutable.
 */
public final class ModalCorrelation {
  private final List<Mode> modes;
  private final int[] numbers;
  private final int components;
  private final double[][] measured;
  private final double[][] deviation;
  private final Map<String, double[][]> byRule;

  ModalCorrelation(
      List<Mode> modes,
      int[] numbers,
      int components,
      double[][] measured,
      double[][] deviation,
      Map<String, double[][]> byRule) {
    this.modes = modes;
    this.numbers = numbers;
    this.components = components;
    this.measured = measured;
    this.deviation = deviation;
    this.byRule = byRule;
  }

  /** Returns the modes that were measured: the lowest 60, in the model's order. */
  public List<Mode> modes() {
    return modes;
  }

  /** Returns a mode's number in the model, from 1. */
  public int number(int mode) {
    return numbers[mode];
  }

  /** Returns how many components of ground motion the means are over. */
  public int components() {
    return components;
  }

  /** Returns the correlation of two modal histories: Gupta and Cordero's equations 14 and 15. */
  public double measured(int i, int j) {
    return measured[i][j];
  }

  /** Returns the standard deviation of {@link #measured} over the components, or NaN for one. */
  public double deviation(int i, int j) {
    return deviation[i][j];
  }

  /** Returns the quadratic rules that were assessed, as {@link Comparison#rule()} names them. */
  public List<String> rules() {
    return List.copyOf(byRule.keySet());
  }

  /**
   * Returns a rule's own correlation of two modes, Qᵢⱼ / √(Qᵢᵢ Qⱼⱼ).
   *
   * @throws IllegalArgumentException if the rule is not one of {@link #rules()}
   */
  public double assumed(String rule, int i, int j) {
    double[][] matrix = byRule.get(rule);
    if (matrix == null) {
      throw new IllegalArgumentException("'" + rule + "' is not one of " + rules());
    }
    return matrix[i][j];
  }
}
