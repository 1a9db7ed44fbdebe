package org.modecomb.bridge.internal.library;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modecomb.spi.Axis;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** A model that a library has solved. Every value that the library gives is checked here. */
final class LibrarySession implements AutoCloseable {
  static final int OWN_FORMAT = 0;
  static final int MATRICES_FORMAT = 1;

  /** Room for either of the header's two structs. */
  private static final int STRUCT_BYTES = 64;

  private static final int NAME_SIZE = 128;
  private static final int MOST_MODES = 2 * ModeSet.MOST_MODES;
  private static final List<ResponseKind> KINDS =
      List.of(
          ResponseKind.DISPLACEMENT,
          ResponseKind.FORCE,
          ResponseKind.STRESS,
          ResponseKind.ACCELERATION,
          ResponseKind.OTHER);

  /** The header's {@code modecomb_info}. */
  record ModelInfo(
      double gravity,
      double[] mass,
      int modes,
      int responses,
      int vertical,
      boolean hasDamping,
      boolean hasStatic) {}

  record SolvedModes(double[] omega, double[] participation, double[] damping) {}

  private final SolverLibrary library;
  private final Pointer handle;
  private final ModelInfo info;

  LibrarySession(SolverLibrary library, Path path, int format, ModelRequest request) {
    this.library = library;
    PointerByReference model = new PointerByReference();
    try (Memory pathText = text(path.toString());
        Memory options = text(request.option(LibrarySource.OPTIONS).orElse(""));
        Memory asked = new Memory(STRUCT_BYTES);
        Memory told = new Memory(STRUCT_BYTES)) {
      asked.setPointer(0, pathText);
      asked.setPointer(Native.POINTER_SIZE, options);
      fields(asked)
          .position(2 * Native.POINTER_SIZE)
          .putDouble(ModelRequest.MASS_TARGET)
          .putInt(format)
          .putInt(request.modes().orElse(0))
          .putInt(request.vertical().map(Axis::ordinal).orElse(-1))
          .putInt(request.directions().stream().mapToInt(axis -> 1 << axis.ordinal()).sum())
          .putInt(request.verticalExcited() ? 1 : 0);
      told.clear();
      fields(told)
          .putDouble(0)
          .putDouble(-1)
          .putDouble(-1)
          .putDouble(-1)
          .putInt(0)
          .putInt(0)
          .putInt(Axis.Z.ordinal());
      library.call("modecomb_open", asked, model, told);
      info = checked(fields(told));
    }
    handle = model.getValue();
  }

  ModelInfo info() {
    return info;
  }

  SolvedModes modes() {
    int n = info.modes();
    SolvedModes modes = new SolvedModes(unset(n), unset(3 * n), unset(n));
    library.call(
        "modecomb_read_modes", handle, modes.omega(), modes.participation(), modes.damping());
    for (int j = 0; j < n; j++) {
      double omega = modes.omega()[j];
      if (!(omega > 0 && Double.isFinite(omega))
          || (j > 0 && omega < modes.omega()[j - 1] * (1 - 1e-9))) {
        throw library.breach(
            "frequencies must be positive and ascend, but omega of mode "
                + (j + 1)
                + " is "
                + omega);
      }
    }
    return modes;
  }

  List<ResponseInfo> responses(int first, int count) {
    byte[] names = new byte[count * NAME_SIZE];
    int[] kinds = new int[count];
    Arrays.fill(kinds, -1);
    library.call("modecomb_read_names", handle, first, count, names, kinds);
    List<ResponseInfo> responses = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (kinds[i] < 0 || kinds[i] >= KINDS.size()) {
        throw library.breach("response " + (first + i + 1) + " has the kind " + kinds[i]);
      }
      responses.add(
          ResponseInfo.of(
              SolverLibrary.text(names, i * NAME_SIZE, NAME_SIZE), KINDS.get(kinds[i])));
    }
    return extras().placed(first, responses);
  }

  /** Returns a block of responses in all of the library's modes. */
  double[] modal(int first, int count) {
    return block("modecomb_read_modal", info.modes(), first, count);
  }

  double[] statics(int first, int count) {
    return block("modecomb_read_static", 3, first, count);
  }

  LibraryExtras extras() {
    return new LibraryExtras(library, handle);
  }

  FailureException breach(String what) {
    return library.breach(what);
  }

  @Override
  public void close() {
    library.function("modecomb_close").invokeVoid(new Object[] {handle});
  }

  private double[] block(String function, int rows, int first, int count) {
    double[] values = unset(Math.multiplyExact(rows, count));
    library.call(function, handle, first, count, values);
    for (int at = 0; at < values.length; at++) {
      if (!Double.isFinite(values[at])) {
        throw library.breach(
            function + " left response " + (first + at % count + 1) + " unset or not finite");
      }
    }
    return values;
  }

  private ModelInfo checked(ByteBuffer told) {
    ModelInfo given =
        new ModelInfo(
            told.getDouble(),
            new double[] {told.getDouble(), told.getDouble(), told.getDouble()},
            told.getInt(),
            told.getInt(),
            told.getInt(),
            told.getInt() != 0,
            told.getInt() != 0);
    if (given.modes() < 1 || given.modes() > MOST_MODES || given.responses() < 1) {
      throw library.breach(
          "it has " + given.modes() + " modes and " + given.responses() + " responses");
    }
    if (given.vertical() < 0 || given.vertical() > 2 || !(given.gravity() >= 0)) {
      throw library.breach(
          "its vertical axis is " + given.vertical() + " and its gravity " + given.gravity());
    }
    return given;
  }

  /** NaN shows up any value that the library fails to write. */
  static double[] unset(int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private static ByteBuffer fields(Memory struct) {
    return struct.getByteBuffer(0, STRUCT_BYTES).order(ByteOrder.nativeOrder());
  }

  private static Memory text(String text) {
    byte[] bytes = Native.toByteArray(text, StandardCharsets.UTF_8);
    Memory memory = new Memory(bytes.length);
    memory.write(0, bytes, 0, bytes.length);
    return memory;
  }
}
