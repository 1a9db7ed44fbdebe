package org.modecomb.cli.windows;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Standard output or error on Windows. It takes UTF-8, which a file or a pipe gets unchanged.
 *
 * <p>A console would read those bytes in its own code page, and show {@code ü} as two other signs.
 * So it is given characters instead. That takes a native call, whose library is slow to load, and
 * is therefore put off until there is text outside ASCII.
 */
public final class WindowsOutput extends OutputStream {
  private static final int STD_OUTPUT_HANDLE = -11;
  private static final int STD_ERROR_HANDLE = -12;

  /** Old consoles refuse a long write. */
  private static final int MOST_CHARACTERS = 4096;

  private final OutputStream bytes;
  private final int standardHandle;
  private final CharsetDecoder decoder =
      StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** The first bytes of a character that the last write cut in two. */
  private ByteBuffer unfinished = ByteBuffer.allocate(0);

  private boolean looked;
  private @Nullable Pointer console;

  private WindowsOutput(FileDescriptor descriptor, int standardHandle) {
    this.bytes = new FileOutputStream(descriptor);
    this.standardHandle = standardHandle;
  }

  public static WindowsOutput standardOutput() {
    return new WindowsOutput(FileDescriptor.out, STD_OUTPUT_HANDLE);
  }

  public static WindowsOutput standardError() {
    return new WindowsOutput(FileDescriptor.err, STD_ERROR_HANDLE);
  }

  /** Returns whether this leads to a console, and not to a file or a pipe. */
  public synchronized boolean isConsole() {
    if (!looked) {
      looked = true;
      try {
        Pointer handle = kernel("GetStdHandle").invokePointer(new Object[] {standardHandle});
        if (kernel("GetConsoleMode").invokeInt(new Object[] {handle, new IntByReference()}) != 0) {
          console = handle;
        }
      } catch (LinkageError e) {
        // Some offices forbid libraries in the temporary folder. The bytes then go out unchanged.
      }
    }
    return console != null;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] utf8, int offset, int length) throws IOException {
    boolean isAscii = IntStream.range(offset, offset + length).allMatch(i -> utf8[i] >= 0);
    if (isAscii || !isConsole()) {
      bytes.write(utf8, offset, length);
      return;
    }
    unfinished =
        ByteBuffer.allocate(unfinished.remaining() + length)
            .put(unfinished)
            .put(utf8, offset, length)
            .flip();
    for (boolean more = true; more; ) {
      CharBuffer text = CharBuffer.allocate(MOST_CHARACTERS);
      more = decoder.decode(unfinished, text, false).isOverflow();
      Object[] arguments = {console, text.array(), text.position(), new IntByReference(), null};
      if (text.position() > 0 && kernel("WriteConsoleW").invokeInt(arguments) == 0) {
        throw new IOException("the console has closed");
      }
    }
  }

  private static Function kernel(String function) {
    return NativeLibrary.getInstance("kernel32").getFunction(function, Function.ALT_CONVENTION);
  }
}
