package org.modecomb.rules.spatial.gcqc3;

import static org.modecomb.spi.Component.FIRST;
import static org.modecomb.spi.Component.SECOND;
import static org.modecomb.spi.Component.VERTICAL;

import java.util.List;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialPeak;
import org.modecomb.spi.SpatialRule;

/**
 * Three uncorrelated components of one spectral shape, at the worst of all orientations in space.
 *
 * <p>r² = Σ γₖ² λₖ, which pairs the sorted intensities (1, γ₂, γ₃) with the sorted eigenvalues of
 * the 3 × 3 cross-response matrix of the reference spectrum. From secondary sources.
 */
public final class Gcqc3 implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "gcqc3",
        "Three components at the worst orientation in space",
        "Hernandez, J. J. and Lopez, O. A. (2002), Response to three-component seismic "
            + "motion of arbitrary direction, Earthquake Engineering and Structural Dynamics "
            + "31(1), 55-77; from secondary sources",
        Parameter.number("gamma2", "the second component's spectrum over --spectrum").within(0, 1),
        Parameter.number("gamma3", "the third component's spectrum over --spectrum").within(0, 1));
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    if (context.hasOwnSpectrum(SECOND) || context.hasOwnSpectrum(VERTICAL)) {
      context
          .notes()
          .warn(
              "the ordinates of --spectrum-y and --spectrum-z are not used: the other components are gamma2 and gamma3 times --spectrum");
    }
    double gamma2 = context.arguments().number("gamma2");
    double gamma3 = context.arguments().number("gamma3");
    double middle = Math.pow(Math.max(gamma2, gamma3), 2);
    double least = Math.pow(Math.min(gamma2, gamma3), 2);
    return SpatialCombination.ofSums(
        List.of(
            cross(FIRST, FIRST),
            cross(SECOND, SECOND),
            cross(VERTICAL, VERTICAL),
            cross(SECOND, VERTICAL),
            cross(FIRST, VERTICAL),
            cross(FIRST, SECOND)),
        matrix -> {
          double[] lambda = Eigenvalues.rising(matrix);
          return SpatialPeak.ofSquare(lambda[2] + middle * lambda[1] + least * lambda[0]);
        });
  }

  private static CrossSum cross(Component along, Component and) {
    return CrossSum.ZERO.plus(1, FIRST, along, and);
  }
}
