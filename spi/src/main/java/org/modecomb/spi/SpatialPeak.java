package org.modecomb.spi;

import java.util.OptionalDouble;

/** What a spatial rule returns for one response. */
public final class SpatialPeak {
  private final double square;
  private final double angle;

  private SpatialPeak(double square, double angle) {
    this.square = square;
    this.angle = angle;
  }

  /**
   * Returns a peak.
   *
   * @throws IllegalArgumentException if it is negative or not finite
   */
  public static SpatialPeak of(double peak) {
    if (peak < 0) {
      throw new IllegalArgumentException("the peak is " + peak);
    }
    return ofSquare(peak * peak);
  }

  /**
   * Returns the peak with this square. Leave a negative square as it is: the engine tells round-off
   * from a rule that has no answer.
   *
   * @throws IllegalArgumentException if it is not finite
   */
  public static SpatialPeak ofSquare(double square) {
    if (!Double.isFinite(square)) {
      throw new IllegalArgumentException("the peak is " + square);
    }
    return new SpatialPeak(square, Double.NaN);
  }

  /** Returns this peak at an angle of incidence: degrees from the first direction to the second. */
  public SpatialPeak at(double degrees) {
    if (!Double.isFinite(degrees)) {
      throw new IllegalArgumentException("the angle is " + degrees);
    }
    double turned = degrees - 180 * Math.floor(degrees / 180);
    // Round-off just below 0° would otherwise print as 180°.
    return new SpatialPeak(square, turned < 180 - 1e-9 ? turned : 0);
  }

  /** Returns the square of the peak, which is negative where the rule has no answer. */
  public double square() {
    return square;
  }

  /** Returns the angle of incidence in [0°, 180°), where the rule has one. */
  public OptionalDouble angle() {
    return Double.isNaN(angle) ? OptionalDouble.empty() : OptionalDouble.of(angle);
  }
}
