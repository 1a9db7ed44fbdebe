package org.modecomb.spi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A weighted sum of one response's cross terms. Immutable.
 *
 * <p>The cross term X(s; k, l) is vₖᵀ Q vₗ, where Q is the modal rule's matrix and vₖ holds the
 * modal peaks under component s's spectrum applied along direction k. So X(k; k, k) is the square
 * of direction k's own peak, which any modal rule can give. All other terms need a {@link
 * QuadraticRule}.
 */
public final class CrossSum {
  /** The sum with no terms, from which {@link #plus} builds any other. */
  public static final CrossSum ZERO = new CrossSum(List.of());

  /** The term weight · X(spectrum; along, and). */
  public record Term(double weight, Component spectrum, Component along, Component and) {}

  private final List<Term> terms;

  private CrossSum(List<Term> terms) {
    this.terms = terms;
  }

  /** Returns the sum of the squares of these directions' own peaks. */
  public static CrossSum squares(Component... directions) {
    return new CrossSum(Arrays.stream(directions).map(k -> new Term(1, k, k, k)).toList());
  }

  /** Returns this sum plus weight · X(spectrum; along, and). */
  public CrossSum plus(double weight, Component spectrum, Component along, Component and) {
    if (!Double.isFinite(weight)) {
      throw new IllegalArgumentException("a cross term's weight is " + weight);
    }
    return new CrossSum(
        Stream.concat(terms.stream(), Stream.of(new Term(weight, spectrum, along, and))).toList());
  }

  /** Returns the terms, in the order in which they were added. */
  public List<Term> terms() {
    return terms;
  }
}
