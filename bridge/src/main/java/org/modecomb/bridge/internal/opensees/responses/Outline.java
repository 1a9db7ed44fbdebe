package org.modecomb.bridge.internal.opensees.responses;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.Geometry.Shape;

/** Gives the model its {@link Geometry}: the nodes, each element's outline, and the supports. */
public final class Outline implements ModelPart {
  /** These join nodes of other elements, and have no body of their own. */
  private static final Pattern BODILESS =
      Pattern.compile("embedded|contact|interface|zerolength|joint3d");

  private static final Pattern FLAT = Pattern.compile("shell|quad|mvlem");

  @Override
  public void describe(SolvedStructure structure, ArrayModel.Builder model) {
    Nodes nodes = structure.nodes();
    List<Geometry.Node> points =
        IntStream.range(0, nodes.count()).mapToObj(node -> point(nodes, node)).toList();
    List<Geometry.Element> outlines =
        Arrays.stream(structure.elements().tags())
            .mapToObj(tag -> outline(tag, structure.elements(), nodes))
            .flatMap(Optional::stream)
            .toList();
    model.geometry(Geometry.of(points, outlines, supports(structure)));
  }

  private static Geometry.Node point(Nodes nodes, int node) {
    double[] at = nodes.position(node);
    return new Geometry.Node(nodes.tag(node), at[0], at[1], at[2]);
  }

  /** OpenSees lists an element's corners first, in VTK's order, and any other nodes after them. */
  private static Optional<Geometry.Element> outline(int tag, Elements elements, Nodes nodes) {
    List<Integer> own = Arrays.stream(elements.nodesOf(tag)).mapToObj(nodes::tag).toList();
    return shape(elements.type(tag), own.size(), nodes.dimensions())
        .map(shape -> new Geometry.Element(tag, shape, own.subList(0, shape.corners())));
  }

  private static Optional<Shape> shape(String type, int nodeCount, int dimensions) {
    if (nodeCount == 2 || (type.contains("mvlem") && dimensions == 2)) {
      return Optional.of(Shape.LINE);
    }
    if (BODILESS.matcher(type).find()) {
      return Optional.empty();
    }
    if (type.contains("tet") && nodeCount >= 4) {
      return Optional.of(Shape.TETRAHEDRON);
    }
    if (nodeCount == 3 || (nodeCount == 6 && type.contains("tri"))) {
      return Optional.of(Shape.TRIANGLE);
    }
    boolean face = dimensions == 2 || FLAT.matcher(type).find();
    if (nodeCount >= 8 && !face) {
      return Optional.of(Shape.HEXAHEDRON);
    }
    return nodeCount >= 4 && nodeCount <= (face ? Integer.MAX_VALUE : 4)
        ? Optional.of(Shape.QUADRILATERAL)
        : Optional.empty();
  }

  /**
   * Returns the nodes that hold the structure to the ground. Scripts also fix DOFs that would carry
   * nothing: those of a rigid floor's master node out of its plane, or one axis at every node.
   */
  private static Set<Integer> supports(SolvedStructure structure) {
    Nodes nodes = structure.nodes();
    BitSet fixed = structure.restraints().fixed();
    BitSet joined = structure.restraints().tiedDofs(nodes);
    Arrays.stream(structure.elements().tags())
        .flatMap(tag -> Arrays.stream(structure.elements().nodesOf(tag)))
        .flatMap(nodes::dofsOf)
        .forEach(joined::set);
    return Arrays.stream(Axis.values())
        .filter(axis -> nodes.along(axis).anyMatch(structure.kinematics()::moves))
        .flatMapToInt(nodes::along)
        .filter(dof -> fixed.get(dof) && joined.get(dof))
        .mapToObj(dof -> nodes.tag(nodes.owner(dof)))
        .collect(Collectors.toSet());
  }
}
