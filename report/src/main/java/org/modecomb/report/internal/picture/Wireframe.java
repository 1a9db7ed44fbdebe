package org.modecomb.report.internal.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Geometry;

/** What can be seen of a geometry: its members, its shells and the outer faces of its solids. */
final class Wireframe {
  private static final int[][] TETRAHEDRON = {{0, 1, 2}, {0, 1, 3}, {1, 2, 3}, {0, 2, 3}};
  private static final int[][] WEDGE = {
    {0, 1, 2}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}
  };
  private static final int[][] HEXAHEDRON = {
    {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
  };

  /**
   * A member, a face, or a node that no element joins, such as a floor's centre of mass.
   *
   * @param element the one that it belongs to; null for a lone node
   * @param nodes indices in the geometry's nodes
   */
  record Piece(Geometry.@Nullable Element element, List<Integer> nodes) {
    boolean isFace() {
      return nodes.size() > 2;
    }

    /** Returns whether it is a whole element, and not one face of a solid. */
    boolean isShell() {
      return isFace() && element != null && element.corners().size() == nodes.size();
    }
  }

  private final Geometry geometry;
  private final Map<Integer, Integer> indexByTag = new HashMap<>();
  private final List<Xyz> points;
  private final List<Piece> pieces = new ArrayList<>();

  Wireframe(Geometry geometry) {
    this.geometry = geometry;
    points = geometry.nodes().stream().map(n -> new Xyz(n.x(), n.y(), n.z())).toList();
    geometry.nodes().forEach(node -> indexByTag.put(node.tag(), indexByTag.size()));
    BitSet joined = new BitSet();
    Map<List<Integer>, Piece> outerFaces = new LinkedHashMap<>();
    for (Geometry.Element element : geometry.elements()) {
      CancelledException.check();
      List<Integer> corners = element.corners().stream().map(this::indexOf).toList();
      Stream.concat(corners.stream(), element.midsides().stream().map(this::indexOf))
          .forEach(joined::set);
      int[][] faces = facesOf(element.shape());
      if (faces.length == 0) {
        pieces.add(new Piece(element, corners));
      }
      for (int[] face : faces) {
        List<Integer> nodes = IntStream.of(face).mapToObj(corners::get).toList();
        // A face that two solids share is inside, so the second removes it.
        outerFaces.merge(
            nodes.stream().sorted().toList(), new Piece(element, nodes), (a, b) -> null);
      }
    }
    pieces.addAll(outerFaces.values());
    IntStream.range(0, points.size())
        .filter(node -> !joined.get(node))
        .forEach(node -> pieces.add(new Piece(null, List.of(node))));
  }

  Geometry geometry() {
    return geometry;
  }

  /** Returns the position of each node at rest. */
  List<Xyz> points() {
    return points;
  }

  List<Piece> pieces() {
    return pieces;
  }

  int indexOf(int tag) {
    return Objects.requireNonNull(indexByTag.get(tag));
  }

  /** Returns the mean position of some nodes, by their tags. */
  Xyz centre(List<Integer> tags) {
    return tags.stream()
        .map(tag -> points.get(indexOf(tag)))
        .reduce(Xyz.ZERO, (sum, point) -> sum.plus(1.0 / tags.size(), point));
  }

  /** Returns the size of the structure along each axis. */
  Xyz extent() {
    return new Xyz(range(new Xyz(1, 0, 0)), range(new Xyz(0, 1, 0)), range(new Xyz(0, 0, 1)));
  }

  /** Returns the size of the structure along a direction. */
  double range(Xyz direction) {
    var along = points.stream().mapToDouble(direction::dot).summaryStatistics();
    return along.getMax() - along.getMin();
  }

  private static int[][] facesOf(Geometry.Shape shape) {
    return switch (shape) {
      case LINE, TRIANGLE, QUADRILATERAL -> new int[0][];
      case TETRAHEDRON -> TETRAHEDRON;
      case WEDGE -> WEDGE;
      case HEXAHEDRON -> HEXAHEDRON;
    };
  }
}
