package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.List;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.responses.ResponseFormula;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** The difference between the displacements of two nodes, for each pair that the user names. */
public final class DriftPairs implements ModelPart {
  public static final String OPTION = "drift-pairs";

  private final List<ResponseFormula> drifts = new ArrayList<>();

  /** Reads the option, so that a mistake in it shows before the modes are sought. */
  public DriftPairs(ModelRequest request, Nodes nodes, Axis vertical) {
    List<String> items = Words.items(request, OPTION).stream().distinct().toList();
    if (!items.isEmpty()) {
      Grid grid = new Grid(nodes, vertical);
      items.forEach(item -> add(item, grid));
    }
  }

  private void add(String item, Grid grid) {
    String[] tags = item.split(":", -1);
    if (tags.length != 2) {
      throw new InputException(OPTION + ": '" + item + "' is not two node tags, LOWER:UPPER");
    }
    Nodes nodes = grid.nodes();
    int lower = NamedLevels.node(nodes, tags[0], OPTION);
    int upper = NamedLevels.node(nodes, tags[1], OPTION);
    for (Axis axis : grid.horizontal()) {
      String name = "drift/" + nodes.tag(lower) + "-" + nodes.tag(upper) + "/drift-" + axis;
      drifts.add(
          new DofSum()
              .add(grid.translation(upper, axis), 1)
              .add(grid.translation(lower, axis), -1)
              .as(ResponseInfo.of(name, Quantity.LENGTH)));
    }
  }

  @Override
  public List<ResponseFormula> responses(SolvedStructure structure) {
    return drifts;
  }
}
