package org.modecomb.bridge.internal.calculix;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * What a deck says of the structure in its frequency step.
 *
 * @param held the directions, in global axes, along which *BOUNDARY holds each node
 * @param clamped the nodes whose rotation *BOUNDARY holds
 * @param isPlaneContinuum whether its plane elements are all in plane stress or plane strain
 */
record DeckStructure(
    FrequencyStep step,
    DeckMesh mesh,
    DeckMass mass,
    Map<Integer, List<double[]>> held,
    Set<Integer> clamped,
    boolean isPlaneContinuum) {
  private static final Set<String> CONSTRAINTS =
      Set.of("EQUATION", "MPC", "RIGIDBODY", "COUPLING", "DISTRIBUTINGCOUPLING");

  static DeckStructure of(FrequencyStep step) {
    Deck deck = step.deck();
    for (Card card : deck.cards("CYCLICSYMMETRYMODEL")) {
      throw card.error(
          "the modes of a cyclic sector are waves round the whole ring, so the sector's own participation is meaningless. Model the whole structure");
    }
    for (Card card : deck.cards("SHELLSECTION")) {
      if (card.has("COMPOSITE")) {
        throw card.error(
            "ccx writes neither the forces nor the materials of a composite shell's layers, so its participation cannot be checked. Use solids, or one equivalent layer");
      }
    }
    DeckMesh mesh = new DeckMesh(deck);
    Map<Integer, Card> transforms = new HashMap<>();
    for (Card card : deck.cards("TRANSFORM")) {
      mesh.nodesOf(card.value("NSET"), card::error).forEach(node -> transforms.put(node, card));
    }
    Map<Integer, List<double[]>> held = new TreeMap<>();
    Set<Integer> clamped = new HashSet<>();
    freedoms(step, mesh)
        .forEach(
            (node, freedoms) -> {
              Card transform = transforms.get(node);
              List<double[]> axes =
                  transform == null
                      ? IntStream.range(0, 3).mapToObj(Vectors::axis).toList()
                      : localAxes(transform, mesh.position(node));
              held.put(node, freedoms.get(1, 4).stream().mapToObj(axes::get).toList());
              if (!freedoms.get(4, 7).isEmpty()) {
                clamped.add(node);
              }
            });
    boolean planeContinuum =
        mesh.elements.values().stream()
            .filter(DeckMesh.DeckElement::isPlane)
            .allMatch(element -> element.type().startsWith("CP"));
    return new DeckStructure(step, mesh, new DeckMass(deck, mesh), held, clamped, planeContinuum);
  }

  /** Returns whether constraints may take load to the ground past the held nodes of the mesh. */
  boolean hasConstraints() {
    return step.deck().model().stream().anyMatch(card -> CONSTRAINTS.contains(card.keyword()));
  }

  boolean hasElement(String typePrefix) {
    return mesh.elements.values().stream()
        .anyMatch(element -> element.type().startsWith(typePrefix));
  }

  private static Map<Integer, BitSet> freedoms(FrequencyStep step, DeckMesh mesh) {
    Map<Integer, BitSet> freedoms = new HashMap<>();
    for (Card card : step.boundaries()) {
      for (Card.Data row : card.rows()) {
        List<String> fields = row.fields();
        if (fields.size() < 2) {
          throw row.error("*BOUNDARY needs a node or a set, and a degree of freedom");
        }
        int first = row.whole(fields.get(1));
        int last = Math.min(6, Math.max(first, (int) row.real(2)));
        if (first >= 1 && first <= last) {
          mesh.nodesOf(fields.get(0), row::error)
              .forEach(
                  node -> freedoms.computeIfAbsent(node, n -> new BitSet()).set(first, last + 1));
        }
      }
    }
    return freedoms;
  }

  /** Returns the axes of a *TRANSFORM at a node: rectangular, or radial, tangential and axial. */
  private static List<double[]> localAxes(Card transform, double[] position) {
    Card.Data row =
        transform.rows().stream()
            .findFirst()
            .orElseThrow(() -> transform.error("*TRANSFORM needs two points"));
    double[] a = {row.real(0), row.real(1), row.real(2)};
    double[] b = {row.real(3), row.real(4), row.real(5)};
    if (!transform.value("TYPE").equals("C")) {
      double[] third = Vectors.unit(Vectors.cross(a, b));
      return List.of(Vectors.unit(a), Vectors.cross(third, Vectors.unit(a)), third);
    }
    double[] axial = Vectors.unit(Vectors.plus(b, -1, a));
    double[] tangent = Vectors.unit(Vectors.cross(axial, Vectors.plus(position, -1, a)));
    if (Vectors.dot(tangent, tangent) == 0) {
      // On the axis any two directions across it will do.
      tangent = Vectors.unit(Vectors.cross(axial, Vectors.axis(Math.abs(axial[0]) < 0.9 ? 0 : 1)));
    }
    return List.of(Vectors.cross(tangent, axial), tangent, axial);
  }
}
