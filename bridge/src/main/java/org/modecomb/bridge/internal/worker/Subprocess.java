package org.modecomb.bridge.internal.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Cleanup;
import org.modecomb.files.Digits;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;

/**
 * A solver's process. It is killed, with its descendants, at the time limit, on close, when the
 * thread that waits for it is interrupted, and when this JVM ends. Solvers exit with status 0 after
 * errors, so callers judge success by the results.
 */
public final class Subprocess implements AutoCloseable {
  /** The option that holds the time limit in seconds. */
  public static final String TIMEOUT = "timeout";

  private static final int LINES_SHOWN = 20;
  private static final long WATCH_MILLIS = 200;
  private static final long OUTPUT_MILLIS = 2000;

  /** On Windows this path is not absolute, and no guard is started. */
  private static final Path SHELL = Path.of("/bin/sh");

  /** Its input ends without a line only if this JVM is killed, when no shutdown hook runs. */
  private static final String GUARD = "trap '' INT HUP TERM; read -r line || kill -KILL \"$1\"";

  private final String name;
  private final double seconds;
  private final Process process;
  private final @Nullable Process guard;
  private final OutputTail output;
  private final Cleanup cleanup;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
  private final Thread watcher = new Thread(this::watch, "modecomb-time-limit");
  private volatile boolean timedOut;

  /** The thread that is blocked on the process's pipes, where it cannot notice an interrupt. */
  private volatile @Nullable Thread blocked;

  Subprocess(Launch launch, boolean piped) throws IOException {
    name = launch.name;
    seconds = launch.seconds;
    process = launch.builder.start();
    cleanup = Cleanup.register(this::kill);
    guard = launch.watchesParent || !SHELL.isAbsolute() ? null : startGuard(process);
    output =
        new OutputTail(
            piped ? process.getErrorStream() : process.getInputStream(), launch.listener);
    if (!piped) {
      process.getOutputStream().close();
    }
    watcher.setDaemon(true);
    watcher.start();
  }

  /** Prepares a command. Messages call it by the given name. */
  public static Launch of(String name, List<String> command) {
    return new Launch(name, command);
  }

  public OutputStream stdin() {
    return process.getOutputStream();
  }

  public InputStream stdout() {
    return process.getInputStream();
  }

  /**
   * Reads from or writes to the process. An interrupt kills the process, which ends that work.
   *
   * @throws CancelledException if the work ends so, and then asks for the {@link #failure}
   */
  public <T> T killedOnInterrupt(Supplier<T> work) {
    blocked = Thread.currentThread();
    try {
      return work.get();
    } finally {
      blocked = null;
    }
  }

  /**
   * Waits for the process to end.
   *
   * @throws FailureException if it passes the time limit
   */
  public void await() {
    endsWithin(Long.MAX_VALUE);
    if (timedOut) {
      throw failure(name + " was stopped");
    }
  }

  /** Returns whether the process ends within a time. If so, its output has been read. */
  public boolean endsWithin(long millis) {
    try {
      boolean ended = process.waitFor(millis, TimeUnit.MILLISECONDS);
      if (ended) {
        descendants.forEach(ProcessHandle::destroyForcibly);
        output.awaitEnd(OUTPUT_MILLIS);
      }
      return ended;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
  }

  /** Returns the status of a process that has ended, for a message. */
  public int exitStatus() {
    return process.exitValue();
  }

  /** Returns the last lines of output. */
  public String tail() {
    return String.join("\n", lastLines(output.lines()));
  }

  /**
   * Reports what happened, or the time limit if that was its cause, with the last lines of output.
   */
  public FailureException failure(String what) {
    CancelledException.check();
    endsWithin(WATCH_MILLIS);
    return failure(what, output.lines());
  }

  FailureException failure(String what, List<String> lines) {
    String cause =
        timedOut
            ? name
                + " did not finish within the time limit of "
                + Digits.significant(seconds, 9)
                + " s, and was stopped. If it needs longer, raise --timeout"
            : what;
    return new FailureException(
        lines.isEmpty()
            ? cause
            : cause + ". Its last output:\n  " + String.join("\n  ", lastLines(lines)));
  }

  List<String> lines() {
    return output.lines();
  }

  @Override
  public void close() {
    cleanup.close();
    despiteInterrupt(
        () -> {
          watcher.join(WATCH_MILLIS);
          output.awaitEnd(WATCH_MILLIS);
        });
  }

  private static List<String> lastLines(List<String> lines) {
    return lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size());
  }

  private static @Nullable Process startGuard(Process guarded) {
    try {
      return new ProcessBuilder(
              SHELL.toString(), "-c", GUARD, "modecomb-guard", Long.toString(guarded.pid()))
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noShell) {
      return null;
    }
  }

  /** Notes descendants while it can: once their parent has died, nothing links them to it. */
  private void watch() {
    long start = System.nanoTime();
    try {
      while (!process.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
        descendants.removeIf(descendant -> !descendant.isAlive());
        process.descendants().forEach(descendants::add);
        if ((System.nanoTime() - start) / 1e9 > seconds) {
          timedOut = true;
          break;
        }
        Thread waiting = blocked;
        if (waiting != null && waiting.isInterrupted()) {
          break;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
  }

  /** Uses handles, because {@link Process#destroy} would discard output that is not yet read. */
  private void kill() {
    if (process.isAlive()) {
      process.descendants().forEach(descendants::add);
      process.toHandle().destroyForcibly();
    }
    descendants.forEach(ProcessHandle::destroyForcibly);
    if (guard != null) {
      guard.toHandle().destroyForcibly();
    }
    // The caller removes the process's files next, so it must have gone by then.
    despiteInterrupt(
        () -> {
          process.waitFor(5, TimeUnit.SECONDS);
          if (guard != null) {
            guard.waitFor(WATCH_MILLIS, TimeUnit.MILLISECONDS);
          }
        });
  }

  private interface Wait {
    void run() throws InterruptedException;
  }

  /** Waits even on a thread that has been interrupted, and leaves it interrupted. */
  private static void despiteInterrupt(Wait wait) {
    boolean interrupted = Thread.interrupted();
    try {
      wait.run();
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
