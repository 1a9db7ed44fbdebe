package org.modecomb.spi;

/** A modal rule prepared for one set of modes and one spectrum. Immutable and thread-safe. */
@FunctionalInterface
public interface ModalCombination {
  /**
   * Returns one response's peak, finite and not negative.
   *
   * @param modalPeaks signed, in the order of {@link ModalContext#modes()}; not to be modified or
   *     kept
   * @param staticPeak the static response at zero-period acceleration, in the sign convention of
   *     the modal peaks; 0 unless {@link #usesStatic()}
   * @throws NegativeSquareException if the rule has no peak for this response
   */
  double peak(double[] modalPeaks, double staticPeak);

  /**
   * Returns whether the rule reads the static response. Such a rule accounts for the missing mass
   * itself, so the engine never adds it again.
   */
  default boolean usesStatic() {
    return false;
  }
}
