package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * The mesh's consistent mass, which owes nothing to ccx's forces. It is kept as masses at the
 * integration points, which take far less memory than the assembled matrix.
 */
final class MeshMass {
  /** Nodes that move some points, and the mass at each of those points. */
  private record Part(int[] nodes, double[][] weights, double[] masses) {}

  private final int size;
  private final List<Part> parts;

  private MeshMass(int size, List<Part> parts) {
    this.size = size;
    this.parts = parts;
  }

  /** Returns the matrix from the deck's densities and point masses, as ccx has it or exactly. */
  static MeshMass of(Mesh mesh, Joints joints, Structure structure, boolean asCcxIntegrates) {
    DeckMass mass = structure.mass();
    List<Part> parts =
        solids(
            mesh,
            cell ->
                Optional.ofNullable(structure.mesh().elements.get(cell.id()))
                    .filter(element -> asCcxIntegrates && element.isReduced())
                    .isPresent(),
            (cell, volume) ->
                mass.density(mesh.materials.getOrDefault(cell.material(), ""))
                    * mass.hollowVolume(cell.id()).map(hollow -> hollow / volume).orElse(1.0));
    mass.points.forEach(
        (id, point) ->
            joints
                .withId(id)
                .ifPresent(
                    joint -> {
                      double[] shares = new double[joint.nodes().length];
                      Arrays.fill(shares, 1.0 / shares.length);
                      parts.add(
                          new Part(joint.nodes(), new double[][] {shares}, new double[] {point}));
                    }));
    return new MeshMass(mesh.size(), parts);
  }

  /** Returns the matrix of a mesh with one density throughout. */
  static MeshMass uniform(Mesh mesh, double density) {
    return new MeshMass(mesh.size(), solids(mesh, cell -> false, (cell, volume) -> density));
  }

  /** Returns M v as a vector at each node. */
  double[][] times(IntFunction<double[]> v) {
    double[][] at = IntStream.range(0, size).mapToObj(v).toArray(double[][]::new);
    double[][] product = new double[size][3];
    for (Part part : parts) {
      for (int p = 0; p < part.masses().length; p++) {
        addPoint(part.nodes(), part.weights()[p], part.masses()[p], at, product);
      }
    }
    return product;
  }

  /** Returns the sum over the nodes of the scalar products. Nodes without mass do not count. */
  static double work(double[][] loads, IntFunction<double[]> v) {
    double sum = 0;
    for (int node = 0; node < loads.length; node++) {
      sum +=
          Vectors.dot(loads[node], loads[node]) == 0 ? 0 : Vectors.dot(loads[node], v.apply(node));
    }
    return sum;
  }

  private static void addPoint(
      int[] nodes, double[] weights, double mass, double[][] v, double[][] product) {
    for (int k = 0; k < 3; k++) {
      double motion = 0;
      for (int a = 0; a < nodes.length; a++) {
        motion += weights[a] * v[nodes[a]][k];
      }
      for (int a = 0; a < nodes.length; a++) {
        product[nodes[a]][k] += weights[a] * mass * motion;
      }
    }
  }

  private static List<Part> solids(
      Mesh mesh, Predicate<Mesh.Cell> reduced, BiFunction<Mesh.Cell, Double, Double> density) {
    Map<List<Object>, Quadrature> rules = new HashMap<>();
    List<Part> parts = new ArrayList<>();
    for (Mesh.Cell cell : mesh.cells) {
      if (cell.shape().isSolid()) {
        boolean few = reduced.test(cell);
        Quadrature rule =
            rules.computeIfAbsent(
                List.of(cell.shape(), few), key -> Quadrature.of(cell.shape(), few));
        double[] volumes = rule.volumes(cell, mesh);
        double rho = density.apply(cell, Arrays.stream(volumes).sum());
        parts.add(
            new Part(
                cell.nodes(),
                rule.values,
                Arrays.stream(volumes).map(volume -> volume * rho).toArray()));
      }
    }
    return parts;
  }
}
