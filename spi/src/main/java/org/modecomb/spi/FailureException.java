package org.modecomb.spi;

import org.jspecify.annotations.Nullable;

/**
 * A solver, a rule or the system failed on input that may be sound. The message is for the user.
 */
public class FailureException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports a failure in words for the user. */
  public FailureException(String message) {
    super(message);
  }

  /** Reports a failure in words for the user, and keeps the cause for debugging. */
  public FailureException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
