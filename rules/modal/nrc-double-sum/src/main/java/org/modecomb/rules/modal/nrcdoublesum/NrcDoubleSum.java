package org.modecomb.rules.modal.nrcdoublesum;

import java.util.List;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.GroundMotion;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;

/**
 * R² = Σᵢ Σⱼ εᵢⱼ |Rᵢ Rⱼ|, with Rosenblueth's coefficient ε. The signs are dropped, so close modes
 * never cancel. From secondary sources.
 */
public final class NrcDoubleSum implements CombinationRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "nrc-double-sum",
        "Double sum of absolute products",
        "U.S. Nuclear Regulatory Commission (1976), Combining modal responses and spatial "
            + "components in seismic response analysis, Regulatory Guide 1.92, revision 1; from "
            + "secondary sources",
        Parameter.number("duration", "strong-motion duration in s; a record's own if absent")
            .positive()
            .optional());
  }

  @Override
  public ModalCombination prepare(ModalContext context) {
    double[][] epsilon = belowDiagonal(context.modes(), GroundMotion.duration(context, "duration"));
    return (modalPeaks, staticPeak) -> Math.sqrt(square(epsilon, modalPeaks));
  }

  /** εᵢⱼ = 1 / (1 + [(ω′ᵢ − ω′ⱼ) / (ζ′ᵢωᵢ + ζ′ⱼωⱼ)]²), ω′ = ω√(1 − ζ²), ζ′ = ζ + 2/(ω t_d). */
  private static double[][] belowDiagonal(List<Mode> modes, double duration) {
    double[] damped = new double[modes.size()];
    double[] decay = new double[modes.size()];
    double[][] epsilon = new double[modes.size()][];
    for (int i = 0; i < epsilon.length; i++) {
      double zeta = modes.get(i).damping();
      damped[i] = modes.get(i).omega() * Math.sqrt(1 - zeta * zeta);
      decay[i] = zeta * modes.get(i).omega() + 2 / duration;
      epsilon[i] = new double[i];
      for (int j = 0; j < i; j++) {
        double detuning = (damped[i] - damped[j]) / (decay[i] + decay[j]);
        epsilon[i][j] = 1 / (1 + detuning * detuning);
      }
    }
    return epsilon;
  }

  private static double square(double[][] epsilon, double[] peaks) {
    // Adding whole rows lets the compiler use vector instructions, which a dot product does not.
    double[] fromLater = new double[peaks.length];
    double sum = 0;
    for (int i = peaks.length - 1; i >= 0; i--) {
      double size = Math.abs(peaks[i]);
      sum += size * (size + 2 * fromLater[i]);
      double[] row = epsilon[i];
      for (int j = 0; j < row.length; j++) {
        fromLater[j] += size * row[j];
      }
    }
    return sum;
  }
}
