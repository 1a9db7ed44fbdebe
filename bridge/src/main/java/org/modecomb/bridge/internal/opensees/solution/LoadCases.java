package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.spi.Axis;
import org.modecomb.spi.FailureException;

/** Runs and checks a load case for each mode and for each axis. */
public final class LoadCases {
  /** Below this share of the mass, what the modes leave over is too small to examine. */
  private static final double LEFT_OVER = 1e-3;

  private final StructureAtRest structure;
  private final Kinematics kinematics;
  private final Inertia inertia;
  private final ModeShapes shapes;
  private final double gentleForce;

  public LoadCases(
      StructureAtRest structure, Kinematics kinematics, Inertia inertia, ModeShapes shapes) {
    this.inertia = inertia;
    this.structure = structure;
    this.kinematics = kinematics;
    this.shapes = shapes;
    gentleForce = structure.amplitudes().force(structure.stir());
  }

  public LoadCase mode(int mode) {
    double[] shape = shapes.vectors().get(mode);
    double omega = shapes.omega()[mode];
    double[] accelerations = Vectors.times(omega * omega, shape);
    double[] load = structure.mass().times(accelerations);
    Reading response =
        structure.probe().respond(load, structure.amplitudes().fraction(shape, omega));
    structure.checks().shape(mode, shape, response.displacements(), structure.mass());
    return new LoadCase(shape, accelerations, load, reactions(response, load), response.elements());
  }

  /** Returns the response to a steady ground acceleration of 1, with the mass on supports. */
  public LoadCase along(Axis axis) {
    LoadCase response = accelerated(structure.nodes().translation(axis));
    refuseMissedMode(response.displacements(), inertia.load(axis), inertia.free(axis));
    return response;
  }

  /** Returns the response to the inertia forces M a of steady accelerations a. */
  public LoadCase accelerated(double[] accelerations) {
    return solve(structure.mass().times(accelerations), accelerations);
  }

  /** Returns the response to a force or a moment on each DOF. It may be of any size. */
  public LoadCase loaded(double[] load) {
    return solve(load, new double[load.length]);
  }

  private LoadCase solve(double[] load, double[] accelerations) {
    Reading response =
        structure
            .probe()
            .respond(
                load, gentleForce / structure.amplitudes().force(load), structure.amplitudes());
    return new LoadCase(
        response.displacements(),
        accelerations,
        load,
        reactions(response, load),
        response.elements());
  }

  public LoadCase preload() {
    Reading base = structure.probe().base();
    double[] unknown = new double[structure.nodes().dofCount()];
    Arrays.fill(unknown, Double.NaN);
    return new LoadCase(
        base.displacements(),
        new double[unknown.length],
        unknown,
        kinematics.reactions(base.unbalance()),
        base.elements());
  }

  private double[] reactions(Reading response, double[] load) {
    double[] reactions = kinematics.reactions(response.unbalance());
    structure.checks().balance(reactions, load, structure.amplitudes().metre());
    return reactions;
  }

  /**
   * ARPACK can skip a repeated mode. What the modes leave of a static response is made of those not
   * kept, so its Rayleigh quotient cannot lie below the last one's ω².
   */
  private void refuseMissedMode(double[] displacements, double[] load, double mass) {
    double[] gamma = shapes.participation(load);
    double[] rest = displacements.clone();
    double[] forces = structure.mass().times(rest);
    shapes.vectors().forEach(shape -> Vectors.add(rest, -Vectors.dot(shape, forces), shape));
    double last = shapes.omega()[gamma.length - 1];
    boolean examinable = mass - Vectors.dot(gamma, gamma) > LEFT_OVER * mass;
    double quotient = Vectors.dot(rest, load) / structure.mass().energy(rest);
    if (mass > 0 && examinable && !structure.checks().isKinked() && quotient < 0.95 * last * last) {
      throw new FailureException(
          "OpenSees's eigen solver skipped a mode below the last one kept, as it may where modes"
              + " repeat. Ask for more modes with --modes");
    }
  }
}
