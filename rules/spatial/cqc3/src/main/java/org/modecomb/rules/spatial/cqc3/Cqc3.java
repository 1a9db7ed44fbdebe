package org.modecomb.rules.spatial.cqc3;

import static org.modecomb.spi.Component.FIRST;
import static org.modecomb.spi.Component.SECOND;
import static org.modecomb.spi.Component.VERTICAL;

import java.util.List;
import java.util.OptionalDouble;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialPeak;
import org.modecomb.spi.SpatialRule;

/**
 * Three uncorrelated components, of which the major one acts at θ from x towards y.
 *
 * <p>The major component's participation is Γx cos θ + Γy sin θ, the minor one's is −Γx sin θ + Γy
 * cos θ, and the components' squares add. So r²(θ) = A + B cos 2θ + C sin 2θ, whose largest value
 * is A + √(B² + C²), at θ = atan2(C, B)/2. The sign of sin 2θ is that of Pozos-Estrada's equation
 * 3a.
 */
public final class Cqc3 implements SpatialRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "cqc3",
        "Three components at a given or the critical angle",
        "Smeby, W. and Der Kiureghian, A. (1985), Modal combination rules for "
            + "multicomponent earthquake excitation, Earthquake Engineering and Structural "
            + "Dynamics 13(1), 1-12; Menun, C. and Der Kiureghian, A. (1998), A replacement for "
            + "the 30%, 40%, and SRSS rules for multicomponent seismic analysis, Earthquake "
            + "Spectra 14(1), 153-163",
        Parameter.number("gamma", "the minor spectrum over the major; or give --spectrum-y")
            .within(0, 1)
            .optional(),
        Parameter.number(
                "theta",
                "degrees from x towards y of the major component; each response's critical angle if absent")
            .within(-360, 360)
            .optional());
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    Minor minor = minor(context);
    OptionalDouble theta = context.arguments().optionalNumber("theta");
    if (theta.isPresent()) {
      double twice = Math.toRadians(2 * theta.getAsDouble());
      return SpatialCombination.ofSquare(
          sum(minor, 1, Math.cos(twice), Math.sin(twice)), theta.getAsDouble());
    }
    if (minor.equals(new Minor(FIRST, 1))) {
      return SpatialCombination.ofSquare(sum(minor, 1, 0, 0));
    }
    return SpatialCombination.ofSums(
        List.of(sum(minor, 1, 0, 0), sum(minor, 0, 1, 0), sum(minor, 0, 0, 1)),
        abc -> critical(abc[0], abc[1], abc[2]));
  }

  /** The minor component: gamma times a spectrum. */
  private record Minor(Component spectrum, double gamma) {}

  private static Minor minor(SpatialContext context) {
    OptionalDouble gamma = context.arguments().optionalNumber("gamma");
    if (context.hasOwnSpectrum(SECOND)) {
      if (gamma.isPresent()) {
        throw new InputException(
            "cqc3: gamma and --spectrum-y both give the minor spectrum. Leave one out");
      }
      return new Minor(SECOND, 1);
    }
    if (gamma.isEmpty()) {
      context
          .notes()
          .assume(
              "both horizontal components have the same spectrum, so the result equals SRSS at every angle: give gamma or --spectrum-y");
    }
    return new Minor(FIRST, gamma.orElse(1));
  }

  /** Returns a·A + b·B + c·C. */
  private static CrossSum sum(Minor minor, double a, double b, double c) {
    CrossSum vertical =
        a == 0 ? CrossSum.ZERO : CrossSum.ZERO.plus(a, VERTICAL, VERTICAL, VERTICAL);
    double g2 = minor.gamma() * minor.gamma();
    // The minor component lies 90° on, which reverses cos 2θ and sin 2θ.
    if (minor.spectrum() == FIRST) {
      return plusComponent(vertical, FIRST, a * (1 + g2), b * (1 - g2), c * (1 - g2));
    }
    return plusComponent(plusComponent(vertical, FIRST, a, b, c), SECOND, a, -b, -c);
  }

  /** Adds a (Xxx + Xyy)/2 + b (Xxx − Xyy)/2 + c Xxy under one spectrum. */
  private static CrossSum plusComponent(
      CrossSum sum, Component spectrum, double a, double b, double c) {
    return sum.plus((a + b) / 2, spectrum, FIRST, FIRST)
        .plus((a - b) / 2, spectrum, SECOND, SECOND)
        .plus(c, spectrum, FIRST, SECOND);
  }

  private static SpatialPeak critical(double a, double b, double c) {
    double swing = Math.hypot(b, c);
    // Where every angle is as bad, round-off must not choose one.
    double angle = swing <= 1e-12 * Math.abs(a) ? 0 : Math.toDegrees(Math.atan2(c, b)) / 2;
    return SpatialPeak.ofSquare(a + swing).at(angle);
  }
}
