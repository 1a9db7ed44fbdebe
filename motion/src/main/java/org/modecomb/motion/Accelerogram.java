package org.modecomb.motion;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** A record: one component of ground acceleration, linear between evenly spaced samples. */
public final class Accelerogram {
  private static final Pattern VERTICAL_LABEL =
      Pattern.compile("(?i)[+-]?(up|u|u-?d|v|vert\\w*|down|dwn)\\b");

  private final String name;
  private final double dt;
  private final double[] samples;
  private final Optional<Origin> origin;

  /**
   * Where a record was read from.
   *
   * @param file the file, as the user named it
   * @param format the title of the file's format, such as "PEER AT2"
   * @param channel the record's place among the file's channels, from 1
   * @param label the file's name for that channel, or an empty string
   */
  public record Origin(Path file, String format, int channel, String label) {}

  private Accelerogram(String name, double dt, double[] samples, Optional<Origin> origin) {
    this.name = name;
    this.dt = dt;
    this.samples = samples;
    this.origin = origin;
  }

  /**
   * Makes a record from samples, which are copied.
   *
   * @param name what messages and reports call the record
   * @param dt the time step, in seconds
   * @param samples the accelerations, in g
   * @throws InputException if the step is not positive, there are fewer than two samples, or one is
   *     not finite
   */
  public static Accelerogram of(String name, double dt, double[] samples) {
    if (!(dt > 0 && Double.isFinite(dt))) {
      throw new InputException(name + ": the time step must be positive, but is " + dt);
    }
    if (samples.length < 2) {
      throw new InputException(name + " has fewer than two samples, so it is not a record");
    }
    double[] copy = samples.clone();
    for (int i = 0; i < copy.length; i++) {
      if (!Double.isFinite(copy[i])) {
        throw new InputException(name + ": sample " + (i + 1) + " is " + copy[i]);
      }
    }
    return new Accelerogram(name, dt, copy, Optional.empty());
  }

  /** Returns this record, marked as read from a file. */
  public Accelerogram withOrigin(Origin origin) {
    return new Accelerogram(name, dt, samples, Optional.of(origin));
  }

  /** Returns what messages and reports call the record. */
  public String name() {
    return name;
  }

  /** Returns the time step, in seconds. */
  public double dt() {
    return dt;
  }

  /** Returns the number of samples. */
  public int points() {
    return samples.length;
  }

  /** Returns a copy of the samples, in g. */
  public double[] samples() {
    return samples.clone();
  }

  /** Returns the file and the channel, for a record that was read from a file. */
  public Optional<Origin> origin() {
    return origin;
  }

  /** Returns the peak ground acceleration, in g. */
  public double pga() {
    double peak = 0;
    for (double sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    return peak;
  }

  /** Computes the Arias intensity, the strong-motion duration and the mean period. */
  public Intensity intensity() {
    return new Intensity(this);
  }

  /** Returns the record's own spectrum, which is computed exactly at any period and damping. */
  public Spectrum spectrum() {
    return new RecordSpectrum(this);
  }

  /**
   * Computes several kinds of spectral ordinate in one pass over the record.
   *
   * @param periods in seconds; zero stands for a rigid oscillator
   * @param damping the ratio of critical damping
   * @param wanted the kinds to compute; those of a pair come from {@link RecordedMotion#rotD}, and
   *     are passed over here
   * @param length the unit of displacements and velocities; accelerations are in g
   * @return for each kind, a new array with a value for each period
   * @throws InputException if a period is negative
   */
  public Map<Ordinate, double[]> ordinates(
      double[] periods, double damping, Collection<Ordinate> wanted, LengthUnit length) {
    return new Ordinates(periods, damping, wanted, length.gravity()).of(this);
  }

  /** Warns if the file's own label says that this record, taken as horizontal, is vertical. */
  void expectHorizontal(Notes notes) {
    origin
        .filter(from -> VERTICAL_LABEL.matcher(from.label()).lookingAt())
        .ifPresent(
            from ->
                notes.warn(
                    "%s is taken as horizontal, but its file calls it '%s'. Pick the horizontal channels first, and the vertical one last"
                        .formatted(name, from.label())));
  }

  /** Returns the samples themselves, which must not be changed. */
  double[] shared() {
    return samples;
  }

  @Override
  public String toString() {
    return name;
  }
}
