package org.modecomb.rules.modal.rg192b;

import org.modecomb.spi.GroundMotion;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/**
 * R² = periodic(√(1 − α²) R)² + (ZPA · static)², with Lindley and Yow's rigid fraction α. The
 * static response stands for every rigid part and for the missing mass. From secondary sources.
 *
 * <p>A mode below the spectrum's peak counts in both terms, so flexible structures come out high.
 */
public final class MethodB implements QuadraticRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "rg192-b",
        "Method B: periodic part and the static response at zero-period acceleration",
        "U.S. Nuclear Regulatory Commission (2006), Combining modal responses and spatial "
            + "components in seismic response analysis, Regulatory Guide 1.92, revision 2; from "
            + "secondary sources",
        Parameter.number("fpeak", "Hz below which modes are periodic; the lowest peak if absent")
            .positive()
            .optional(),
        Parameter.rule("periodic", "the rule for the periodic parts").byDefault("cqc"));
  }

  @Override
  public QuadraticForm prepare(ModalContext context) {
    double[] sa = context.accelerations();
    double zpa = context.zeroPeriodAcceleration();
    // A mode that lies on the peak is not below it, whatever the round-off.
    double peak = GroundMotion.lowestPeakFrequency(context, "fpeak") * (1 - 1e-9);
    double[] periodicShare = new double[sa.length];
    for (int j = 0; j < sa.length; j++) {
      double alpha = context.modes().get(j).frequency() < peak ? 0 : Math.min(1, zpa / sa[j]);
      periodicShare[j] = Math.sqrt(1 - alpha * alpha);
    }
    if (context.significantModes().get(0).frequency() < peak) {
      context
          .notes()
          .warn(
              "modes below fpeak count in both the periodic and the static part, which overestimates their response: rg192-a does not");
    }
    QuadraticForm periodic = context.prepareNested("periodic");
    if (periodic.usesStatic()) {
      throw new InputException(
          "rg192-b: the periodic rule holds a static response too, which would count twice. Use one such as cqc");
    }
    return periodic.ofScaledPeaks(periodicShare).plusSquare(new double[sa.length], 1);
  }
}
