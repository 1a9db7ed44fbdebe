package org.modecomb.bridge.internal.archive;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.modecomb.files.Limits;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;

/** One array of an archive, read in place. Thread-safe. */
final class NpyArray {
  /** Columns transposed at a time: one cache line of the destination. */
  private static final int TILE = 8;

  private static final int LONGEST_RUN = ArchiveBytes.LONGEST_RUN / Double.BYTES;

  private static final int TEXT_RUN_BYTES = 1 << 16;

  private final String key;
  private final ArchiveBytes bytes;
  private final NpyHeader header;

  NpyArray(String key, ArchiveBytes bytes) {
    this.key = key;
    this.bytes = bytes;
    this.header = NpyHeader.read(key, bytes);
  }

  String key() {
    return key;
  }

  long[] shape() {
    return header.shape().clone();
  }

  long count() {
    return header.count();
  }

  /** Checks that this holds numbers in a shape. A vector may also be one row or one column. */
  NpyArray requireNumbers(String meaning, long... shape) {
    if (header.isText()) {
      throw new InputException("'" + key + "' holds text, but must hold numbers");
    }
    return requireShape(meaning, shape);
  }

  NpyArray requireText(String meaning, long length) {
    if (!header.isText()) {
      throw new InputException(
          "'" + key + "' holds numbers, but must hold text: save it as array.astype(str)");
    }
    return requireShape(meaning, length);
  }

  private NpyArray requireShape(String meaning, long... wanted) {
    long[] shape = header.shape();
    boolean isVector = Arrays.stream(shape).filter(size -> size != 1).count() <= 1;
    if (wanted.length == 1 ? isVector && count() == wanted[0] : Arrays.equals(shape, wanted)) {
      return this;
    }
    boolean transposed =
        wanted.length == 2 && Arrays.equals(shape, new long[] {wanted[1], wanted[0]});
    throw new InputException(
        "'"
            + key
            + "' has the shape "
            + NpyHeader.describe(shape)
            + ", but must be "
            + NpyHeader.describe(wanted)
            + ": "
            + meaning
            + (transposed ? ". Save its transpose" : ""));
  }

  /** Returns consecutive numbers of a vector. */
  double[] numbers(long first, int count) {
    double[] values = new double[count];
    read(first, count, values, 0);
    return values;
  }

  /** Returns all of a vector of whole numbers. */
  int[] integers() {
    Limits.checkMemory("'" + key + "'", count() * (Double.BYTES + Integer.BYTES));
    double[] values = numbers(0, Math.toIntExact(count()));
    for (double value : values) {
      if (value != (int) value) {
        throw new InputException(
            "'" + key + "' holds " + value + ", but needs whole numbers of 32 bits");
      }
    }
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }

  /** Checks the shape of a matrix, and returns all of it, row by row. */
  double[][] table(String meaning, int height, int width) {
    requireNumbers(meaning, height, width);
    Limits.checkMemory("'" + key + "'", 2 * count() * Double.BYTES);
    double[] flat = numbers(0, Math.toIntExact(count()));
    double[][] rows = new double[height][width];
    for (int i = 0; i < height; i++) {
      for (int k = 0; k < width; k++) {
        rows[i][k] = flat[header.columnMajor() ? k * height + i : i * width + k];
      }
    }
    return rows;
  }

  double number(long index) {
    return numbers(index, 1)[0];
  }

  /** Reads column {@code first + i} of row {@code rows[j]} into {@code j * count + i}. */
  void readBlock(int[] rows, int first, int count, double[] into) {
    long[] shape = header.shape();
    Objects.checkFromIndexSize(first, count, shape[1]);
    if (!header.columnMajor()) {
      for (int j = 0; j < rows.length; j++) {
        read(rows[j] * shape[1] + first, count, into, j * count);
      }
      return;
    }
    int height = Arrays.stream(rows).max().orElse(0) + 1;
    double[] tile = new double[Math.min(TILE, count) * height];
    for (int start = 0; start < count; start += TILE) {
      int width = Math.min(TILE, count - start);
      for (int i = 0; i < width; i++) {
        read((first + start + i) * shape[0], height, tile, i * height);
      }
      for (int i = 0; i < width; i++) {
        scatter(tile, i * height, rows, into, start + i, count);
      }
    }
  }

  private static void scatter(
      double[] from, int column, int[] rows, double[] into, int at, int step) {
    for (int j = 0; j < rows.length; j++) {
      into[at + j * step] = from[column + rows[j]];
    }
  }

  String text(long index) {
    return header.type() == 'U'
        ? unicode(codePoints(index, 1), 0, index)
        : utf8(items(index, 1), index);
  }

  /** Gives each text and its index in turn, which is far quicker than asking for each. */
  void forEachText(ObjIntConsumer<String> consumer) {
    int step = Math.max(1, TEXT_RUN_BYTES / Math.max(1, header.itemBytes()));
    for (int first = 0; first < count(); first += step) {
      CancelledException.check();
      int count = (int) Math.min(step, count() - first);
      int[] points = header.type() == 'U' ? codePoints(first, count) : null;
      for (int i = 0; i < count; i++) {
        consumer.accept(
            points == null ? text(first + i) : unicode(points, i, first + i), first + i);
      }
    }
  }

  private int[] codePoints(long first, int count) {
    int[] points = new int[count * header.itemBytes() / Integer.BYTES];
    items(first, count).asIntBuffer().get(points);
    return points;
  }

  /** Returns one of the items whose code points are given. Its index in the array names it. */
  private String unicode(int[] points, int item, long index) {
    int length = header.itemBytes() / Integer.BYTES;
    int start = item * length;
    while (length > 0 && points[start + length - 1] == 0) {
      length--;
    }
    try {
      return new String(points, start, length);
    } catch (IllegalArgumentException e) {
      throw new InputException("entry " + (index + 1) + " of '" + key + "' is not Unicode text", e);
    }
  }

  private String utf8(ByteBuffer item, long index) {
    while (item.limit() > 0 && item.get(item.limit() - 1) == 0) {
      item.limit(item.limit() - 1);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(item).toString();
    } catch (CharacterCodingException e) {
      throw new InputException(
          "entry " + (index + 1) + " of '" + key + "' is not UTF-8: save it as str, not bytes", e);
    }
  }

  private ByteBuffer items(long first, int count) {
    return bytes
        .run(header.dataOffset() + first * header.itemBytes(), count * header.itemBytes())
        .order(header.order());
  }

  private void read(long first, int count, double[] into, int offset) {
    for (int done = 0; done < count; done += LONGEST_RUN) {
      int length = Math.min(LONGEST_RUN, count - done);
      ByteBuffer run = items(first + done, length);
      int at = offset + done;
      if (header.type() != 'f') {
        for (int i = 0; i < length; i++) {
          into[at + i] = integer(run);
        }
      } else if (header.itemBytes() == Double.BYTES) {
        run.asDoubleBuffer().get(into, at, length);
      } else {
        for (int i = 0; i < length; i++) {
          into[at + i] = run.getFloat(i * Float.BYTES);
        }
      }
    }
  }

  private double integer(ByteBuffer run) {
    long value =
        switch (header.itemBytes()) {
          case 1 -> run.get();
          case 2 -> run.getShort();
          case 4 -> run.getInt();
          default -> run.getLong();
        };
    return value < 0 && header.type() == 'u'
        ? (double) value + Math.scalb(1.0, 8 * header.itemBytes())
        : (double) value;
  }
}
