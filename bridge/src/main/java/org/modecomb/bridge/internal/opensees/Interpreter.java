package org.modecomb.bridge.internal.opensees;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.worker.Launch;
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
   * @param launch prepares the process, given a folder for its files
   */
  private Interpreter(ModelRequest request, Function<Path, Launch> launch) {
    try {
      process = launch.apply(scratch.path()).timeLimit(request).startPiped();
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
    return new Interpreter(request, folder -> launchPython(Python.find(request, folder), folder));
  }

  static Interpreter python(Python python, ModelRequest request) {
    return new Interpreter(request, folder -> launchPython(python, folder));
  }

  static Interpreter tcl(ModelRequest request) {
    return new Interpreter(request, folder -> launchTcl(Programs.tcl(request, folder), folder));
  }

  private static Launch launchPython(Python python, Path folder) {
    return Subprocess.of(
        "OpenSees", List.of(python.executable(), Stubs.copyPythonRunner(folder).toString()));
  }

  /**
   * Some builds misread a script's path that has spaces, backslashes or letters outside ASCII. Such
   * a path is avoided by starting in its folder.
   */
  private static Launch launchTcl(List<String> program, Path folder) {
    Path runner = Stubs.copyTclRunner(folder);
    boolean plain = runner.toString().matches("[\\w./-]+");
    String argument = (plain ? runner : folder.relativize(runner)).toString();
    Launch launch =
        Subprocess.of("OpenSees", Stream.concat(program.stream(), Stream.of(argument)).toList());
    return plain ? launch : launch.directory(folder);
  }

  public Commands commands() {
    return new Commands(request -> process.killedOnInterrupt(() -> pipe.exchange(request)));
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
      if (!Thread.currentThread().isInterrupted()) {
        finish();
      }
    }
  }
}
