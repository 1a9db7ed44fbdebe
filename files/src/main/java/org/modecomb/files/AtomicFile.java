package org.modecomb.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;

/**
 * Writes files whole or not at all, and never over an input. Each is written beside its target, and
 * all are renamed into place on {@link #commit}. Closing, or a shutdown, removes what is left.
 */
public final class AtomicFile implements AutoCloseable {
  private static final int MOST_LINKS = 40;

  /** Writes a file's bytes to a buffered stream, which it need not close. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A file to replace by another, or to remove. */
  private record Change(Path target, @Nullable Path replacement) {}

  private final List<Path> inputs;
  private final List<Change> changes = new ArrayList<>();
  private final Deque<Path> leftovers = new ArrayDeque<>();
  private final Cleanup cleanup =
      Cleanup.register(() -> leftovers.forEach(Scratch::removeIfPossible));

  private AtomicFile(Collection<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /** Writes one file, making its folder if need be. */
  public static void write(Path target, Collection<Path> inputs, Content content) {
    try (AtomicFile file = stage(inputs)) {
      file.add(target, content);
      file.commit();
    }
  }

  /** Starts a set of files that are committed together. Use it from one thread. */
  public static AtomicFile stage(Collection<Path> inputs) {
    return new AtomicFile(inputs);
  }

  /**
   * Checks a target before long work.
   *
   * @throws InputException if it is a folder, is read-only, or is an input by any name or link
   */
  public static void check(Path target, Collection<Path> inputs) {
    if (Files.isDirectory(target)) {
      throw new InputException("cannot write " + target + ": it is a folder");
    }
    for (Path input : inputs) {
      if (isSame(target, input)) {
        throw new InputException(
            "will not overwrite "
                + target
                + ": it is the input "
                + input
                + ". Choose another place for the output");
      }
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new InputException("cannot write " + target + ": it is read-only");
    }
  }

  /** Writes a file's content now, out of sight until the commit. */
  public void add(Path target, Content content) {
    check(target, inputs);
    try {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        // A device or a pipe has nothing to keep whole, and a rename would destroy it.
        try (OutputStream out = Files.newOutputStream(target)) {
          WatchedOutput.fill(out, content);
        }
        return;
      }
      Path real = followLinks(target.toAbsolutePath());
      Path temporary = hiddenBeside(real);
      try (FileChannel channel = Cleanup.whole(() -> create(temporary))) {
        copyPermissions(real, temporary);
        WatchedOutput.fill(java.nio.channels.Channels.newOutputStream(channel), content);
        channel.force(false);
      }
      changes.add(new Change(real, temporary));
    } catch (IOException e) {
      throw failure(target, e);
    } catch (UncheckedIOException e) {
      throw failure(target, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Removes a file at the commit, if it is there and is not an input. */
  public void remove(Path stale) {
    if (Files.isRegularFile(stale) && inputs.stream().noneMatch(input -> isSame(stale, input))) {
      changes.add(0, new Change(stale.toAbsolutePath(), null));
    }
  }

  /** Puts every file in place or, if one cannot be replaced, leaves all as they were. */
  public void commit() {
    try {
      Cleanup.whole(this::renameAll);
    } catch (IOException e) {
      throw new FailureException("cannot restore the earlier results: " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    cleanup.close();
  }

  private boolean renameAll() throws IOException {
    Deque<Path[]> renames = new ArrayDeque<>();
    List<Path> backups = new ArrayList<>();
    for (Change change : changes) {
      try {
        if (Files.exists(change.target()) && (changes.size() > 1 || change.replacement() == null)) {
          Path backup = hiddenBeside(change.target());
          renames.push(rename(change.target(), backup));
          backups.add(backup);
        }
        if (change.replacement() != null) {
          renames.push(rename(change.replacement(), change.target()));
        }
      } catch (IOException e) {
        for (Path[] done : renames) {
          rename(done[1], done[0]);
        }
        throw failure(change.target(), e);
      }
    }
    backups.forEach(Scratch::removeIfPossible);
    leftovers.clear();
    changes.clear();
    return true;
  }

  private static Path[] rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    return new Path[] {from, to};
  }

  private FileChannel create(Path temporary) throws IOException {
    makeFolder(temporary.getParent());
    FileChannel channel =
        FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    leftovers.push(temporary);
    return channel;
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      makeFolder(folder.getParent());
      leftovers.push(Files.createDirectories(folder));
    }
  }

  private static void copyPermissions(Path from, Path to) {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    try {
      if (view != null && Files.exists(from)) {
        view.setPermissions(Files.getPosixFilePermissions(from));
      }
    } catch (IOException e) {
      // Some file systems, such as FAT and network shares, have no permissions to keep.
    }
  }

  private static Path followLinks(Path path) throws IOException {
    Path real = path;
    for (int links = 0; Files.isSymbolicLink(real); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      real = real.resolveSibling(Files.readSymbolicLink(real));
    }
    return real;
  }

  private static Path hiddenBeside(Path target) {
    return target.resolveSibling(
        ".modecomb-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  private static boolean isSame(Path target, Path input) {
    try {
      // Normalising catches "new-folder/../input", which does not exist until the folder is made.
      return Files.isSameFile(Files.exists(target) ? target : target.normalize(), input);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  private static FailureException failure(Path target, IOException cause) {
    // An interrupt closes the file under a write, which is no fault of the disk.
    CancelledException.check();
    return new FailureException("cannot write " + target + ": " + reason(cause), cause);
  }

  /** Says why a file operation failed, where the exception's own message is only a path. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason != null ? reason : e.toString();
  }
}
