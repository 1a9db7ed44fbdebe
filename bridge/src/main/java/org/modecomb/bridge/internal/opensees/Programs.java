package org.modecomb.bridge.internal.opensees;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.ModelRequest;

/** Finds the interpreters: from an option, else a variable, else the path. */
final class Programs {
  static final String PYTHON = "python";
  static final String TCL = "opensees";

  /** A Python to try after those on the path. The checkout's launcher sets it to its own. */
  private static final String LAST_PYTHON = "MODECOMB_FALLBACK_PYTHON";

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private Programs() {}

  /** Returns the Pythons to try, in order. */
  static List<String> pythons(ModelRequest request) {
    return named(request, PYTHON, "MODECOMB_PYTHON")
        .map(python -> List.of(absolute(python)))
        .orElseGet(
            () ->
                Stream.concat(
                        // On Windows, Python's installer puts only its launcher on the path.
                        Stream.concat(onPath("python3", "python"), onPath("py")),
                        Stream.ofNullable(System.getenv(LAST_PYTHON)).filter(Programs::isProgram))
                    .toList());
  }

  /** Returns the Tcl interpreter's command, to which a script's path is added. */
  static List<String> tcl(ModelRequest request, Path scratch) {
    return named(request, TCL, "MODECOMB_OPENSEES")
        .map(Programs::words)
        .or(() -> onPath("OpenSees", "opensees", "xara").findFirst().map(List::of))
        .or(() -> Python.tclCommand(request, scratch))
        .orElseThrow(
            () ->
                new FailureException(
                    "a Tcl model needs OpenSees, which is not on the path. Name it with --opensees"
                        + " or MODECOMB_OPENSEES, or install one with 'pip install opensees'"));
  }

  /** Splits a command at spaces outside quotes, unless the whole of it names a program. */
  static List<String> words(String command) {
    if (isProgram(command)) {
      return List.of(absolute(command));
    }
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(command); word.find(); ) {
      words.add(
          Objects.requireNonNullElse(
              word.group(1), Objects.requireNonNullElse(word.group(2), word.group())));
    }
    words.set(0, absolute(words.get(0)));
    return words;
  }

  private static Optional<String> named(ModelRequest request, String option, String variable) {
    return request
        .option(option)
        .or(() -> Optional.ofNullable(System.getenv(variable)))
        .filter(text -> !text.isBlank());
  }

  /** Links are not followed: a virtual environment's Python is one. */
  private static String absolute(String program) {
    File file = new File(program);
    return file.getParent() == null ? program : file.getAbsolutePath();
  }

  private static Stream<String> onPath(String... names) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(path)
        .map(folder -> WINDOWS ? folder.replace("\"", "") : folder)
        .filter(folder -> !folder.isEmpty())
        .flatMap(
            folder ->
                Stream.of(names)
                    // Windows calls every file executable, even a script for another shell.
                    .map(name -> WINDOWS ? name + ".exe" : name)
                    .map(name -> new File(folder, name).getAbsolutePath())
                    .filter(Programs::isProgram)
                    .limit(1))
        .distinct();
  }

  private static boolean isProgram(String name) {
    File file = new File(name);
    return file.isFile() && file.canExecute();
  }
}
