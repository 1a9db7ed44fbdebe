package org.modecomb.motion;

import java.util.Locale;
import org.modecomb.motion.internal.oscillator.OscillatorQuantity;
import org.modecomb.spi.Mode;

/** A kind of spectral ordinate of a record. */
public enum Ordinate {
  /** Pseudo-acceleration: ω² times the peak displacement. */
  PSA(OscillatorQuantity.DISPLACEMENT, 2, false),
  /** Peak relative displacement. */
  SD(OscillatorQuantity.DISPLACEMENT, 0, true),
  /** Peak relative velocity. */
  SV(OscillatorQuantity.VELOCITY, 0, true),
  /** Pseudo-velocity: ω times the peak displacement. */
  PSV(OscillatorQuantity.DISPLACEMENT, 1, true),
  /** Absolute acceleration. */
  SA(OscillatorQuantity.ABSOLUTE_ACCELERATION, 0, false),
  /** Relative acceleration. */
  RSA(OscillatorQuantity.RELATIVE_ACCELERATION, 0, false),
  /** The least pseudo-acceleration of a pair over all orientations. */
  ROTD0(OscillatorQuantity.DISPLACEMENT, 2, false),
  /** The median pseudo-acceleration of a pair over all orientations. */
  ROTD50(OscillatorQuantity.DISPLACEMENT, 2, false),
  /** The greatest pseudo-acceleration of a pair over all orientations. */
  ROTD100(OscillatorQuantity.DISPLACEMENT, 2, false);

  final OscillatorQuantity quantity;
  private final int omegaPower;
  private final boolean hasLength;

  Ordinate(OscillatorQuantity quantity, int omegaPower, boolean hasLength) {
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
