package org.modecomb.bridge.internal.calculix;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.modecomb.spi.Notes;

/** Decides where stresses are given. A mean across a beam or a shell would hide its bending. */
final class StressPoints {
  private StressPoints() {}

  /** Returns the nodes whose mean is each point's stress, by the point's number. */
  static Map<Integer, int[]> of(CcxSolution solution, Notes notes) {
    Map<Integer, int[]> points = new TreeMap<>();
    boolean flattened = false;
    for (Mesh.Cell cell : solution.mesh().cells) {
      Optional<DeckMesh.DeckElement> original =
          solution.structure().map(structure -> structure.mesh().elements.get(cell.id()));
      if (cell.shape().isSolid() || original.filter(DeckMesh.DeckElement::isPlane).isPresent()) {
        Arrays.stream(cell.nodes())
            .forEach(node -> points.put(number(solution, node), nodes(solution, node)));
      } else {
        flattened |= original.map(DeckMesh.DeckElement::isExpanded).orElse(true);
      }
    }
    points.values().removeIf(nodes -> !solution.has(ResultFrame.FieldName.STRESS, nodes));
    if (flattened) {
      notes.warn(
          "beams and shells have no stresses, because results with OUTPUT=2D hold only their mean across the section. Give the .inp file as the model");
    } else if (points.isEmpty() && solution.finished()) {
      notes.assume("the results hold no stresses; ask for S on *EL FILE");
    }
    if (points.values().stream()
        .anyMatch(nodes -> solution.joints().of(nodes[0]).nodes().length > nodes.length)) {
      notes.assume(
          "stresses in beams and shells are at their surfaces, on the nodes that ccx adds there. Each is labelled with the deck's node");
    }
    return points;
  }

  /** Returns the number under which a node's stress is given. */
  static int number(CcxSolution solution, int node) {
    Joints.Joint joint = solution.joints().of(node);
    return isUniform(solution, joint) ? joint.id() : solution.mesh().id(node);
  }

  private static int[] nodes(CcxSolution solution, int node) {
    Joints.Joint joint = solution.joints().of(node);
    return isUniform(solution, joint) ? joint.nodes() : new int[] {node};
  }

  /** Plane stress and strain do not vary through the thickness. */
  private static boolean isUniform(CcxSolution solution, Joints.Joint joint) {
    return joint.plane()
        && solution.structure().filter(DeckStructure::isPlaneContinuum).isPresent();
  }
}
