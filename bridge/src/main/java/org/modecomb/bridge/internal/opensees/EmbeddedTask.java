package org.modecomb.bridge.internal.opensees;

import java.nio.file.Path;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.script.ScriptRun;
import org.modecomb.bridge.internal.worker.Worker;
import org.modecomb.bridge.internal.worker.WorkerTask;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;

/** Runs a Python model in a worker JVM, with OpenSees in the same process. */
public final class EmbeddedTask implements WorkerTask {
  private static final String LIBRARY = "python-library";

  /** Past this count, our own arithmetic on the modes can take as long as OpenSees does. */
  private static final int MANY_MODES = 200;

  public EmbeddedTask() {}

  static ModalModel inWorker(Python python, ModelRequest request) {
    return Worker.of("OpenSees", EmbeddedTask.class)
        .directory(Python.folderOf(request))
        .optimises(request.modes().orElse(0) > MANY_MODES)
        .run(
            request
                .withOption(Programs.PYTHON, python.executable())
                .withOption(LIBRARY, python.library()));
  }

  @Override
  public ModalModel run(ModelRequest request, Path scratch) {
    Python python =
        new Python(
            request.option(Programs.PYTHON).orElseThrow(), request.option(LIBRARY).orElseThrow());
    Stubs.copyPythonRunner(scratch);
    Commands ops;
    try {
      ops = new Commands(new EmbeddedPython(python, scratch));
    } catch (UnsatisfiedLinkError e) {
      // The library is for another processor than this JVM, or lacks a function.
      return OpenSeesSource.overPipe(Interpreter.python(python, request), request);
    }
    return Extraction.run(ops, request, ScriptRun.run(ops, request));
  }
}
