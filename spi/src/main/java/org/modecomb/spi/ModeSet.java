package org.modecomb.spi;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model's modes, without its responses. Immutable. Modes are counted from 0. */
public final class ModeSet {
  /** The most modes that an analysis takes. A rule's matrix grows with their square. */
  public static final int MOST_MODES = 10_000;

  private final double[] omega;
  private final double[][] participation;
  private final double gravity;
  private final double @Nullable [] damping;
  private final double @Nullable [] mass;
  private final Axis vertical;

  private ModeSet(
      double[] omega,
      double[][] participation,
      double gravity,
      double @Nullable [] damping,
      double @Nullable [] mass,
      Axis vertical) {
    this.omega = omega;
    this.participation = participation;
    this.gravity = gravity;
    this.damping = damping;
    this.mass = mass;
    this.vertical = vertical;
  }

  /**
   * Returns modes with z vertical, and with no damping or mass stated.
   *
   * @param omega circular frequencies in rad/s
   * @param participation Γ along x, y and z, a row for each mode
   * @param gravity g in the model's units
   * @throws InputException if the shapes disagree, or a value is not finite or not positive
   */
  public static ModeSet of(double[] omega, double[][] participation, double gravity) {
    int n = omega.length;
    require(n > 0, "the model has no modes");
    require(
        n <= MOST_MODES,
        "the model has " + n + " modes, past the limit of " + MOST_MODES + ": keep fewer");
    require(
        participation.length == n,
        "participation has " + participation.length + " rows for " + n + " modes");
    require(gravity > 0 && Double.isFinite(gravity), "gravity must be positive, but is " + gravity);
    double[][] rows = new double[n][];
    for (int j = 0; j < n; j++) {
      require(
          omega[j] > 0 && Double.isFinite(omega[j]),
          "omega of mode " + (j + 1) + " must be positive, but is " + omega[j]);
      rows[j] = participation[j].clone();
      require(
          rows[j].length == 3 && Arrays.stream(rows[j]).allMatch(Double::isFinite),
          "participation of mode "
              + (j + 1)
              + " must be three finite numbers, but is "
              + Arrays.toString(rows[j]));
    }
    return new ModeSet(omega.clone(), rows, gravity, null, null, Axis.Z);
  }

  /** Returns these modes with the model's own damping ratios, one for each. */
  public ModeSet withDamping(double[] ratios) {
    require(
        ratios.length == count(),
        "damping has " + ratios.length + " values for " + count() + " modes");
    double[] checked =
        IntStream.range(0, count())
            .mapToDouble(j -> new Mode(omega[j], ratios[j]).damping())
            .toArray();
    return new ModeSet(omega, participation, gravity, checked, mass, vertical);
  }

  /**
   * Returns these modes with the mass that is free to move along each axis: the sum of Γ² over all
   * of the model's modes. The modes must be mass-normalised.
   */
  public ModeSet withMass(double x, double y, double z) {
    double[] masses = {x, y, z};
    require(
        Arrays.stream(masses).allMatch(m -> m >= 0 && Double.isFinite(m)),
        "mass must be finite and not negative, but is " + Arrays.toString(masses));
    return new ModeSet(omega, participation, gravity, damping, masses, vertical);
  }

  public ModeSet withVertical(Axis axis) {
    return new ModeSet(omega, participation, gravity, damping, mass, axis);
  }

  public int count() {
    return omega.length;
  }

  public double omega(int mode) {
    return omega[mode];
  }

  public double participation(int mode, Axis axis) {
    return participation[mode][axis.ordinal()];
  }

  /** Returns the model's own damping ratio, where it has one. */
  public OptionalDouble damping(int mode) {
    return damping == null ? OptionalDouble.empty() : OptionalDouble.of(damping[mode]);
  }

  /** Returns the mass that is free to move along an axis, where the source knows it. */
  public OptionalDouble mass(Axis axis) {
    return mass == null ? OptionalDouble.empty() : OptionalDouble.of(mass[axis.ordinal()]);
  }

  /** Returns a mode's effective mass over {@link #mass}, where that is known and positive. */
  public OptionalDouble massRatio(int mode, Axis axis) {
    double total = mass(axis).orElse(0);
    double gamma = participation(mode, axis);
    return total > 0 ? OptionalDouble.of(gamma * gamma / total) : OptionalDouble.empty();
  }

  /** Returns g in the model's units. */
  public double gravity() {
    return gravity;
  }

  /** Returns the unit of length that {@link #gravity()} implies to 0.5 %, if any does. */
  public Optional<LengthUnit> lengthUnit() {
    return Arrays.stream(LengthUnit.values())
        .filter(unit -> Math.abs(gravity / unit.gravity() - 1) < 0.005)
        .findFirst();
  }

  public Axis vertical() {
    return vertical;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
