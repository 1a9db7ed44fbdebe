package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32;

/** Read-only bytes of any length, on the heap or mapped from a file. Thread-safe. */
final class Bytes {
  /** Less than this is copied to the heap, which leaves the file free to be replaced or removed. */
  static final int LARGEST_ON_HEAP = 1 << 23;

  private static final int CHUNK_BITS = 30;
  private static final long CHUNK = 1L << CHUNK_BITS;

  /** Chunks overlap, so that any run of bytes up to this length lies within one. */
  static final int LONGEST_RUN = 1 << 20;

  private final ByteBuffer[] chunks;
  private final long length;

  private Bytes(ByteBuffer[] chunks, long length) {
    this.chunks = chunks;
    this.length = length;
  }

  static Bytes of(byte[] bytes) {
    return new Bytes(new ByteBuffer[] {ByteBuffer.wrap(bytes)}, bytes.length);
  }

  /** Returns part of a file. It stays readable after the channel is closed. */
  static Bytes of(FileChannel file, long offset, long length) throws IOException {
    if (length <= LARGEST_ON_HEAP) {
      return of(read(file, offset, (int) length).array());
    }
    ByteBuffer[] chunks = new ByteBuffer[(int) (length >> CHUNK_BITS) + 1];
    for (int i = 0; i < chunks.length; i++) {
      long start = i * CHUNK;
      chunks[i] =
          file.map(
              FileChannel.MapMode.READ_ONLY,
              offset + start,
              Math.min(CHUNK + LONGEST_RUN, length - start));
    }
    return new Bytes(chunks, length);
  }

  /** Returns a copy of part of a file, little-endian. */
  static ByteBuffer read(FileChannel file, long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    while (buffer.hasRemaining()) {
      if (offset < 0 || offset > file.size() || file.read(buffer, offset + buffer.position()) < 0) {
        throw Zip.damaged("it ends too soon");
      }
    }
    return buffer.flip();
  }

  long length() {
    return length;
  }

  /** Returns a view of at most {@link #LONGEST_RUN} bytes. */
  ByteBuffer run(long offset, int count) {
    return chunks[(int) (offset >> CHUNK_BITS)].slice((int) (offset & (CHUNK - 1)), count);
  }

  int crc() {
    CRC32 crc = new CRC32();
    for (long offset = 0; offset < length; offset += LONGEST_RUN) {
      crc.update(run(offset, (int) Math.min(LONGEST_RUN, length - offset)));
    }
    return (int) crc.getValue();
  }
}
