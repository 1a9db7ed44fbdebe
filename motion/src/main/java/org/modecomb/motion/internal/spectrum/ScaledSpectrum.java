package org.modecomb.motion.internal.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modecomb.files.Digits;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** Any spectrum times a factor. */
record ScaledSpectrum(Spectrum base, double factor) implements Spectrum {
  private static final RuleInfo INFO = RuleInfo.of("spectrum", "", "", DesignSpectra.SCALE);

  /** Applies the scale among a spectrum's parameters, if there is one. */
  static Spectrum of(Spectrum base, Map<String, String> parameters) {
    String name = DesignSpectra.SCALE.name();
    String scale = parameters.get(name);
    return scale == null
        ? base
        : new ScaledSpectrum(base, Arguments.of(INFO, Map.of(name, scale)).number(name));
  }

  @Override
  public String description() {
    return base.description() + ", scaled by " + Digits.significant(factor, 10);
  }

  @Override
  public double acceleration(double period, double damping) {
    return factor * base.acceleration(period, damping);
  }

  @Override
  public double[] accelerations(List<Mode> modes) {
    return scaled(base.accelerations(modes));
  }

  @Override
  public double zeroPeriodAcceleration(Notes notes) {
    return factor * base.zeroPeriodAcceleration(notes);
  }

  @Override
  public double shortestPeriod() {
    return base.shortestPeriod();
  }

  @Override
  public double longestPeriod() {
    return base.longestPeriod();
  }

  @Override
  public Optional<double[]> velocities(List<Mode> modes) {
    return base.velocities(modes).map(this::scaled);
  }

  @Override
  public OptionalDouble meanPeriod() {
    return base.meanPeriod();
  }

  @Override
  public OptionalDouble duration() {
    return base.duration();
  }

  @Override
  public void explain(List<Mode> modes, Notes notes) {
    base.explain(modes, notes);
  }

  private double[] scaled(double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
