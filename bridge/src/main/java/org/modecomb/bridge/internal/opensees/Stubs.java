package org.modecomb.bridge.internal.opensees;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.modecomb.files.AtomicFile;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;

/**
 * The Python and Tcl code that runs beside OpenSees. It runs the user's script, and forwards
 * commands.
 */
final class Stubs {
  /** Forwards commands. The plugin uses it alone. */
  static final String PYTHON = "modecomb_stub.py";

  static final String PYTHON_FINDER = "modecomb_finder.py";
  static final String TCL = "stub.tcl";

  private Stubs() {}

  static byte[] read(String name) {
    try (InputStream in = Objects.requireNonNull(Stubs.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new FailureException("cannot read " + name + " from modecomb's own JAR", e);
    }
  }

  /** Copies the program that runs a Python script into a folder, and returns its main file. */
  static Path copyPythonRunner(Path folder) {
    return copy(
        folder,
        PYTHON,
        "modecomb_journal.py",
        "modecomb_notebook.py",
        "modecomb_plotting.py",
        "modecomb_runner.py");
  }

  /** Copies the program that runs a Tcl script into a folder, and returns its main file. */
  static Path copyTclRunner(Path folder) {
    return copy(folder, TCL, "runner.tcl");
  }

  /** Copies files into a folder, and returns the last. */
  static Path copy(Path folder, String... names) {
    Path file = folder;
    for (String name : names) {
      file = folder.resolve(name);
      try {
        Files.write(file, read(name));
      } catch (IOException e) {
        CancelledException.check();
        throw new FailureException("cannot write " + file + ": " + AtomicFile.reason(e), e);
      }
    }
    return file;
  }
}
