package org.modecomb.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Remembers a failed write, which a {@code PrintWriter} on top of it would swallow. */
final class WatchedOutput extends OutputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final OutputStream out;
  private @Nullable IOException failure;

  private WatchedOutput(OutputStream out) {
    this.out = out;
  }

  /** Writes all of the content or throws. The stream stays open even if the content closes it. */
  static void fill(OutputStream out, AtomicFile.Content content) throws IOException {
    WatchedOutput watched = new WatchedOutput(out);
    OutputStream buffered = new BufferedOutputStream(watched, BUFFER_BYTES);
    content.writeTo(buffered);
    buffered.flush();
    if (watched.failure != null) {
      throw watched.failure;
    }
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}
