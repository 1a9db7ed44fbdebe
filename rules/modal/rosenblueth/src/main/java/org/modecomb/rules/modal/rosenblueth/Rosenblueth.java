package org.modecomb.rules.modal.rosenblueth;

import java.util.List;
import org.modecomb.spi.GroundMotion;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/**
 * Rosenblueth and Elorduy's correlation of two modes under a finite stretch of white noise.
 *
 * <p>ρ = 1 / (1 + [(ω′ᵢ − ω′ⱼ) / (ζ′ᵢωᵢ + ζ′ⱼωⱼ)]²), with ω′ = ω√(1 − ζ²) and ζ′ = ζ + 2/(ω t_d).
 * Gupta and Cordero's equation 3 is its form for small damping. It does not hold for modes above
 * the ground motion's frequencies, and its matrix is not always positive semidefinite.
 */
public final class Rosenblueth implements QuadraticRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "rosenblueth",
        "Double sum with a finite duration",
        "Rosenblueth, E. and Elorduy, J. (1969), Response of linear systems to certain "
            + "transient disturbances, 4th World Conference on Earthquake Engineering, Santiago, "
            + "volume 1, A-1, 185-196",
        Parameter.number("duration", "strong-motion duration in s; a record's own if absent")
            .positive()
            .optional());
  }

  @Override
  public QuadraticForm prepare(ModalContext context) {
    List<Mode> modes = context.modes();
    double duration = GroundMotion.duration(context, "duration");
    return QuadraticForm.symmetric(
        modes.size(), (i, j) -> correlation(modes.get(i), modes.get(j), duration));
  }

  private static double correlation(Mode i, Mode j, double duration) {
    double detuning = (dampedOmega(i) - dampedOmega(j)) / (decay(i, duration) + decay(j, duration));
    return 1 / (1 + detuning * detuning);
  }

  /** Returns ω′. */
  private static double dampedOmega(Mode mode) {
    return mode.omega() * Math.sqrt(1 - mode.damping() * mode.damping());
  }

  /** Returns ζ′ω. */
  private static double decay(Mode mode, double duration) {
    return mode.damping() * mode.omega() + 2 / duration;
  }
}
