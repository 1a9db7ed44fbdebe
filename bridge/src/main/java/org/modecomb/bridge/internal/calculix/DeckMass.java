package org.modecomb.bridge.internal.calculix;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;

/** The mass that a deck gives its elements. */
final class DeckMass {
  private final Map<String, Double> densities = new HashMap<>();
  private final Map<Integer, Double> hollowVolumes = new HashMap<>();

  /** Point masses, by node. */
  final Map<Integer, Double> points = new TreeMap<>();

  DeckMass(Deck deck, DeckMesh mesh) {
    String material = "";
    for (Card card : deck.model()) {
      if (card.is("MATERIAL")) {
        material = card.value("NAME");
      } else if (card.is("DENSITY")) {
        densities.put(frdName(material), firstRow(card).real(0));
      } else if (card.is("MASS")) {
        double mass = firstRow(card).real(0);
        mesh.elementsOf(card)
            .forEach(element -> points.merge(element.nodes()[0], mass, Double::sum));
      } else if (card.keyword().startsWith("BEAM")
          && Set.of("PIPE", "BOX").contains(card.value("SECTION"))) {
        double area = hollowArea(card);
        mesh.elementsOf(card)
            .forEach(element -> hollowVolumes.put(element.id(), area * length(element, mesh)));
      }
    }
  }

  /** Returns the density of a material as a results file names it, or 0. */
  double density(String material) {
    return densities.getOrDefault(material, 0.0);
  }

  /** Returns the volume of a pipe or a box beam, which ccx draws as a full brick. */
  Optional<Double> hollowVolume(int element) {
    return Optional.ofNullable(hollowVolumes.get(element));
  }

  private static String frdName(String material) {
    return material.substring(0, Math.min(material.length(), 58));
  }

  private static double hollowArea(Card card) {
    Card.Data row = firstRow(card);
    double a = row.real(0);
    double b = row.real(1);
    return card.value("SECTION").equals("PIPE")
        ? Math.PI * b * (2 * a - b)
        : a * b - (a - row.real(2) - row.real(4)) * (b - row.real(3) - row.real(5));
  }

  private static double length(DeckMesh.DeckElement beam, DeckMesh mesh) {
    int[] nodes = beam.nodes();
    return IntStream.range(1, nodes.length)
        .mapToDouble(i -> Vectors.distance(mesh.position(nodes[i - 1]), mesh.position(nodes[i])))
        .sum();
  }

  private static Card.Data firstRow(Card card) {
    return card.rows().stream()
        .findFirst()
        .orElseThrow(() -> card.error("*" + card.keyword() + " needs a line of data"));
  }
}
