package org.modecomb.bridge.internal.opensees;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.building.DriftPairs;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.script.ScriptHistory;
import org.modecomb.bridge.internal.opensees.script.ScriptOptions;
import org.modecomb.bridge.internal.opensees.script.ScriptRun;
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

  /** Stock OpenSees prints its version so. The fork on PyPI counts its own from 0. */
  private static final Pattern BEFORE_3_5 = Pattern.compile("([12]\\.\\d+|3\\.[0-4])(\\..*)?");

  private static final String RAN_IN_THE_FORK =
      "\nIt ran in PyPI's opensees, which lacks some of OpenSees's commands and elements. If it"
          + " runs in your own OpenSees, name that with --opensees";

  public OpenSeesSource() {}

  @Override
  public String description() {
    return ".py, .ipynb or .tcl (OpenSees)";
  }

  @Override
  public boolean accepts(ModelRequest request) {
    return Stream.of("py", "ipynb", "tcl").anyMatch(request::hasExtension)
        && request.option("solver-library").isEmpty();
  }

  @Override
  public Set<String> options() {
    return Set.of(
        Programs.PYTHON,
        Programs.TCL,
        Subprocess.TIMEOUT,
        ModelRequest.LEVELS,
        ModelRequest.STATIONS,
        DriftPairs.OPTION,
        Extraction.ELEMENT_RESPONSES,
        Extraction.TIMING,
        ScriptOptions.STATE,
        ScriptOptions.STOP_AFTER,
        ScriptOptions.CALL,
        ScriptOptions.ARGUMENTS,
        TRANSPORT,
        LIVE);
  }

  @Override
  public boolean givesSupports() {
    return true;
  }

  @Override
  public ModalModel open(ModelRequest request) {
    if (!Files.isRegularFile(request.file())) {
      throw new InputException("cannot read " + request.file() + ": there is no such file");
    }
    ScriptOptions options = ScriptOptions.of(request);
    if (request.option(LIVE).isPresent()) {
      options.requireNoneForLiveModel();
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
      String tclVersion = refuseOldTcl(ops, request);
      ScriptHistory history;
      try {
        history = ScriptRun.run(ops, request);
      } catch (ScriptRun.Failed e) {
        // Tcl commands print their complaint, and return no message. Python's stub reads the log.
        String said = request.hasExtension("tcl") ? interpreter.finish() : "";
        String more =
            (said.isEmpty() ? "" : "\nOpenSees printed:\n" + said.indent(2).stripTrailing())
                + (tclVersion.startsWith("0.") ? RAN_IN_THE_FORK : "");
        throw more.isEmpty() ? e : new InputException(e.getMessage() + more, e);
      }
      return Extraction.run(ops, request, history);
    }
  }

  /** Returns the version of a Tcl interpreter, or an empty string for Python. */
  private static String refuseOldTcl(Commands ops, ModelRequest request) {
    String version = request.hasExtension("tcl") ? ops.texts("version").get(0) : "";
    if (BEFORE_3_5.matcher(version).matches()) {
      throw new InputException(
          "this is OpenSees "
              + version
              + ", and its Tcl releases before 3.5 cannot be used: they print forces with too few"
              + " digits, and lose the factored stiffness with each new load. Install a later one,"
              + " and name it with --opensees");
    }
    return version;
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
      Commands ops = new Commands(pipe);
      refuseOldTcl(ops, request);
      return Extraction.run(ops, request, ScriptHistory.unknown());
    } finally {
      pipe.send(new byte[0]);
    }
  }
}
