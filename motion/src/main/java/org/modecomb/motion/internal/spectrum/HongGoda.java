package org.modecomb.motion.internal.spectrum;

import java.util.List;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/**
 * The median spectrum that Hong and Goda (2007) predict on reference rock, at 5 % damping, as
 * Pozos-Estrada, Hong and García-Soto give it in their equations 6 and 7 and table 1.
 */
public final class HongGoda implements DesignSpectrum {
  private static final RuleInfo INFO =
      RuleInfo.of(
          "hong-goda",
          "The median spectrum of a Californian earthquake on reference rock, from 0.2 to 1 s",
          "Hong and Goda (2007), as given by Pozos-Estrada, Hong and García-Soto: equations 6 and 7, table 1",
          Parameter.number("magnitude", "the moment magnitude").within(3, 9.5),
          Parameter.number("distance", "the Joyner-Boore distance, in km").within(0, 1000));

  private record Coefficients(double b1, double b2, double b3, double b4, double b5, double h) {
    /** Equation 6 with no soil term and no error term; equation 7 where b3 and b5 are zero. */
    double median(double m, double d) {
      return Math.exp(
          b1
              + b2 * (m - 7)
              + b3 * (m - 7) * (m - 7)
              + (b4 + b5 * (m - 4.5)) * Math.log(Math.hypot(d, h)));
    }
  }

  private static final double[] PERIODS = {0.2, 0.5, 1.0};
  private static final List<Coefficients> TABLE_1 =
      List.of(
          new Coefficients(2.171, 0.305, -0.045, -1.158, 0.061, 8.0),
          new Coefficients(1.405, 0.965, -0.001, -0.746, -0.073, 5.7),
          new Coefficients(0.481, 0.644, -0.229, -0.843, -0.002, 4.9));
  private static final Coefficients PGA = new Coefficients(0.851, 0.480, 0, -0.884, 0, 6.3);

  /** A model meant to have one of the three periods has it only to the digits of its stiffness. */
  private static final double SLACK = 1e-4;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Spectrum horizontal(Arguments arguments) {
    return new HongGodaSpectrum(arguments);
  }

  private static final class HongGodaSpectrum implements Spectrum {
    private final String description;
    private final double[] ordinates;
    private final double pga;

    HongGodaSpectrum(Arguments arguments) {
      description = DesignSpectra.describe(arguments, false);
      double magnitude = arguments.number("magnitude");
      double distance = arguments.number("distance");
      ordinates = TABLE_1.stream().mapToDouble(row -> row.median(magnitude, distance)).toArray();
      pga = PGA.median(magnitude, distance);
    }

    @Override
    public String description() {
      return description;
    }

    @Override
    public double acceleration(double period, double damping) {
      if (period == 0) {
        return pga;
      }
      if (period < shortestPeriod() * (1 - SLACK) || period > longestPeriod() * (1 + SLACK)) {
        throw new InputException(
            "hong-goda is defined from 0.2 s to 1 s only, but is needed at "
                + Explanations.seconds(period));
      }
      return Interpolation.LOG.at(PERIODS, ordinates, period);
    }

    @Override
    public double shortestPeriod() {
      return PERIODS[0];
    }

    @Override
    public double longestPeriod() {
      return PERIODS[PERIODS.length - 1];
    }

    @Override
    public void explain(List<Mode> modes, Notes notes) {
      notes.assume(
          "hong-goda is the median on reference rock (Vs = 760 m/s), log-log between 0.2 s, 0.5 s and 1 s");
      Explanations.fixedDamping("the hong-goda spectrum", Explanations.USUAL_DAMPING, modes, notes);
    }
  }
}
