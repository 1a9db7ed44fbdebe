package org.modecomb.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.modecomb.assessment.internal.Truncation;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.files.Digits;
import org.modecomb.files.Parallel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.SpectralDensity;
import org.modecomb.spi.SpectralDensity.FrequencyQuadrature;
import org.modecomb.spi.Spectrum;

/**
 * Floor spectra straight from the ground's spectrum, by random vibration.
 *
 * <p>An ordinate is the mean peak of the response Hₑ F under a density compatible with the
 * spectrum. Hₑ is the equipment's transfer function, and F the floor's, in which the modes left out
 * follow the ground:
 *
 * <pre>
 * F(s) = ι − Σ pⱼ s² / (ωⱼ² + 2ζⱼωⱼs + s²)
 * </pre>
 *
 * <p>Resonance, close modes and unequal damping need no special case. Directions combine by SRSS.
 */
final class FromSpectrum implements FloorMethod {
  /** The density is fitted down to this frequency, in hertz. */
  private static final double LOWEST = 0.05;

  /** A density that overshoots the zero-period acceleration by more than this is warned of. */
  private static final double OVERSHOOT = 0.05;

  private static final int POINTS_AT_ONCE = 16;

  private final Map<Component, Ground> grounds = new EnumMap<>(Component.class);

  /** The components that have a spectrum of their own. */
  private final Set<Component> ownSpectra;

  private record Ground(Spectrum spectrum, SpectralDensity density) {}

  /** Fits the densities. The second horizontal component takes the first one's, if it has none. */
  FromSpectrum(Map<Component, Spectrum> spectra, OptionalDouble duration, Notes notes) {
    ownSpectra = Set.copyOf(spectra.keySet());
    Map<Spectrum, Ground> fitted = new HashMap<>();
    spectra.forEach(
        (component, spectrum) ->
            grounds.put(component, fitted.computeIfAbsent(spectrum, s -> fit(s, duration, notes))));
    if (grounds.containsKey(Component.FIRST)) {
      grounds.putIfAbsent(Component.SECOND, grounds.get(Component.FIRST));
    }
  }

  private static Ground fit(Spectrum spectrum, OptionalDouble given, Notes notes) {
    OptionalDouble duration = given.isPresent() ? given : spectrum.duration();
    if (duration.isEmpty()) {
      throw new InputException(
          "floor spectra from a spectrum need the motion's duration: add --duration SECONDS, the time from 5 to 95 percent of the Arias intensity");
    }
    if (given.isEmpty()) {
      notes.assume(
          "the duration is "
              + Digits.brief(duration.getAsDouble())
              + " s, that of "
              + spectrum.description());
    }
    SpectralDensity density =
        SpectralDensity.compatibleWith(spectrum, duration.getAsDouble(), notes);
    FrequencyQuadrature grid = density.quadrature(List.of());
    double[] rigid = new double[grid.size()];
    Arrays.fill(rigid, 1);
    double overshoot =
        density.meanPeak(grid.moments(rigid))
                / spectrum.acceleration(spectrum.shortestPeriod(), SpectralDensity.FITTED_DAMPING)
            - 1;
    if (overshoot > OVERSHOOT) {
      notes.warn(
          "the spectral density overshoots the zero-period acceleration by "
              + Math.round(100 * overshoot)
              + " %, as no motion fits a spectrum this flat. At high frequencies, the spectrum of a low or a rigid floor is up to that much too high");
    }
    return new Ground(spectrum, density);
  }

  @Override
  public boolean hasVertical() {
    return grounds.containsKey(Component.VERTICAL);
  }

  @Override
  public double lowestFrequency() {
    return grounds.values().stream()
        .mapToDouble(ground -> 1 / ground.spectrum().longestPeriod())
        .reduce(LOWEST, Math::max);
  }

  @Override
  public String description() {
    return "random vibration, as a mean peak, from "
        + grounds.values().stream()
            .map(
                ground ->
                    ground.spectrum().description()
                        + ", lasting "
                        + Digits.brief(ground.density().duration())
                        + " s")
            .distinct()
            .collect(Collectors.joining("; and from "));
  }

  @Override
  public double[][] ordinates(Work work) {
    double[][] squares = new double[work.points().size()][work.oscillators().size()];
    Set<Axis> excited = EnumSet.noneOf(Axis.class);
    grounds.forEach(
        (component, ground) -> {
          Axis axis = component.axis(work.vertical());
          if (work.directions().isEmpty() || work.directions().contains(axis)) {
            excited.add(axis);
            addDirection(work, ground, axis, squares);
          }
        });
    for (Axis axis : work.directions()) {
      if (!excited.contains(axis)) {
        throw new InputException(
            "--directions names "
                + axis
                + ", which has no spectrum: give "
                + (axis == work.vertical() ? "--spectrum-z" : "--spectrum"));
      }
    }
    warnOfUnusedSpectra(work, excited);
    Truncation.explain(work.model(), excited, "the floor's motion", work.notes());
    for (double[] row : squares) {
      Arrays.setAll(row, e -> Math.sqrt(row[e]));
    }
    return squares;
  }

  private void warnOfUnusedSpectra(Work work, Set<Axis> excited) {
    for (Component component : Component.values()) {
      boolean lent =
          component == Component.FIRST
              && !ownSpectra.contains(Component.SECOND)
              && excited.contains(Component.SECOND.axis(work.vertical()));
      Axis axis = component.axis(work.vertical());
      if (ownSpectra.contains(component) && !lent && !excited.contains(axis)) {
        work.notes()
            .warn(
                Loading.option(component)
                    + " has no part in the floor spectra, since --directions leaves out "
                    + axis);
      }
    }
  }

  private static void addDirection(Work work, Ground ground, Axis axis, double[][] squares) {
    List<Mode> resonances = new ArrayList<>(work.modes());
    resonances.addAll(work.oscillators());
    FrequencyQuadrature grid = ground.density().quadrature(resonances);
    double[] corrections = dampingCorrections(ground, grid, work);
    int blocks = (squares.length - 1) / POINTS_AT_ONCE + 1;
    Parallel.forEach(
        blocks,
        work.threads(),
        () ->
            block -> {
              int from = block * POINTS_AT_ONCE;
              List<double[]> floors =
                  work
                      .points()
                      .subList(from, Math.min(squares.length, from + POINTS_AT_ONCE))
                      .stream()
                      .map(point -> squaredGains(point, axis, grid, work))
                      .toList();
              double[] both = new double[grid.size()];
              for (int e = 0; e < corrections.length; e++) {
                CancelledException.check();
                double[] equipment = grid.squaredGains(work.oscillators().get(e));
                for (int p = 0; p < floors.size(); p++) {
                  double[] floor = floors.get(p);
                  Arrays.setAll(both, i -> equipment[i] * floor[i]);
                  double peak = corrections[e] * ground.density().meanPeak(grid.moments(both));
                  squares[from + p][e] += peak * peak;
                }
              }
              work.progress().update("floor spectra along " + axis, block + 1, blocks);
            });
  }

  /** Returns |F|² at each frequency of the quadrature. */
  private static double[] squaredGains(
      FloorPoint point, Axis axis, FrequencyQuadrature grid, Work work) {
    double[] real = new double[grid.size()];
    double[] imaginary = new double[real.length];
    Arrays.fill(real, point.rigid()[axis.ordinal()]);
    double sigma = grid.shift();
    for (int j = 0; j < work.modes().size(); j++) {
      CancelledException.check();
      double share = point.share(work.model().modes(), j, axis);
      double natural = work.modes().get(j).omega();
      double twoDecay = 2 * work.modes().get(j).damping() * natural;
      for (int i = 0; share != 0 && i < real.length; i++) {
        // s² is a + ib, and the denominator is c + id.
        double a = sigma * sigma - grid.omega(i) * grid.omega(i);
        double b = 2 * sigma * grid.omega(i);
        double c = natural * natural + twoDecay * sigma + a;
        double d = twoDecay * grid.omega(i) + b;
        double scale = share / (c * c + d * d);
        real[i] -= scale * (a * c + b * d);
        imaginary[i] -= scale * (b * c - a * d);
      }
    }
    Arrays.setAll(real, i -> real[i] * real[i] + imaginary[i] * imaginary[i]);
    return real;
  }

  /**
   * Returns a factor for each oscillator. The density is fitted at 5 % damping, and overstates the
   * effect of less. Where the spectrum has ordinates of its own at the equipment's damping, the
   * factor makes that effect on the ground what the spectrum says it is.
   */
  private static double[] dampingCorrections(Ground ground, FrequencyQuadrature grid, Work work) {
    Spectrum spectrum = ground.spectrum();
    double[] corrections = new double[work.oscillators().size()];
    Arrays.fill(corrections, 1);
    List<Integer> corrected = new ArrayList<>();
    List<Mode> pairs = new ArrayList<>();
    for (int e = 0; e < corrections.length; e++) {
      Mode equipment = work.oscillators().get(e);
      if (equipment.damping() != SpectralDensity.FITTED_DAMPING
          && spectrum.hasOrdinatesAt(equipment.damping())) {
        corrected.add(e);
        pairs.addAll(
            List.of(equipment, new Mode(equipment.omega(), SpectralDensity.FITTED_DAMPING)));
      }
    }
    double[] stated = pairs.isEmpty() ? new double[0] : spectrum.accelerations(pairs);
    for (int i = 0; i < stated.length; i++) {
      CancelledException.check();
      stated[i] /= ground.density().meanPeak(grid.moments(grid.squaredGains(pairs.get(i))));
    }
    for (int c = 0; c < corrected.size(); c++) {
      corrections[corrected.get(c)] = stated[2 * c] / stated[2 * c + 1];
    }
    work.oscillators().stream()
        .map(Mode::damping)
        .distinct()
        .filter(damping -> damping != SpectralDensity.FITTED_DAMPING)
        .forEach(
            damping ->
                work.notes()
                    .assume(
                        "at an equipment damping of "
                            + Digits.brief(damping)
                            + (spectrum.hasOrdinatesAt(damping)
                                ? ", the floor spectra are corrected by the ground spectrum's own ordinates there"
                                : ", the floor spectra come from the 5 % spectrum alone, not from a code's damping factor. With less damping than 0.05, they then tend to run high")));
    return corrections;
  }
}
