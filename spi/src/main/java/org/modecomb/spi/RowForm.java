package org.modecomb.spi;

import java.util.Arrays;
import java.util.List;

/**
 * A quadratic form within a {@link SupportCombination}, as an engine's fast kernel takes it. A rule
 * has no need of this class. Immutable.
 *
 * <p>The form is Σₐ Σᵦ entry(a, b) zₐ zᵦ. Each zₐ is one of a response's {@linkplain
 * SupportCombination rows}, or its absolute value, times a scale that brings the entries to order
 * 1.
 */
public final class RowForm {
  private final double[] scales;
  private final QuadraticForm.Entries entries;
  private final boolean absolute;
  private final boolean neverNegative;

  RowForm(double[] scales, QuadraticForm.Entries entries, boolean absolute, boolean neverNegative) {
    this.scales = scales;
    this.entries = entries;
    this.absolute = absolute;
    this.neverNegative = neverNegative;
  }

  /** Returns the sum of forms in the rows themselves, which then takes one pass of the kernel. */
  static RowForm sum(List<RowForm> forms) {
    double[] scales = new double[forms.get(0).scales.length];
    forms.forEach(form -> Arrays.setAll(scales, a -> Math.hypot(scales[a], form.scales[a])));
    QuadraticForm.Entries entries =
        (a, b) -> {
          double sum = 0;
          for (RowForm form : forms) {
            double weight = form.scales[a] / scales[a] * (form.scales[b] / scales[b]);
            sum += weight == 0 ? 0 : weight * form.entry(a, b);
          }
          return sum;
        };
    return forms.size() == 1 ? forms.get(0) : new RowForm(scales, entries, false, true);
  }

  /** In a sum, one form's negative value could hide behind the others'. */
  boolean canJoinSum() {
    return neverNegative && !absolute;
  }

  /** Returns the factor on a row, which is 0 for a row that the form does not use. */
  public double scale(int row) {
    return scales[row];
  }

  /** Returns the entry for two rows that the form uses. The matrix is symmetric. */
  public double entry(int a, int b) {
    return entries.at(a, b);
  }

  /** Returns whether the form is in the absolute values of the rows. */
  public boolean isAbsolute() {
    return absolute;
  }

  /** Returns the form's value for one response. Round-off below zero is returned as 0. */
  double square(double[] rows) {
    double[] z = new double[scales.length];
    double sum = 0;
    double norm = 0;
    for (int a = 0; a < z.length; a++) {
      z[a] = scales[a] * (absolute ? Math.abs(rows[a]) : rows[a]);
      norm += z[a] * z[a];
      for (int b = 0; z[a] != 0 && b <= a; b++) {
        sum += z[b] == 0 ? 0 : (a == b ? 1 : 2) * entry(a, b) * z[a] * z[b];
      }
    }
    return sum < -QuadraticForm.ROUND_OFF * norm ? sum : Math.max(0, sum);
  }
}
