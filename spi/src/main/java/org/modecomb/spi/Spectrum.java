package org.modecomb.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The response spectrum of one component of ground motion. Immutable and thread-safe. */
public interface Spectrum {
  /** Returns one line that identifies the spectrum in a report. */
  String description();

  /**
   * Returns the pseudo-acceleration in g.
   *
   * @param period in seconds
   * @param damping ratio of critical damping
   * @throws InputException where the spectrum is not defined; the message gives the period
   */
  double acceleration(double period, double damping);

  /** Returns the pseudo-acceleration of each mode, in g. A record computes these faster at once. */
  default double[] accelerations(List<Mode> modes) {
    return modes.stream().mapToDouble(m -> acceleration(m.period(), m.damping())).toArray();
  }

  /** Returns the zero-period acceleration in g, and says so if it had to be assumed. */
  default double zeroPeriodAcceleration(Notes notes) {
    return acceleration(0, 0.05);
  }

  /** Returns the shortest period, in seconds, that the spectrum itself defines. */
  default double shortestPeriod() {
    return 0;
  }

  /** Returns the longest period, in seconds, that the spectrum itself defines. */
  default double longestPeriod() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns each mode's true peak relative velocity in g·s, which only a record knows. */
  default Optional<double[]> velocities(List<Mode> modes) {
    return Optional.empty();
  }

  /** Returns each mode's true peak acceleration relative to the ground, in g: a record's only. */
  default Optional<double[]> relativeAccelerations(List<Mode> modes) {
    return Optional.empty();
  }

  /**
   * Returns whether the ordinates were divided by a behaviour factor, such as q or R. They are then
   * not the peaks of elastic oscillators, and no ground motion can be inferred from them.
   */
  default boolean isReduced() {
    return false;
  }

  /**
   * Returns whether the ordinates at this damping ratio, and those at 5 %, are the spectrum's own:
   * computed from records, or read between tabulated curves. A code's damping factor, and one curve
   * used for every damping, are not.
   */
  default boolean hasOrdinatesAt(double damping) {
    return false;
  }

  /** Returns a record's mean period in seconds, from the centroid of its Fourier amplitude. */
  default OptionalDouble meanPeriod() {
    return OptionalDouble.empty();
  }

  /** Returns a record's strong-motion duration in seconds. */
  default OptionalDouble duration() {
    return OptionalDouble.empty();
  }

  /** Reports all that is assumed, extended or out of range when these modes use the spectrum. */
  default void explain(List<Mode> modes, Notes notes) {}

  /**
   * Returns the spectrum to use when this one is given for the vertical component: a code's
   * vertical form, or the mean of a suite's vertical records. A spectrum that has no other form, or
   * is vertical already, returns itself.
   *
   * @throws InputException if the spectrum's source should hold a vertical form but does not
   */
  default Spectrum vertical(Notes notes) {
    return this;
  }

  /**
   * Returns the parameters of a spectrum that was asked for by name, such as {@code sds} of {@code
   * asce7}. The name is {@code info().id()}, and {@code scale} is among them if it was given.
   */
  default Optional<Arguments> arguments() {
    return Optional.empty();
  }

  /** Returns the files that the spectrum was read from: for a suite, its list and its records. */
  default List<Path> files() {
    return List.of();
  }
}
