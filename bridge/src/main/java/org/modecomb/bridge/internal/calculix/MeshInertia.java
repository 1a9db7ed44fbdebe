package org.modecomb.bridge.internal.calculix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.Vectors;

/** What the mass matrix makes of the modes. Mass is counted where it is free to move. */
final class MeshInertia {
  /** Γ = ιᵀ M φ, a row for each mode. */
  final double[][] participation;

  /** The moment of M φ about the origin, a row for each mode. */
  final double[][] moments;

  /** ιᵀ M ι along each axis. */
  final double[] freeMass = new double[3];

  /** The force and the moment that a unit acceleration of all the mass along each axis causes. */
  final double[][] staticForces = new double[3][];

  final double[][] staticMoments = new double[3][];

  private final MeshMass matrix;
  private final Mesh mesh;
  private final Joints joints;
  private final List<Frame> modes;
  private final double[] generalised;

  private MeshInertia(MeshMass matrix, Mesh mesh, Joints joints, List<Frame> modes) {
    this.matrix = matrix;
    this.mesh = mesh;
    this.joints = joints;
    this.modes = modes;
    participation = new double[modes.size()][];
    moments = new double[modes.size()][];
    generalised = new double[modes.size()];
    for (int j = 0; j < modes.size(); j++) {
      Field shape = modes.get(j).displacement();
      double[][] loads = matrix.times(shape::vector);
      participation[j] = resultant(loads, false);
      moments[j] = resultant(loads, true);
      generalised[j] = MeshMass.work(loads, shape::vector);
    }
    for (int k = 0; k < 3; k++) {
      double[] axis = Vectors.axis(k);
      freeMass[k] = resultant(matrix.times(node -> joints.of(node).free(axis)), false)[k];
      double[][] loads = matrix.times(node -> axis);
      staticForces[k] = resultant(loads, false);
      staticMoments[k] = resultant(loads, true);
    }
  }

  /** With no deck, one density is assumed: the one that gives the first mode a unit modal mass. */
  static MeshInertia of(
      Mesh mesh, Joints joints, List<Frame> modes, @Nullable Structure structure) {
    if (structure != null) {
      return new MeshInertia(MeshMass.of(mesh, joints, structure, true), mesh, joints, modes);
    }
    Field first = modes.get(0).displacement();
    double density =
        1 / MeshMass.work(MeshMass.uniform(mesh, 1).times(first::vector), first::vector);
    return new MeshInertia(MeshMass.uniform(mesh, density), mesh, joints, modes);
  }

  /**
   * Returns how far φᵀ M φ is from 1, as a mean weighted by effective mass. NaN if it is unknown.
   */
  double normalisationError() {
    double error = 0;
    double total = 0;
    // The small extra weight keeps the check alive when no mode takes part.
    double least = 1e-4 * Arrays.stream(freeMass).max().orElseThrow();
    for (int j = 0; j < generalised.length; j++) {
      double weight = Vectors.dot(participation[j], participation[j]) + least;
      error += weight * Math.abs(generalised[j] - 1);
      total += weight;
    }
    return error / total;
  }

  /**
   * Returns how far a static solution is from that of the modes' own stiffness, for which φᵀ M u =
   * φᵀ M ι / ω². The error is relative to the solution's size, and 0 along an axis that is held.
   */
  double staticError(Frame statics, int axis) {
    double[][] weight = matrix.times(node -> Vectors.axis(axis));
    double[][] moved = matrix.times(statics.displacement()::vector);
    double error = 0;
    for (Frame mode : modes) {
      double expected =
          MeshMass.work(weight, mode.displacement()::vector) / (mode.omega * mode.omega);
      error = Math.hypot(error, MeshMass.work(moved, mode.displacement()::vector) - expected);
    }
    return freeMass[axis] == 0
        ? 0
        : error / Math.sqrt(MeshMass.work(moved, statics.displacement()::vector));
  }

  /**
   * Returns the largest ratio of exact to reduced modal mass among the modes that take part. Motion
   * that vanishes at the points of a reduced rule costs ccx no energy, and can be of any size.
   */
  double hourglassing(Structure structure) {
    MeshMass exact = MeshMass.of(mesh, joints, structure, false);
    double least = 1e-2 * Arrays.stream(freeMass).max().orElseThrow();
    return IntStream.range(0, modes.size())
        .filter(j -> Vectors.dot(participation[j], participation[j]) > least)
        .mapToDouble(
            j ->
                MeshMass.work(
                        exact.times(modes.get(j).displacement()::vector),
                        modes.get(j).displacement()::vector)
                    / generalised[j])
        .max()
        .orElse(1);
  }

  private double[] resultant(double[][] loads, boolean moment) {
    double[] sum = new double[3];
    for (int node = 0; node < loads.length; node++) {
      double[] load = joints.of(node).free(loads[node]);
      sum = Vectors.plus(sum, 1, moment ? Vectors.cross(mesh.position(node), load) : load);
    }
    return sum;
  }
}
