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
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.spi.CancelledException;

/**
 * The mesh's consistent mass, which owes nothing to ccx's forces. It is kept as masses at the
 * integration points, which take far less memory than the assembled matrix.
 */
final class MeshMass {
  /**
   * An element or a point mass, as masses at points that its nodes move.
   *
   * @param weights each node's share in the motion of each point
   */
  private record MassPoints(
      int[] nodes, double[][] weights, double[] masses, @Nullable IncompatibleModes hidden) {
    /** Returns the motion of each point. */
    double[][] motion(double[][] nodal) {
      double[] inside = hidden == null ? new double[3] : hidden.atGaussPoints(nodes, nodal);
      double[][] motion = new double[masses.length][];
      for (int p = 0; p < masses.length; p++) {
        motion[p] = inside.clone();
        for (int a = 0; a < nodes.length; a++) {
          Vectors.add(motion[p], weights[p][a], nodal[nodes[a]]);
        }
      }
      return motion;
    }
  }

  private final int size;
  private final List<MassPoints> parts;

  private MeshMass(int size, List<MassPoints> parts) {
    this.size = size;
    this.parts = parts;
  }

  /** Returns the matrix from the deck's densities and point masses, as ccx has it or exactly. */
  static MeshMass of(Mesh mesh, Joints joints, DeckStructure structure, boolean asCcxIntegrates) {
    DeckMass mass = structure.mass();
    Map<Integer, DeckMesh.DeckElement> elements = structure.mesh().elements;
    List<MassPoints> parts =
        solids(
            mesh,
            cell -> asCcxIntegrates && is(elements.get(cell.id()), DeckMesh.DeckElement::isReduced),
            cell -> is(elements.get(cell.id()), DeckMesh.DeckElement::hasIncompatibleModes),
            (cell, volume) ->
                mass.density(mesh.materials.getOrDefault(cell.material(), ""))
                    * mass.hollowVolume(cell.id()).map(hollow -> hollow / volume).orElse(1.0));
    mass.points.forEach(
        (id, point) -> joints.withId(id).ifPresent(joint -> parts.add(pointMass(joint, point))));
    return new MeshMass(mesh.size(), parts);
  }

  /**
   * Returns the matrix of a mesh with one density throughout.
   *
   * @param incompatible whether its eight-node bricks are C3D8I
   */
  static MeshMass uniform(Mesh mesh, double density, boolean incompatible) {
    return new MeshMass(
        mesh.size(), solids(mesh, cell -> false, cell -> incompatible, (cell, volume) -> density));
  }

  /** Returns M v as a vector at each node. */
  double[][] times(IntFunction<double[]> v) {
    double[][] nodal = atNodes(v);
    double[][] product = new double[size][3];
    for (MassPoints part : parts) {
      CancelledException.check();
      double[][] motion = part.motion(nodal);
      for (int p = 0; p < motion.length; p++) {
        for (int a = 0; a < part.nodes().length; a++) {
          Vectors.add(product[part.nodes()[a]], part.weights()[p][a] * part.masses()[p], motion[p]);
        }
      }
    }
    return product;
  }

  /** Returns uᵀ M v. */
  double product(IntFunction<double[]> u, IntFunction<double[]> v) {
    double[][] left = atNodes(u);
    double[][] right = atNodes(v);
    double sum = 0;
    for (MassPoints part : parts) {
      CancelledException.check();
      double[][] first = part.motion(left);
      double[][] second = part.motion(right);
      for (int p = 0; p < first.length; p++) {
        sum += part.masses()[p] * Vectors.dot(first[p], second[p]);
      }
    }
    return sum;
  }

  private double[][] atNodes(IntFunction<double[]> v) {
    return IntStream.range(0, size).mapToObj(v).toArray(double[][]::new);
  }

  private static boolean is(
      DeckMesh.@Nullable DeckElement element, Predicate<DeckMesh.DeckElement> test) {
    return Optional.ofNullable(element).filter(test).isPresent();
  }

  private static MassPoints pointMass(Joints.Joint joint, double mass) {
    double[] shares = new double[joint.nodes().length];
    Arrays.fill(shares, 1.0 / shares.length);
    return new MassPoints(joint.nodes(), new double[][] {shares}, new double[] {mass}, null);
  }

  private static List<MassPoints> solids(
      Mesh mesh,
      Predicate<Mesh.Cell> reduced,
      Predicate<Mesh.Cell> incompatible,
      BiFunction<Mesh.Cell, Double, Double> density) {
    Map<List<Object>, Quadrature> rules = new HashMap<>();
    List<MassPoints> parts = new ArrayList<>();
    for (Mesh.Cell cell : mesh.cells) {
      CancelledException.check();
      if (cell.shape().isSolid()) {
        boolean few = reduced.test(cell);
        Quadrature rule =
            rules.computeIfAbsent(
                List.of(cell.shape(), few), key -> Quadrature.of(cell.shape(), few));
        double[] volumes = rule.volumes(cell, mesh);
        double rho = density.apply(cell, Arrays.stream(volumes).sum());
        parts.add(
            new MassPoints(
                cell.nodes(),
                rule.values,
                Vectors.times(rho, volumes),
                cell.shape() == CellType.HEX8 && incompatible.test(cell)
                    ? new IncompatibleModes(cell, mesh)
                    : null));
      }
    }
    return parts;
  }
}
