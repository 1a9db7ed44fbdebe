package org.modecomb.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modecomb.spi.SpectralDensity.FrequencyQuadrature;
import org.modecomb.spi.SpectralDensity.SpectrumMisfit;

/**
 * Finds the {@link SpectralDensity} of a spectrum. At each control frequency it multiplies the
 * density by (ordinate / mean peak)², and repeats that a fixed number of times. It does not seek a
 * tolerance, since most spectra can be met by no density at all.
 */
final class DensityFit {
  private static final int PASSES = 30;

  /** The controls are every fifth point of the quadrature, from 0.05 to 100 Hz. */
  private static final int FIRST_CONTROL = 92;

  private static final int CONTROL_STRIDE = 5;
  private static final int CONTROLS = 153;

  /** A dip is a valley from which the spectrum rises by this factor on both sides. */
  private static final double DIP = 1.1;

  /** A spectrum with this many dips is jagged, as each of 58 recorded components was. */
  private static final int JAGGED_DIPS = 2;

  private DensityFit() {}

  static SpectralDensity of(Spectrum spectrum, double duration, Notes notes) {
    if (!(duration > 0 && Double.isFinite(duration))) {
      throw new InputException(
          "the duration must be a positive number of seconds, but is " + duration);
    }
    if (spectrum.isReduced()) {
      throw new InputException(
          "random vibration needs the elastic spectrum, but this one is reduced by a behaviour factor: "
              + spectrum.description()
              + ". Give it without q, or with R = 1, and reduce the results afterwards");
    }
    List<Mode> controls = controls(spectrum, notes);
    double[] ordinates = ordinates(spectrum, controls, notes);
    SpectralDensity density = fit(controls, ordinates, duration);
    SpectrumMisfit misfit = density.misfit();
    notes.assume(
        format(
            "a spectral density was fitted to the 5 %% spectrum. Its misfit is %.1f %% on average, and at worst %+.0f %%, at %.3g Hz",
            100 * misfit.mean(), 100 * misfit.worst(), misfit.frequency()));
    int dips = dips(ordinates);
    if (dips >= JAGGED_DIPS) {
      notes.warn(
          format(
              "the spectrum is jagged, with %d dips of 10 %% or more. Random vibration is meant for a smooth spectrum or a suite's mean, and has been off by up to 57 %% for single records: check it by a time history",
              dips));
    }
    return density;
  }

  private static List<Mode> controls(Spectrum spectrum, Notes notes) {
    List<Mode> controls =
        IntStream.range(0, CONTROLS)
            .mapToObj(c -> SpectralDensity.omegaAt(FIRST_CONTROL + CONTROL_STRIDE * c))
            .map(omega -> new Mode(omega, SpectralDensity.FITTED_DAMPING))
            .filter(control -> control.period() <= spectrum.longestPeriod())
            .toList();
    if (controls.size() < 2) {
      throw new InputException(
          "no spectral density can be fitted to "
              + spectrum.description()
              + ": give it periods well above 0.01 s");
    }
    if (controls.size() < CONTROLS) {
      notes.assume(
          format(
              "the spectrum ends at %.3g s, and the spectral density is taken as constant at longer periods",
              spectrum.longestPeriod()));
    }
    return controls;
  }

  private static double[] ordinates(Spectrum spectrum, List<Mode> controls, Notes notes) {
    double shortest = spectrum.shortestPeriod();
    double highest = shortest > 0 ? 2 * Math.PI / shortest : Double.POSITIVE_INFINITY;
    if (controls.get(controls.size() - 1).omega() > 1.01 * highest) {
      notes.assume(
          format(
              "the spectrum starts at %.3g s, and the spectral density is fitted to that ordinate at shorter periods",
              shortest));
    }
    double[] ordinates =
        spectrum.accelerations(
            controls.stream()
                .map(control -> new Mode(Math.min(control.omega(), highest), control.damping()))
                .toList());
    for (int c = 0; c < ordinates.length; c++) {
      if (!(ordinates[c] > 0 && Double.isFinite(ordinates[c]))) {
        throw new InputException(
            format(
                "a spectral density needs positive ordinates, but %s gives %s at %.3g s: correct the spectrum",
                spectrum.description(), ordinates[c], controls.get(c).period()));
      }
    }
    return ordinates;
  }

  private static SpectralDensity fit(List<Mode> controls, double[] ordinates, double duration) {
    double first = controls.get(0).omega();
    double spacing = Math.log(controls.get(1).omega() / first);
    double[] logs = new double[controls.size()];
    // The start is the white noise that gives each ordinate with a peak factor of 2.5.
    Arrays.setAll(
        logs,
        c ->
            Math.log(4 * controls.get(c).damping() / (6.25 * Math.PI * controls.get(c).omega()))
                + 2 * Math.log(ordinates[c]));
    double[][] gains = new double[logs.length][];
    double[] ratios = new double[logs.length];
    for (int pass = 0; ; pass++) {
      SpectralDensity trial =
          new SpectralDensity(duration, first, spacing, logs, new SpectrumMisfit(0, 0, 0));
      FrequencyQuadrature grid = trial.quadrature(controls);
      if (pass == 0) {
        Arrays.setAll(gains, c -> grid.squaredGains(controls.get(c)));
      }
      Arrays.setAll(ratios, c -> trial.meanPeak(grid.moments(gains[c])) / ordinates[c]);
      if (pass == PASSES) {
        return new SpectralDensity(duration, first, spacing, logs, misfit(controls, ratios));
      }
      Arrays.setAll(logs, c -> logs[c] - 2 * Math.log(ratios[c]));
    }
  }

  private static SpectrumMisfit misfit(List<Mode> controls, double[] ratios) {
    int worst = 0;
    double sum = 0;
    for (int c = 0; c < ratios.length; c++) {
      sum += Math.abs(ratios[c] - 1);
      worst = Math.abs(ratios[c] - 1) > Math.abs(ratios[worst] - 1) ? c : worst;
    }
    return new SpectrumMisfit(
        sum / ratios.length, ratios[worst] - 1, controls.get(worst).frequency());
  }

  private static int dips(double[] ordinates) {
    int dips = 0;
    boolean falling = false;
    double extreme = ordinates[0]; // The lowest value of a fall so far, or the highest of a rise.
    for (double ordinate : ordinates) {
      if (falling ? ordinate > DIP * extreme : DIP * ordinate < extreme) {
        dips += falling ? 1 : 0;
        falling = !falling;
      }
      extreme = falling ? Math.min(extreme, ordinate) : Math.max(extreme, ordinate);
    }
    return dips;
  }

  private static String format(String text, Object... values) {
    return String.format(Locale.ROOT, text, values);
  }
}
