package org.modecomb.bridge.internal.builtin;

import static org.modecomb.spi.Quantity.ACCELERATION;
import static org.modecomb.spi.Quantity.ANGULAR_ACCELERATION;
import static org.modecomb.spi.Quantity.FORCE;
import static org.modecomb.spi.Quantity.LENGTH;
import static org.modecomb.spi.Quantity.MOMENT;
import static org.modecomb.spi.Quantity.ROTATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseRow;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Level;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.StaticCase;

/**
 * A building's responses. Storey forces are the resultants of the inertia forces above, with
 * right-handed moments about the vertical line through the centre of mass of the storey's own
 * floor. Drifts follow from them, and are on that line too.
 */
final class StoreyResponses {
  /** Responses that differ only in their motion: along x, along y, and about z. */
  private record Triple(List<String> names, Quantity along, Quantity about) {
    ResponseInfo info(String prefix, Place place, int motion) {
      return ResponseInfo.of(prefix + names.get(motion), motion == Storey.TWIST ? about : along)
          .at(place.along(Axis.values()[motion]));
    }
  }

  private static final Triple DISPLACEMENTS =
      new Triple(List.of("ux", "uy", "rz"), LENGTH, ROTATION);
  private static final Triple ACCELERATIONS =
      new Triple(List.of("ax", "ay", "arz"), ACCELERATION, ANGULAR_ACCELERATION);
  private static final Triple DRIFTS =
      new Triple(List.of("drift-x", "drift-y", "twist"), LENGTH, ROTATION);
  private static final Triple SHEARS =
      new Triple(List.of("shear-x", "shear-y", "torque"), FORCE, MOMENT);
  private static final Triple BASE_FORCES = new Triple(List.of("fx", "fy", "mz"), FORCE, MOMENT);

  private final Building building;
  private final List<Storey> storeys;
  private final List<Level> levels;
  private final List<ResponseRow> responses = new ArrayList<>();

  /** Each response's value under a unit torque on each floor, where the floors have edges. */
  private final List<double[]> underTorques = new ArrayList<>();

  StoreyResponses(Building building) {
    this.building = building;
    this.storeys = building.storeys();
    this.levels = building.levels();
    for (int s = 0; s < storeys.size(); s++) {
      addFloor(s, DISPLACEMENTS);
      addFloor(s, ACCELERATIONS);
    }
    for (int s = 0; s < storeys.size(); s++) {
      String prefix = "storey/" + (s + 1) + "/";
      Place place = Place.of(Place.Type.STOREY, s + 1);
      for (int motion : building.motions()) {
        addByForces(DRIFTS.info(prefix, place, motion), drift(s, motion));
      }
      addForces(s, prefix, place, SHEARS);
    }
    addForces(0, "base/", Place.of(Place.Type.BASE, 0), BASE_FORCES);
    for (int s = 0; s < storeys.size() && building.hasEdges(); s++) {
      addEdges(s);
    }
  }

  List<ResponseRow> all() {
    return responses;
  }

  List<Level> levels() {
    return levels;
  }

  /** Returns a unit torque on each floor, or none for floors with no plan. */
  List<StaticCase> torques() {
    return levels.stream()
        .filter(level -> building.hasEdges())
        .map(level -> new StaticCase(StaticCase.Type.LEVEL_TORQUE, level.number()))
        .toList();
  }

  double underTorque(int response, int floor) {
    return underTorques.get(response)[floor];
  }

  private void addFloor(int floor, Triple motions) {
    Place place = Place.of(Place.Type.LEVEL, floor + 1);
    for (int motion : building.motions()) {
      ResponseInfo info = motions.info("floor/" + (floor + 1) + "/", place, motion);
      responses.add(ResponseRow.of(info, SparseRow.unit(building.dof(floor, motion))));
      if (building.hasEdges()) {
        underTorques.add(
            motions.equals(ACCELERATIONS)
                ? new double[storeys.size()]
                : displacementUnderTorques(floor, motion));
      }
    }
  }

  /** A torque on a floor deforms each storey under it. */
  private double[] displacementUnderTorques(int floor, int motion) {
    double[] values = new double[storeys.size()];
    double sum = 0;
    for (int s = 0; s < values.length; s++) {
      for (int drift : building.motions()) {
        sum +=
            s > floor
                ? 0
                : flexibility(s, drift, Storey.TWIST)
                    * storeys.get(s).carry(drift, storeys.get(floor), motion);
      }
      values[s] = sum;
    }
    return values;
  }

  /** Adds a response that is a weighted sum of the forces on the floors. */
  private void addByForces(ResponseInfo info, double[] weights) {
    double[] byAccelerations = new double[weights.length];
    Arrays.setAll(
        byAccelerations,
        dof ->
            weights[dof]
                * storeys.get(dof / building.motions().length).massIn(building.motionOf(dof)));
    responses.add(ResponseRow.inertial(info, byAccelerations));
    if (building.hasEdges()) {
      underTorques.add(
          IntStream.range(0, storeys.size())
              .mapToDouble(floor -> weights[building.dof(floor, Storey.TWIST)])
              .toArray());
    }
  }

  private void addForces(int storey, String prefix, Place place, Triple forces) {
    for (int motion : building.motions()) {
      double[] weights = new double[building.size()];
      building.addRigidMotion(weights, storey, motion, 1);
      addByForces(forces.info(prefix, place, motion), weights);
    }
    for (int motion : building.motions()) {
      if (motion != Storey.TWIST) {
        // A force along x overturns about y, and one along y about −x.
        Axis about = motion == Storey.X ? Axis.Y : Axis.X;
        addByForces(
            ResponseInfo.of(prefix + "m" + about, MOMENT).at(place.along(about)),
            overturning(storey, motion));
      }
    }
  }

  /** Adds the drifts on the vertical lines at the two edges of the upper floor. */
  private void addEdges(int s) {
    for (int motion : building.motions()) {
      if (motion == Storey.TWIST) {
        continue;
      }
      int across = motion == Storey.X ? Storey.Y : Storey.X;
      for (int side : new int[] {-1, 1}) {
        double offset = side * storeys.get(s).plan(across) / 2;
        String edge = (side < 0 ? "min-" : "max-") + Axis.values()[across];
        Place place =
            Place.of(Place.Type.STOREY_LINE, s + 1).at(storeys.get(s).centre(across) + offset);
        addByForces(
            DRIFTS.info("line/" + (s + 1) + "/" + edge + "/", place, motion),
            Vectors.plus(
                drift(s, motion), motion == Storey.X ? -offset : offset, drift(s, Storey.TWIST)));
      }
    }
  }

  private double[] drift(int s, int motion) {
    double[] weights = new double[building.size()];
    for (int force : building.motions()) {
      building.addRigidMotion(weights, s, force, flexibility(s, motion, force));
    }
    return weights;
  }

  /** Returns a storey's drift in one motion under a unit shear or torque. */
  private double flexibility(int s, int motion, int force) {
    Storey storey = storeys.get(s);
    return Arrays.stream(building.motions())
        .mapToDouble(
            spring ->
                storey.drift(motion, spring)
                    * storey.drift(force, spring)
                    / storey.stiffnessIn(spring))
        .sum();
  }

  private double[] overturning(int storey, int motion) {
    double[] weights = new double[building.size()];
    double arm = 0;
    for (int floor = storey; floor < storeys.size(); floor++) {
      arm += storeys.get(floor).height().value();
      weights[building.dof(floor, motion)] = motion == Storey.X ? arm : -arm;
    }
    return weights;
  }
}
