package org.modecomb.cli.failure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;

/** Words whatever stopped a job, for the user. */
public final class Failures {
  private Failures() {}

  /** Returns whether the user can put it right by changing the input. */
  public static boolean isBadInput(Throwable e) {
    return e instanceof InputException || e instanceof InvalidPathException;
  }

  /** Returns one message, with no stack trace. */
  public static String describe(Throwable e) {
    if (e instanceof InputException
        || e instanceof FailureException
        || e instanceof InvalidPathException) {
      return String.valueOf(e.getMessage());
    }
    if (e instanceof OutOfMemoryError) {
      return "out of memory, with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB: set MODECOMB_JAVA_OPTS=-Xmx8g, or keep fewer modes";
    }
    if (e instanceof IOException || e instanceof UncheckedIOException) {
      return "cannot write the results: "
          + Objects.requireNonNullElse(e.getCause(), e).getMessage();
    }
    return "a fault in modecomb: "
        + e
        + ". Please report it, with the output of a run with MODECOMB_DEBUG=1";
  }
}
