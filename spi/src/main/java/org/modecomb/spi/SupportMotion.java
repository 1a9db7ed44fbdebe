package org.modecomb.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How one support moves along one axis: its spectrum and its anchor movement. Immutable. */
public final class SupportMotion {
  private final String name;
  private final String group;
  private final SupportInput input;
  private final double displacement;
  private final @Nullable Spectrum spectrum;
  private final OptionalDouble rigidAcceleration;

  private SupportMotion(
      String name,
      String group,
      SupportInput input,
      double displacement,
      @Nullable Spectrum spectrum,
      OptionalDouble rigidAcceleration) {
    this.name = name;
    this.group = group;
    this.input = input;
    this.displacement = displacement;
    this.spectrum = spectrum;
    this.rigidAcceleration = rigidAcceleration;
  }

  /**
   * Returns a motion that has no spectrum as yet. Hosts and tests do this; a rule receives them.
   *
   * @param name differs from that of every other support
   * @param displacement the signed peak, in the model's unit of length
   */
  public static SupportMotion of(
      String name, String group, SupportInput input, double displacement) {
    return new SupportMotion(name, group, input, displacement, null, OptionalDouble.empty());
  }

  /** Returns the same support under another spectrum. */
  public SupportMotion withSpectrum(Spectrum other) {
    return new SupportMotion(name, group, input, displacement, other, OptionalDouble.empty());
  }

  /** Returns the same support with this acceleration, in g, in place of the zero-period one. */
  public SupportMotion withRigidAcceleration(double acceleration) {
    return new SupportMotion(
        name, group, input, displacement, spectrum, OptionalDouble.of(acceleration));
  }

  /** Returns the support's name. */
  public String name() {
    return name;
  }

  /** Returns the name of its group. The supports of one group move in phase. */
  public String group() {
    return group;
  }

  /** Returns the tags of its nodes that are held along the axis, in ascending order. */
  public Set<Integer> nodes() {
    return input.nodes();
  }

  /** Returns the participation factor Γ of a mode, counted from 0, for this support alone. */
  public double participation(int mode) {
    return input.participation(mode);
  }

  /** Returns the anchor movement: the signed peak of the support's displacement. */
  public double displacement() {
    return displacement;
  }

  /** Returns the spectrum. Without one, the support causes no inertial response along the axis. */
  public Optional<Spectrum> spectrum() {
    return Optional.ofNullable(spectrum);
  }

  /** Returns the value that {@link #withRigidAcceleration} gave. */
  public OptionalDouble rigidAcceleration() {
    return rigidAcceleration;
  }

  /** Returns each mode's ordinate in g, which is 0 without a spectrum. */
  public double[] accelerations(List<Mode> modes) {
    return spectrum == null ? new double[modes.size()] : spectrum.accelerations(modes);
  }

  double zeroPeriodAcceleration(Notes notes) {
    return rigidAcceleration.orElseGet(
        () -> spectrum == null ? 0 : spectrum.zeroPeriodAcceleration(notes));
  }
}
