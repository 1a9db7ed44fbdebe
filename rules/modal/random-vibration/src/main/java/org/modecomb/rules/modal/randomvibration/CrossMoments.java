package org.modecomb.rules.modal.randomvibration;

import java.util.List;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.SpectralDensity;
import org.modecomb.spi.SpectralDensity.FrequencyQuadrature;

/**
 * The cross moments Λₖ,ᵢⱼ = Re ∫ ωᵏ Hᵢ conj(Hⱼ) G dω of the modes' pseudo-accelerations, for k = 0,
 * 1 and 2. The index after the last mode stands for the ground, whose H is 1.
 *
 * <p>An integral for each pair of modes would cost more than the analysis. So, as in Sadhu and
 * Gupta's equation 3, partial fractions split each product into terms that belong to one mode. With
 * Pⱼ(s) = s² + 2dⱼs + ωⱼ², dⱼ = ζⱼωⱼ and s = σ + iω, conj(Pⱼ(s)) is Pⱼ(2σ − s), and
 *
 * <pre>
 * 1 / (Pᵢ(s) conj(Pⱼ(s))) = (aᵢⱼ + bᵢⱼ s) / Pᵢ(s) + conj((aⱼᵢ + bⱼᵢ s) / Pⱼ(s))
 * </pre>
 *
 * <p>The shift σ keeps the poles of the two factors apart, so a and b exist for repeated and for
 * undamped modes too.
 */
final class CrossMoments {
  private final int count;
  private final double shift;
  private final double[] squares;
  private final double[] decays;

  /** For each k, ∫ ωᵏ G dω. */
  private final double[] ground = new double[3];

  /** For each k and mode, Re ∫ ωᵏ G / P dω, and the same of s / P. */
  private final double[][] plain;

  private final double[][] timesS;

  CrossMoments(SpectralDensity density, List<Mode> modes) {
    FrequencyQuadrature grid = density.quadrature(modes);
    count = modes.size();
    shift = grid.shift();
    squares = modes.stream().mapToDouble(mode -> mode.omega() * mode.omega()).toArray();
    decays = modes.stream().mapToDouble(mode -> mode.damping() * mode.omega()).toArray();
    plain = new double[3][count];
    timesS = new double[3][count];
    for (int p = 0; p < grid.size(); p++) {
      CancelledException.check();
      double omega = grid.omega(p);
      double[] weights = {grid.weight(p), grid.weight(p) * omega, grid.weight(p) * omega * omega};
      for (int k = 0; k < 3; k++) {
        ground[k] += weights[k];
      }
      for (int j = 0; j < count; j++) {
        double real = squares[j] + (2 * decays[j] + shift) * shift - omega * omega;
        double imaginary = 2 * (decays[j] + shift) * omega;
        double inverse = 1 / (real * real + imaginary * imaginary);
        for (int k = 0; k < 3; k++) {
          plain[k][j] += weights[k] * real * inverse;
          timesS[k][j] += weights[k] * (shift * real + omega * imaginary) * inverse;
        }
      }
    }
  }

  /** Returns Λₖ,ᵢⱼ. */
  double at(int k, int i, int j) {
    if (i == count || j == count) {
      int mode = Math.min(i, j);
      return mode == count ? ground[k] : squares[mode] * plain[k][mode];
    }
    return squares[i] * squares[j] * (termOf(k, i, j) + termOf(k, j, i));
  }

  /** Returns Re ∫ ωᵏ G (aᵢⱼ + bᵢⱼ s) / Pᵢ dω. */
  private double termOf(int k, int i, int j) {
    // Where Pᵢ(s) = 0, Pⱼ(2σ − s) is c − e s, and a + b s is its reciprocal.
    double c = squares[j] - squares[i] + 4 * shift * (shift + decays[j]);
    double e = 2 * (decays[i] + decays[j]) + 4 * shift;
    double a = c + 2 * decays[i] * e;
    return (a * plain[k][i] + e * timesS[k][i]) / (a * c + e * e * squares[i]);
  }
}
