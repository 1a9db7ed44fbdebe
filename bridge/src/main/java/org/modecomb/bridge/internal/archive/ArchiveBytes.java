package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;

/** Read-only bytes of any length, on the heap or in a file. Thread-safe. */
final class ArchiveBytes {
  /** Less than this is copied to the heap, which leaves the file free to be replaced or removed. */
  static final int LARGEST_ON_HEAP = 1 << 23;

  private static final int CHUNK_BITS = 30;
  private static final long CHUNK = 1L << CHUNK_BITS;

  /** Mapped chunks overlap, so that any run of bytes up to this length lies within one. */
  static final int LONGEST_RUN = 1 << 20;

  /** Gives a run of bytes. */
  @FunctionalInterface
  private interface Runs {
    ByteBuffer at(long offset, int count);
  }

  private final Runs runs;
  private final long length;

  private ArchiveBytes(Runs runs, long length) {
    this.runs = runs;
    this.length = length;
  }

  static ArchiveBytes of(byte[] bytes) {
    return new ArchiveBytes(
        (at, count) -> ByteBuffer.wrap(bytes, (int) at, count).slice(), bytes.length);
  }

  /** Maps part of a file. It stays readable after the channel is closed. */
  static ArchiveBytes mapped(FileChannel file, long offset, long length) throws IOException {
    ByteBuffer[] chunks = new ByteBuffer[(int) (length >> CHUNK_BITS) + 1];
    for (int i = 0; i < chunks.length; i++) {
      long start = i * CHUNK;
      chunks[i] =
          file.map(
              FileChannel.MapMode.READ_ONLY,
              offset + start,
              Math.min(CHUNK + LONGEST_RUN, length - start));
    }
    return new ArchiveBytes(
        (at, count) -> chunks[(int) (at >> CHUNK_BITS)].slice((int) (at & (CHUNK - 1)), count),
        length);
  }

  /** Reads part of a file on demand, for as long as the handle is open. */
  static ArchiveBytes through(RandomAccessFile handle, long offset, long length) {
    return new ArchiveBytes((at, count) -> read(handle, offset + at, count), length);
  }

  private static ByteBuffer read(RandomAccessFile handle, long offset, int count) {
    byte[] bytes = new byte[count];
    try {
      synchronized (handle) {
        handle.seek(offset);
        handle.readFully(bytes);
      }
    } catch (IOException e) {
      throw new FailureException("the archive can no longer be read: " + e, e);
    }
    return ByteBuffer.wrap(bytes);
  }

  /** Returns a copy of part of a file, little-endian. */
  static ByteBuffer read(FileChannel file, long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    while (buffer.hasRemaining()) {
      if (offset < 0 || offset > file.size() || file.read(buffer, offset + buffer.position()) < 0) {
        throw ZipReader.damaged("it ends too soon");
      }
    }
    return buffer.flip();
  }

  long length() {
    return length;
  }

  /** Returns a view of at most {@link #LONGEST_RUN} bytes. */
  ByteBuffer run(long offset, int count) {
    return runs.at(offset, count);
  }

  int crc() {
    CRC32 crc = new CRC32();
    for (long offset = 0; offset < length; offset += LONGEST_RUN) {
      CancelledException.check();
      crc.update(run(offset, (int) Math.min(LONGEST_RUN, length - offset)));
    }
    return (int) crc.getValue();
  }
}
