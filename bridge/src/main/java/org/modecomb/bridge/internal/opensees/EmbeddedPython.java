package org.modecomb.bridge.internal.opensees;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import org.modecomb.bridge.internal.opensees.commands.Transport;
import org.modecomb.spi.FailureException;

/**
 * CPython inside this JVM, through JNA and Python's stable C API. It cannot be unloaded, and
 * OpenSees may end the process, so only a worker uses it, from one thread.
 */
final class EmbeddedPython implements Transport {
  /** RTLD_NOW and RTLD_GLOBAL: extension modules look for Python's symbols in the process. */
  private static final int GLOBAL = Platform.isMac() ? 0x2 | 0x8 : 0x2 | 0x100;

  private final NativeLibrary python;
  private final Pointer answer;

  EmbeddedPython(Python installation, Path stubs) {
    python =
        NativeLibrary.getInstance(
            installation.library(),
            Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, GLOBAL));
    // From the program's name Python finds its virtual environment and its packages.
    function("Py_SetProgramName")
        .invokeVoid(
            new Object[] {call("Py_DecodeLocale", installation.executable(), Pointer.NULL)});
    function("Py_InitializeEx").invokeVoid(new Object[] {0});
    Pointer path = call("PySys_GetObject", "path");
    function("PyList_Append")
        .invokeInt(new Object[] {path, call("PyUnicode_DecodeFSDefault", stubs.toString())});
    Pointer runner = call("PyImport_ImportModule", "modecomb_runner");
    answer =
        call(
            "PyObject_CallObject",
            call("PyObject_GetAttrString", runner, "embedded"),
            Pointer.NULL);
  }

  @Override
  public ByteBuffer exchange(byte[] request) {
    Pointer bytes = call("PyBytes_FromStringAndSize", request, (long) request.length);
    Pointer arguments = call("PyTuple_New", 1L);
    // The tuple takes over the reference to the bytes.
    function("PyTuple_SetItem").invokeInt(new Object[] {arguments, 0L, bytes});
    Pointer reply = call("PyObject_CallObject", answer, arguments);
    PointerByReference content = new PointerByReference();
    LongByReference length = new LongByReference();
    function("PyBytes_AsStringAndSize").invokeInt(new Object[] {reply, content, length});
    byte[] copy = content.getValue().getByteArray(0, Math.toIntExact(length.getValue()));
    function("Py_DecRef").invokeVoid(new Object[] {reply});
    function("Py_DecRef").invokeVoid(new Object[] {arguments});
    return ByteBuffer.wrap(copy);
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
