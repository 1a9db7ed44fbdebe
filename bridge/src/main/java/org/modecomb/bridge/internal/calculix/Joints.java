package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * The user's nodes, each with the nodes of the results that stand for it. ccx replaces a node of a
 * beam, a shell or a plane element with several across the section, and writes results only there.
 */
final class Joints {
  /**
   * A node as the user numbered it.
   *
   * @param nodes the nodes of the results that move and bear load for it
   * @param held orthonormal directions in which it is supported
   */
  record Joint(int id, int[] nodes, List<double[]> held, boolean plane) {
    double[] displacement(ResultFrame frame) {
      return IntStream.range(0, 3).mapToDouble(k -> frame.displacement().mean(nodes, k)).toArray();
    }

    /** Returns the force that the supports exert. */
    double[] reaction(ResultFrame frame) {
      NodalField force = frame.force();
      return Vectors.along(
          new double[] {force.sum(nodes, 0), force.sum(nodes, 1), force.sum(nodes, 2)}, held);
    }

    /** Returns the part of a vector in the directions that are free to move. */
    double[] free(double[] vector) {
      double[] free =
          held.size() == 3 ? new double[3] : Vectors.plus(vector, -1, Vectors.along(vector, held));
      return new double[] {free[0], free[1], plane ? 0 : free[2]};
    }

    boolean isHeldAlong(int axis) {
      return held.stream().anyMatch(direction -> Math.abs(direction[axis]) > 1e-9);
    }
  }

  private final Map<Integer, Joint> byId = new TreeMap<>();
  private final Joint[] byNode;

  Joints(Mesh mesh, List<ResultFrame> modes, @Nullable DeckStructure structure) {
    int[] owners = IntStream.range(0, mesh.size()).map(mesh::id).toArray();
    Set<Integer> plane = new HashSet<>();
    if (structure != null) {
      mesh.cells.forEach(cell -> assign(cell, mesh, structure.mesh(), owners));
      structure.mesh().elements.values().stream()
          .filter(DeckMesh.DeckElement::isPlane)
          .flatMapToInt(element -> Arrays.stream(element.nodes()))
          .forEach(plane::add);
    }
    byNode = new Joint[mesh.size()];
    IntStream.range(0, mesh.size())
        .boxed()
        .collect(Collectors.groupingBy(node -> owners[node]))
        .forEach(
            (id, group) -> {
              int[] nodes = group.stream().mapToInt(node -> node).toArray();
              List<double[]> declared =
                  structure == null ? List.of() : structure.held().getOrDefault(id, List.of());
              Joint joint =
                  new Joint(
                      id,
                      nodes,
                      held(declared, nodes, modes, plane.contains(id)),
                      plane.contains(id));
              byId.put(id, joint);
              group.forEach(node -> byNode[node] = joint);
            });
  }

  /** Returns the joints in the order of their numbers. */
  Collection<Joint> all() {
    return byId.values();
  }

  List<Joint> supports() {
    return all().stream().filter(joint -> !joint.held().isEmpty()).toList();
  }

  Optional<Joint> withId(int id) {
    return Optional.ofNullable(byId.get(id));
  }

  Joint of(int node) {
    return byNode[node];
  }

  /** Gives each new node of an expanded element to the nearest node of the original. */
  private static void assign(Mesh.Cell cell, Mesh mesh, DeckMesh deck, int[] owners) {
    DeckMesh.DeckElement original = deck.elements.get(cell.id());
    if (original == null || !original.isExpanded()) {
      return;
    }
    for (int node : cell.nodes()) {
      if (!deck.nodes.containsKey(mesh.id(node))) {
        owners[node] =
            Arrays.stream(original.nodes())
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        id -> Vectors.distance(deck.position(id), mesh.position(node))))
                .orElseThrow();
      }
    }
  }

  /** A node is also held where it is exactly still in every mode, as on a fixed rigid body. */
  private static List<double[]> held(
      List<double[]> declared, int[] nodes, List<ResultFrame> modes, boolean plane) {
    List<double[]> held = new ArrayList<>(declared);
    for (int k = 0; k < 3; k++) {
      int axis = k;
      double[] rest = Vectors.plus(Vectors.axis(k), -1, Vectors.along(Vectors.axis(k), held));
      boolean still =
          modes.stream()
              .allMatch(
                  mode ->
                      Arrays.stream(nodes)
                          .allMatch(node -> mode.displacement().get(node, axis) == 0));
      if (still && Vectors.dot(rest, rest) > 1e-9) {
        held.add(Vectors.unit(rest));
      }
    }
    return plane ? held.stream().filter(direction -> Math.abs(direction[2]) < 0.5).toList() : held;
  }
}
