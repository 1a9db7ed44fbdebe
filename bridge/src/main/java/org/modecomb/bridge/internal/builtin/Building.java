package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.files.Limits;
import org.modecomb.files.Node;
import org.modecomb.spi.Notes;

/** Rigid floors on storey springs. Each floor has a DOF for each motion, at its centre of mass. */
final class Building {
  static final List<String> KEYS = List.of("storeys");
  static final int MOST_STOREYS = 500;

  private final List<Storey> storeys;
  private final int[] motions;

  private Building(List<Storey> storeys) {
    this.storeys = storeys;
    this.motions =
        IntStream.range(0, 3).filter(motion -> storeys.get(0).stiffness()[motion] > 0).toArray();
  }

  static Structure read(Node root, Notes notes) {
    Node list = root.get("storeys");
    List<Node> nodes = list.items();
    if (nodes.isEmpty()) {
      throw list.error("needs at least one storey");
    }
    Limits.check(list.where(), "storeys", nodes.size(), MOST_STOREYS);
    Building building =
        new Building(nodes.stream().map(node -> Storey.read(node, nodes.get(0))).toList());
    for (String key : List.of("ex", "ey")) {
      if (nodes.stream().map(node -> node.find(key).isPresent()).distinct().count() > 1) {
        notes.assume("'" + key + "' is 0 on the storeys that do not give it");
      }
    }
    return new Structure(
        building.stiffness(),
        building.mass(),
        building.influence(),
        new StoreyResponses(building).all(),
        dof -> "floor " + (dof / building.motions.length + 1),
        building::flexibilityRoot);
  }

  List<Storey> storeys() {
    return storeys;
  }

  /** Returns which of x, y and twist the floors have. */
  int[] motions() {
    return motions;
  }

  int size() {
    return storeys.size() * motions.length;
  }

  int dof(int floor, int motion) {
    return floor * motions.length + Arrays.binarySearch(motions, motion);
  }

  private SparseMatrix stiffness() {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(size(), size());
    for (int s = 0; s < storeys.size(); s++) {
      Storey storey = storeys.get(s);
      for (int a : motions) {
        for (int b : motions) {
          double k =
              Arrays.stream(motions)
                  .mapToDouble(
                      spring ->
                          storey.stiffness()[spring]
                              * storey.stretch(spring, a)
                              * storey.stretch(spring, b))
                  .sum();
          matrix.add(dof(s, a), dof(s, b), k);
          if (s > 0) {
            matrix.add(dof(s - 1, a), dof(s - 1, b), k);
            matrix.add(dof(s - 1, a), dof(s, b), -k);
            matrix.add(dof(s, a), dof(s - 1, b), -k);
          }
        }
      }
    }
    return matrix.build();
  }

  /** A column for each spring. Adding up K would lose a soft storey beside a nearly rigid one. */
  private DMatrixRMaj flexibilityRoot() {
    DMatrixRMaj root = new DMatrixRMaj(size(), size());
    for (int s = 0; s < storeys.size(); s++) {
      Storey storey = storeys.get(s);
      for (int spring : motions) {
        for (int motion : motions) {
          double value = storey.drift(motion, spring) / Math.sqrt(storey.stiffness()[spring]);
          for (int floor = s; floor < storeys.size(); floor++) {
            root.set(dof(floor, motion), dof(s, spring), value);
          }
        }
      }
    }
    return root;
  }

  private SparseMatrix mass() {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(size(), size());
    for (int dof = 0; dof < size(); dof++) {
      matrix.add(dof, dof, storeys.get(dof / motions.length).mass()[motions[dof % motions.length]]);
    }
    return matrix.build();
  }

  private double[][] influence() {
    double[][] influence = new double[3][size()];
    for (int dof = 0; dof < size(); dof++) {
      int motion = motions[dof % motions.length];
      if (motion != Storey.TWIST) {
        influence[motion][dof] = 1;
      }
    }
    return influence;
  }
}
