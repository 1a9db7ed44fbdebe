package org.modecomb.rules.modal.abs;

import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.RuleInfo;

/** R = Σ|Rᵢ|: the upper bound, reached when all modes peak at once. */
public final class AbsoluteSum implements CombinationRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "abs",
        "Absolute sum",
        "Gupta, A. K. and Cordero, K. (1981), Combination of modal responses, 6th "
            + "International Conference on Structural Mechanics in Reactor Technology, equation 1");
  }

  @Override
  public ModalCombination prepare(ModalContext context) {
    return (modalPeaks, staticPeak) -> {
      double sum = 0;
      for (double peak : modalPeaks) {
        sum += Math.abs(peak);
      }
      return sum;
    };
  }
}
