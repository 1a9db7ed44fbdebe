package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * Restores the force that ccx drops at the second corner of a clamped beam's end section, which
 * shows as a spurious reaction. The section is free to warp, so the forces at its four corners vary
 * linearly, and any three give the fourth. Equilibrium is checked afterwards, as for all reactions.
 */
final class ClampedBeams {
  private ClampedBeams() {}

  static void restoreForces(DeckStructure structure, Joints joints, List<ResultFrame> frames) {
    Map<Integer, List<String>> types = new HashMap<>();
    for (DeckMesh.DeckElement element : structure.mesh().elements.values()) {
      Arrays.stream(element.nodes())
          .filter(structure.clamped()::contains)
          .forEach(id -> types.computeIfAbsent(id, key -> new ArrayList<>()).add(element.type()));
    }
    types.forEach(
        (id, meeting) ->
            joints
                .withId(id)
                .filter(
                    joint ->
                        meeting.stream().allMatch(type -> type.startsWith("B"))
                            && (joint.nodes().length == 4 || joint.nodes().length == 8))
                .ifPresent(
                    joint -> frames.forEach(frame -> restore(frame.force(), joint.nodes()))));
  }

  private static void restore(NodalField force, int[] corners) {
    double[] diagonal = Vectors.plus(force.vector(corners[0]), 1, force.vector(corners[2]));
    force.set(corners[1], Vectors.plus(diagonal, -1, force.vector(corners[3])));
  }
}
