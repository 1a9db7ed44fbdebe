package org.modecomb.motion.internal.spectrum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** A spectrum given by points, with one curve for each damping ratio. */
public final class TabulatedSpectrum implements Spectrum {
  /** A period that is the table's last one but for round-off is not beyond it. */
  private static final double SLACK = 1e-9;

  /** From about 33 Hz up, a spectrum has usually returned to the ground acceleration. */
  private static final double RIGID_PERIOD = 0.0304;

  private final String name;
  private final List<Curve> curves;
  private final double[] dampings;
  private final Interpolation interpolation;
  private final boolean logInDamping;
  private final OptionalInt decay;
  private final boolean reduced;

  TabulatedSpectrum(String name, List<Curve> curves, TableOptions options) {
    this(name, curves, options, false);
  }

  TabulatedSpectrum(String name, List<Curve> curves, TableOptions options, boolean reduced) {
    this.reduced = reduced;
    this.name = name;
    this.curves = curves.stream().sorted(Comparator.comparingDouble(Curve::damping)).toList();
    dampings = this.curves.stream().mapToDouble(Curve::damping).toArray();
    interpolation = options.interpolation();
    logInDamping = options.isLogInDamping() && dampings.length > 1;
    decay = options.decay();
  }

  /** Returns the spectrum through these points, with periods in seconds and ordinates in g. */
  public static Spectrum of(double[] periods, double[] ordinates, Notes notes) {
    String name = "the spectrum's points";
    return new TabulatedSpectrum(
        name,
        List.of(Curve.of(name, Double.NaN, periods, ordinates, notes)),
        TableOptions.of(Map.of()));
  }

  /** Returns the spectrum with a curve for each damping ratio, all at the same ordered periods. */
  public static Spectrum byDamping(
      String name, double[] periods, List<Double> dampings, double[][] ordinates) {
    List<Curve> curves =
        IntStream.range(0, ordinates.length)
            .mapToObj(d -> Curve.of(name, dampings.get(d), periods, ordinates[d], new NoteLog()))
            .toList();
    return new TabulatedSpectrum(name, curves, TableOptions.of(Map.of()));
  }

  @Override
  public String description() {
    String ratios =
        Arrays.stream(dampings).mapToObj(Explanations::percent).collect(Collectors.joining(", "));
    return "%s (%s to %s, %s%s)"
        .formatted(
            name,
            Explanations.seconds(shortestPeriod()),
            Explanations.seconds(longestPeriod()),
            interpolation == Interpolation.LOG ? "log-log" : "linear in period",
            Double.isNaN(dampings[0])
                ? ""
                : ", damping " + ratios + (logInDamping ? ", log Sa linear in damping" : ""));
  }

  @Override
  public boolean isReduced() {
    return reduced;
  }

  @Override
  public double acceleration(double period, double damping) {
    if (decay.isEmpty() && isBeyond(period)) {
      throw new InputException(
          "the period "
              + Digits.significant(period, 6)
              + " s is beyond "
              + name
              + ", which ends at "
              + Digits.significant(longestPeriod(), 6)
              + " s. Add longer periods, or ask for an extension: write FILE:extend=constant, velocity or displacement");
    }
    double[] ordinates = curves.stream().mapToDouble(curve -> ordinate(curve, period)).toArray();
    if (logInDamping && Arrays.stream(ordinates).allMatch(ordinate -> ordinate > 0)) {
      double[] logarithms = Arrays.stream(ordinates).map(Math::log).toArray();
      return Math.exp(Interpolation.LINEAR.at(dampings, logarithms, damping));
    }
    return ordinates.length == 1
        ? ordinates[0]
        : Interpolation.LINEAR.at(dampings, ordinates, damping);
  }

  @Override
  public boolean hasOrdinatesAt(double damping) {
    return Explanations.spanUsualAnd(dampings, damping);
  }

  private double ordinate(Curve curve, double period) {
    double fall =
        period > curve.longest() ? Math.pow(curve.longest() / period, decay.orElse(0)) : 1;
    return interpolation.at(curve.periods(), curve.ordinates(), period) * fall;
  }

  private boolean isBeyond(double period) {
    return period > longestPeriod() * (1 + SLACK);
  }

  @Override
  public double zeroPeriodAcceleration(Notes notes) {
    String taken =
        name
            + " has no zero period: its ordinate at "
            + Explanations.seconds(shortestPeriod())
            + " is taken as the zero-period acceleration";
    if (shortestPeriod() > RIGID_PERIOD) {
      notes.warn(taken + ". Add a row for period 0");
    } else if (shortestPeriod() > 0) {
      notes.assume(taken);
    }
    return acceleration(0, Explanations.USUAL_DAMPING);
  }

  @Override
  public double shortestPeriod() {
    return curves.stream().mapToDouble(Curve::shortest).max().orElseThrow();
  }

  @Override
  public double longestPeriod() {
    return curves.stream().mapToDouble(Curve::longest).min().orElseThrow();
  }

  @Override
  public void explain(List<Mode> modes, Notes notes) {
    Explanations.periods(modes, mode -> mode.period() < shortestPeriod() * (1 - SLACK))
        .ifPresent(
            periods ->
                notes.warn(
                    name
                        + " starts at "
                        + Explanations.seconds(shortestPeriod())
                        + ": its ordinate there is used for the shorter periods, "
                        + periods));
    Explanations.periods(modes, mode -> decay.isPresent() && isBeyond(mode.period()))
        .ifPresent(
            periods ->
                notes.warn(
                    name
                        + " ends at "
                        + Explanations.seconds(longestPeriod())
                        + ", and is extended to "
                        + periods
                        + " at constant "
                        + List.of("acceleration", "velocity", "displacement")
                            .get(decay.getAsInt())));
    if (dampings.length > 1) {
      Explanations.dampingRange(name, dampings, modes, notes);
    } else if (Double.isNaN(dampings[0])) {
      Explanations.dampings(
              modes, mode -> !Explanations.same(mode.damping(), Explanations.USUAL_DAMPING))
          .ifPresent(
              ratios ->
                  notes.assume(name + " gives no damping, and is used unchanged at " + ratios));
    } else {
      Explanations.fixedDamping(name, dampings[0], modes, notes);
    }
  }
}
