package org.modecomb.spi;

/**
 * Combines the modal peaks that one component of ground motion causes. A service, found by {@link
 * java.util.ServiceLoader}.
 *
 * <p>Most authors want {@link CorrelationRule} or {@link QuadraticRule}, which get the fast kernel
 * and cross terms between directions. They too are registered under this interface.
 */
public interface CombinationRule extends Rule {
  /**
   * Prepares the rule for one set of modes and one spectrum.
   *
   * @throws InputException if an input is lacking; the message says how to supply it
   */
  ModalCombination prepare(ModalContext context);

  /** Returns whether the rule is meant for this kind of response. Others are left out. */
  default boolean appliesTo(ResponseKind kind) {
    return true;
  }

  /** Returns which peak of the history the rule estimates: 1 for the largest, 2 for the next. */
  default int peakOrder(Arguments arguments) {
    return 1;
  }
}
