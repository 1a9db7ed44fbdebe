package org.modecomb.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.modecomb.cli.windows.WindowsOutput;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;

/** Standard error: notes as they arise, and a line of progress where a person is watching. */
final class Terminal implements Notes, Progress {
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");
  private static final int BAR = 20;
  private static final int WIDEST = 78;

  private final PrintStream err;
  private final boolean mayBeWatched;
  private final BooleanSupplier isWatched;
  private final NoteLog log = new NoteLog();
  private final Set<String> said = new HashSet<>();
  private final long start = System.nanoTime();
  private String task = "";
  private double share = Double.NaN;
  private int drawn;
  private @Nullable Thread ticker;

  Terminal(OutputStream err) {
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    // Java cannot tell whether standard error is a terminal. A shell's launcher says so.
    // Windows has to be asked, which is slow, and so waits until there is progress to show.
    mayBeWatched = err instanceof WindowsOutput || Boolean.getBoolean("modecomb.terminal");
    isWatched = err instanceof WindowsOutput windows ? windows::isConsole : () -> true;
  }

  NoteLog log() {
    return log;
  }

  @Override
  public void warn(String message) {
    log.warn(message);
    say("warning", message);
  }

  @Override
  public void assume(String message) {
    log.assume(message);
    say("note", message);
  }

  /** Prints a labelled line, once. */
  synchronized void say(String label, String message) {
    String line = label + ": " + printable(message);
    if (said.add(line)) {
      erase();
      err.println(line);
    }
  }

  @Override
  public synchronized void update(String name, long done, long total) {
    task = total > 0 && done >= total ? "" : name;
    share = total > 0 ? (double) done / total : Double.NaN;
    if (mayBeWatched && ticker == null) {
      // A solver can be silent for minutes, so a thread keeps the clock running.
      ticker = new Thread(this::tick, "modecomb-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  /** Ends the line of progress, so that results can be printed. */
  synchronized void finishProgress() {
    task = "";
    erase();
  }

  private void tick() {
    while (true) {
      LockSupport.parkNanos(REDRAW_NANOS);
      draw();
    }
  }

  private synchronized void draw() {
    long elapsed = System.nanoTime() - start;
    erase();
    if (!task.isEmpty() && elapsed > QUIET_NANOS && isWatched.getAsBoolean()) {
      int filled = (int) (share * BAR);
      String bar =
          Double.isNaN(share) ? "" : "[" + "#".repeat(filled) + " ".repeat(BAR - filled) + "] ";
      String line = TimeUnit.NANOSECONDS.toSeconds(elapsed) + " s " + bar + printable(task);
      drawn = Math.min(WIDEST, line.length());
      err.print(line.substring(0, drawn));
      err.flush();
    }
  }

  /** Users' text must not steer the terminal, so its control characters are shown as marks. */
  private static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  private void erase() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }
}
