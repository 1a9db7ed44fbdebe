package org.modecomb.bridge.internal.opensees.responses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.ElementLabels;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ResponseKind;

/** The responses of the base, the nodes, the supports and the elements. */
public final class Responses {
  private static final List<String> MOTIONS = List.of("ux", "uy", "uz", "rx", "ry", "rz");
  private static final List<String> FORCES = List.of("fx", "fy", "fz", "mx", "my", "mz");

  private final Nodes nodes;
  private final Kinematics kinematics;
  private final int[] supports;

  public Responses(Nodes nodes, Kinematics kinematics) {
    this.nodes = nodes;
    this.kinematics = kinematics;
    supports = nodes.dofs().filter(kinematics::isSupport).toArray();
  }

  /** Returns the sums of all reactions, with moments about a point. */
  public List<ResponseFormula> base(double[] point) {
    List<ResponseFormula> responses = new ArrayList<>();
    for (int direction = 0; direction < Nodes.DIRECTIONS; direction++) {
      if (exists(direction)) {
        double[] weights = weights(direction, point);
        responses.add(
            new ResponseFormula(
                "base/" + FORCES.get(direction),
                ResponseKind.FORCE,
                loadCase -> sum(loadCase.reactions(), weights)));
      }
    }
    return responses;
  }

  private boolean exists(int direction) {
    int dimensions = nodes.dimensions();
    return direction < dimensions || dimensions == 3 || (dimensions == 2 && direction == 5);
  }

  private double[] weights(int direction, double[] point) {
    return Arrays.stream(supports)
        .mapToDouble(
            dof ->
                direction >= 3
                    ? nodes.lever(dof, direction - 3, point)
                    : nodes.direction(dof) == direction ? 1 : 0)
        .toArray();
  }

  private double sum(double[] reactions, double[] weights) {
    double sum = 0;
    for (int i = 0; i < supports.length; i++) {
      sum += weights[i] * reactions[supports[i]];
    }
    return sum;
  }

  /** Returns the point under the centre of mass at the level of the lowest support. */
  public double[] basePoint(Inertia inertia, Axis vertical) {
    double[] moment = new double[3];
    double weight = 0;
    for (int node = 0; node < nodes.count(); node++) {
      Vectors.add(moment, inertia.weight(node), nodes.position(node));
      weight += inertia.weight(node);
    }
    double[] point = Vectors.times(weight > 0 ? 1 / weight : 0, moment);
    point[vertical.ordinal()] =
        Arrays.stream(supports)
            .mapToDouble(dof -> nodes.coordinate(nodes.owner(dof), vertical.ordinal()))
            .min()
            .orElse(0);
    return point;
  }

  /**
   * A node that moves with the ground has no acceleration listed: modes alone would give it none.
   */
  public List<ResponseFormula> motions() {
    List<ResponseFormula> responses = new ArrayList<>();
    for (int node = 0; node < nodes.count(); node++) {
      int[] dofs = IntStream.range(nodes.firstDof(node), nodes.firstDof(node + 1)).toArray();
      for (int dof : dofs) {
        responses.add(
            new ResponseFormula(
                name("node", dof, MOTIONS),
                ResponseKind.DISPLACEMENT,
                c -> c.displacements()[dof]));
      }
      for (int dof : dofs) {
        if (nodes.isTranslation(dof) && !kinematics.movers(dof).isEmpty()) {
          String name = "node/" + nodes.tag(node) + "/a" + Axis.values()[nodes.direction(dof)];
          responses.add(
              new ResponseFormula(name, ResponseKind.ACCELERATION, c -> c.accelerations()[dof]));
        }
      }
    }
    return responses;
  }

  public List<ResponseFormula> reactions() {
    return Arrays.stream(supports)
        .mapToObj(
            dof ->
                new ResponseFormula(
                    name("reaction", dof, FORCES), ResponseKind.FORCE, c -> c.reactions()[dof]))
        .toList();
  }

  private String name(String family, int dof, List<String> components) {
    int direction = nodes.direction(dof);
    return family
        + "/"
        + nodes.tag(nodes.owner(dof))
        + "/"
        + (direction == Nodes.OTHER ? "dof" + nodes.number(dof) : components.get(direction));
  }

  public List<ResponseFormula> of(Elements elements) {
    List<ResponseFormula> responses = new ArrayList<>();
    for (Elements.Query query : elements.queries()) {
      ResponseKind kind = ElementLabels.kind(query.words());
      Map<String, List<String>> known = new HashMap<>();
      for (int e = 0; e < query.tags().length; e++) {
        String prefix = "element/" + query.tags()[e] + "/" + query.words().replace(' ', '/') + "/";
        String type = elements.type(query.tags()[e]);
        int count = query.starts()[e + 1] - query.starts()[e];
        List<String> labels =
            known.computeIfAbsent(
                type + " " + count,
                key -> ElementLabels.of(type, query.words(), count, nodes.dimensions()));
        for (int i = 0; i < count; i++) {
          int index = responses.size();
          responses.add(
              new ResponseFormula(prefix + (i + 1), kind, labels.get(i), c -> c.elements()[index]));
        }
      }
    }
    return responses;
  }
}
