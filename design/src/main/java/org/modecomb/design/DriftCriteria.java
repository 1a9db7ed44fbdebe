package org.modecomb.design;

import java.util.OptionalDouble;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;

/** How a building's drifts are amplified, and the limit that they are set against. Immutable. */
public final class DriftCriteria {
  /** Takes the drifts as they are, with no limit. */
  public static final DriftCriteria NONE =
      new DriftCriteria(OptionalDouble.empty(), OptionalDouble.empty());

  /** A larger limit is likelier to be a percentage than a ratio. */
  private static final double MOST_LIMIT = 0.2;

  private final OptionalDouble factor;
  private final OptionalDouble limit;

  private DriftCriteria(OptionalDouble factor, OptionalDouble limit) {
    this.factor = factor;
    this.limit = limit;
  }

  /**
   * Returns these criteria with the factor from analysed drifts to design drifts: Cd/Ie in ASCE 7,
   * and q in Eurocode 8.
   *
   * @throws InputException unless it is positive
   */
  public DriftCriteria withDisplacementFactor(double amplification) {
    if (!(amplification > 0 && Double.isFinite(amplification))) {
      throw new InputException(
          "--displacement-factor must be positive, but is " + Digits.brief(amplification));
    }
    return new DriftCriteria(OptionalDouble.of(amplification), limit);
  }

  /**
   * Returns these criteria with the largest design drift allowed, as a share of a storey's height.
   *
   * @throws InputException unless it is above 0 and at most 0.2
   */
  public DriftCriteria withLimit(double ratio) {
    if (!(ratio > 0 && ratio <= MOST_LIMIT)) {
      throw new InputException(
          "--drift-limit is a share of the storey's height, above 0 and at most 0.2, but is "
              + Digits.brief(ratio)
              + ": for 2 %, write 0.02");
    }
    return new DriftCriteria(factor, OptionalDouble.of(ratio));
  }

  /** Returns the displacement factor, where one was given. Without it, the factor is 1. */
  public OptionalDouble displacementFactor() {
    return factor;
  }

  /** Returns the limit on the drift ratio, where one was given. */
  public OptionalDouble limit() {
    return limit;
  }
}
