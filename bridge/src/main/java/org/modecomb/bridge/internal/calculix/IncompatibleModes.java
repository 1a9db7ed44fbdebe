package org.modecomb.bridge.internal.calculix;

import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * Recovers the motion inside a C3D8I brick that its nodes do not show. ccx makes such bricks of S4
 * shells and B31 beams too.
 *
 * <p>The brick bends between its nodes through three hidden freedoms, the vectors αₖ of the shapes
 * 1 − ξₖ², where ξₖ are the element's own coordinates. They carry mass, but no results file holds
 * them. Leaving them out loses 3 % of the effective mass of a slab that is ten elements wide.
 *
 * <p>Their job is to cancel the false shear of a bent brick, and that gives their size. With gₖ the
 * half-edges of the brick, and aₖₘ the coefficient of ξₖξₘ in the nodal motion, the shear strain
 * between k and m does not vary along k if gₘ·αₖ = ½ gₖ·aₖₘ. The small part of αₖ along gₖ, which
 * is due to Poisson's ratio, is left out.
 */
final class IncompatibleModes {
  private final double[][] halfEdges = new double[3][3];

  /** The vectors gᵐ with gᵐ·gₖ = 1 where m = k, and 0 elsewhere. */
  private final double[][] reciprocal = new double[3][];

  IncompatibleModes(Mesh.Cell cell, Mesh mesh) {
    for (int a = 0; a < Quadrature.HEX.length; a++) {
      for (int k = 0; k < 3; k++) {
        Vectors.add(halfEdges[k], Quadrature.HEX[a][k] / 8, mesh.position(cell.nodes()[a]));
      }
    }
    for (int m = 0; m < 3; m++) {
      double[] normal = Vectors.cross(halfEdges[(m + 1) % 3], halfEdges[(m + 2) % 3]);
      reciprocal[m] = Vectors.times(1 / Vectors.dot(normal, halfEdges[m]), normal);
    }
  }

  /**
   * Returns the hidden motion at a point of the brick's two-by-two-by-two Gauss rule. It is the
   * same at all eight, where every 1 − ξₖ² is 2/3.
   *
   * @param motion a vector at each node of the mesh
   */
  double[] atGaussPoints(int[] nodes, double[][] motion) {
    double[] hidden = new double[3];
    for (int k = 0; k < 3; k++) {
      int m = (k + 1) % 3;
      double[] twist = new double[3];
      for (int a = 0; a < nodes.length; a++) {
        Vectors.add(twist, Quadrature.HEX[a][k] * Quadrature.HEX[a][m] / 8, motion[nodes[a]]);
      }
      Vectors.add(hidden, Vectors.dot(halfEdges[k], twist) / 3, reciprocal[m]);
      Vectors.add(hidden, Vectors.dot(halfEdges[m], twist) / 3, reciprocal[k]);
    }
    return hidden;
  }
}
