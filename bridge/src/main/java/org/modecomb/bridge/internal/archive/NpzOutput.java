package org.modecomb.bridge.internal.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.modecomb.files.AtomicFile;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;

/** Writes the arrays of a .npz file, uncompressed so that they can be read in place. */
final class NpzOutput implements AutoCloseable {
  /** A fixed date, so that one model always gives the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final int BLOCK_VALUES = 1 << 16;
  private static final int LARGEST_KEPT = 1 << 24;

  /** Reads columns in the layout of {@link ModalModel#readModal}. */
  @FunctionalInterface
  interface Columns {
    void read(int first, int count, double[] into);
  }

  /** Reads part of one row, as {@link ModalModel#readCase} does. */
  @FunctionalInterface
  interface RowParts {
    void read(int row, int first, int count, double[] into);
  }

  /** Gives one entry of a matrix. */
  @FunctionalInterface
  interface MatrixEntries {
    double at(int row, int column);
  }

  private final ZipOutputStream zip;

  NpzOutput(OutputStream out) {
    zip = new ZipOutputStream(out);
  }

  void scalar(String key, double value) throws IOException {
    add(
        key,
        NpyHeader.encode("<f8", false),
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
    add(
        key,
        NpyHeader.encode("<i4", shape.length > 1, shape),
        bytes.capacity(),
        out -> out.write(bytes.array()));
  }

  void integers(String key, IntStream values) throws IOException {
    int[] all = values.toArray();
    integers(key, all, all.length);
  }

  /** Writes lists of integers as their lengths, and their items end to end. */
  void lists(String sizesKey, String itemsKey, List<List<Integer>> lists) throws IOException {
    integers(sizesKey, lists.stream().mapToInt(List::size));
    integers(itemsKey, lists.stream().flatMap(List::stream).mapToInt(item -> item));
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
        NpyHeader.encode("<f8", false, length),
        (long) length * Double.BYTES,
        out -> stream(1, length, columns, out));
  }

  void table(String key, int height, int width, MatrixEntries entries) throws IOException {
    rows(
        key,
        height,
        width,
        (row, first, count, into) -> {
          for (int i = 0; i < count; i++) {
            into[i] = entries.at(row, first + i);
          }
        });
  }

  /** Writes a matrix row by row, for one that is read a row at a time. */
  void rows(String key, int height, int width, RowParts rows) throws IOException {
    add(
        key,
        NpyHeader.encode("<f8", false, height, width),
        (long) height * width * Double.BYTES,
        out -> {
          for (int j = 0; j < height; j++) {
            int row = j;
            stream(1, width, (first, count, into) -> rows.read(row, first, count, into), out);
          }
        });
  }

  /** Writes a matrix column by column, for one that is read in blocks of columns. */
  void matrix(String key, int height, int width, Columns columns) throws IOException {
    add(
        key,
        NpyHeader.encode("<f8", true, height, width),
        (long) height * width * Double.BYTES,
        out -> stream(height, width, columns, out));
  }

  /** Writes text: one entry for the empty shape, else a vector. */
  void text(String key, IntFunction<String> entry, long... shape) throws IOException {
    int length = shape.length == 0 ? 1 : (int) shape[0];
    int longest = 1;
    for (int i = 0; i < length; i++) {
      CancelledException.check();
      String text = entry.apply(i);
      longest = Math.max(longest, text.codePointCount(0, text.length()));
    }
    int width = longest;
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
        NpyHeader.encode("<U" + width, false, shape),
        (long) length * width * Integer.BYTES,
        out -> streamText(length, width, entry, out));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static void streamText(int length, int width, IntFunction<String> entry, OutputStream out)
      throws IOException {
    int step = Math.min(length, Math.max(1, BLOCK_VALUES / width));
    int[] points = new int[step * width];
    ByteBuffer bytes =
        ByteBuffer.allocate(points.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int first = 0; first < length; first += step) {
      CancelledException.check();
      int count = Math.min(step, length - first);
      Arrays.fill(points, 0);
      for (int i = 0; i < count; i++) {
        copyCodePoints(entry.apply(first + i), points, i * width);
      }
      bytes.asIntBuffer().put(points);
      out.write(bytes.array(), 0, count * width * Integer.BYTES);
    }
  }

  private static void copyCodePoints(String text, int[] into, int start) {
    for (int i = 0, at = start; i < text.length(); i += Character.charCount(into[at++])) {
      into[at] = text.codePointAt(i);
    }
  }

  private static void stream(int height, int width, Columns columns, OutputStream out)
      throws IOException {
    int step = Math.min(width, Math.max(1, BLOCK_VALUES / height));
    double[] block = new double[step * height];
    double[] transposed = new double[block.length];
    ByteBuffer bytes =
        ByteBuffer.allocate(block.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int first = 0; first < width; first += step) {
      CancelledException.check();
      int count = Math.min(step, width - first);
      columns.read(first, count, block);
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < height; j++) {
          transposed[i * height + j] = block[j * count + i];
        }
      }
      bytes.asDoubleBuffer().put(transposed);
      out.write(bytes.array(), 0, count * height * Double.BYTES);
    }
  }

  /** An uncompressed member's checksum goes before it, so data are kept, or else produced twice. */
  private void add(String key, byte[] header, long dataBytes, AtomicFile.Content source)
      throws IOException {
    AtomicFile.Content data = source;
    if (dataBytes <= LARGEST_KEPT) {
      ByteArrayOutputStream kept = new ByteArrayOutputStream((int) dataBytes);
      source.writeTo(kept);
      data = kept::writeTo;
    }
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
