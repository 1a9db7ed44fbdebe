package org.modecomb.motion.internal.records;

import java.util.Locale;
import org.modecomb.motion.internal.oscillator.Quantity;
import org.modecomb.spi.Mode;

/** A kind of spectral ordinate of a record. */
public enum Ordinate {
  PSA(Quantity.DISPLACEMENT, 2, false),
  SD(Quantity.DISPLACEMENT, 0, true),
  SV(Quantity.VELOCITY, 0, true),
  PSV(Quantity.DISPLACEMENT, 1, true),
  /** Absolute acceleration. */
  SA(Quantity.ABSOLUTE_ACCELERATION, 0, false),
  /** Relative acceleration. */
  RSA(Quantity.RELATIVE_ACCELERATION, 0, false),
  ROTD0(Quantity.DISPLACEMENT, 2, false),
  ROTD50(Quantity.DISPLACEMENT, 2, false),
  ROTD100(Quantity.DISPLACEMENT, 2, false);

  final Quantity quantity;
  private final int omegaPower;
  private final boolean hasLength;

  Ordinate(Quantity quantity, int omegaPower, boolean hasLength) {
    this.quantity = quantity;
    this.omegaPower = omegaPower;
    this.hasLength = hasLength;
  }

  /** Returns whether this belongs to a pair, and not to each of its components. */
  public boolean isOfPair() {
    return compareTo(ROTD0) >= 0;
  }

  /**
   * Returns whether this equals a peak ground acceleration at zero period. The rest are 0 there.
   */
  boolean followsGround() {
    return !hasLength && this != RSA;
  }

  /** Returns the ordinate, from its quantity's peak under a ground acceleration in g. */
  double of(double peak, Mode mode, double gravity) {
    return peak * Math.pow(mode.omega(), omegaPower) * (hasLength ? gravity : 1);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
