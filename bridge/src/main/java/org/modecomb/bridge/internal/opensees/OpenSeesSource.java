package org.modecomb.bridge.internal.opensees;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.responses.Storeys;
import org.modecomb.bridge.internal.worker.Subprocess;
import org.modecomb.files.Scratch;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModalSource;
import org.modecomb.spi.ModelRequest;

/**
 * Reads OpenSees models: a Python or Tcl script, or the live model of the script that called us.
 */
public final class OpenSeesSource implements ModalSource {
  /** {@code jna} or {@code pipe}, for a Python script. */
  private static final String TRANSPORT = "transport";

  /** Set by the plugins: the caller holds the model, and listens to this process's output. */
  private static final String LIVE = "live";

  public OpenSeesSource() {}

  @Override
  public String description() {
    return ".py or .tcl (OpenSees)";
  }

  @Override
  public boolean accepts(ModelRequest request) {
    return (request.hasExtension("py") || request.hasExtension("tcl"))
        && request.option("solver-library").isEmpty();
  }

  @Override
  public Set<String> options() {
    return Set.of(
        Programs.PYTHON,
        Programs.TCL,
        Subprocess.TIMEOUT,
        Storeys.LEVELS,
        Storeys.PAIRS,
        Extraction.ELEMENT_RESPONSES,
        Extraction.TIMING,
        TRANSPORT,
        LIVE);
  }

  @Override
  public ModalModel open(ModelRequest request) {
    if (!Files.isRegularFile(request.file())) {
      throw new InputException("cannot read " + request.file() + ": there is no such file");
    }
    if (request.option(LIVE).isPresent()) {
      return live(request);
    }
    request.requireLengthUnit();
    if (request.hasExtension("tcl")) {
      return overPipe(Interpreter.tcl(request), request);
    }
    String transport = request.option(TRANSPORT).orElse("jna");
    if (!List.of("jna", "pipe").contains(transport)) {
      throw InputException.unknown(TRANSPORT, transport, List.of("jna", "pipe"));
    }
    Python python;
    try (Scratch scratch = Scratch.create()) {
      python = Python.find(request, scratch.path());
    }
    return transport.equals("pipe") || python.library().isEmpty()
        ? overPipe(Interpreter.python(python, request), request)
        : EmbeddedTask.inWorker(python, request);
  }

  static ModalModel overPipe(Interpreter interpreter, ModelRequest request) {
    try (interpreter) {
      Commands ops = interpreter.commands();
      try {
        runScript(ops, request);
      } catch (InputException e) {
        // Tcl commands print their complaint, and return no message. Python's stub reads the log.
        String said = request.hasExtension("tcl") ? interpreter.finish() : "";
        throw said.isEmpty()
            ? e
            : new InputException(
                e.getMessage() + "\nOpenSees printed:\n" + said.indent(2).stripTrailing(), e);
      }
      return Extraction.run(ops, request);
    }
  }

  static void runScript(Commands ops, ModelRequest request) {
    request.progress().update("Running " + request.file().getFileName(), 0, 0);
    try {
      if (ops.run("modecomb_script", request.file().toAbsolutePath().toString())[0] != 0) {
        request
            .notes()
            .warn(
                "the script's last analysis failed, so the model may carry only part of its loads");
      }
    } catch (Commands.Refused e) {
      throw new InputException("the script " + request.file() + " failed: " + e.getMessage(), e);
    }
  }

  /** Sends the stub and then commands on standard output. The results follow the last of them. */
  private static ModalModel live(ModelRequest request) {
    Pipe pipe =
        new Pipe(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            () -> new FailureException("OpenSees exited or crashed before it gave a result"));
    pipe.send(Stubs.read(request.hasExtension("tcl") ? Stubs.TCL : Stubs.PYTHON));
    try {
      return Extraction.run(new Commands(pipe), request);
    } finally {
      pipe.send(new byte[0]);
    }
  }
}
