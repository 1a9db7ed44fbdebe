package org.modecomb.motion.internal.oscillator;

/** What a response spectrum measures: the largest absolute value of one of these. */
public enum OscillatorQuantity {
  DISPLACEMENT,
  VELOCITY,
  RELATIVE_ACCELERATION,
  ABSOLUTE_ACCELERATION;

  /** Returns the quantity, or its derivative when each argument is one derivative higher. */
  double of(Oscillator oscillator, double u, double v, double ground) {
    return switch (this) {
      case DISPLACEMENT -> u;
      case VELOCITY -> v;
      case RELATIVE_ACCELERATION -> oscillator.acceleration(u, v, ground);
      case ABSOLUTE_ACCELERATION -> -oscillator.acceleration(u, v, 0);
    };
  }

  /** Returns the weights of |u|, |u̇| and |ü| in a sum that the quantity does not exceed. */
  double[] boundWeights(Oscillator oscillator) {
    return switch (this) {
      case DISPLACEMENT -> new double[] {1, 0, 0};
      case VELOCITY -> new double[] {0, 1, 0};
      case RELATIVE_ACCELERATION -> new double[] {0, 0, 1};
      case ABSOLUTE_ACCELERATION ->
          new double[] {oscillator.omega() * oscillator.omega(), 2 * oscillator.decay(), 0};
    };
  }

  /** Returns the quantity's amplitude in a free vibration whose acceleration has amplitude 1. */
  double perAcceleration(Oscillator oscillator) {
    return switch (this) {
      case DISPLACEMENT -> 1 / (oscillator.omega() * oscillator.omega());
      case VELOCITY -> 1 / oscillator.omega();
      case RELATIVE_ACCELERATION, ABSOLUTE_ACCELERATION -> 1;
    };
  }
}
