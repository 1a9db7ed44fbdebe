package org.modecomb.bridge.internal.worker;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modecomb.spi.FailureException;

/** Explains a worker that ended without a word, in the solver's terms and not the JVM's. */
final class CrashReport {
  private static final String JVM_BANNER = "# A fatal error has been detected";
  private static final Pattern SIGNAL = Pattern.compile("# +((?:SIG|EXCEPTION_)\\w+)");
  private static final Pattern FRAME = Pattern.compile("# C +\\[([^\\]]+?)\\+0x");
  private static final Map<Integer, String> SIGNALS =
      Map.of(
          134,
          "crashed (SIGABRT)",
          137,
          "was killed (SIGKILL), perhaps for lack of memory",
          139,
          "crashed (SIGSEGV)");

  private CrashReport() {}

  static FailureException of(String solver, Subprocess process) {
    List<String> lines = process.lines();
    List<String> own =
        lines.stream()
            .takeWhile(line -> !line.startsWith(JVM_BANNER))
            .filter(line -> !line.equals("#"))
            .toList();
    String all = String.join("\n", lines);
    Matcher signal = SIGNAL.matcher(all);
    Matcher frame = FRAME.matcher(all);
    int status = process.exitStatus();
    String what =
        all.contains(JVM_BANNER)
            ? "crashed"
                + (signal.find() ? " (" + signal.group(1) + ")" : "")
                + (frame.find() ? " in " + frame.group(1) : "")
            : SIGNALS.getOrDefault(status, "exited with status " + status);
    return process.failure(solver + " " + what + " before it gave a result", own);
  }
}
