package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.spi.Geometry;

/**
 * Gives the structure as the user drew it: the deck's nodes and elements or, for results without a
 * deck, their own mesh.
 */
final class MeshGeometry {
  private MeshGeometry() {}

  static Geometry of(CcxSolution solution) {
    Mesh mesh = solution.mesh();
    Map<Integer, double[]> positions = new TreeMap<>();
    solution
        .joints()
        .all()
        .forEach(joint -> positions.put(joint.id(), mesh.position(joint.nodes()[0])));
    List<Geometry.Element> elements = new ArrayList<>();
    if (solution.structure().isPresent()) {
      DeckMesh deck = solution.structure().get().mesh();
      positions.replaceAll(deck.nodes::getOrDefault);
      for (DeckMesh.DeckElement member : deck.elements.values()) {
        Optional<Geometry.Element> element = drawn(member);
        if (element.isPresent()) {
          elements.add(element.get());
          Arrays.stream(member.nodes()).forEach(id -> positions.put(id, deck.position(id)));
        }
      }
    } else {
      mesh.cells.forEach(cell -> elements.add(drawn(cell, mesh)));
    }
    List<Geometry.Node> nodes = new ArrayList<>();
    positions.forEach((id, at) -> nodes.add(new Geometry.Node(id, at[0], at[1], at[2])));
    return Geometry.of(
        nodes,
        elements,
        solution.joints().supports().stream().map(Joints.Joint::id).collect(Collectors.toSet()));
  }

  /** Point masses and springs to ground have one node, and nothing to draw. */
  private static Optional<Geometry.Element> drawn(DeckMesh.DeckElement member) {
    int[] nodes = member.nodes();
    boolean line = member.type().startsWith("B") || member.type().startsWith("T");
    // A deck lists nodes as VTK does, but for the middle node of a line.
    int[] ordered = line && nodes.length == 3 ? new int[] {nodes[0], nodes[2], nodes[1]} : nodes;
    return Arrays.stream(CellType.values())
        .filter(shape -> shape.nodes == nodes.length && shape.isSolid() == member.isSolid())
        .filter(shape -> (shape.outline == Geometry.Shape.LINE) == (line || member.isConnector()))
        .findFirst()
        .map(shape -> element(member.id(), shape, Arrays.stream(ordered)));
  }

  private static Geometry.Element drawn(Mesh.Cell cell, Mesh mesh) {
    CellType shape = cell.shape();
    return element(
        cell.id(),
        shape,
        IntStream.range(0, shape.nodes).map(at -> mesh.id(cell.nodes()[shape.vtkOrder(at)])));
  }

  private static Geometry.Element element(int tag, CellType shape, IntStream inVtkOrder) {
    List<Integer> nodes = inVtkOrder.boxed().toList();
    int corners = shape.outline.corners();
    return new Geometry.Element(
        tag, shape.outline, nodes.subList(0, corners), nodes.subList(corners, nodes.size()));
  }
}
