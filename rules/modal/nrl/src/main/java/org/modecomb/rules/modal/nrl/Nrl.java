package org.modecomb.rules.modal.nrl;

import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.RuleInfo;

/** R = the largest |Rᵢ| plus the root of the sum of the other squares. From secondary sources. */
public final class Nrl implements CombinationRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "nrl",
        "Naval Research Laboratory sum",
        "O'Hara, G. J. and Cunniff, P. F. (1963), Elements of normal mode theory, Naval "
            + "Research Laboratory, report 6002; from secondary sources");
  }

  @Override
  public ModalCombination prepare(ModalContext context) {
    return (modalPeaks, staticPeak) -> {
      // Taking the largest square from the total instead would lose a small rest to round-off.
      double largest = 0;
      double rest = 0;
      for (double peak : modalPeaks) {
        double size = Math.abs(peak);
        double smaller = Math.min(size, largest);
        largest = Math.max(size, largest);
        rest += smaller * smaller;
      }
      return largest + Math.sqrt(rest);
    };
  }
}
