package org.modecomb.motion.internal.spectrum;

import org.modecomb.spi.Arguments;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The same acceleration at every period and damping. */
final class Flat implements Spectrum {
  static final RuleInfo INFO =
      RuleInfo.of(
          "flat",
          "A constant spectrum",
          "",
          Parameter.number("sa", "the acceleration, in g").within(0, Double.POSITIVE_INFINITY),
          DesignSpectra.SCALE);

  private final String description;
  private final double sa;

  Flat(Arguments arguments) {
    description = DesignSpectra.describe(arguments);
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
