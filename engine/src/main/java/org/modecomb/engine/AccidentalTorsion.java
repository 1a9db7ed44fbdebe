package org.modecomb.engine;

import java.util.Locale;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;

/**
 * Accidental torsion as static torques on a building's levels. Immutable. It follows Eurocode 8,
 * 4.3.3.3.3, and ASCE 7, 12.8.4.2, from secondary sources.
 *
 * <p>For ground motion along one axis, level i takes the torque e Lᵢ Fᵢ, all in one sense. Lᵢ is
 * its plan dimension across that axis, and Fᵢ = V mᵢ zᵢᵏ / Σ mⱼ zⱼᵏ. V is that direction's own
 * combined base shear, and z is the height above the base.
 */
public final class AccidentalTorsion {
  /** More than this is likelier to be a percentage than a share of the plan. */
  private static final double MOST_ECCENTRICITY = 0.5;

  private static final double MOST_EXPONENT = 3;

  /** How the effects of the two horizontal directions are combined. */
  public enum Directions {
    /** The square root of the sum of their squares, as in Eurocode 8. */
    SRSS,
    /** The larger of the two, as in ASCE 7. */
    LARGER;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final double eccentricity;
  private final double exponent;
  private final Directions directions;

  private AccidentalTorsion(double eccentricity, double exponent, Directions directions) {
    this.eccentricity = eccentricity;
    this.exponent = exponent;
    this.directions = directions;
  }

  /**
   * Returns the torsion of an eccentricity e, with k = 1 and the directions combined by SRSS.
   *
   * @param eccentricity as a share of the plan dimension, usually 0.05
   * @throws InputException unless it is above 0 and at most 0.5
   */
  public static AccidentalTorsion of(double eccentricity) {
    if (!(eccentricity > 0 && eccentricity <= MOST_ECCENTRICITY)) {
      throw new InputException(
          "--accidental is a share of the plan dimension, above 0 and at most 0.5, but is "
              + Digits.brief(eccentricity)
              + ": for 5 %, write 0.05");
    }
    return new AccidentalTorsion(eccentricity, 1, Directions.SRSS);
  }

  /**
   * Returns this torsion with another exponent k on the height. ASCE 7's is from 1 to 2.
   *
   * @throws InputException unless it is from 0 to 3
   */
  public AccidentalTorsion withExponent(double k) {
    if (!(k >= 0 && k <= MOST_EXPONENT)) {
      throw new InputException(
          "--accidental-exponent must be from 0 to 3, but is " + Digits.brief(k));
    }
    return new AccidentalTorsion(eccentricity, k, directions);
  }

  /** Returns this torsion with the two directions combined in another way. */
  public AccidentalTorsion withDirections(Directions how) {
    return new AccidentalTorsion(eccentricity, exponent, how);
  }

  /** Returns e, the eccentricity as a share of the plan dimension. */
  public double eccentricity() {
    return eccentricity;
  }

  /** Returns k, the exponent on the height. */
  public double exponent() {
    return exponent;
  }

  /** Returns how the effects of the two directions are combined. */
  public Directions directions() {
    return directions;
  }
}
