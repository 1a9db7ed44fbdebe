package org.modecomb.rules.spatial.percentage;

import org.modecomb.spi.SpatialCombination;

/**
 * R = |R₁| + share · (|R₂| + |R₃|), where R₁ is the largest directional peak: equation 2 of Nie et
 * al. Each response finds its own largest direction.
 */
final class Percentage {
  private Percentage() {}

  static SpatialCombination of(double share) {
    return SpatialCombination.ofPeaks(
        (first, second, vertical) -> {
          double largest = Math.max(first, Math.max(second, vertical));
          return largest + share * (first + second + vertical - largest);
        });
  }
}
