package org.modecomb.spi;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model's modes, without its responses. Immutable. Modes are counted from 0. */
public final class ModeSet {
  /** The most modes that an analysis takes. A rule's matrix grows with their square. */
  public static final int MOST_MODES = 10_000;

  /** An axis with less than this share of the largest mass has only token masses or round-off. */
  private static final double NEGLIGIBLE_MASS = 1e-6;

  private final double[] omega;
  private final double[][] participation;
  private final double gravity;
  private double @Nullable [] damping;
  private double @Nullable [] mass;
  private double @Nullable [] totalMass;
  private Map<Axis, Rotation> rotations = Map.of();
  private Axis vertical = Axis.Z;

  private record Rotation(double[] participation, double inertia) {}

  private ModeSet(double[] omega, double[][] participation, double gravity) {
    this.omega = omega;
    this.participation = participation;
    this.gravity = gravity;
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
    return new ModeSet(omega.clone(), rows, gravity);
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
    return copy(c -> c.damping = checked);
  }

  /**
   * Returns these modes with the mass that is free to move along each axis: the sum of Γ² over all
   * of the model's modes. The modes must be mass-normalised.
   */
  public ModeSet withMass(double x, double y, double z) {
    return copy(c -> c.mass = masses(x, y, z));
  }

  /** Returns these modes with the whole mass along each axis, that on the supports included. */
  public ModeSet withTotalMass(double x, double y, double z) {
    return copy(c -> c.totalMass = masses(x, y, z));
  }

  /**
   * Returns these modes with their participation in a rigid rotation of the structure, about an
   * axis through its centre of mass. About the vertical axis, that is torsion.
   *
   * @param factors Γ = φᵀ M ι of each mode, where ι is the motion in a rotation of one radian
   * @param inertia the rotational inertia that is free to move: the sum of Γ² over all of the
   *     model's modes
   */
  public ModeSet withRotation(Axis about, double[] factors, double inertia) {
    require(
        factors.length == count() && Arrays.stream(factors).allMatch(Double::isFinite),
        "participation about " + about + " must be a finite number for each of the modes");
    require(
        inertia >= 0 && Double.isFinite(inertia),
        "the inertia about " + about + " must be finite and not negative, but is " + inertia);
    Map<Axis, Rotation> more = new HashMap<>(rotations);
    more.put(about, new Rotation(factors.clone(), inertia));
    return copy(c -> c.rotations = more);
  }

  /** Returns these modes with the axis that points up. */
  public ModeSet withVertical(Axis axis) {
    return copy(c -> c.vertical = axis);
  }

  /** Returns the number of modes. */
  public int count() {
    return omega.length;
  }

  /** Returns a mode's circular frequency in rad/s. */
  public double omega(int mode) {
    return omega[mode];
  }

  /** Returns a mode's participation factor Γ for ground motion along an axis. */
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

  /** Returns the whole mass along an axis, that on the supports included, where it is known. */
  public OptionalDouble totalMass(Axis axis) {
    return totalMass == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(totalMass[axis.ordinal()]);
  }

  /**
   * Returns whether any mass is free to move along an axis. Less than a millionth of that along
   * another axis counts as none, since it is round-off or a token mass. Where the source does not
   * state the mass, the modes' effective mass stands in for it.
   */
  public boolean carriesMass(Axis axis) {
    double largest = Arrays.stream(Axis.values()).mapToDouble(this::movingMass).max().orElse(0);
    return movingMass(axis) > NEGLIGIBLE_MASS * largest;
  }

  /** Returns a mode's participation factor in a rotation about an axis, where it is known. */
  public OptionalDouble rotationalParticipation(int mode, Axis about) {
    Rotation rotation = rotations.get(about);
    return rotation == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(rotation.participation()[mode]);
  }

  /** Returns the inertia that is free to rotate about an axis, where it is known. */
  public OptionalDouble rotationalInertia(Axis about) {
    Rotation rotation = rotations.get(about);
    return rotation == null ? OptionalDouble.empty() : OptionalDouble.of(rotation.inertia());
  }

  /**
   * Returns a mode's torsional mass participation: its share of the {@link #rotationalInertia}
   * about the vertical axis, where that is known and positive.
   */
  public OptionalDouble torsionRatio(int mode) {
    double inertia = rotationalInertia(vertical).orElse(0);
    double gamma = rotationalParticipation(mode, vertical).orElse(0);
    return inertia > 0 ? OptionalDouble.of(gamma * gamma / inertia) : OptionalDouble.empty();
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

  /** Returns the axis that points up. */
  public Axis vertical() {
    return vertical;
  }

  private double movingMass(Axis axis) {
    int k = axis.ordinal();
    return mass(axis)
        .orElseGet(() -> Arrays.stream(participation).mapToDouble(row -> row[k] * row[k]).sum());
  }

  /** Returns some of these modes, once their shapes are turned. */
  ModeSet select(int[] kept, ModeAlignment alignment) {
    ModeSet some =
        copy(
            pick(omega, kept),
            Arrays.stream(kept).mapToObj(alignment::participation).toArray(double[][]::new));
    some.damping = damping == null ? null : pick(damping, kept);
    some.rotations = new HashMap<>(rotations);
    some.rotations.replaceAll(
        (axis, all) -> new Rotation(alignment.select(all.participation(), kept), all.inertia()));
    return some;
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
  }

  private ModeSet copy(Consumer<ModeSet> change) {
    ModeSet copy = copy(omega, participation);
    change.accept(copy);
    return copy;
  }

  private ModeSet copy(double[] frequencies, double[][] factors) {
    ModeSet copy = new ModeSet(frequencies, factors, gravity);
    copy.damping = damping;
    copy.mass = mass;
    copy.totalMass = totalMass;
    copy.rotations = rotations;
    copy.vertical = vertical;
    return copy;
  }

  private static double[] masses(double... masses) {
    require(
        Arrays.stream(masses).allMatch(m -> m >= 0 && Double.isFinite(m)),
        "mass must be finite and not negative, but is " + Arrays.toString(masses));
    return masses;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
