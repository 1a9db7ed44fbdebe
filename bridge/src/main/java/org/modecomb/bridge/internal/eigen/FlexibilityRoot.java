package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import java.util.List;
import org.modecomb.spi.CancelledException;

/**
 * A square matrix W with K⁻¹ = W Wᵀ. It turns K φ = ω² M φ into the ordinary symmetric problem Wᵀ M
 * W y = θ y, with θ = 1/ω² and φ = ω W y. That form needs no condensation of massless DOFs, whose θ
 * is 0. It is blind to the DOFs' units, and is most accurate for the lowest modes.
 *
 * <p>W may number the DOFs in an order of its own, and its strips are in that order.
 */
interface FlexibilityRoot extends Flexibility {
  /** Returns each DOF's row in the strips. */
  int[] places();

  /** Replaces a strip X by W X. */
  void multiply(double[] strip);

  /** Replaces a strip X by Wᵀ X. */
  void multiplyTransposed(double[] strip);

  @Override
  default double[][] displacements(double[]... loads) {
    List<double[]> strips = StripAlgebra.pack(Arrays.stream(loads).map(this::byPlace).toList());
    for (double[] strip : strips) {
      CancelledException.check();
      multiplyTransposed(strip);
      multiply(strip);
    }
    double[][] result = new double[loads.length][];
    Arrays.setAll(result, j -> byDof(StripAlgebra.column(strips, j, places().length)));
    return result;
  }

  default double[] byPlace(double[] byDof) {
    int[] places = places();
    double[] byPlace = new double[places.length];
    for (int dof = 0; dof < places.length; dof++) {
      byPlace[places[dof]] = byDof[dof];
    }
    return byPlace;
  }

  default double[] byDof(double[] byPlace) {
    int[] places = places();
    CancelledException.check();
    double[] byDof = new double[places.length];
    for (int dof = 0; dof < places.length; dof++) {
      byDof[dof] = byPlace[places[dof]];
    }
    return byDof;
  }
}
