package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.files.DotProduct;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.QuadraticForm;

/**
 * The cross-responses X<sub>ab</sub> among a few responses, computed without the kernel.
 * X<sub>ab</sub> is the modal rule's double sum with a's modal peaks on one side and b's on the
 * other, so X<sub>aa</sub> is the square of a's peak. Not thread-safe.
 */
public final class CrossTerms {
  private final PreparedModalRule rule;
  private final List<double[]> responses;
  private final Map<List<Component>, double[][]> known = new HashMap<>();

  /** Takes each response's rows, from {@link ResponseBlock#column}. */
  public CrossTerms(PreparedModalRule rule, List<double[]> responses) {
    this.rule = rule;
    this.responses = responses;
  }

  /** Returns the terms of a sum that can differ from zero. */
  public List<CrossSum.Term> acting(CrossSum sum) {
    return sum.terms().stream().filter(rule.loading()::acts).toList();
  }

  /** Returns X_ab, the cross-response of two responses under a sum. Only a = b suits any rule. */
  public double between(CrossSum sum, int a, int b) {
    double value = 0;
    for (CrossSum.Term term : acting(sum)) {
      double[][] matrix =
          known.computeIfAbsent(
              List.of(term.spectrum(), term.along(), term.and()), key -> matrix(term));
      value += term.weight() * (matrix[a][b] + matrix[b][a]) / 2;
    }
    return value;
  }

  /** Returns the spatial rule's tangent sum for the response Σ weightₐ · responseₐ. */
  public CrossSum tangent(PreparedSpatialRule spatial, double... weights) {
    return spatial.tangent(sums(spatial, weights));
  }

  /** Returns the values of the spatial rule's sums for that response. */
  public double[] sums(PreparedSpatialRule spatial, double... weights) {
    return spatial.combination().sums().stream().mapToDouble(sum -> square(sum, weights)).toArray();
  }

  /** Returns nᵀ X n. */
  public double square(CrossSum sum, double... n) {
    return DotProduct.of(n, times(sum, n));
  }

  /** Returns X n. */
  public double[] times(CrossSum sum, double... n) {
    return IntStream.range(0, n.length)
        .mapToDouble(
            a ->
                IntStream.range(0, n.length)
                    .filter(b -> n[b] != 0)
                    .mapToDouble(b -> between(sum, a, b) * n[b])
                    .sum())
        .toArray();
  }

  /** Returns the square of one direction's peak, from its modal peaks and then its static peak. */
  public double ownSquare(Component direction, double[] peaks) {
    int modes = peaks.length - 1;
    double peak =
        rule.peak(
            direction,
            Arrays.copyOf(peaks, modes),
            peaks[modes],
            () -> "a response being explained");
    return peak * peak;
  }

  private double[][] matrix(CrossSum.Term term) {
    int count = responses.size();
    double[][] matrix = new double[count][count];
    for (int b = 0; b < count; b++) {
      double[] right = rule.projection(term.spectrum(), term.and()).apply(responses.get(b));
      if (!rule.isQuadratic()) {
        matrix[b][b] = ownSquare(term.spectrum(), right);
        continue;
      }
      QuadraticForm form = rule.form(term.spectrum());
      double[] product = new double[right.length];
      for (int i = 0; i < right.length; i++) {
        CancelledException.check();
        for (int j = 0; j < right.length; j++) {
          product[i] += form.coefficient(i, j) * right[j];
        }
      }
      for (int a = 0; a < count; a++) {
        double[] left = rule.projection(term.spectrum(), term.along()).apply(responses.get(a));
        matrix[a][b] = DotProduct.of(left, product);
      }
    }
    return matrix;
  }
}
