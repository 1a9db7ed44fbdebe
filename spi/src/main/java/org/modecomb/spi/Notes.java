package org.modecomb.spi;

/** Receives what the user must be told beside a result. Implementations are thread-safe. */
public interface Notes {
  /** Reports something that may make the result wrong or unfit for its purpose. */
  void warn(String message);

  /** Reports a value or a choice that the user did not give. */
  void assume(String message);
}
