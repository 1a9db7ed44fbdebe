package org.modecomb.assessment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.PrincipalAxes;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/**
 * A ground motion as it is applied to a model before any turn, on one grid of time.
 *
 * <p>An angle of incidence is that of the first horizontal component, in degrees from the first
 * horizontal axis towards the second. A lone component along the second axis is so at 90°.
 */
public record AppliedMotion(Map<Component, Accelerogram> components, Axis vertical) {
  /**
   * Gives each component of a record its axis.
   *
   * @param directions the axis of each component in turn; empty for the horizontal axes and then
   *     the vertical one
   */
  public static AppliedMotion of(
      RecordedMotion recorded, List<Axis> directions, ModeSet modes, Axis vertical, Notes notes) {
    List<Accelerogram> aligned = recorded.aligned(notes).components();
    List<Component> roles = roles(aligned.size(), directions, modes, vertical, notes);
    Map<Component, Accelerogram> components = new LinkedHashMap<>();
    for (int c = 0; c < roles.size(); c++) {
      components.put(roles.get(c), aligned.get(c));
    }
    return new AppliedMotion(components, vertical);
  }

  /** Returns the motion with its horizontal pair on its principal axes, the major one leading. */
  public AppliedMotion onPrincipalAxes(Notes notes) {
    List<Component> pair =
        components.keySet().stream().filter(role -> role != Component.VERTICAL).toList();
    if (pair.size() < 2) {
      throw new InputException(
          "principal axes need two horizontal components: give --record FILE1,FILE2");
    }
    List<Accelerogram> records = pair.stream().map(components::get).toList();
    PrincipalAxes axes = PrincipalAxes.of(records.get(0), records.get(1), notes);
    Map<Component, Accelerogram> turned = new LinkedHashMap<>(components);
    turned.put(pair.get(0), axes.major());
    turned.put(pair.get(1), axes.minor());
    return new AppliedMotion(turned, vertical);
  }

  /** Returns the components by the axis that each acts along. */
  public Map<Axis, Accelerogram> byAxis() {
    Map<Axis, Accelerogram> byAxis = new EnumMap<>(Axis.class);
    components.forEach((role, record) -> byAxis.put(role.axis(vertical), record));
    return byAxis;
  }

  private static List<Component> roles(
      int count, List<Axis> named, ModeSet modes, Axis vertical, Notes notes) {
    if (!named.isEmpty()) {
      if (named.size() != count) {
        throw new InputException(
            "--directions names "
                + named.size()
                + " axes for "
                + count
                + (count == 1 ? " component" : " components")
                + ": name one for each, in order. To apply one file along two axes, name it twice");
      }
      for (Axis axis : named) {
        if (!modes.carriesMass(axis)) {
          throw new InputException(
              "--directions names "
                  + axis
                  + ", but the model has no mass along "
                  + axis
                  + ": name another axis");
        }
      }
      return named.stream().map(axis -> roleOf(axis, vertical)).toList();
    }
    boolean onlySecond = count == 1 && !modes.carriesMass(Component.FIRST.axis(vertical));
    List<Component> roles =
        onlySecond ? List.of(Component.SECOND) : List.of(Component.values()).subList(0, count);
    String axes =
        roles.stream()
            .map(role -> role.axis(vertical).toString())
            .collect(Collectors.joining(", "));
    notes.assume(
        (count == 1 ? "the one component acts along " : "the components act in order along ")
            + axes
            + ". --directions changes that");
    return roles;
  }

  private static Component roleOf(Axis axis, Axis vertical) {
    return Arrays.stream(Component.values())
        .filter(role -> role.axis(vertical) == axis)
        .findFirst()
        .orElseThrow();
  }

  /** Returns whether the motion has this component. */
  public boolean has(Component component) {
    return components.containsKey(component);
  }

  /** Returns the angle of incidence before any turn. */
  public double restAngle() {
    return has(Component.SECOND) && !has(Component.FIRST) ? 90 : 0;
  }

  ModalHistories histories(List<Mode> modes) {
    List<Accelerogram> all = List.copyOf(components.values());
    return new ModalHistories(
        all.stream().map(Accelerogram::samples).toList(), all.get(0).dt(), modes);
  }

  /** Returns the components' own spectra. A lone horizontal one is the first, wherever it acts. */
  public Map<Component, Spectrum> spectra() {
    Map<Component, Spectrum> spectra = new EnumMap<>(Component.class);
    components.forEach(
        (role, motion) ->
            spectra.put(
                role == Component.SECOND && !has(Component.FIRST) ? Component.FIRST : role,
                motion.spectrum()));
    return spectra;
  }

  /** Returns the motion along x, y and z (rows) for a unit of each component, at one angle. */
  List<double[][]> at(double angle) {
    return List.<double[][]>of(directions(new PlanRotation(angle - restAngle(), vertical), 1, 1));
  }

  /** Returns the same for the horizontal components at 0° and at 90°, and for the vertical one. */
  List<double[][]> atAllAngles() {
    List<double[][]> bases = new ArrayList<>();
    bases.add(directions(new PlanRotation(-restAngle(), vertical), 1, 0));
    bases.add(directions(new PlanRotation(90 - restAngle(), vertical), 1, 0));
    if (has(Component.VERTICAL)) {
      bases.add(directions(new PlanRotation(0, vertical), 0, 1));
    }
    return bases;
  }

  private double[][] directions(PlanRotation turn, double horizontalShare, double verticalShare) {
    double[][] directions = new double[3][components.size()];
    int c = 0;
    for (Component role : components.keySet()) {
      for (Axis axis : Axis.values()) {
        double share = role == Component.VERTICAL ? verticalShare : horizontalShare;
        directions[axis.ordinal()][c] = share * turn.cosine(role.axis(vertical), axis);
      }
      c++;
    }
    return directions;
  }
}
