package org.modecomb.motion;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.modecomb.spi.LengthUnit;

/** Measures of one component's strength, duration and frequency content. */
public final class Intensity {
  private static final double HIGHEST_FREQUENCY = 25;

  private final Accelerogram motion;

  /** The integral of a² up to each sample, in g²·s. */
  private final double[] energy;

  Intensity(Accelerogram motion) {
    this.motion = motion;
    double[] a = motion.shared();
    energy = new double[a.length];
    for (int i = 1; i < a.length; i++) {
      energy[i] = energy[i - 1] + (a[i - 1] * a[i - 1] + a[i] * a[i]) * motion.dt() / 2;
    }
  }

  /** Returns the Arias intensity, π/2g ∫ a² dt, in m/s. */
  public double arias() {
    return Math.PI / 2 * LengthUnit.STANDARD_GRAVITY * energy[energy.length - 1];
  }

  /** Returns when 5 % of the Arias intensity is reached, in seconds from the first sample. */
  public double strongStart() {
    return timeOf(0.05);
  }

  /** Returns when 95 % of the Arias intensity is reached, in seconds from the first sample. */
  public double strongEnd() {
    return timeOf(0.95);
  }

  /** Returns Trifunac and Brady's strong-motion duration, from 5 % to 95 %, in seconds. */
  public double duration() {
    return strongEnd() - strongStart();
  }

  private double timeOf(double share) {
    double wanted = share * energy[energy.length - 1];
    int after = 1;
    while (energy[after] < wanted) {
      after++;
    }
    return wanted == 0
        ? 0
        : (after - (energy[after] - wanted) / (energy[after] - energy[after - 1])) * motion.dt();
  }

  /**
   * Returns the reciprocal of the centroid frequency of the Fourier amplitude up to 25 Hz, in
   * seconds. A motion of zeros has none.
   */
  public OptionalDouble meanPeriod() {
    int length = Integer.highestOneBit(motion.points() - 1) << 1;
    double[] amplitudes = Fourier.amplitudes(Arrays.copyOf(motion.shared(), length));
    double area = 0;
    double moment = 0;
    for (int k = 0; k <= length / 2 && k <= HIGHEST_FREQUENCY * length * motion.dt(); k++) {
      double amplitude = amplitudes[k];
      area += amplitude;
      moment += amplitude * k / (length * motion.dt());
    }
    return moment > 0 ? OptionalDouble.of(area / moment) : OptionalDouble.empty();
  }
}
