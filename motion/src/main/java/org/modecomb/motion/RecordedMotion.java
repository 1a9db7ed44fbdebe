package org.modecomb.motion;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * One ground motion of one to three components, which start together. They are in order: the first
 * horizontal, the second horizontal at right angles to it, and the vertical.
 */
public final class RecordedMotion {
  private final String name;
  private final List<Accelerogram> components;

  private RecordedMotion(String name, List<Accelerogram> components) {
    this.name = name;
    this.components = List.copyOf(components);
  }

  /**
   * Joins components into a ground motion. They may differ in time step and in length.
   *
   * @throws InputException if there is no component, or more than three
   */
  public static RecordedMotion of(String name, List<Accelerogram> components) {
    if (components.isEmpty() || components.size() > 3) {
      throw new InputException(
          name
              + " has "
              + components.size()
              + " components, but a ground motion has at least one and at most three. Give each motion a --record of its own");
    }
    return new RecordedMotion(name, components);
  }

  /** Returns what messages and reports call the motion. */
  public String name() {
    return name;
  }

  /** Returns the components, in order. */
  public List<Accelerogram> components() {
    return components;
  }

  /**
   * Returns the motion with one time step and one length for all its components. A coarser one is
   * interpolated linearly, and a shorter one is padded with zeros.
   */
  public RecordedMotion aligned(Notes notes) {
    return new RecordedMotion(name, CommonTimeStep.aligned(components, notes));
  }

  /**
   * Finds the principal axes of the first two components.
   *
   * @throws InputException if there is only one component
   */
  public PrincipalAxes principalAxes(Notes notes) {
    requirePair("principal axes");
    return PrincipalAxes.of(components.get(0), components.get(1), notes);
  }

  /**
   * Computes the RotD spectra of the first two components, in g, over the orientations 0° to 179°.
   *
   * @param periods in seconds; zero stands for a rigid oscillator
   * @param damping the ratio of critical damping
   * @param wanted the kinds to compute; those of one component are passed over. {@link
   *     Ordinate#ROTD50} alone is the fastest
   * @return for each kind, a new array with a value for each period
   * @throws InputException if there is only one component, or a period is negative
   */
  public Map<Ordinate, double[]> rotD(
      double[] periods, double damping, Collection<Ordinate> wanted, Notes notes) {
    requirePair("RotD spectra");
    return new Ordinates(periods, damping, wanted, 1)
        .of(components.get(0), components.get(1), notes);
  }

  private void requirePair(String purpose) {
    if (components.size() < 2) {
      throw new InputException(purpose + " need a horizontal pair, but " + name + " is one record");
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
