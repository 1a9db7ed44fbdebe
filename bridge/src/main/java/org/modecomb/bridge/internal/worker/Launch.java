package org.modecomb.bridge.internal.worker;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Cleanup;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;

/** How to start a {@link Subprocess}. No shell is involved, so arguments arrive intact. */
public final class Launch {
  private static final double DEFAULT_SECONDS = 3600;

  final String name;
  final ProcessBuilder builder;
  double seconds = DEFAULT_SECONDS;
  Consumer<String> listener = line -> {};
  boolean watchesParent;

  Launch(String name, List<String> command) {
    this.name = name;
    this.builder = new ProcessBuilder(command);
  }

  public Launch directory(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  /** Sets a variable, or removes it if the value is null. */
  public Launch environment(String variable, @Nullable String value) {
    builder.environment().compute(variable, (key, old) -> value);
    return this;
  }

  /** Takes the time limit from the request's {@link Subprocess#TIMEOUT}, where it has one. */
  public Launch timeLimit(ModelRequest request) {
    request.option(Subprocess.TIMEOUT).ifPresent(text -> seconds = parseSeconds(text));
    return this;
  }

  /** Shows each line of output that is not blank to a listener, on another thread. */
  public Launch onLine(Consumer<String> lineListener) {
    listener = lineListener;
    return this;
  }

  /** Starts the process with no input. Both its outputs go to the tail. */
  public Subprocess start() {
    return start(false);
  }

  /** Starts the process for a dialogue. Only its standard error goes to the tail. */
  public Subprocess startPiped() {
    return start(true);
  }

  /**
   * Runs the process to its end.
   *
   * @throws FailureException if it passes the time limit
   */
  public Subprocess run() {
    try (Subprocess process = start()) {
      process.await();
      return process;
    }
  }

  private Subprocess start(boolean piped) {
    CancelledException.check();
    try {
      builder.redirectErrorStream(!piped);
      return Cleanup.whole(() -> new Subprocess(this, piped));
    } catch (IOException e) {
      Throwable reason = e.getCause() != null ? e.getCause() : e;
      throw new FailureException(
          "cannot start " + name + " as " + builder.command().get(0) + ": " + reason.getMessage(),
          e);
    }
  }

  private static double parseSeconds(String text) {
    String problem = "timeout must be a positive number of seconds, but is '" + text + "'";
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (value > 0) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new InputException(problem, e);
    }
    throw new InputException(problem);
  }
}
