package org.modecomb.motion.internal.spectrum;

import java.util.List;
import java.util.Optional;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The spectra of Regulatory Guide 1.60: straight lines on log-log axes between four points. */
public final class RegulatoryGuide160 implements DesignSpectrum {
  private static final RuleInfo INFO =
      RuleInfo.of(
          "rg160",
          "The design spectra of Regulatory Guide 1.60",
          "After US NRC Regulatory Guide 1.60, from secondary sources",
          Parameter.number("pga", "the peak horizontal ground acceleration, in g").positive());

  private static final double[] DAMPING = {0.005, 0.02, 0.05, 0.07, 0.10};

  // Amplification at the control points B (9 Hz), C (2.5 or 3.5 Hz) and D (0.25 Hz).
  private static final double[] B = {4.96, 3.54, 2.61, 2.27, 1.90};
  private static final double[] C_HORIZONTAL = {5.95, 4.25, 3.13, 2.72, 2.28};
  private static final double[] D_HORIZONTAL = {3.20, 2.50, 2.05, 1.88, 1.70};
  private static final double[] C_VERTICAL = {5.67, 4.05, 2.98, 2.59, 2.17};
  private static final double[] D_VERTICAL = {2.13, 1.67, 1.37, 1.25, 1.13};

  private static final double RIGID_PERIOD = 1 / 33.0;
  private static final double D_PERIOD = 1 / 0.25;

  /** The ground displacement of 36 in per g, as a pseudo-acceleration at point D. */
  private static final double D_GROUND =
      36 * Math.pow(2 * Math.PI / D_PERIOD, 2) / LengthUnit.IN.gravity();

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Spectrum horizontal(Arguments arguments) {
    return new GuideSpectrum(arguments, false);
  }

  @Override
  public Optional<Spectrum> vertical(Arguments arguments) {
    return Optional.of(new GuideSpectrum(arguments, true));
  }

  private static final class GuideSpectrum implements Spectrum {
    private final String description;
    private final double pga;
    private final boolean vertical;

    GuideSpectrum(Arguments arguments, boolean vertical) {
      description = DesignSpectra.describe(arguments, vertical);
      pga = arguments.number("pga");
      this.vertical = vertical;
    }

    @Override
    public String description() {
      return description;
    }

    @Override
    public double acceleration(double period, double damping) {
      double[] periods = {RIGID_PERIOD, 1 / 9.0, 1 / (vertical ? 3.5 : 2.5), D_PERIOD};
      double[] factors = {
        1,
        Interpolation.LINEAR.at(DAMPING, B, damping),
        Interpolation.LINEAR.at(DAMPING, vertical ? C_VERTICAL : C_HORIZONTAL, damping),
        Interpolation.LINEAR.at(DAMPING, vertical ? D_VERTICAL : D_HORIZONTAL, damping) * D_GROUND
      };
      double constantDisplacement = period > D_PERIOD ? Math.pow(D_PERIOD / period, 2) : 1;
      return pga * Interpolation.LOG.at(periods, factors, period) * constantDisplacement;
    }

    @Override
    public boolean hasOrdinatesAt(double damping) {
      return Explanations.spanUsualAnd(DAMPING, damping);
    }

    @Override
    public void explain(List<Mode> modes, Notes notes) {
      DesignSpectra.warnIfNotInG("rg160: pga", pga, notes);
      Explanations.dampingRange("the rg160 spectrum", DAMPING, modes, notes);
    }
  }
}
