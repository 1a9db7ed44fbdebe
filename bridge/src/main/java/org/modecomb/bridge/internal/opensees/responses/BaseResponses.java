package org.modecomb.bridge.internal.opensees.responses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.files.Digits;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Place;

/** The base shears and overturning moments, {@code base/fx} to {@code base/mz}. */
public final class BaseResponses implements ModelPart {
  private final Notes notes;

  public BaseResponses(Notes notes) {
    this.notes = notes;
  }

  @Override
  public List<ResponseFormula> responses(SolvedStructure structure) {
    Nodes nodes = structure.nodes();
    int[] supports = structure.restraints().fixed().stream().toArray();
    int upward = structure.vertical().ordinal();
    double[] point = structure.inertia().centre();
    point[upward] =
        Arrays.stream(supports)
            .mapToDouble(dof -> nodes.coordinate(nodes.owner(dof), upward))
            .min()
            .orElse(0);
    if (nodes.dimensions() > 1) {
      notes.assume(
          "base/* sums the reactions of all supports, with moments about ("
              + coordinates(point, nodes.dimensions())
              + "), under the centre of mass at the lowest support");
    }
    List<ResponseFormula> responses = new ArrayList<>();
    for (int direction : nodes.rigidDirections()) {
      double[] rigid = nodes.rigidMotion(direction, point);
      responses.add(
          new ResponseFormula(
              Directions.force("base/", Place.of(Place.Type.BASE, 0), direction),
              load -> work(load.reactions(), rigid, supports)));
    }
    return responses;
  }

  private static String coordinates(double[] point, int dimensions) {
    return Arrays.stream(point, 0, dimensions)
        .mapToObj(x -> Digits.significant(Math.rint(x * 1e9) / 1e9, 6))
        .collect(Collectors.joining(", "));
  }

  /** A resultant is the work that the reactions do in a unit rigid motion. */
  private static double work(double[] reactions, double[] motion, int[] supports) {
    double sum = 0;
    for (int dof : supports) {
      sum += motion[dof] * reactions[dof];
    }
    return sum;
  }
}
