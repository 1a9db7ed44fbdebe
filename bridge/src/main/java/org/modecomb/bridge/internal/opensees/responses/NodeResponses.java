package org.modecomb.bridge.internal.opensees.responses;

import java.util.ArrayList;
import java.util.List;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** The motion of each node, {@code node/12/ux}, and then the reactions, {@code reaction/1/fx}. */
public final class NodeResponses implements ModelPart {
  @Override
  public List<ResponseFormula> responses(SolvedStructure structure) {
    Nodes nodes = structure.nodes();
    List<ResponseFormula> responses = new ArrayList<>();
    for (int node = 0; node < nodes.count(); node++) {
      nodes.dofsOf(node).forEach(dof -> responses.add(displacement(nodes, dof)));
      // A DOF that moves with the ground has no acceleration listed: modes would give it none.
      nodes
          .dofsOf(node)
          .filter(dof -> nodes.isTranslation(dof) && structure.kinematics().moves(dof))
          .forEach(dof -> responses.add(acceleration(nodes, dof)));
    }
    structure.restraints().fixed().stream().forEach(dof -> responses.add(reaction(nodes, dof)));
    return responses;
  }

  private static ResponseFormula displacement(Nodes nodes, int dof) {
    int tag = nodes.tag(nodes.owner(dof));
    String prefix = "node/" + tag + "/";
    Place place = Place.of(Place.Type.NODE, tag);
    return new ResponseFormula(
        nodes.direction(dof) == Nodes.OTHER
            ? ResponseInfo.of(prefix + "dof" + nodes.number(dof), ResponseKind.DISPLACEMENT)
                .at(place)
            : Directions.motion(prefix, place, nodes.direction(dof)),
        load -> load.displacements()[dof]);
  }

  private static ResponseFormula acceleration(Nodes nodes, int dof) {
    int tag = nodes.tag(nodes.owner(dof));
    Place place = Place.of(Place.Type.NODE, tag);
    return new ResponseFormula(
        Directions.along("node/" + tag + "/a", Quantity.ACCELERATION, place, nodes.direction(dof)),
        load -> load.accelerations()[dof]);
  }

  private static ResponseFormula reaction(Nodes nodes, int dof) {
    int tag = nodes.tag(nodes.owner(dof));
    String prefix = "reaction/" + tag + "/";
    Place place = Place.of(Place.Type.SUPPORT, tag);
    return new ResponseFormula(
        nodes.direction(dof) == Nodes.OTHER
            ? ResponseInfo.of(prefix + "dof" + nodes.number(dof), ResponseKind.FORCE).at(place)
            : Directions.force(prefix, place, nodes.direction(dof)),
        load -> load.reactions()[dof]);
  }
}
