package org.modecomb.rules.modal.kumarigupta;

import java.util.function.ToDoubleFunction;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.NegativeSquareException;
import org.modecomb.spi.QuadraticForm;

/**
 * Equation 18, prepared.
 *
 * @param withGround the weight of each modal peak times the static peak
 * @param relativeSquare ra², the square of the peak acceleration relative to the ground
 */
record FloorAcceleration(double[] withGround, ToDoubleFunction<double[]> relativeSquare)
    implements ModalCombination {
  @Override
  public double peak(double[] modalPeaks, double staticPeak) {
    double cross = 0;
    for (int j = 0; j < modalPeaks.length; j++) {
      cross += withGround[j] * modalPeaks[j];
    }
    double squares = staticPeak * staticPeak + relativeSquare.applyAsDouble(modalPeaks);
    double square = squares + staticPeak * cross;
    if (square < -QuadraticForm.ROUND_OFF * squares) {
      throw new NegativeSquareException();
    }
    return Math.sqrt(Math.max(0, square));
  }

  @Override
  public boolean usesStatic() {
    return true;
  }
}
