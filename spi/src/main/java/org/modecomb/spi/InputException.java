package org.modecomb.spi;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user: it names the place, cause and remedy. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Refuses input, with a message that names the place, the cause and the remedy. */
  public InputException(String message) {
    super(message);
  }

  /**
   * Refuses input, with a message that names the place, the cause and the remedy, and keeps the
   * cause for debugging.
   */
  public InputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /**
   * Refuses a name, suggesting the nearest known one.
   *
   * @param what the kind of name, such as {@code "modal rule"}
   */
  public static InputException unknown(String what, String given, Collection<String> known) {
    return new InputException(
        "unknown " + what + " '" + given + "'. " + NearMiss.advice(given, known));
  }
}
