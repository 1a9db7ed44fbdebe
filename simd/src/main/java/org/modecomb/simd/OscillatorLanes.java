package org.modecomb.simd;

/** Oscillators ü + c u̇ + k u = a(t) side by side, with an array for each quantity. */
public final class OscillatorLanes {
  final double[][] step;
  final double[] viscosity;
  final double[] stiffness;
  final double[] displacement;
  final double[] velocity;
  final double[] peakDisplacement;
  final double[] peakVelocity;
  final double[] peakAcceleration;

  /** Makes oscillators at rest. */
  public OscillatorLanes(int count) {
    int width = TimeLoops.padded(count);
    step = new double[8][width];
    viscosity = new double[width];
    stiffness = new double[width];
    displacement = new double[width];
    velocity = new double[width];
    peakDisplacement = new double[width];
    peakVelocity = new double[width];
    peakAcceleration = new double[width];
  }

  /**
   * Describes one oscillator.
   *
   * @param coefficients the weights of (u, u̇, a, next a) in the next u, then those in the next u̇
   */
  public void define(int lane, double[] coefficients, double c, double k) {
    for (int i = 0; i < step.length; i++) {
      step[i][lane] = coefficients[i];
    }
    viscosity[lane] = c;
    stiffness[lane] = k;
  }

  /**
   * Returns a copy of u, u̇, and the largest |u|, |u̇| and |ü| of the last advance, in this order.
   */
  public double[][] snapshot() {
    return new double[][] {
      displacement.clone(),
      velocity.clone(),
      peakDisplacement.clone(),
      peakVelocity.clone(),
      peakAcceleration.clone()
    };
  }
}
