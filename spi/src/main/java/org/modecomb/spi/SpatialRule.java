package org.modecomb.spi;

/**
 * Combines the responses to the components of ground motion. A service, found by {@link
 * java.util.ServiceLoader}.
 */
public interface SpatialRule extends Rule {
  /**
   * Prepares the rule. This happens before any solver runs.
   *
   * @throws InputException if the parameters contradict each other or the spectra given
   */
  SpatialCombination prepare(SpatialContext context);
}
