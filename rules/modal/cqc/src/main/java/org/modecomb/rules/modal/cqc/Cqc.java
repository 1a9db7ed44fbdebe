package org.modecomb.rules.modal.cqc;

import org.modecomb.spi.Arguments;
import org.modecomb.spi.CorrelationRule;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.RuleInfo;

/**
 * Der Kiureghian's complete quadratic combination: the correlation of two modes under white noise.
 */
public final class Cqc implements CorrelationRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "cqc",
        "Complete quadratic combination",
        "Der Kiureghian, A. (1981), A response spectrum method for random vibration "
            + "analysis of MDF systems, Earthquake Engineering and Structural Dynamics 9(5), "
            + "419-435, doi:10.1002/eqe.4290090503");
  }

  /** ρ = 8√(ζᵢζⱼ)(ζᵢ + rζⱼ) r^1.5 / [(1−r²)² + 4ζᵢζⱼ r(1+r²) + 4(ζᵢ²+ζⱼ²) r²], r = ωⱼ/ωᵢ. */
  @Override
  public double correlation(Mode i, Mode j, Arguments arguments) {
    double r = j.omega() / i.omega();
    double zi = i.damping();
    double zj = j.damping();
    if (zi == 0 && zj == 0) {
      // 0/0 at equal frequencies, where the two oscillators are the same one.
      return Math.abs(r - 1) < 1e-9 ? 1 : 0;
    }
    double numerator = 8 * Math.sqrt(zi * zj) * (zi + r * zj) * r * Math.sqrt(r);
    double detuning = 1 - r * r;
    return numerator
        / (detuning * detuning + 4 * zi * zj * r * (1 + r * r) + 4 * (zi * zi + zj * zj) * r * r);
  }

  @Override
  public QuadraticForm prepare(ModalContext context) {
    // A matrix of true correlations is positive semidefinite.
    return CorrelationRule.super.prepare(context).neverNegative();
  }
}
