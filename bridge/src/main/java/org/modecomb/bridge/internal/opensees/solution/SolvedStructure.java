package org.modecomb.bridge.internal.opensees.solution;

import java.util.List;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.spi.Axis;

/**
 * A structure whose modes are known, and which is still in its interpreter to be loaded further.
 *
 * @param restraints the supports, and the constraints as the modes obey them
 * @param cases solves further load cases
 * @param modal the load case of each mode
 * @param preload the state before the earthquake
 */
public record SolvedStructure(
    StructureAtRest atRest,
    Axis vertical,
    Restraints restraints,
    Kinematics kinematics,
    Inertia inertia,
    ModeShapes shapes,
    LoadCases cases,
    List<LoadCase> modal,
    LoadCase preload) {
  public Commands ops() {
    return atRest.ops();
  }

  public Nodes nodes() {
    return atRest.nodes();
  }

  public Elements elements() {
    return atRest.elements();
  }
}
