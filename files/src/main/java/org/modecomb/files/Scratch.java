package org.modecomb.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.modecomb.spi.FailureException;

/** A private temporary folder, removed with its content on close and at shutdown. */
public final class Scratch implements AutoCloseable {
  private static final int REMOVAL_ATTEMPTS = 3;

  private final Path folder;
  private final Cleanup cleanup;

  private Scratch(Path folder) {
    this.folder = folder;
    this.cleanup = Cleanup.register(() -> remove(folder));
  }

  /** Makes a folder under {@code java.io.tmpdir}. */
  public static Scratch create() {
    try {
      return Cleanup.whole(
          () -> new Scratch(Files.createTempDirectory("modecomb-").toAbsolutePath()));
    } catch (IOException e) {
      throw new FailureException(
          "cannot make a scratch folder in "
              + System.getProperty("java.io.tmpdir")
              + ": "
              + AtomicFile.reason(e)
              + ". Name another place with -Djava.io.tmpdir",
          e);
    }
  }

  /** Takes over the removal of a scratch folder whose owner has died. */
  public static void remove(Path folder) {
    // A thread or a dying process may still be adding files.
    int attempts = 0;
    while (attempts++ < REMOVAL_ATTEMPTS && Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      removeTree(folder);
    }
  }

  /** Returns the folder's absolute path. */
  public Path path() {
    return folder;
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    cleanup.close();
  }

  /** Removes links, never what they point to. */
  private static void removeTree(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> children = Files.list(path)) {
        children.forEach(Scratch::removeTree);
      } catch (IOException | UncheckedIOException e) {
        // What cannot be listed stays, and must not hide the run's own outcome.
      }
    }
    removeIfPossible(path);
  }

  static void removeIfPossible(Path path) {
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // As above: a leftover must not hide the run's own outcome.
    }
  }
}
