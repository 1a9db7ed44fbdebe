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
import org.modecomb.bridge.internal.matrix.SparseRow;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/**
 * A building's responses. Storey forces are the resultants of the inertia forces above, with
 * right-handed moments about the line of the centres of mass; drifts follow from them.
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
  private final List<ResponseRow> responses = new ArrayList<>();

  StoreyResponses(Building building) {
    this.building = building;
    this.storeys = building.storeys();
  }

  List<ResponseRow> all() {
    for (int s = 0; s < storeys.size(); s++) {
      addFloor(s, DISPLACEMENTS);
      addFloor(s, ACCELERATIONS);
    }
    for (int s = 0; s < storeys.size(); s++) {
      String prefix = "storey/" + (s + 1) + "/";
      Place place = Place.of(Place.Type.STOREY, s + 1);
      for (int motion : building.motions()) {
        responses.add(ResponseRow.inertial(DRIFTS.info(prefix, place, motion), drift(s, motion)));
      }
      addForces(s, prefix, place, SHEARS);
    }
    addForces(0, "base/", Place.of(Place.Type.BASE, 0), BASE_FORCES);
    return responses;
  }

  private void addFloor(int floor, Triple motions) {
    Place place = Place.of(Place.Type.LEVEL, floor + 1);
    for (int motion : building.motions()) {
      responses.add(
          ResponseRow.of(
              motions.info("floor/" + (floor + 1) + "/", place, motion),
              SparseRow.unit(building.dof(floor, motion))));
    }
  }

  private void addForces(int storey, String prefix, Place place, Triple forces) {
    for (int motion : building.motions()) {
      double[] weights = new double[building.size()];
      addShear(weights, storey, motion, 1);
      responses.add(ResponseRow.inertial(forces.info(prefix, place, motion), weights));
    }
    for (int motion : building.motions()) {
      if (motion != Storey.TWIST) {
        // A force along x overturns about y, and one along y about −x.
        Axis about = motion == Storey.X ? Axis.Y : Axis.X;
        ResponseInfo moment = ResponseInfo.of(prefix + "m" + about, MOMENT).at(place.along(about));
        responses.add(ResponseRow.inertial(moment, overturning(storey, motion)));
      }
    }
  }

  private double[] drift(int s, int motion) {
    Storey storey = storeys.get(s);
    double[] weights = new double[building.size()];
    for (int force : building.motions()) {
      double flexibility =
          Arrays.stream(building.motions())
              .mapToDouble(
                  spring ->
                      storey.drift(motion, spring)
                          * storey.drift(force, spring)
                          / storey.stiffnessIn(spring))
              .sum();
      addShear(weights, s, force, flexibility);
    }
    return weights;
  }

  private void addShear(double[] weights, int storey, int motion, double factor) {
    for (int floor = storey; floor < storeys.size(); floor++) {
      weights[building.dof(floor, motion)] += factor * storeys.get(floor).massIn(motion);
    }
  }

  private double[] overturning(int storey, int motion) {
    double[] weights = new double[building.size()];
    double arm = 0;
    for (int floor = storey; floor < storeys.size(); floor++) {
      arm += storeys.get(floor).height().value();
      weights[building.dof(floor, motion)] =
          (motion == Storey.X ? arm : -arm) * storeys.get(floor).massIn(motion);
    }
    return weights;
  }
}
