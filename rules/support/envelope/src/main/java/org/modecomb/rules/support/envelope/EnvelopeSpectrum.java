package org.modecomb.rules.support.envelope;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** The largest of several spectra at each period. It is defined where all of them are. */
record EnvelopeSpectrum(List<Spectrum> spectra) implements Spectrum {
  @Override
  public String description() {
    return spectra.stream()
        .map(Spectrum::description)
        .collect(Collectors.joining("; ", "the envelope of ", ""));
  }

  @Override
  public double acceleration(double period, double damping) {
    return largest(spectrum -> spectrum.acceleration(period, damping));
  }

  @Override
  public double[] accelerations(List<Mode> modes) {
    double[] largest = new double[modes.size()];
    for (Spectrum spectrum : spectra) {
      double[] own = spectrum.accelerations(modes);
      Arrays.setAll(largest, j -> Math.max(largest[j], own[j]));
    }
    return largest;
  }

  @Override
  public double zeroPeriodAcceleration(Notes notes) {
    return largest(spectrum -> spectrum.zeroPeriodAcceleration(notes));
  }

  @Override
  public double shortestPeriod() {
    return largest(Spectrum::shortestPeriod);
  }

  @Override
  public double longestPeriod() {
    return -largest(spectrum -> -spectrum.longestPeriod());
  }

  @Override
  public boolean isReduced() {
    return spectra.stream().anyMatch(Spectrum::isReduced);
  }

  @Override
  public boolean hasOrdinatesAt(double damping) {
    return spectra.stream().allMatch(spectrum -> spectrum.hasOrdinatesAt(damping));
  }

  private double largest(ToDoubleFunction<Spectrum> value) {
    return spectra.stream().mapToDouble(value).max().orElseThrow();
  }
}
