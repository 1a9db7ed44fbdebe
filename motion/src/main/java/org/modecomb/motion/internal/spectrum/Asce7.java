package org.modecomb.motion.internal.spectrum;

import java.util.List;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The two-period design spectrum of ASCE 7, for 5 % damping. */
final class Asce7 implements Spectrum {
  static final RuleInfo INFO =
      RuleInfo.of(
          "asce7",
          "The two-period design spectrum of ASCE 7",
          "After ASCE/SEI 7, from secondary sources",
          Parameter.number("sds", "the design acceleration at short periods, in g").positive(),
          Parameter.number("sd1", "the design acceleration at 1 s, in g").positive(),
          Parameter.number("tl", "the long-period transition, in seconds").positive(),
          DesignSpectra.SCALE);

  private final String description;
  private final double sds;
  private final double sd1;
  private final double ts;
  private final double tl;

  Asce7(Arguments arguments) {
    description = DesignSpectra.describe(arguments);
    sds = arguments.number("sds");
    sd1 = arguments.number("sd1");
    tl = arguments.number("tl");
    ts = sd1 / sds;
    if (tl < ts) {
      throw new InputException(
          "asce7: tl must be at least Ts = sd1/sds = " + Explanations.seconds(ts));
    }
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public double acceleration(double period, double damping) {
    double t0 = 0.2 * ts;
    if (period < t0) {
      return sds * (0.4 + 0.6 * period / t0);
    }
    if (period <= ts) {
      return sds;
    }
    return period <= tl ? sd1 / period : sd1 * tl / (period * period);
  }

  @Override
  public void explain(List<Mode> modes, Notes notes) {
    DesignSpectra.warnIfNotInG("asce7: the ground acceleration, 0.4 sds,", 0.4 * sds, notes);
    Explanations.fixedDamping("the asce7 spectrum", Explanations.USUAL_DAMPING, modes, notes);
  }
}
