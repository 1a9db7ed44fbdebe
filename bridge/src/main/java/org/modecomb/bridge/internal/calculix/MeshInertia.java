package org.modecomb.bridge.internal.calculix;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModeSet;

/**
 * The inertia of the modes and of rigid motions, from the mass integrated over the mesh. Below, ι
 * is a movement of 1 along an axis, and φ is a mode shape.
 */
final class MeshInertia {
  /** Γ = ιᵀ M φ over the nodes that are free to move, a row for each mode. */
  final double[][] participation;

  /** The moment of those forces M φ about the origin, a row for each mode. */
  final double[][] moments;

  /** ιᵀ M ι over the nodes that are free to move, along each axis. */
  final double[] freeMass = new double[3];

  /** The force that a unit acceleration of all the mass causes, a row for each axis. */
  final double[][] staticForces = new double[3][];

  /** The moment of that force about the origin. */
  final double[][] staticMoments = new double[3][];

  private final MeshMass matrix;
  private final Mesh mesh;
  private final Joints joints;
  private final List<ResultFrame> modes;
  private final double[] modalMass;

  /** M ι, which is the same along every axis. */
  private final double[] nodalMass;

  private MeshInertia(MeshMass matrix, CcxSolution solution) {
    this.matrix = matrix;
    mesh = solution.mesh();
    joints = solution.joints();
    modes = solution.modes();
    participation = new double[modes.size()][];
    moments = new double[modes.size()][];
    modalMass = new double[modes.size()];
    for (int j = 0; j < modes.size(); j++) {
      IntFunction<double[]> shape = modes.get(j).displacement()::vector;
      double[][] loads = matrix.times(shape);
      participation[j] = force(free(node -> loads[node]));
      moments[j] = moment(free(node -> loads[node]));
      modalMass[j] = matrix.product(shape, shape);
    }
    nodalMass =
        Arrays.stream(matrix.times(node -> Vectors.axis(0))).mapToDouble(f -> f[0]).toArray();
    for (int k = 0; k < 3; k++) {
      int axis = k;
      double[][] loads = matrix.times(free(node -> Vectors.axis(axis)));
      freeMass[k] = force(free(node -> loads[node]))[k];
      staticForces[k] = force(node -> staticLoad(node, axis));
      staticMoments[k] = moment(node -> staticLoad(node, axis));
    }
  }

  /** Returns the inertia for the densities and point masses of a deck. */
  static MeshInertia of(CcxSolution solution, DeckStructure structure) {
    return new MeshInertia(
        MeshMass.of(solution.mesh(), solution.joints(), structure, true), solution);
  }

  /**
   * Returns the inertia of results without a deck. One density is assumed: the one that gives the
   * first mode a unit modal mass.
   *
   * @param incompatible whether eight-node bricks are taken to be C3D8I
   */
  static MeshInertia uniform(CcxSolution solution, boolean incompatible) {
    IntFunction<double[]> first = solution.modes().get(0).displacement()::vector;
    double density = 1 / MeshMass.uniform(solution.mesh(), 1, incompatible).product(first, first);
    return new MeshInertia(MeshMass.uniform(solution.mesh(), density, incompatible), solution);
  }

  /** Returns the load that a unit acceleration along an axis puts straight on a support. */
  double[] loadOnSupport(Joints.Joint support, int axis) {
    double[] load = new double[3];
    Arrays.stream(support.nodes()).forEach(node -> Vectors.add(load, 1, staticLoad(node, axis)));
    return Vectors.along(load, support.held());
  }

  /** Returns a set of these modes with the total mass, and their participation in rotations. */
  ModeSet addTo(ModeSet set) {
    double[] centre = centreOfFreeMass();
    ModeSet full = set.withTotalMass(staticForces[0][0], staticForces[1][1], staticForces[2][2]);
    for (Axis about : Axis.values()) {
      int k = about.ordinal();
      IntFunction<double[]> turn =
          free(
              node ->
                  Vectors.cross(Vectors.axis(k), Vectors.plus(mesh.position(node), -1, centre)));
      double[][] loads = matrix.times(turn);
      double inertia =
          IntStream.range(0, mesh.size())
              .mapToDouble(node -> Vectors.dot(turn.apply(node), loads[node]))
              .sum();
      double[] factors = new double[modes.size()];
      Arrays.setAll(factors, j -> moments[j][k] - Vectors.cross(centre, participation[j])[k]);
      // The modes cannot hold more than all of it, which rounding could otherwise suggest.
      full = full.withRotation(about, factors, Math.max(inertia, Vectors.dot(factors, factors)));
    }
    return full;
  }

  /**
   * Returns how far φᵀ M φ is from 1, as a mean weighted by effective mass. NaN if it is unknown.
   */
  double normalisationError() {
    double error = 0;
    double total = 0;
    // The small extra weight keeps the check alive when no mode takes part.
    double least = 1e-4 * Arrays.stream(freeMass).max().orElseThrow();
    for (int j = 0; j < modalMass.length; j++) {
      double weight = Vectors.dot(participation[j], participation[j]) + least;
      error += weight * Math.abs(modalMass[j] - 1);
      total += weight;
    }
    return error / total;
  }

  /**
   * Returns how far a static solution u is from that of the modes' own stiffness, for which φᵀ M u
   * = φᵀ M ι / ω². The error is relative to the solution's size, and 0 along an axis that is held.
   */
  double staticError(ResultFrame statics, int axis) {
    if (freeMass[axis] == 0) {
      return 0;
    }
    IntFunction<double[]> moved = statics.displacement()::vector;
    double error = 0;
    for (ResultFrame mode : modes) {
      NodalField shape = mode.displacement();
      // ccx puts a static load on the nodes alone, and none on the hidden freedoms of a brick.
      double load =
          IntStream.range(0, mesh.size())
              .filter(node -> nodalMass[node] != 0)
              .mapToDouble(node -> nodalMass[node] * shape.get(node, axis))
              .sum();
      double expected = load / (mode.omega * mode.omega);
      error = Math.hypot(error, matrix.product(shape::vector, moved) - expected);
    }
    return error / Math.sqrt(matrix.product(moved, moved));
  }

  /**
   * Returns the largest ratio of exact to reduced modal mass among the modes that take part. Motion
   * that vanishes at the points of a reduced rule costs ccx no energy, and can be of any size.
   */
  double hourglassing(DeckStructure structure) {
    MeshMass exact = MeshMass.of(mesh, joints, structure, false);
    double least = 1e-2 * Arrays.stream(freeMass).max().orElseThrow();
    return IntStream.range(0, modes.size())
        .filter(j -> Vectors.dot(participation[j], participation[j]) > least)
        .mapToDouble(
            j -> {
              IntFunction<double[]> shape = modes.get(j).displacement()::vector;
              return exact.product(shape, shape) / modalMass[j];
            })
        .max()
        .orElse(1);
  }

  private double[] centreOfFreeMass() {
    double[] moment = new double[3];
    double mass = 0;
    for (int node = 0; node < mesh.size(); node++) {
      double share = nodalMass[node] * (3 - joints.of(node).held().size());
      Vectors.add(moment, share, mesh.position(node));
      mass += share;
    }
    return Vectors.times(mass > 0 ? 1 / mass : 0, moment);
  }

  /** Plane elements have no motion, and so no inertia, across their plane. */
  private double[] staticLoad(int node, int axis) {
    boolean across = axis == Axis.Z.ordinal() && joints.of(node).plane();
    return Vectors.times(across ? 0 : nodalMass[node], Vectors.axis(axis));
  }

  private IntFunction<double[]> free(IntFunction<double[]> vectors) {
    return node -> joints.of(node).free(vectors.apply(node));
  }

  private double[] force(IntFunction<double[]> loads) {
    double[] sum = new double[3];
    IntStream.range(0, mesh.size()).forEach(node -> Vectors.add(sum, 1, loads.apply(node)));
    return sum;
  }

  private double[] moment(IntFunction<double[]> loads) {
    return force(node -> Vectors.cross(mesh.position(node), loads.apply(node)));
  }
}
