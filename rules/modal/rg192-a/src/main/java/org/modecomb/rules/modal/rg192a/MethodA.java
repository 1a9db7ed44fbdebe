package org.modecomb.rules.modal.rg192a;

import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modecomb.spi.GroundMotion;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.RuleInfo;

/**
 * R² = periodic(√(1 − α²) R)² + (Σ αⱼRⱼ + missing mass)², where α is each mode's rigid fraction and
 * the missing mass is ZPA · static − Σ Rⱼ ZPA/Saⱼ. From secondary sources.
 *
 * <p>Modes that are left out are taken as rigid, so keep all that the spectrum amplifies.
 */
public final class MethodA implements QuadraticRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "rg192-a",
        "Method A: periodic part, rigid part and missing mass",
        "U.S. Nuclear Regulatory Commission (2006), Combining modal responses and spatial "
            + "components in seismic response analysis, Regulatory Guide 1.92, revision 2; from "
            + "secondary sources",
        Parameter.choice(
                "split",
                "how a mode is split into rigid and periodic parts",
                "gupta",
                "lindley-yow")
            .byDefault("gupta"),
        frequency("f1", "gupta: Hz below which modes are periodic; Sa,max/(2 pi Sv,max) if absent"),
        frequency("f2", "gupta: Hz above which modes are rigid; the return to the ZPA if absent"),
        frequency(
            "fpeak", "lindley-yow: Hz below which modes are periodic; the lowest peak if absent"),
        Parameter.rule("periodic", "the rule for the periodic parts").byDefault("cqc"));
  }

  private static Parameter frequency(String name, String description) {
    return Parameter.number(name, description).positive().optional();
  }

  @Override
  public QuadraticForm prepare(ModalContext context) {
    double[] sa = context.accelerations();
    double zpa = context.zeroPeriodAcceleration();
    double[] alpha =
        context.arguments().text("split").equals("gupta")
            ? gupta(context)
            : lindleyYow(context, sa, zpa);
    QuadraticForm periodic = context.prepareNested("periodic");
    if (periodic.usesStatic()) {
      throw new InputException(
          "rg192-a: the periodic rule holds a static response too, which would count twice. Use one such as cqc");
    }
    noteAmplifiedCutOff(context, sa, zpa);
    double[] periodicShare = new double[sa.length];
    double[] rigidWeight = new double[sa.length];
    for (int j = 0; j < sa.length; j++) {
      periodicShare[j] = Math.sqrt(1 - alpha[j] * alpha[j]);
      rigidWeight[j] = alpha[j] - zpa / sa[j];
    }
    return periodic.ofScaledPeaks(periodicShare).plusSquare(rigidWeight, 1);
  }

  /** α = ln(f/f1) / ln(f2/f1), from 0 to 1. */
  private static double[] gupta(ModalContext context) {
    warnIfGiven(context, "fpeak", "lindley-yow");
    double f1 = GroundMotion.cornerFrequency(context, "f1");
    double f2 = GroundMotion.rigidFrequency(context, "f2");
    if (f2 <= f1) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "rg192-a: f2 (%.4g Hz) must be above f1 (%.4g Hz): write rg192-a:f1=VALUE,f2=VALUE",
              f2,
              f1));
    }
    return context.modes().stream()
        .mapToDouble(mode -> Math.log(mode.frequency() / f1) / Math.log(f2 / f1))
        .map(alpha -> Math.max(0, Math.min(1, alpha)))
        .toArray();
  }

  /** α = ZPA/Sa, at most 1, and 0 below the spectrum's peak. */
  private static double[] lindleyYow(ModalContext context, double[] sa, double zpa) {
    warnIfGiven(context, "f1", "gupta");
    warnIfGiven(context, "f2", "gupta");
    // A mode that lies on the peak is not below it, whatever the round-off.
    double peak = GroundMotion.lowestPeakFrequency(context, "fpeak") * (1 - 1e-9);
    return IntStream.range(0, sa.length)
        .mapToDouble(j -> context.modes().get(j).frequency() < peak ? 0 : Math.min(1, zpa / sa[j]))
        .toArray();
  }

  private static void warnIfGiven(ModalContext context, String parameter, String split) {
    if (context.arguments().has(parameter)) {
      context.notes().warn(parameter + " is not used: it belongs to split=" + split);
    }
  }

  private static void noteAmplifiedCutOff(ModalContext context, double[] sa, double zpa) {
    Mode highest = Collections.max(context.modes(), Comparator.comparingDouble(Mode::omega));
    double ratio = sa[context.modes().indexOf(highest)] / zpa;
    if (Math.abs(ratio - 1) > 0.1) {
      context
          .notes()
          .assume(
              String.format(
                  Locale.ROOT,
                  "any modes above the last one kept (%.4g Hz) are rigid, though the spectrum there is %.3g times the zero-period acceleration",
                  highest.frequency(),
                  ratio));
    }
  }
}
