package org.modecomb.spi;

/**
 * A rule has no peak for one response, because its square is negative beyond round-off. The engine
 * leaves that result empty, and warns.
 */
public final class NegativeSquareException extends InputException {
  private static final long serialVersionUID = 1;

  /** Makes the exception, which a rule throws from {@link ModalCombination#peak}. */
  public NegativeSquareException() {
    super("the rule gives a negative square for this response: use another rule");
  }
}
