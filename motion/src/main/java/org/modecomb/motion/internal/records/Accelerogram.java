package org.modecomb.motion.internal.records;

/**
 * One component of ground acceleration, linear between its samples.
 *
 * @param dt the time step in seconds
 * @param samples in g; shared, and never modified
 */
public record Accelerogram(String name, double dt, double[] samples) {
  public int points() {
    return samples.length;
  }

  /** Returns the peak ground acceleration in g. */
  public double pga() {
    double peak = 0;
    for (double sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }
}
