package org.modecomb.motion.internal.spectrum;

import java.util.List;
import java.util.OptionalDouble;
import org.modecomb.files.Digits;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The two-period design spectrum of ASCE 7, for 5 % damping. */
public final class Asce7 implements DesignSpectrum {
  private static final RuleInfo INFO =
      RuleInfo.of(
          "asce7",
          "The two-period design spectrum of ASCE 7",
          "After ASCE/SEI 7, from secondary sources",
          Parameter.number("sds", "the design acceleration at short periods, in g").positive(),
          Parameter.number("sd1", "the design acceleration at 1 s, in g").positive(),
          Parameter.number("tl", "the long-period transition, in seconds").positive(),
          Parameter.number(
                  "r", "the response modification coefficient; without it, the elastic spectrum")
              .within(1, 10)
              .optional(),
          Parameter.number("ie", "the importance factor, if not 1").positive().optional(),
          Parameter.number("s1", "the mapped acceleration at 1 s, in g, for the least base shear")
              .positive()
              .optional());

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Spectrum horizontal(Arguments arguments) {
    return new Asce7Spectrum(arguments);
  }

  private static final class Asce7Spectrum implements Spectrum {
    private final String description;
    private final double sds;
    private final double sd1;
    private final double ts;
    private final double tl;
    private final OptionalDouble r;
    private final OptionalDouble ie;

    Asce7Spectrum(Arguments arguments) {
      description = DesignSpectra.describe(arguments, false);
      sds = arguments.number("sds");
      sd1 = arguments.number("sd1");
      tl = arguments.number("tl");
      r = arguments.optionalNumber("r");
      ie = arguments.optionalNumber("ie");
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
      return elastic(period) * ie.orElse(1) / r.orElse(1);
    }

    @Override
    public boolean isReduced() {
      return r.orElse(1) > 1;
    }

    private double elastic(double period) {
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
      if (isReduced()) {
        notes.assume(
            "the asce7 spectrum is multiplied by ie/r = "
                + Digits.brief(ie.orElse(1))
                + "/"
                + Digits.brief(r.orElse(1))
                + ", and so are the displacements: they are not multiplied back by Cd/Ie");
      }
      Explanations.fixedDamping("the asce7 spectrum", Explanations.USUAL_DAMPING, modes, notes);
    }
  }
}
