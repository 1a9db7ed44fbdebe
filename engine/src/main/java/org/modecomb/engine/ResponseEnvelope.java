package org.modecomb.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.AccidentalEffects;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.CrossTerms;
import org.modecomb.engine.internal.analysis.PreparedModalRule;
import org.modecomb.engine.internal.analysis.PreparedSpatialRule;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.files.DotProduct;
import org.modecomb.spi.QuadraticForm;

/**
 * The values that several responses can take at the same time, under one pair of rules.
 * Thread-safe.
 *
 * <p>With X the responses' cross-response matrix, the envelope's point with the outward normal n is
 * X n / √(nᵀ X n). Under SRSS that is an ellipsoid. Under other spatial rules, X is weighted anew
 * for each n, so that nᵀ X n is the square of the peak that the rules give the response Σ nₐ ·
 * responseₐ. The envelope therefore always touches each response's own peak. Accidental torsion
 * widens it by the torques that add most along n.
 */
public final class ResponseEnvelope {
  private final CrossTerms terms;
  private final PreparedSpatialRule spatial;
  private final double[] peaks;
  private final int[] outputs;
  private final Optional<AccidentalEffects> accidental;

  ResponseEnvelope(CombinedPeaks results, int[] outputs) {
    PreparedModalRule rule = results.rule();
    this.terms =
        new CrossTerms(
            rule,
            Arrays.stream(outputs)
                .map(results.outputs()::response)
                .mapToObj(
                    response ->
                        ResponseBlock.column(
                            rule.loading().responses(), response, rule.usesStatic()))
                .toList());
    this.spatial = results.spatial();
    this.outputs = outputs.clone();
    this.accidental = results.accidental();
    this.peaks = Arrays.stream(outputs).mapToDouble(results::peak).toArray();
  }

  /**
   * Returns the responses' values when Σ normalₐ · responseₐ is at its peak, without their static
   * values. The normal (1, 0) gives the values that go with the first response's peak. All are NaN
   * if any response's peak is empty.
   *
   * @throws IllegalArgumentException unless the normal has one number for each response
   */
  public synchronized double[] point(double... normal) {
    if (normal.length != peaks.length) {
      throw new IllegalArgumentException(
          normal.length + " numbers for " + peaks.length + " responses");
    }
    if (Arrays.stream(peaks).anyMatch(Double::isNaN)) {
      return Arrays.stream(normal).map(n -> Double.NaN).toArray();
    }
    double[] product = terms.times(terms.tangent(spatial, normal), normal);
    double square = DotProduct.of(normal, product);
    double uncorrelated =
        IntStream.range(0, normal.length).mapToDouble(a -> Math.pow(normal[a] * peaks[a], 2)).sum();
    boolean flat = Math.abs(square) <= QuadraticForm.ROUND_OFF * uncorrelated;
    double[] torsion =
        accidental.map(effects -> effects.point(outputs, normal)).orElse(new double[normal.length]);
    return IntStream.range(0, normal.length)
        .mapToDouble(a -> (flat ? 0 : product[a] / Math.sqrt(square)) + torsion[a])
        .toArray();
  }
}
