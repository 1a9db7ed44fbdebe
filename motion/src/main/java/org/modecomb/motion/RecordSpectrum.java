package org.modecomb.motion;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Digits;
import org.modecomb.files.Table;
import org.modecomb.motion.internal.oscillator.OscillatorQuantity;
import org.modecomb.motion.internal.oscillator.SpectralPeaks;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Spectrum;

/** The spectrum of one component, computed at each mode's own period and damping. */
final class RecordSpectrum implements Spectrum {
  /** Outside this range, in seconds, ω⁴ would leave the range of a double. */
  private static final double SHORTEST = 1e-12;

  private static final double LONGEST = 1e12;

  private final Accelerogram motion;

  /** Rules ask again and again for a few lists of modes, so the latest answers are kept. */
  private static final int MOST_KEPT = 8;

  private final Map<Question, double[]> kept = new ConcurrentHashMap<>();

  private volatile @Nullable OptionalDouble meanPeriod;

  private record Question(List<Mode> modes, OscillatorQuantity quantity) {}

  RecordSpectrum(Accelerogram motion) {
    this.motion = motion;
  }

  /** Returns the oscillator of a positive period. */
  static Mode mode(double period, double damping) {
    if (!(period > 0 && period <= LONGEST)) {
      throw new InputException(
          "a record has no spectrum at a period of " + Digits.brief(period) + " s");
    }
    return new Mode(2 * Math.PI / Math.max(period, SHORTEST), damping);
  }

  @Override
  public String description() {
    return "the record " + motion.name() + " (PGA " + Digits.brief(motion.pga()) + " g)";
  }

  @Override
  public double acceleration(double period, double damping) {
    if (period == 0) {
      return motion.pga();
    }
    Mode mode = mode(period, damping);
    double[][] peaks =
        SpectralPeaks.of(
            motion.shared(), motion.dt(), List.of(mode), OscillatorQuantity.DISPLACEMENT);
    return peaks[0][0] * mode.omega() * mode.omega();
  }

  @Override
  public double[] accelerations(List<Mode> modes) {
    double[] peaks = peaks(modes, OscillatorQuantity.DISPLACEMENT);
    Arrays.setAll(peaks, j -> peaks[j] * modes.get(j).omega() * modes.get(j).omega());
    return peaks;
  }

  @Override
  public Optional<double[]> velocities(List<Mode> modes) {
    return Optional.of(peaks(modes, OscillatorQuantity.VELOCITY));
  }

  @Override
  public Optional<double[]> relativeAccelerations(List<Mode> modes) {
    return Optional.of(peaks(modes, OscillatorQuantity.RELATIVE_ACCELERATION));
  }

  private double[] peaks(List<Mode> modes, OscillatorQuantity quantity) {
    Question question = new Question(List.copyOf(modes), quantity);
    double[] peaks = kept.get(question);
    if (peaks == null) {
      peaks = SpectralPeaks.of(motion.shared(), motion.dt(), modes, quantity)[0];
      if (kept.size() >= MOST_KEPT) {
        kept.clear();
      }
      kept.put(question, peaks);
    }
    return peaks.clone();
  }

  @Override
  public OptionalDouble meanPeriod() {
    OptionalDouble known = meanPeriod;
    if (known == null) {
      known = new Intensity(motion).meanPeriod();
      meanPeriod = known;
    }
    return known;
  }

  @Override
  public boolean hasOrdinatesAt(double damping) {
    return true;
  }

  @Override
  public List<Path> files() {
    return motion.origin().map(origin -> Table.fileOf(origin.file())).stream().toList();
  }

  @Override
  public OptionalDouble duration() {
    double duration = new Intensity(motion).duration();
    return duration > 0 ? OptionalDouble.of(duration) : OptionalDouble.empty();
  }
}
