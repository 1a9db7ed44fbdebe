package org.modecomb.bridge.internal.opensees.responses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** Drifts and storey shears, which must be formed in each mode before modes are combined. */
public final class Storeys implements ModelPart {
  public static final String LEVELS = "levels";
  public static final String PAIRS = "drift-pairs";

  private final Nodes nodes;
  private final List<Axis> horizontal;
  private final Notes notes;
  private final Optional<Levels> levels;
  private final List<int[]> pairs;

  /** Reads the options, so that a mistake in them shows before the modes are sought. */
  public Storeys(ModelRequest request, Nodes nodes, Axis vertical) {
    this.nodes = nodes;
    notes = request.notes();
    horizontal =
        Stream.of(Axis.values())
            .limit(nodes.dimensions())
            .filter(axis -> axis != vertical)
            .toList();
    List<String> items = Words.items(request, LEVELS);
    levels = items.isEmpty() ? Optional.empty() : Optional.of(new Levels(items, nodes, vertical));
    pairs = Words.items(request, PAIRS).stream().distinct().map(this::pair).toList();
  }

  private int[] pair(String item) {
    String[] tags = item.split(":", -1);
    if (tags.length != 2) {
      throw new InputException(PAIRS + ": '" + item + "' is not two node tags, LOWER:UPPER");
    }
    return Stream.of(tags).mapToInt(tag -> Levels.node(nodes, tag, PAIRS)).toArray();
  }

  @Override
  public List<ResponseFormula> responses(SolvedStructure structure) {
    Inertia inertia = structure.inertia();
    List<ResponseFormula> responses = new ArrayList<>();
    levels.ifPresent(given -> addStoreys(given, inertia, responses));
    for (int[] pair : pairs) {
      for (Axis axis : horizontal) {
        String name = "drift/" + nodes.tag(pair[0]) + "-" + nodes.tag(pair[1]) + "/drift-" + axis;
        responses.add(
            drift(
                ResponseInfo.of(name, Quantity.LENGTH),
                new int[] {pair[0]},
                new int[] {pair[1]},
                axis,
                inertia));
      }
    }
    return responses;
  }

  private void addStoreys(Levels given, Inertia inertia, List<ResponseFormula> responses) {
    int[] stray =
        IntStream.range(0, nodes.count())
            .filter(n -> inertia.weight(n) > 0 && !given.places(n))
            .map(nodes::tag)
            .toArray();
    if (stray.length > 0) {
      throw new InputException(
          "levels: all nodes are at one elevation, so each with mass must be a level. Add "
              + Words.list("node", stray));
    }
    notes.assume(
        "a storey's drift is between the centres of mass of its levels, or the nodes named;"
            + " its shear is taken just above the lower level");
    for (int storey = 1; storey <= given.storeys(); storey++) {
      for (Axis axis : horizontal) {
        String prefix = "storey/" + storey + "/";
        Place place = Place.of(Place.Type.STOREY, storey).along(axis);
        responses.add(
            drift(
                ResponseInfo.of(prefix + "drift-" + axis, Quantity.LENGTH).at(place),
                given.members(storey - 1),
                given.members(storey),
                axis,
                inertia));
        responses.add(
            shear(
                ResponseInfo.of(prefix + "shear-" + axis, Quantity.FORCE).at(place),
                given,
                storey - 1,
                axis));
      }
    }
  }

  private ResponseFormula drift(
      ResponseInfo info, int[] lower, int[] upper, Axis axis, Inertia inertia) {
    ToDoubleFunction<double[]> below = mean(lower, axis, inertia);
    ToDoubleFunction<double[]> above = mean(upper, axis, inertia);
    return new ResponseFormula(
        info, c -> above.applyAsDouble(c.displacements()) - below.applyAsDouble(c.displacements()));
  }

  /** Returns the mean over some nodes, weighted by their mass if they have any. */
  private ToDoubleFunction<double[]> mean(int[] members, Axis axis, Inertia inertia) {
    int[] dofs =
        nodes
            .along(axis)
            .filter(dof -> Arrays.binarySearch(members, nodes.owner(dof)) >= 0)
            .toArray();
    double[] weights =
        Arrays.stream(dofs).mapToDouble(dof -> Math.max(0, inertia.load(axis)[dof])).toArray();
    if (Vectors.peak(weights) == 0) {
      Arrays.fill(weights, 1);
    }
    double total = Arrays.stream(weights).sum();
    return u ->
        IntStream.range(0, dofs.length).mapToDouble(i -> weights[i] * u[dofs[i]] / total).sum();
  }

  /** Sums all that acts above the cut: inertia forces, and the reactions of any supports there. */
  private ResponseFormula shear(ResponseInfo info, Levels given, int level, Axis axis) {
    int[] dofs = nodes.along(axis).filter(dof -> given.isAbove(nodes.owner(dof), level)).toArray();
    return new ResponseFormula(
        info,
        c -> Arrays.stream(dofs).mapToDouble(dof -> c.loads()[dof] + c.reactions()[dof]).sum());
  }
}
