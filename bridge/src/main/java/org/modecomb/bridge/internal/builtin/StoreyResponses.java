package org.modecomb.bridge.internal.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modecomb.spi.ResponseKind;

/**
 * A building's responses. Storey forces are the resultants of the inertia forces above, with
 * right-handed moments about the line of the centres of mass; drifts follow from them.
 */
final class StoreyResponses {
  private static final List<String> DISPLACEMENTS = List.of("ux", "uy", "rz");
  private static final List<String> ACCELERATIONS = List.of("ax", "ay", "arz");
  private static final List<String> DRIFTS = List.of("drift-x", "drift-y", "twist");
  private static final List<String> SHEARS = List.of("shear-x", "shear-y", "torque");
  private static final List<String> BASE_FORCES = List.of("fx", "fy", "mz");

  /** A force along x overturns about y, and one along y about −x. */
  private static final List<String> MOMENTS = List.of("my", "mx");

  private final Building building;
  private final List<Storey> storeys;
  private final List<Response> responses = new ArrayList<>();

  StoreyResponses(Building building) {
    this.building = building;
    this.storeys = building.storeys();
  }

  List<Response> all() {
    for (int s = 0; s < storeys.size(); s++) {
      addFloor(s, "floor/" + (s + 1) + "/");
    }
    for (int s = 0; s < storeys.size(); s++) {
      String prefix = "storey/" + (s + 1) + "/";
      for (int motion : building.motions()) {
        responses.add(
            Response.inertial(
                prefix + DRIFTS.get(motion), ResponseKind.DISPLACEMENT, drift(s, motion)));
      }
      addForces(s, prefix, SHEARS);
    }
    addForces(0, "base/", BASE_FORCES);
    return responses;
  }

  private void addFloor(int floor, String prefix) {
    for (int motion : building.motions()) {
      responses.add(
          Response.displacement(prefix + DISPLACEMENTS.get(motion), building.dof(floor, motion)));
    }
    for (int motion : building.motions()) {
      responses.add(
          Response.acceleration(prefix + ACCELERATIONS.get(motion), building.dof(floor, motion)));
    }
  }

  private void addForces(int storey, String prefix, List<String> names) {
    for (int motion : building.motions()) {
      double[] weights = new double[building.size()];
      addShear(weights, storey, motion, 1);
      responses.add(Response.inertial(prefix + names.get(motion), ResponseKind.FORCE, weights));
    }
    for (int motion : building.motions()) {
      if (motion != Storey.TWIST) {
        responses.add(
            Response.inertial(
                prefix + MOMENTS.get(motion), ResponseKind.FORCE, overturning(storey, motion)));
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
                          / storey.stiffness()[spring])
              .sum();
      addShear(weights, s, force, flexibility);
    }
    return weights;
  }

  private void addShear(double[] weights, int storey, int motion, double factor) {
    for (int floor = storey; floor < storeys.size(); floor++) {
      weights[building.dof(floor, motion)] += factor * storeys.get(floor).mass()[motion];
    }
  }

  private double[] overturning(int storey, int motion) {
    double[] weights = new double[building.size()];
    double arm = 0;
    for (int floor = storey; floor < storeys.size(); floor++) {
      arm += storeys.get(floor).height();
      weights[building.dof(floor, motion)] =
          (motion == Storey.X ? arm : -arm) * storeys.get(floor).mass()[motion];
    }
    return weights;
  }
}
