package org.modecomb.bridge.internal.opensees;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.modecomb.bridge.internal.opensees.commands.Transport;
import org.modecomb.spi.FailureException;

/**
 * CPython inside this JVM, through JNA and Python's stable C API. It cannot be unloaded, and
 * OpenSees may end the process, so only a worker uses it.
 *
 * <p>Python's main thread runs the script and every OpenSees command. It stays inside Python, since
 * a paused script is still under way, so requests reach it from another thread through a queue.
 */
final class EmbeddedPython implements Transport {
  /** RTLD_NOW and RTLD_GLOBAL: extension modules look for Python's symbols in the process. */
  private static final int GLOBAL = Platform.isMac() ? 0x2 | 0x8 : 0x2 | 0x100;

  /** Solvers expect a main thread's stack, and Fortran keeps large arrays on it. */
  private static final long STACK_BYTES = 256L << 20;

  private final NativeLibrary python;
  private final Pointer exchange;

  /**
   * @throws UnsatisfiedLinkError if the library cannot be loaded, or lacks a function
   */
  EmbeddedPython(Python installation, Path stubs) {
    python =
        NativeLibrary.getInstance(
            installation.library(),
            Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, GLOBAL));
    // From the program's name Python finds its virtual environment and its packages.
    function("Py_SetProgramName").invokeVoid(new Object[] {wide(installation.executable())});
    CompletableFuture<Pointer> started = new CompletableFuture<>();
    Thread main = new Thread(null, () -> serve(stubs, started), "python", STACK_BYTES);
    main.setDaemon(true);
    main.start();
    try {
      exchange = started.join();
    } catch (CompletionException e) {
      throw new FailureException(
          String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()), e);
    }
    // This keeps Python's state for our thread, which it would otherwise make anew for each
    // request.
    function("PyGILState_Ensure").invokeInt(new Object[0]);
    function("PyEval_SaveThread").invokePointer(new Object[0]);
  }

  /** Starts Python on this thread, hands out the function that takes requests, and serves them. */
  private void serve(Path stubs, CompletableFuture<Pointer> started) {
    try {
      function("Py_InitializeEx").invokeVoid(new Object[] {0});
      Pointer folder =
          call("PyUnicode_FromString", (Object) Native.toByteArray(stubs.toString(), "UTF-8"));
      function("PyList_Append").invokeInt(new Object[] {call("PySys_GetObject", "path"), folder});
      Pointer runner = call("PyImport_ImportModule", "modecomb_runner");
      Pointer embedded = call("PyObject_GetAttrString", runner, "embedded");
      Pointer functions = call("PyObject_CallObject", embedded, Pointer.NULL);
      started.complete(call("PyTuple_GetItem", functions, 1L));
      call("PyObject_CallObject", call("PyTuple_GetItem", functions, 0L), Pointer.NULL);
    } catch (RuntimeException | LinkageError e) {
      started.completeExceptionally(e);
    }
  }

  /** Returns a path as wide characters, in memory that is never freed, as Python requires. */
  private Pointer wide(String path) {
    if (!Platform.isWindows()) {
      return call("Py_DecodeLocale", path, Pointer.NULL);
    }
    // Python would decode bytes as UTF-8 here, where JNA gives them in the system's code page.
    Pointer text = new Pointer(Native.malloc((path.length() + 1L) * Native.WCHAR_SIZE));
    text.setWideString(0, path);
    return text;
  }

  @Override
  public ByteBuffer exchange(byte[] request) {
    int lock = function("PyGILState_Ensure").invokeInt(new Object[0]);
    try {
      Pointer bytes = call("PyBytes_FromStringAndSize", request, (long) request.length);
      Pointer arguments = call("PyTuple_New", 1L);
      // The tuple takes over the reference to the bytes.
      function("PyTuple_SetItem").invokeInt(new Object[] {arguments, 0L, bytes});
      Pointer reply = call("PyObject_CallObject", exchange, arguments);
      PointerByReference content = new PointerByReference();
      LongByReference length = new LongByReference();
      function("PyBytes_AsStringAndSize").invokeInt(new Object[] {reply, content, length});
      byte[] copy = content.getValue().getByteArray(0, Math.toIntExact(length.getValue()));
      function("Py_DecRef").invokeVoid(new Object[] {reply});
      function("Py_DecRef").invokeVoid(new Object[] {arguments});
      return ByteBuffer.wrap(copy);
    } finally {
      function("PyGILState_Release").invokeVoid(new Object[] {lock});
    }
  }

  private Function function(String name) {
    return python.getFunction(name);
  }

  private Pointer call(String name, Object... arguments) {
    Pointer result = function(name).invokePointer(arguments);
    if (result == null) {
      function("PyErr_Print").invokeVoid(new Object[0]);
      throw new FailureException(
          "the embedded Python failed in " + name + ". Try --source-option transport=pipe");
    }
    return result;
  }
}
