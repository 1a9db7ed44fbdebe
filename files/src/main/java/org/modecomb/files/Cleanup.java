package org.modecomb.files;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.modecomb.spi.FailureException;

/**
 * An action that runs once: when closed, or else when the JVM shuts down, as on Ctrl-C. At shutdown
 * the newest runs first, so a solver is ended before its folder is removed.
 */
public final class Cleanup implements AutoCloseable {
  private static final Deque<Cleanup> pending = new ArrayDeque<>();
  private static boolean hooked;
  private static boolean shuttingDown;

  private final Runnable action;

  /** Work on files or processes that a shutdown must not cut in half. */
  @FunctionalInterface
  public interface Step<T> {
    T run() throws IOException;
  }

  private Cleanup(Runnable action) {
    this.action = action;
  }

  public static synchronized Cleanup register(Runnable action) {
    requireRunning();
    Cleanup cleanup = new Cleanup(action);
    pending.push(cleanup);
    return cleanup;
  }

  /** Runs a short step either wholly before the shutdown's cleaning, or not at all. */
  public static synchronized <T> T whole(Step<T> step) throws IOException {
    requireRunning();
    return step.run();
  }

  @Override
  public void close() {
    synchronized (Cleanup.class) {
      if (pending.remove(this)) {
        action.run();
      }
    }
  }

  private static void requireRunning() {
    if (!hooked) {
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::runAll, "modecomb-cleanup"));
      } catch (IllegalStateException alreadyShuttingDown) {
        shuttingDown = true;
      }
      hooked = true;
    }
    if (shuttingDown) {
      throw new FailureException("interrupted");
    }
  }

  /** Runs all that is pending and refuses more, for a JVM that is about to end. */
  public static synchronized void runAll() {
    shuttingDown = true;
    List.copyOf(pending).forEach(Cleanup::close);
  }
}
