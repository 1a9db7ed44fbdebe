package org.modecomb.rules.spatial.pozosestrada;

import static org.modecomb.spi.Component.FIRST;
import static org.modecomb.spi.Component.SECOND;
import static org.modecomb.spi.Component.VERTICAL;

import java.util.List;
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
 * The recommendations in section 5 of Pozos-Estrada, Hong and García-Soto, for a design spectrum A
 * of a randomly oriented oscillator. They were fitted to linear, symmetric one-storey buildings
 * under two horizontal components.
 */
public final class PozosEstrada implements SpatialRule {
  /** A direction whose peak is under this share of the largest does not drive the response. */
  private static final double NEGLIGIBLE = 0.001;

  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "pozos-estrada",
        "Two horizontal components, corrected for bias",
        "Pozos-Estrada, A., Hong, H. P. and Garcia-Soto, A. D. (2025), Combination rules "
            + "for structures under bidirectional horizontal seismic excitations: a statistical "
            + "assessment of responses, section 5",
        Parameter.choice(
                "method",
                "critical CQC3 with the spectra of two axes, or the rule to correct",
                "response-axes",
                "principal-axes",
                "srss",
                "40",
                "30")
            .byDefault("response-axes"));
  }

  @Override
  public SpatialCombination prepare(SpatialContext context) {
    context
        .notes()
        .warn(
            "the factors were fitted to linear, symmetric one-storey buildings, and may not hold for others");
    if (context.hasOwnSpectrum(VERTICAL)) {
      context
          .notes()
          .warn("the factors were fitted without a vertical component, but multiply its part too");
    }
    return switch (context.arguments().text("method")) {
      case "response-axes" -> critical(context, 1.15, 1.30, 0.70);
      case "principal-axes" -> critical(context, 1.25, 1.15, 0.95);
      case "srss" -> corrected(context, 1.10, (x, y, z) -> Math.sqrt(x * x + y * y + z * z));
      case "40" -> corrected(context, 1.08, percentage(0.4));
      default -> corrected(context, 1.10, percentage(0.3));
    };
  }

  /** Equation 3 at the critical angle, with the spectra major · A and minor · A. */
  private static SpatialCombination critical(
      SpatialContext context, double bias, double major, double minor) {
    if (context.hasOwnSpectrum(SECOND)) {
      throw new InputException(
          "pozos-estrada derives both horizontal spectra from --spectrum: leave out --spectrum-y, or use cqc3");
    }
    return SpatialCombination.ofSums(
        List.of(
            horizontal(FIRST, FIRST),
            horizontal(SECOND, SECOND),
            horizontal(FIRST, SECOND),
            CrossSum.squares(VERTICAL)),
        sums -> {
          double mean = (sums[0] + sums[1]) / 2;
          double half = (sums[0] - sums[1]) / 2;
          double swing = Math.hypot(half, sums[2]);
          double square = major * major * (mean + swing) + minor * minor * (mean - swing) + sums[3];
          double factor = isBidirectional(sums[0], sums[1], sums[3]) ? bias : 1;
          // The plain arctangent of equation 3b can give the least response instead.
          double angle = swing <= 1e-12 * Math.abs(mean) ? 0 : Math.atan2(sums[2], half) / 2;
          return SpatialPeak.ofSquare(factor * factor * square).at(Math.toDegrees(angle));
        });
  }

  private static SpatialCombination corrected(
      SpatialContext context, double bias, SpatialCombination.OfPeaks rule) {
    if (context.hasOwnSpectrum(SECOND)) {
      context
          .notes()
          .warn(
              "the factors were fitted with one spectrum in both directions, but --spectrum-y is given");
    }
    return SpatialCombination.ofPeaks(
        (x, y, z) -> (isBidirectional(x * x, y * y, z * z) ? bias : 1) * rule.peak(x, y, z));
  }

  /** Tells from the directions' squares whether both horizontal ones drive the response. */
  private static boolean isBidirectional(double xx, double yy, double zz) {
    return Math.min(xx, yy) >= NEGLIGIBLE * NEGLIGIBLE * Math.max(zz, Math.max(xx, yy));
  }

  private static SpatialCombination.OfPeaks percentage(double share) {
    return (x, y, z) -> share * (x + y + z) + (1 - share) * Math.max(x, Math.max(y, z));
  }

  private static CrossSum horizontal(Component along, Component and) {
    return CrossSum.ZERO.plus(1, FIRST, along, and);
  }
}
