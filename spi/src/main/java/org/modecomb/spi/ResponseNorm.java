package org.modecomb.spi;

/**
 * A result whose square is a sum of squares of linear combinations of responses, such as von Mises
 * stress. Each combination is formed mode by mode, so the modal cross terms are kept.
 *
 * @param responses the indices of the responses that it depends on
 * @param rows the weights of each combination, one for each response; shared, and never modified
 */
public record ResponseNorm(String name, ResponseKind kind, int[] responses, double[][] rows) {}
