package org.modecomb.engine;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.BaseShearScaling;
import org.modecomb.files.Digits;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Spectrum;

/**
 * The base shear V = Cs W of ASCE 7's equivalent lateral force procedure, as a minimum for a
 * spectrum analysis. Immutable. It follows sections 12.8.1 and 12.8.2, from secondary sources, and
 * takes sds, sd1, tl, r, ie and s1 from the {@code asce7} spectrum.
 */
public final class EquivalentLateralForce {
  /** Table 12.8-1: the coefficient Cu at each sd1. */
  private static final double[] SD1 = {0.1, 0.15, 0.2, 0.3};

  private static final double[] CU = {1.7, 1.6, 1.5, 1.4};

  /** The seismic response coefficient along one axis, with what it was found from. Immutable. */
  public static final class Coefficient {
    private final double period;
    private final double value;
    private final boolean nearFault;
    private final double weight;

    private Coefficient(double period, double value, boolean nearFault, double weight) {
      this.period = period;
      this.value = value;
      this.nearFault = nearFault;
      this.weight = weight;
    }

    /** Returns T in seconds: the period of the dominant mode, but at most Cu Ta. */
    public double period() {
      return period;
    }

    /** Returns Cs. */
    public double value() {
      return value;
    }

    /** Returns whether Cs is the least value 0.5 s1 ie / r. ASCE 7 then scales drifts too. */
    public boolean isSetByS1() {
      return nearFault;
    }

    /** Returns W, the weight of the mass that is free to move along the axis. */
    public double weight() {
      return weight;
    }
  }

  private final Map<Axis, Double> periods;
  private final double usualPeriod;
  private final double share;

  private EquivalentLateralForce(double usualPeriod, Map<Axis, Double> periods, double share) {
    this.usualPeriod = usualPeriod;
    this.periods = periods;
    this.share = share;
  }

  /**
   * Returns the force for a building's approximate period Ta, in seconds.
   *
   * @throws InputException unless the period is positive
   */
  public static EquivalentLateralForce of(double ta) {
    return new EquivalentLateralForce(checkedPeriod(ta), Map.of(), 1);
  }

  /**
   * Returns this force with another Ta along one axis, which has another structural system.
   *
   * @throws InputException unless the period is positive
   */
  public EquivalentLateralForce withPeriod(Axis axis, double ta) {
    Map<Axis, Double> more = new HashMap<>(periods);
    more.put(axis, checkedPeriod(ta));
    return new EquivalentLateralForce(usualPeriod, more, share);
  }

  /**
   * Returns this force with only a share of V as the minimum, such as the 0.85 of ASCE 7-10.
   *
   * @throws InputException unless the share is above 0 and at most 1
   */
  public EquivalentLateralForce withShare(double ofShear) {
    if (!(ofShear > 0 && ofShear <= 1)) {
      throw new InputException(
          "--min-base-shear: share must be above 0 and at most 1, but is " + Digits.brief(ofShear));
    }
    return new EquivalentLateralForce(usualPeriod, periods, ofShear);
  }

  /** Returns the share of V that the analysis must reach. */
  public double share() {
    return share;
  }

  /**
   * Returns Cs along an axis.
   *
   * @throws InputException unless the spectrum is {@code asce7}, and the modes' mass is known
   */
  public Coefficient along(Axis axis, Spectrum spectrum, ModeSet modes) {
    Arguments site = BaseShearScaling.asce7Arguments(spectrum);
    double sds = site.number("sds");
    double sd1 = site.number("sd1");
    double tl = site.number("tl");
    double ie = site.optionalNumber("ie").orElse(1);
    double reduction = ie / site.optionalNumber("r").orElse(1);
    double s1 = site.optionalNumber("s1").orElse(0);

    double t =
        Math.min(dominantPeriod(modes, axis), cu(sd1) * periods.getOrDefault(axis, usualPeriod));
    double spectral = reduction * Math.min(sds, t <= tl ? sd1 / t : sd1 * tl / (t * t));
    double ordinary = Math.max(spectral, Math.max(0.044 * sds * ie, 0.01));
    double nearFault = s1 >= 0.6 ? 0.5 * s1 * reduction : 0;
    double mass =
        modes
            .mass(axis)
            .orElseThrow(
                () ->
                    new InputException(
                        "--min-base-shear elf needs the building's weight, but the model does not give its mass:"
                            + " write the shears themselves, as x=V,y=V"));
    return new Coefficient(
        t, Math.max(ordinary, nearFault), nearFault > ordinary, mass * modes.gravity());
  }

  private static double dominantPeriod(ModeSet modes, Axis axis) {
    int dominant =
        IntStream.range(0, modes.count())
            .boxed()
            .max(Comparator.comparingDouble(mode -> Math.abs(modes.participation(mode, axis))))
            .orElseThrow();
    return 2 * Math.PI / modes.omega(dominant);
  }

  private static double cu(double sd1) {
    for (int row = 1; row < SD1.length; row++) {
      if (sd1 < SD1[row]) {
        double part = Math.max(0, (sd1 - SD1[row - 1]) / (SD1[row] - SD1[row - 1]));
        return CU[row - 1] + part * (CU[row] - CU[row - 1]);
      }
    }
    return CU[CU.length - 1];
  }

  private static double checkedPeriod(double ta) {
    if (!(ta > 0 && Double.isFinite(ta))) {
      throw new InputException(
          "--min-base-shear: ta is a period in seconds and must be positive, but is "
              + Digits.brief(ta));
    }
    return ta;
  }
}
