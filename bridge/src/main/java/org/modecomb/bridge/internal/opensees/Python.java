package org.modecomb.bridge.internal.opensees;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.modecomb.bridge.internal.worker.Subprocess;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.ModelRequest;

/**
 * A Python that has OpenSeesPy, as it describes itself.
 *
 * @param library its shared library, or an empty string if it has none
 */
record Python(String executable, String library) {
  private static final String PREFIX = "modecomb:";

  /** What the finder said in one Python, and the last that was printed. */
  private record Answer(Map<String, String> facts, String tail) {}

  static Python find(ModelRequest request, Path scratch) {
    Path finder = Stubs.copy(scratch, Stubs.PYTHON_FINDER);
    List<String> problems = new ArrayList<>();
    List<String> candidates = Programs.pythons(request);
    for (String candidate : candidates) {
      Answer answer = ask(candidate, finder, request);
      Map<String, String> facts = answer.facts();
      String executable = facts.get("executable");
      if (executable != null && facts.containsKey("opensees")) {
        return new Python(executable, facts.getOrDefault("library", ""));
      }
      problems.add(
          candidate
              + (executable != null ? " has no OpenSeesPy" : " does not run: " + answer.tail()));
    }
    throw new FailureException(
        (problems.isEmpty() ? "there is no Python on the path" : String.join("; ", problems))
            + ". Install OpenSeesPy with '"
            + (candidates.isEmpty() ? "python3" : candidates.get(0))
            + " -m pip install openseespy', or name a Python that has it with --python or MODECOMB_PYTHON");
  }

  /** Returns the command that runs Tcl, from the first Python that has PyPI's opensees package. */
  static Optional<List<String>> tclCommand(ModelRequest request, Path scratch) {
    Path finder = Stubs.copy(scratch, Stubs.PYTHON_FINDER);
    return Programs.pythons(request).stream()
        .filter(python -> ask(python, finder, request).facts().containsKey("tcl"))
        .findFirst()
        .map(python -> List.of(python, "-m", "opensees"));
  }

  private static Answer ask(String python, Path finder, ModelRequest request) {
    Map<String, String> facts = new ConcurrentHashMap<>();
    Subprocess process =
        Subprocess.of("Python", List.of(python, finder.toString(), folderOf(request).toString()))
            .timeLimit(request)
            .onLine(line -> note(line, facts))
            .run();
    return new Answer(facts, process.tail());
  }

  static Path folderOf(ModelRequest request) {
    Path file = request.file().toAbsolutePath();
    return Objects.requireNonNullElse(file.getParent(), file);
  }

  private static void note(String line, Map<String, String> facts) {
    int equals = line.indexOf('=');
    if (line.startsWith(PREFIX) && equals > 0) {
      facts.put(line.substring(PREFIX.length(), equals), line.substring(equals + 1));
    }
  }
}
