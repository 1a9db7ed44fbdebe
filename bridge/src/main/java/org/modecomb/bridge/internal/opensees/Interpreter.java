package org.modecomb.bridge.internal.opensees;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.worker.Subprocess;
import org.modecomb.files.Scratch;
import org.modecomb.spi.ModelRequest;

/** A Python or Tcl OpenSees in a process of its own, which a pipe leads to. */
public final class Interpreter implements AutoCloseable {
  private static final long EXIT_MILLIS = 2_000;
  private static final int LINES_SHOWN = 12;

  private final Scratch scratch = Scratch.create();
  private final Subprocess process;
  private final Pipe pipe;

  /**
   * @param command returns the command line, given a folder for its files
   */
  private Interpreter(ModelRequest request, Function<Path, List<String>> command) {
    try {
      process =
          Subprocess.of("OpenSees", command.apply(scratch.path())).timeLimit(request).startPiped();
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
    pipe =
        new Pipe(
            process.stdout(),
            process.stdin(),
            () -> process.failure("OpenSees exited or crashed before it gave a result"));
  }

  /** Starts the Python that a request names, or the first on the path that has OpenSeesPy. */
  public static Interpreter python(ModelRequest request) {
    return new Interpreter(request, folder -> pythonCommand(Python.find(request, folder), folder));
  }

  static Interpreter python(Python python, ModelRequest request) {
    return new Interpreter(request, folder -> pythonCommand(python, folder));
  }

  private static List<String> pythonCommand(Python python, Path folder) {
    return List.of(
        python.executable(), Stubs.copy(folder, Stubs.PYTHON, Stubs.PYTHON_RUNNER).toString());
  }

  static Interpreter tcl(ModelRequest request) {
    return new Interpreter(
        request,
        folder ->
            Stream.concat(
                    Programs.tcl(request, folder).stream(),
                    Stream.of(Stubs.copy(folder, Stubs.TCL, Stubs.TCL_RUNNER).toString()))
                .toList());
  }

  public Commands commands() {
    return new Commands(pipe);
  }

  /** Lets the interpreter end, and returns the last that it printed. */
  String finish() {
    try {
      process.stdin().close();
    } catch (IOException e) {
      // It has gone already.
    }
    process.endsWithin(EXIT_MILLIS);
    List<String> lines =
        (pipe.chatter() + "\n" + process.tail())
            .lines()
            .filter(line -> !line.isBlank() && !line.endsWith(" Terminating"))
            .toList();
    return String.join("\n", lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()));
  }

  @Override
  public void close() {
    try (scratch;
        process) {
      finish();
    }
  }
}
