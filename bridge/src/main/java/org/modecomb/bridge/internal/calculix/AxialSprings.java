package org.modecomb.bridge.internal.calculix;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.modecomb.bridge.internal.matrix.Vectors;

/** Supplies the force at the grounded end of a SPRINGA, which ccx writes as zero in every mode. */
final class AxialSprings {
  private AxialSprings() {}

  static void restoreForces(DeckStructure structure, Joints joints, List<ResultFrame> modes) {
    Set<Integer> silent =
        joints.supports().stream()
            .filter(
                joint -> modes.stream().allMatch(mode -> Vectors.length(joint.reaction(mode)) == 0))
            .map(Joints.Joint::id)
            .collect(Collectors.toSet());
    for (Card card : structure.step().deck().cards("SPRING")) {
      for (DeckMesh.DeckElement spring : structure.mesh().elementsOf(card)) {
        if (spring.type().equals("SPRINGA")) {
          double stiffness =
              card.has("NONLINEAR") || card.rows().size() != 1
                  ? Double.NaN
                  : card.rows().get(0).real(0);
          for (int end = 0; end < 2; end++) {
            if (silent.contains(spring.nodes()[end])) {
              add(
                  stiffness,
                  spring.nodes()[end],
                  spring.nodes()[1 - end],
                  structure.mesh(),
                  joints,
                  modes);
            }
          }
        }
      }
    }
  }

  /** An unknown stiffness leaves the force absent, and so the reactions out. */
  private static void add(
      double stiffness, int near, int far, DeckMesh deck, Joints joints, List<ResultFrame> modes) {
    double[] direction = Vectors.unit(Vectors.plus(deck.position(near), -1, deck.position(far)));
    int node = joints.withId(near).orElseThrow().nodes()[0];
    for (ResultFrame mode : modes) {
      double stretch =
          joints
              .withId(far)
              .map(
                  other ->
                      Vectors.dot(
                          direction,
                          Vectors.plus(
                              mode.displacement().vector(node), -1, other.displacement(mode))))
              .orElse(Double.NaN);
      mode.force()
          .set(node, Vectors.plus(mode.force().vector(node), stiffness * stretch, direction));
    }
  }
}
