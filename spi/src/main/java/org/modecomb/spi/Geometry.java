package org.modecomb.spi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The shape of a structure, for pictures and viewers: its nodes, elements and supports. Immutable.
 * A response's {@link Place} refers to the same tags.
 */
public final class Geometry {
  /**
   * A point of the structure, in the model's unit of length. A coordinate that the model lacks is
   * 0.
   *
   * @param tag the model's own number for the node
   * @param x the coordinate along x
   * @param y the coordinate along y
   * @param z the coordinate along z
   */
  public record Node(int tag, double x, double y, double z) {
    /** Returns the coordinate along an axis. */
    public double along(Axis axis) {
      return axis == Axis.X ? x : axis == Axis.Y ? y : z;
    }
  }

  /** The outline of an element. Corners are in VTK's order. Later releases may add shapes. */
  public enum Shape {
    /** A member or a link, from end i to end j. */
    LINE(2, 1),
    /** A face with three corners. */
    TRIANGLE(3, 3),
    /** A face with four corners, in order around it. */
    QUADRILATERAL(4, 4),
    /** A solid with four corners. */
    TETRAHEDRON(4, 6),
    /** A solid between two triangles. */
    WEDGE(6, 9),
    /** A solid between two quadrilaterals. */
    HEXAHEDRON(8, 12);

    private final int corners;
    private final int edges;

    Shape(int corners, int edges) {
      this.corners = corners;
      this.edges = edges;
    }

    /** Returns the number of corner nodes. */
    public int corners() {
      return corners;
    }
  }

  /**
   * An element, by its nodes.
   *
   * @param tag the model's own number for the element
   * @param shape its outline
   * @param corners the tags of its corner nodes
   * @param midsides the tags of a quadratic element's nodes on its edges, in VTK's order; none for
   *     a linear element
   */
  public record Element(int tag, Shape shape, List<Integer> corners, List<Integer> midsides) {
    /** Makes an element that has nodes at its corners alone. */
    public Element(int tag, Shape shape, List<Integer> corners) {
      this(tag, shape, corners, List.of());
    }

    /** Copies the nodes, and throws {@link InputException} unless they suit the shape. */
    public Element {
      corners = List.copyOf(corners);
      if (corners.size() != shape.corners()) {
        throw new InputException(
            "element %d has %d corners, but its shape has %d"
                .formatted(tag, corners.size(), shape.corners()));
      }
      midsides = List.copyOf(midsides);
      if (!midsides.isEmpty() && midsides.size() != shape.edges) {
        throw new InputException(
            "element %d has %d midside nodes, but its shape has %d edges"
                .formatted(tag, midsides.size(), shape.edges));
      }
    }
  }

  private final List<Node> nodes;
  private final List<Element> elements;
  private final List<Integer> supports;
  private final Map<Integer, Node> byTag = new HashMap<>();

  private Geometry(List<Node> nodes, List<Element> elements, Set<Integer> supports) {
    this.nodes = List.copyOf(nodes);
    this.elements = List.copyOf(elements);
    this.supports = List.copyOf(new TreeSet<>(supports));
    for (Node node : nodes) {
      if (byTag.put(node.tag(), node) != null) {
        throw new InputException("the geometry has two nodes with the tag " + node.tag());
      }
    }
    List<Integer> named = new ArrayList<>(supports);
    elements.forEach(element -> named.addAll(element.corners()));
    elements.forEach(element -> named.addAll(element.midsides()));
    for (int tag : named) {
      if (!byTag.containsKey(tag)) {
        throw new InputException("the geometry refers to node " + tag + ", which it does not have");
      }
    }
  }

  /**
   * Returns a geometry.
   *
   * @param supports the tags of the nodes that are held to the ground
   * @throws InputException if a node's tag repeats, or an element or a support names no node
   */
  public static Geometry of(List<Node> nodes, List<Element> elements, Set<Integer> supports) {
    return new Geometry(nodes, elements, supports);
  }

  /** Returns the nodes, in the order given. */
  public List<Node> nodes() {
    return nodes;
  }

  /** Returns the node with this tag, if there is one. */
  public Optional<Node> node(int tag) {
    return Optional.ofNullable(byTag.get(tag));
  }

  /** Returns the elements, in the order given. */
  public List<Element> elements() {
    return elements;
  }

  /** Returns the tags of the supported nodes, in ascending order. */
  public List<Integer> supports() {
    return supports;
  }
}
