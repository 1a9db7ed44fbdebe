package org.modecomb.bridge.internal.opensees.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.Axis;

/**
 * Finds which way a pattern's loads act, before they are applied. OpenSees cannot say, so they are
 * summed from the script's commands. The sums are of absolute values: a load and its opposite do
 * not cancel.
 */
final class LoadDirections {
  private final Commands ops;
  private final Nodes nodes;

  /** The vertical axis, or none of the three in a 1D model, where no load is gravity. */
  private final int up;

  private final double[] forces = new double[3];
  private double alongY;
  private boolean swaysOrTwists;
  private boolean hasBodyForces;
  private final Map<Integer, double[][]> memberAxes = new HashMap<>();

  LoadDirections(Commands ops, Nodes nodes, Axis vertical, LoadPattern pattern, int firstLoad) {
    this.ops = ops;
    this.nodes = nodes;
    up = nodes.dimensions() > 1 ? vertical.ordinal() : -1;
    if (pattern.isGroundMotion()) {
      hasBodyForces = pattern.definition.number(2) == up + 1;
      swaysOrTwists = !hasBodyForces;
    }
    for (JournalEntry load : pattern.loads.subList(firstLoad, pattern.loads.size())) {
      switch (load.name()) {
        case "load" -> addNodal(load);
        case "sp" -> addImposed(load);
        default -> addOnElements(load);
      }
    }
  }

  double vertical() {
    return up < 0 ? 0 : forces[up];
  }

  double horizontal() {
    return Math.sqrt(
        IntStream.range(0, 3).filter(k -> k != up).mapToDouble(k -> forces[k] * forces[k]).sum());
  }

  boolean isLateral() {
    return vertical() > 0 ? horizontal() > vertical() : horizontal() > 0 || swaysOrTwists;
  }

  boolean isGravity() {
    return !isLateral() && (vertical() > 0 || hasBodyForces);
  }

  /** Returns whether the loads would be gravity in a model that has y up. */
  boolean pointsDownY() {
    return -alongY > 0.9 * Vectors.length(forces);
  }

  private void addNodal(JournalEntry load) {
    double[] values = load.numbersFrom(1);
    double[] force = new double[3];
    for (int local = 0; local < values.length; local++) {
      int direction = direction(load, local);
      if (direction >= 0 && direction < 3) {
        force[direction] = values[local];
      }
      swaysOrTwists |= up >= 0 && direction == 3 + up && values[local] != 0;
    }
    add(force);
  }

  private void addImposed(JournalEntry sp) {
    int direction = direction(sp, (int) sp.number(1) - 1);
    boolean sideways = (direction >= 0 && direction < 3 && direction != up) || direction == 3 + up;
    swaysOrTwists |= sideways && sp.number(2) != 0;
  }

  private int direction(JournalEntry load, int local) {
    int node = nodes.indexOf((int) load.number(0));
    return node >= 0 && local >= 0 && local < nodes.dofsAt(node)
        ? nodes.direction(nodes.firstDof(node) + local)
        : Nodes.OTHER;
  }

  private void addOnElements(JournalEntry load) {
    double[] uniform = load.numbersAfter("-beamUniform");
    double[] values = uniform.length > 0 ? uniform : load.numbersAfter("-beamPoint");
    if (values.length == 0) {
      hasBodyForces |= load.words().stream().anyMatch(word -> word.matches("(?i).*(weight|W)"));
      return;
    }
    // The order is y, z (in 3D), the position of a point load, and then x.
    int transverse = nodes.dimensions() - 1;
    double[] padded = Arrays.copyOf(values, 4);
    double axial = padded[transverse + (uniform.length > 0 ? 0 : 1)];
    for (int element : elements(load)) {
      double[][] axes = memberAxes.computeIfAbsent(element, this::axes);
      double length = Vectors.length(axes[0]);
      if (length > 0) {
        double[] force = Vectors.times(axial / length, axes[0]);
        for (int k = 0; k < transverse; k++) {
          Vectors.add(force, padded[k], axes[k + 1]);
        }
        add(Vectors.times(uniform.length > 0 ? length : 1, force));
      }
    }
  }

  private static List<Integer> elements(JournalEntry load) {
    List<Integer> tags = new ArrayList<>();
    Arrays.stream(load.numbersAfter("-ele")).forEach(tag -> tags.add((int) tag));
    double[] range = load.numbersAfter("-range");
    if (range.length == 2) {
      IntStream.rangeClosed((int) range[0], (int) range[1]).forEach(tags::add);
    }
    return tags;
  }

  /** Returns a member's chord, and its unit y and z axes. The chord is zero for any other tag. */
  private double[][] axes(int element) {
    int[] ends =
        Arrays.stream(numbers("eleNodes", element))
            .mapToInt(tag -> nodes.indexOf((int) tag))
            .toArray();
    if (ends.length != 2) {
      return new double[3][3];
    }
    double[] chord = Vectors.difference(nodes.position(ends[1]), nodes.position(ends[0]), 1);
    double[] x = Vectors.unit(chord);
    if (nodes.dimensions() < 3) {
      return new double[][] {chord, {-x[1], x[0], 0}};
    }
    double[] y = numbers("eleResponse", element, "yaxis");
    if (y.length == 3) {
      return new double[][] {chord, y, Vectors.cross(x, y)};
    }
    // Where an element does not tell its axes, a column's loads are lateral and a beam's are not.
    double[] across = Vectors.axis(Math.abs(x[up]) > Math.sqrt(0.5) ? (up + 1) % 3 : up);
    return new double[][] {chord, across, across};
  }

  private double[] numbers(String command, Object... arguments) {
    return ops.attempt(command, arguments).map(rows -> rows.values()).orElse(new double[0]);
  }

  private void add(double[] force) {
    Arrays.setAll(forces, k -> forces[k] + Math.abs(force[k]));
    alongY += force[1];
  }
}
