package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Geometry;

/** Reads and writes the nodes, elements and supports of an archive. */
final class ArchiveGeometry {
  private static final List<String> ELEMENT_KEYS =
      List.of("element_tags", "element_shapes", "element_sizes", "element_nodes");
  static final List<String> KEYS =
      Stream.concat(
              Stream.of("node_tags", "node_coordinates", "supported_nodes"), ELEMENT_KEYS.stream())
          .toList();

  private ArchiveGeometry() {}

  static Optional<Geometry> read(NpzInput npz) {
    if (!npz.hasAny(KEYS)) {
      return Optional.empty();
    }
    int[] tags = npz.integers("node_tags");
    double[][] at =
        npz.required("node_coordinates").table("x, y and z of each of 'node_tags'", tags.length, 3);
    List<Geometry.Node> nodes = new ArrayList<>();
    for (int i = 0; i < tags.length; i++) {
      nodes.add(new Geometry.Node(tags[i], at[i][0], at[i][1], at[i][2]));
    }
    int[] supports =
        npz.hasAny(List.of("supported_nodes")) ? npz.integers("supported_nodes") : new int[0];
    return Optional.of(
        Geometry.of(
            nodes,
            npz.hasAny(ELEMENT_KEYS) ? elements(npz) : List.of(),
            new HashSet<>(Arrays.stream(supports).boxed().toList())));
  }

  static void write(Geometry geometry, NpzOutput npz) throws IOException {
    List<Geometry.Node> nodes = geometry.nodes();
    List<Geometry.Element> elements = geometry.elements();
    npz.integers("node_tags", nodes.stream().mapToInt(Geometry.Node::tag));
    npz.table("node_coordinates", nodes.size(), 3, (i, k) -> nodes.get(i).along(Axis.values()[k]));
    npz.integers("supported_nodes", geometry.supports().stream().mapToInt(tag -> tag));
    npz.integers("element_tags", elements.stream().mapToInt(Geometry.Element::tag));
    npz.text("element_shapes", i -> CodedText.spelling(elements.get(i).shape()), elements.size());
    npz.lists(
        "element_sizes",
        "element_nodes",
        elements.stream()
            .map(e -> Stream.concat(e.corners().stream(), e.midsides().stream()).toList())
            .toList());
  }

  private static List<Geometry.Element> elements(NpzInput npz) {
    int[] tags = npz.integers("element_tags");
    CodedText<Geometry.Shape> shapes =
        CodedText.of(
            npz.required("element_shapes")
                .requireText("one for each of 'element_tags'", tags.length),
            Geometry.Shape.class);
    List<List<Integer>> lists = npz.lists("element_sizes", "element_nodes", tags.length);
    List<Geometry.Element> elements = new ArrayList<>();
    for (int i = 0; i < tags.length; i++) {
      CancelledException.check();
      List<Integer> nodes = lists.get(i);
      int corners = Math.min(shapes.get(i).corners(), nodes.size());
      elements.add(
          new Geometry.Element(
              tags[i],
              shapes.get(i),
              nodes.subList(0, corners),
              nodes.subList(corners, nodes.size())));
    }
    return elements;
  }
}
