package org.modecomb.bridge.internal.library;

import com.sun.jna.NativeLibrary;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;

/** A shared library that implements {@code modecomb_solver.h}. */
final class SolverLibrary {
  static final int VERSION = 1;

  private static final int MESSAGE_SIZE = 1024;
  private static final int BAD_INPUT = 1;
  private static final List<String> REQUIRED =
      List.of(
          "modecomb_open",
          "modecomb_read_modes",
          "modecomb_read_names",
          "modecomb_read_modal",
          "modecomb_close");

  private final Path file;
  private final ModelRequest request;
  private final NativeLibrary library;

  /** Loads a library, and checks its version and functions before any work is done. */
  SolverLibrary(Path file, ModelRequest request) {
    this.file = file;
    this.request = request;
    try {
      library = NativeLibrary.getInstance(file.toString());
    } catch (UnsatisfiedLinkError e) {
      // JNA's first line repeats the name; the second is the system's reason.
      List<String> lines = String.valueOf(e.getMessage()).lines().toList();
      throw new InputException(
          "cannot load the solver library "
              + file
              + ": "
              + lines.get(Math.min(1, lines.size() - 1)),
          e);
    }
    int version = function("modecomb_version").invokeInt(new Object[0]);
    if (version != VERSION) {
      throw new InputException(
          file
              + " implements version "
              + version
              + " of the solver interface, but this modecomb needs version "
              + VERSION
              + ": rebuild it with this release's modecomb_solver.h");
    }
    REQUIRED.forEach(this::function);
  }

  /** Calls a function whose last parameter, not given here, is the message. */
  synchronized void call(String name, Object... arguments) {
    byte[] message = new byte[MESSAGE_SIZE];
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = message;
    int status = function(name).invokeInt(all);
    String text = text(message, 0, MESSAGE_SIZE).strip();
    String reason = text.isEmpty() ? name + " returned " + status + " and gave no reason" : text;
    if (status == BAD_INPUT) {
      throw new InputException(request.file() + ": " + reason);
    }
    if (status != 0) {
      throw new FailureException(file.getFileName() + " failed: " + reason);
    }
    if (!text.isEmpty()) {
      request.notes().warn(file.getFileName() + ": " + text);
    }
  }

  /** Returns whether the library has one of the optional functions. */
  boolean exports(String name) {
    try {
      function(name);
      return true;
    } catch (InputException absent) {
      return false;
    }
  }

  com.sun.jna.Function function(String name) {
    try {
      return library.getFunction(name);
    } catch (UnsatisfiedLinkError e) {
      throw new InputException(
          file
              + " does not export "
              + name
              + ", which modecomb_solver.h requires. In C++ it needs extern \"C\", and in Fortran bind(c)",
          e);
    }
  }

  /** Reports a result that the header does not allow. */
  FailureException breach(String what) {
    return new FailureException(file.getFileName() + " gave a result that cannot be used: " + what);
  }

  static String text(byte[] bytes, int offset, int size) {
    int length = 0;
    while (length < size && bytes[offset + length] != 0) {
      length++;
    }
    return new String(bytes, offset, length, StandardCharsets.UTF_8);
  }
}
