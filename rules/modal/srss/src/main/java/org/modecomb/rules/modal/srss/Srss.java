package org.modecomb.rules.modal.srss;

import java.util.List;
import java.util.Locale;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/** R = √ΣRᵢ². Valid where the modes are more than 10 % apart, and so independent. */
public final class Srss implements QuadraticRule {
  /** 10 %, with room for the round-off of a frequency that lies on the boundary. */
  private static final double CLOSE = 1.1 * (1 + 1e-9);

  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "srss",
        "Square root of the sum of the squares",
        "Goodman, Rosenblueth and Newmark (1953), as cited by Sadhu and Gupta");
  }

  @Override
  public QuadraticForm prepare(ModalContext context) {
    warnOfCloseModes(context.significantModes(), context.notes());
    return QuadraticForm.symmetric(context.modes().size(), (i, j) -> i == j ? 1 : 0)
        .neverNegative();
  }

  private static void warnOfCloseModes(List<Mode> rising, Notes notes) {
    for (int j = 1; j < rising.size(); j++) {
      if (rising.get(j).omega() <= CLOSE * rising.get(j - 1).omega()) {
        notes.warn(
            String.format(
                Locale.ROOT,
                "the modes at %.4g s and %.4g s are closely spaced (within 10 %%), so they are not independent and the peak may be too low or too high: use cqc",
                rising.get(j - 1).period(),
                rising.get(j).period()));
        return;
      }
    }
  }
}
