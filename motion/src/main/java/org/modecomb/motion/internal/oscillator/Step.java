package org.modecomb.motion.internal.oscillator;

/**
 * An oscillator's motion over one step of linear ground acceleration, from the state (u, v).
 *
 * @param start the ground acceleration at the start
 * @param end the same after {@code length} seconds
 */
record Step(Oscillator oscillator, double length, double u, double v, double start, double end) {
  private static final int MOST_ITERATIONS = 60;

  /** The value is stationary, so its error is of the order of this squared. */
  private static final double TIME_TOLERANCE = 1e-6;

  /** Returns one cycle of free vibration, which holds the largest values that are still to come. */
  static Step free(Oscillator oscillator, double u, double v) {
    return new Step(oscillator, 2 * Math.PI / oscillator.dampedOmega(), u, v, 0, 0);
  }

  /** Returns the quantity's largest absolute value, the ends included. */
  double peak(OscillatorQuantity quantity) {
    double cycle = 2 * Math.PI / oscillator.dampedOmega();
    if (length <= 2 * cycle) {
      return peak(quantity, 0, length);
    }
    // The envelope of a line plus a fading sinusoid is convex, so it is greatest at an end.
    return Math.max(peak(quantity, 0, cycle), peak(quantity, length - cycle, length));
  }

  /** Cuts the time at each point of inflection, so that a piece has at most one turning point. */
  private double peak(OscillatorQuantity quantity, double from, double to) {
    double[] left = derivatives(quantity, from);
    double omega = oscillator.dampedOmega();
    double phase = Math.atan(-left[2] * omega / (left[3] + oscillator.decay() * left[2]));
    double inflection =
        from + (phase > 0 ? phase : Double.isNaN(phase) ? Math.PI : phase + Math.PI) / omega;
    double peak = Math.abs(left[0]);
    for (double time = from; time < to; inflection += Math.PI / omega) {
      double next =
          inflection > time ? Math.min(inflection, to) : Math.min(time + Math.PI / omega, to);
      double[] right = derivatives(quantity, next);
      peak = Math.max(peak, Math.abs(right[0]));
      if (left[1] * right[1] < 0) {
        peak = Math.max(peak, turningValue(quantity, time, next, left[1], right[1]));
      }
      left = right;
      time = next > time ? next : to;
    }
    return peak;
  }

  /** Newton's method on the slope, kept inside its bracket. */
  private double turningValue(
      OscillatorQuantity quantity, double from, double to, double firstSlope, double lastSlope) {
    double low = from;
    double high = to;
    double time = from + (to - from) * firstSlope / (firstSlope - lastSlope);
    double[] here = derivatives(quantity, time);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double newton = time - here[1] / here[2];
      if (Math.abs(newton - time) <= TIME_TOLERANCE * (to - from)) {
        break;
      }
      if (here[1] * firstSlope > 0) {
        low = time;
      } else {
        high = time;
      }
      time = newton > low && newton < high ? newton : (low + high) / 2;
      here = derivatives(quantity, time);
    }
    return Math.abs(here[0]);
  }

  /** Returns the quantity and its first three derivatives. */
  private double[] derivatives(OscillatorQuantity quantity, double time) {
    double u0 = u;
    double u1 = v;
    if (time > 0) {
      double[] weights = oscillator.weights(time, length);
      u0 = Oscillator.displacement(weights, u, v, start, end);
      u1 = Oscillator.velocity(weights, u, v, start, end);
    }
    double slope = (end - start) / length;
    double ground = start + slope * time;
    double u2 = oscillator.acceleration(u0, u1, ground);
    double u3 = oscillator.acceleration(u1, u2, slope);
    double u4 = oscillator.acceleration(u2, u3, 0);
    return new double[] {
      quantity.of(oscillator, u0, u1, ground),
      quantity.of(oscillator, u1, u2, slope),
      quantity.of(oscillator, u2, u3, 0),
      quantity.of(oscillator, u3, u4, 0)
    };
  }
}
