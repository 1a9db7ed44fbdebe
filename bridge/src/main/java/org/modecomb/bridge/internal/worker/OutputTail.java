package org.modecomb.bridge.internal.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Drains a process's output and keeps its last lines, however much it prints. */
final class OutputTail {
  private static final int MOST_LINES = 60;
  private static final int LONGEST_LINE = 2000;

  private final Deque<String> lines = new ArrayDeque<>();
  private final Thread reader;

  OutputTail(InputStream output, Consumer<String> listener) {
    reader = new Thread(() -> drain(output, listener), "modecomb-solver-output");
    reader.setDaemon(true);
    reader.start();
  }

  /** Waits for the end of the output, but not for ever: an orphan may hold the pipe open. */
  void awaitEnd(long millis) throws InterruptedException {
    reader.join(millis);
  }

  synchronized List<String> lines() {
    return List.copyOf(lines);
  }

  private void drain(InputStream output, Consumer<String> listener) {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[8192];
    try (Reader in = new InputStreamReader(output, StandardCharsets.UTF_8)) {
      for (int count; (count = in.read(buffer)) >= 0; ) {
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          if (c == '\n' || c == '\r') {
            finish(line, listener);
          } else if (line.length() < LONGEST_LINE && (c == '\t' || !Character.isISOControl(c))) {
            line.append(c);
          }
        }
      }
    } catch (IOException e) {
      // The process was killed: what it printed until then is all there is.
    }
    finish(line, listener);
  }

  private void finish(StringBuilder line, Consumer<String> listener) {
    String text = line.toString().stripTrailing();
    line.setLength(0);
    if (!text.isEmpty()) {
      keep(text);
      listener.accept(text);
    }
  }

  private synchronized void keep(String line) {
    if (lines.size() == MOST_LINES) {
      lines.removeFirst();
    }
    lines.addLast(line);
  }
}
