package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.modecomb.files.AtomicFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;

/** Writes the arrays of a .npz file, uncompressed so that they can be read in place. */
final class NpzOutput implements AutoCloseable {
  /** A fixed date, so that one model always gives the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final int BLOCK_VALUES = 1 << 16;

  /** Reads columns in the layout of {@link ModalModel#readModal}. */
  @FunctionalInterface
  interface Columns {
    void read(int first, int count, double[] into);
  }

  private final ZipOutputStream zip;

  NpzOutput(OutputStream out) {
    zip = new ZipOutputStream(out);
  }

  void scalar(String key, double value) throws IOException {
    add(
        key,
        NpyHeader.encode("<f8"),
        Double.BYTES,
        out ->
            out.write(
                ByteBuffer.allocate(Double.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putDouble(value)
                    .array()));
  }

  /** Writes integers in column-major order. */
  void integers(String key, int[] values, long... shape) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(values);
    add(key, NpyHeader.encode("<i4", shape), bytes.capacity(), out -> out.write(bytes.array()));
  }

  void vector(String key, int length, IntToDoubleFunction value) throws IOException {
    Columns columns =
        (first, count, into) -> {
          for (int i = 0; i < count; i++) {
            into[i] = value.applyAsDouble(first + i);
          }
        };
    add(
        key,
        NpyHeader.encode("<f8", length),
        (long) length * Double.BYTES,
        out -> stream(1, length, columns, out));
  }

  void matrix(String key, int height, int width, Columns columns) throws IOException {
    add(
        key,
        NpyHeader.encode("<f8", height, width),
        (long) height * width * Double.BYTES,
        out -> stream(height, width, columns, out));
  }

  /** Writes text: one entry for the empty shape, else a vector. */
  void text(String key, IntFunction<String> entry, long... shape) throws IOException {
    int length = shape.length == 0 ? 1 : (int) shape[0];
    int width =
        IntStream.range(0, length)
            .mapToObj(entry)
            .mapToInt(text -> text.codePointCount(0, text.length()))
            .reduce(1, Math::max);
    if (width > NpyHeader.LONGEST_TEXT) {
      throw new InputException(
          "an archive's "
              + key
              + " are limited to "
              + NpyHeader.LONGEST_TEXT
              + " characters, but one has "
              + width);
    }
    add(
        key,
        NpyHeader.encode("<U" + width, shape),
        (long) length * width * Integer.BYTES,
        out -> {
          for (int i = 0; i < length; i++) {
            ByteBuffer item =
                ByteBuffer.allocate(width * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            entry.apply(i).codePoints().forEachOrdered(item::putInt);
            out.write(item.array());
          }
        });
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static void stream(int height, int width, Columns columns, OutputStream out)
      throws IOException {
    int step = Math.min(width, Math.max(1, BLOCK_VALUES / height));
    double[] block = new double[step * height];
    ByteBuffer bytes =
        ByteBuffer.allocate(block.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int first = 0; first < width; first += step) {
      int count = Math.min(step, width - first);
      columns.read(first, count, block);
      bytes.clear();
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < height; j++) {
          bytes.putDouble(block[j * count + i]);
        }
      }
      out.write(bytes.array(), 0, bytes.position());
    }
  }

  /** Produces the data twice, because an uncompressed member's checksum goes before it. */
  private void add(String key, byte[] header, long dataBytes, AtomicFile.Content data)
      throws IOException {
    CRC32 crc = new CRC32();
    crc.update(header);
    data.writeTo(new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
    ZipEntry entry = new ZipEntry(key + ".npy");
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(header.length + dataBytes);
    entry.setCrc(crc.getValue());
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
    zip.write(header);
    data.writeTo(zip);
    zip.closeEntry();
  }
}
