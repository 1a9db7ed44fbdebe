package org.modecomb.report.internal.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModeSet;

/** Shapes to draw for models that have none of their own. */
final class Schematic {
  /** A node of a drawn building has the tag {@code CORNERS * level + corner}. */
  private static final int CORNERS = 4;

  private static final int[][] SIDES = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

  private Schematic() {}

  /**
   * Returns a storey model as floors on corner columns, about the line of its centres of mass.
   *
   * @param swaying the one horizontal axis along which a plane model moves, or else both
   */
  static Geometry ofStoreys(List<Level> levels, List<Axis> swaying, ModeSet modes) {
    Axis vertical = modes.vertical();
    double total = levels.stream().mapToDouble(Schematic::height).sum();
    // A square floor has I = m b² / 6. At that width, twist shows in its true proportion to sway.
    double square =
        Math.sqrt(
            6
                * modes.rotationalInertia(vertical).orElse(0)
                / levels.stream().mapToDouble(Level::mass).sum());
    double usualWidth =
        square > 0 && Double.isFinite(square)
            ? square
            : Math.max(total / 3, 2 * total / levels.size());
    int corners = swaying.size() == 1 ? 2 : CORNERS;
    List<Geometry.Node> nodes = new ArrayList<>();
    List<Geometry.Element> elements = new ArrayList<>();
    double elevation = 0;
    for (int k = 0; k <= levels.size(); k++) {
      Level level = levels.get(Math.max(0, k - 1));
      elevation += k == 0 ? 0 : height(level);
      List<Integer> floor = IntStream.range(CORNERS * k, CORNERS * k + corners).boxed().toList();
      for (int tag : floor) {
        Xyz point = Xyz.unit(vertical).times(elevation);
        for (int a = 0; a < swaying.size(); a++) {
          double width = level.planDimension(swaying.get(a)).orElse(usualWidth);
          point = point.plus(SIDES[tag % CORNERS][a] * width / 2, Xyz.unit(swaying.get(a)));
        }
        nodes.add(new Geometry.Node(tag, point.x(), point.y(), point.z()));
        if (k > 0) {
          elements.add(line(k, tag - CORNERS, tag));
          elements.add(line(k, tag, floor.get((tag % CORNERS + 1) % corners)));
        }
      }
    }
    return Geometry.of(nodes, elements, Set.copyOf(IntStream.range(0, corners).boxed().toList()));
  }

  /** Returns how a node of {@link #ofStoreys} moves with its rigid floor. */
  static Xyz withItsFloor(Geometry.Node node, NodalMotion floors, Axis vertical) {
    int level = node.tag() / CORNERS;
    Xyz twist =
        Xyz.unit(vertical).times(floors.rotations().getOrDefault(level, Xyz.ZERO).along(vertical));
    return floors
        .displacements()
        .getOrDefault(level, Xyz.ZERO)
        .plus(1, twist.cross(new Xyz(node.x(), node.y(), node.z())));
  }

  /**
   * Returns a model of springs whose nodes lie at one point, with each node as high as the number
   * of springs between it and the nearest support.
   */
  static Geometry spreadOut(Geometry geometry, Axis vertical) {
    Map<Integer, Set<Integer>> neighbours = new HashMap<>();
    for (Geometry.Element element : geometry.elements()) {
      for (int tag : element.corners()) {
        neighbours.computeIfAbsent(tag, absent -> new HashSet<>()).addAll(element.corners());
      }
    }
    Map<Integer, Integer> heights = new HashMap<>();
    geometry.supports().forEach(tag -> heights.put(tag, 0));
    Deque<Integer> reached = new ArrayDeque<>(geometry.supports());
    while (!reached.isEmpty()) {
      int tag = reached.remove();
      for (int next : neighbours.getOrDefault(tag, Set.of())) {
        if (heights.putIfAbsent(next, heights.getOrDefault(tag, 0) + 1) == null) {
          reached.add(next);
        }
      }
    }
    Xyz beside =
        Xyz.unit(Arrays.stream(Axis.values()).filter(a -> a != vertical).findFirst().orElseThrow());
    Map<Integer, Integer> counts = new HashMap<>();
    List<Geometry.Node> nodes = new ArrayList<>();
    for (Geometry.Node node : geometry.nodes()) {
      int height = heights.getOrDefault(node.tag(), 0);
      Xyz point =
          Xyz.unit(vertical).times(height).plus(counts.merge(height, 1, Integer::sum), beside);
      nodes.add(new Geometry.Node(node.tag(), point.x(), point.y(), point.z()));
    }
    return Geometry.of(nodes, geometry.elements(), Set.copyOf(geometry.supports()));
  }

  private static Geometry.Element line(int storey, int from, int to) {
    return new Geometry.Element(storey, Geometry.Shape.LINE, List.of(from, to));
  }

  private static double height(Level level) {
    return level.height() > 0 ? level.height() : 1;
  }
}
