package org.modecomb.engine.internal.analysis;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;

/**
 * One number for each output. A long column lies in a mapped temporary file, so the heap does not
 * grow. The file's name is removed as soon as it is open, so nothing is ever left behind. Windows
 * cannot remove a file that is mapped, so there every column stays on the heap.
 */
final class ResultColumn {
  private static final int MOST_ON_HEAP = 1 << 18;
  private static final int CHUNK_BITS = 27;
  private static final int CHUNK = 1 << CHUNK_BITS;

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final DoubleBuffer[] chunks;

  ResultColumn(int length) {
    chunks = length <= MOST_ON_HEAP || WINDOWS ? onHeap(length) : mapped(length);
  }

  private static DoubleBuffer[] onHeap(int length) {
    DoubleBuffer[] chunks = new DoubleBuffer[((length - 1) >> CHUNK_BITS) + 1];
    Arrays.setAll(chunks, c -> DoubleBuffer.allocate(Math.min(CHUNK, length - c * CHUNK)));
    return chunks;
  }

  double get(int index) {
    return chunks[index >> CHUNK_BITS].get(index & (CHUNK - 1));
  }

  void set(int index, double value) {
    chunks[index >> CHUNK_BITS].put(index & (CHUNK - 1), value);
  }

  private static DoubleBuffer[] mapped(int length) {
    try (FileChannel file =
        FileChannel.open(
            Files.createTempFile("modecomb", ".peaks"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      // Writing first claims the space: a full disk under a mapping would crash the JVM.
      ByteBuffer zeros = ByteBuffer.allocateDirect(1 << 18);
      while (file.position() < (long) length * Double.BYTES) {
        file.write(zeros.clear());
      }
      DoubleBuffer[] chunks = new DoubleBuffer[((length - 1) >> CHUNK_BITS) + 1];
      for (int c = 0; c < chunks.length; c++) {
        long first = (long) c * CHUNK;
        chunks[c] =
            file.map(
                    FileChannel.MapMode.READ_WRITE,
                    first * Double.BYTES,
                    Math.min(CHUNK, length - first) * Double.BYTES)
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
      }
      return chunks;
    } catch (IOException e) {
      CancelledException.check();
      throw new FailureException(
          "cannot keep results in "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + e.getMessage()
              + ". Free some space there",
          e);
    }
  }
}
