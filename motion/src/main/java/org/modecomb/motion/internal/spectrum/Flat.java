package org.modecomb.motion.internal.spectrum;

import java.util.Optional;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The same acceleration at every period and damping. */
public final class Flat implements DesignSpectrum {
  private static final RuleInfo INFO =
      RuleInfo.of(
          "flat",
          "A constant spectrum",
          "",
          Parameter.number("sa", "the acceleration, in g").within(0, Double.POSITIVE_INFINITY));

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Spectrum horizontal(Arguments arguments) {
    return new FlatSpectrum(arguments);
  }

  @Override
  public Optional<Spectrum> vertical(Arguments arguments) {
    return Optional.of(new FlatSpectrum(arguments));
  }

  private static final class FlatSpectrum implements Spectrum {
    private final String description;
    private final double sa;

    FlatSpectrum(Arguments arguments) {
      description = DesignSpectra.describe(arguments, false);
      sa = arguments.number("sa");
    }

    @Override
    public String description() {
      return description;
    }

    @Override
    public double acceleration(double period, double damping) {
      return sa;
    }
  }
}
