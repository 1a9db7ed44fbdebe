package org.modecomb.rules.modal.srss;

import java.util.List;
import java.util.Locale;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/**
 * R = √ΣRᵢ². Valid where the modes are far enough apart to be independent: by more than 10 %, or by
 * five times the damping ratio if that is more. The limit is that of Regulatory Guide 1.92,
 * second-hand.
 */
public final class Srss implements QuadraticRule {
  /** Room for the round-off of a frequency that lies on the boundary. */
  private static final double ROUND_OFF = 1 + 1e-9;

  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "srss",
        "Square root of the sum of the squares",
        "Goodman, L. E., Rosenblueth, E. and Newmark, N. M. (1955), Aseismic design of "
            + "firmly founded elastic structures, ASCE Transactions 120, 782-802; as cited by "
            + "Kumari and Gupta");
  }

  @Override
  public QuadraticForm prepare(ModalContext context) {
    warnOfCloseModes(context.significantModes(), context.notes());
    return QuadraticForm.symmetric(context.modes().size(), (i, j) -> i == j ? 1 : 0)
        .neverNegative();
  }

  private static void warnOfCloseModes(List<Mode> rising, Notes notes) {
    for (int j = 1; j < rising.size(); j++) {
      Mode upper = rising.get(j);
      for (Mode lower : rising.subList(0, j)) {
        double spacing = Math.max(0.1, 5 * (lower.damping() + upper.damping()) / 2);
        if (upper.omega() <= (1 + spacing) * ROUND_OFF * lower.omega()) {
          notes.warn(
              String.format(
                  Locale.ROOT,
                  "the modes at %.4g s and %.4g s are closely spaced (within %.0f %%), so SRSS, which takes them as independent, may be too low or too high: use cqc",
                  lower.period(),
                  upper.period(),
                  100 * spacing));
          return;
        }
      }
    }
  }
}
