package org.modecomb.cli.server;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.FailureException;

/**
 * Exchanges messages with the Python package, whose module {@code _wire} is the other end.
 *
 * <p>A message is a mark, its length as an int32, and one value. A value is a letter for its type
 * and then its content, little-endian: N null, T true, F false, I int64, D float64, S text in
 * UTF-8, A an array of float64, L a list and M a map. The last four start with their count as an
 * int32.
 *
 * <p>While a live OpenSees model is read, the bridge talks on the same streams under another mark.
 * So this class never reads ahead.
 */
final class Channel {
  private static final byte[] MARK = {1, 'm', 'o', 'd', 'e', 'c', 'o', 'm', 'b', 3};

  private final DataInputStream in;
  private final OutputStream out;

  Channel(InputStream in, OutputStream out) {
    this.in = new DataInputStream(in);
    this.out = out;
  }

  /** Waits for a message. It throws {@link UncheckedIOException} once Python has gone. */
  synchronized @Nullable Object receive() {
    try {
      byte[] head = new byte[MARK.length + Integer.BYTES];
      in.readFully(head);
      byte[] body = new byte[little(ByteBuffer.wrap(head)).getInt(MARK.length)];
      in.readFully(body);
      return read(little(ByteBuffer.wrap(body)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends a list whose first item says what the others are. */
  synchronized void send(Object... message) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    write(List.of(message), body);
    try {
      out.write(buffer(MARK.length + Integer.BYTES).put(MARK).putInt(body.size()).array());
      body.writeTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Calls one of the user's functions with an array of values for each argument. Any thread may.
   */
  synchronized double[] call(long function, double[] first, double[] second) {
    send("call", function, first, second);
    if (receive() instanceof double[] values) {
      return values;
    }
    // Python keeps the exception, and raises it with its own traceback.
    throw new FailureException("a Python function failed");
  }

  private static @Nullable Object read(ByteBuffer bytes) {
    byte type = bytes.get();
    return switch (type) {
      case 'N' -> null;
      case 'T', 'F' -> type == 'T';
      case 'I' -> Long.valueOf(bytes.getLong());
      case 'D' -> Double.valueOf(bytes.getDouble());
      case 'S' -> {
        byte[] text = new byte[bytes.getInt()];
        bytes.get(text);
        yield new String(text, StandardCharsets.UTF_8);
      }
      case 'A' -> {
        double[] values = new double[bytes.getInt()];
        bytes.asDoubleBuffer().get(values);
        bytes.position(bytes.position() + values.length * Double.BYTES);
        yield values;
      }
      case 'L' -> {
        List<@Nullable Object> items = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
          items.add(read(bytes));
        }
        yield items;
      }
      case 'M' -> {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        for (int left = bytes.getInt(); left > 0; left--) {
          entries.put(String.valueOf(read(bytes)), read(bytes));
        }
        yield entries;
      }
      default -> throw new IllegalStateException("Python sent a value of the unknown type " + type);
    };
  }

  private static void write(@Nullable Object value, ByteArrayOutputStream bytes) {
    if (value == null) {
      bytes.write('N');
    } else if (value instanceof Boolean flag) {
      bytes.write(flag ? 'T' : 'F');
    } else if (value instanceof Double number) {
      bytes.writeBytes(buffer(9).put((byte) 'D').putDouble(number).array());
    } else if (value instanceof Number number) {
      bytes.writeBytes(buffer(9).put((byte) 'I').putLong(number.longValue()).array());
    } else if (value instanceof double[] values) {
      start('A', values.length, bytes);
      byte[] array = new byte[values.length * Double.BYTES];
      little(ByteBuffer.wrap(array)).asDoubleBuffer().put(values);
      bytes.writeBytes(array);
    } else if (value instanceof List<?> items) {
      start('L', items.size(), bytes);
      items.forEach(item -> write(item, bytes));
    } else if (value instanceof Map<?, ?> entries) {
      start('M', entries.size(), bytes);
      entries.forEach(
          (key, item) -> {
            write(key, bytes);
            write(item, bytes);
          });
    } else {
      byte[] text = value.toString().getBytes(StandardCharsets.UTF_8);
      start('S', text.length, bytes);
      bytes.writeBytes(text);
    }
  }

  private static void start(char type, int count, ByteArrayOutputStream bytes) {
    bytes.writeBytes(buffer(5).put((byte) type).putInt(count).array());
  }

  private static ByteBuffer buffer(int size) {
    return little(ByteBuffer.allocate(size));
  }

  private static ByteBuffer little(ByteBuffer buffer) {
    return buffer.order(ByteOrder.LITTLE_ENDIAN);
  }
}
