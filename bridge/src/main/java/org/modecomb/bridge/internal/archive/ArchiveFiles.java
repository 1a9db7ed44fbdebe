package org.modecomb.bridge.internal.archive;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Cleanup;
import org.modecomb.files.Scratch;

/**
 * The files that an open archive holds on to, until it is closed.
 *
 * <p>Mapping a file into memory is the fastest way to read it. But Java unmaps a file only when the
 * garbage collector gets to it, and until then Windows can neither delete nor replace the file. So
 * on Windows large arrays are read through a handle, which closes at once.
 */
final class ArchiveFiles implements AutoCloseable {
  private final boolean mayMap;
  private final List<Cleanup> handles = new ArrayList<>();
  private @Nullable Scratch scratch;

  /** Takes over the scratch folder that the archive lies in, if it does. */
  ArchiveFiles(@Nullable Scratch scratch) {
    this(scratch, !System.getProperty("os.name").startsWith("Windows"));
  }

  ArchiveFiles(@Nullable Scratch scratch, boolean mayMap) {
    this.scratch = scratch;
    this.mayMap = mayMap;
  }

  /** Returns a folder in which to unpack large arrays. */
  Path scratchFolder() {
    if (scratch == null) {
      scratch = Scratch.create();
    }
    return scratch.path();
  }

  /** Returns part of a file, which stays readable after the channel to it is closed. */
  ArchiveBytes part(Path file, FileChannel channel, long offset, long length) throws IOException {
    if (length <= ArchiveBytes.LARGEST_ON_HEAP) {
      return ArchiveBytes.of(ArchiveBytes.read(channel, offset, (int) length).array());
    }
    if (mayMap) {
      return ArchiveBytes.mapped(channel, offset, length);
    }
    // Unlike a channel, this handle is not closed by an interrupt, so the model can be used again.
    RandomAccessFile handle = new RandomAccessFile(file.toFile(), "r");
    handles.add(Cleanup.register(() -> close(handle)));
    return ArchiveBytes.through(handle, offset, length);
  }

  @Override
  public void close() {
    handles.forEach(Cleanup::close);
    if (scratch != null) {
      scratch.close();
    }
  }

  private static void close(RandomAccessFile handle) {
    try {
      handle.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }
}
