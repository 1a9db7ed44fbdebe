package org.modecomb.spi;

/** A modal rule whose square is a quadratic form. It hands over the matrix. */
public interface QuadraticRule extends CombinationRule {
  @Override
  QuadraticForm prepare(ModalContext context);
}
