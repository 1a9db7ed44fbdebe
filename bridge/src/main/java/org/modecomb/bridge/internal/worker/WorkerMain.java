package org.modecomb.bridge.internal.worker;

import com.sun.jna.NativeLibrary;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.archive.ArchiveWriter;
import org.modecomb.files.AtomicFile;
import org.modecomb.files.Cleanup;
import org.modecomb.files.Scratch;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;

/**
 * The worker JVM. Its arguments are the task's class, the scratch folder and the parent's process
 * id.
 */
public final class WorkerMain implements Notes, Progress {
  static final String ARCHIVE = "model.npz";

  /** Solvers expect a main thread's stack, and Fortran keeps large arrays on it. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long WATCH_MILLIS = 100;

  private final Path folder;
  private final OutputStream messages;

  private WorkerMain(Path folder) throws IOException {
    this.folder = folder;
    this.messages = new FileOutputStream(folder.resolve(Message.FILE).toFile(), true);
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Path.of(args[1]);
    long parent = Long.parseLong(args[2]);
    WorkerMain worker = new WorkerMain(folder);
    Thread task = new Thread(null, () -> worker.run(args[0]), "solver", STACK_BYTES);
    task.start();
    while (task.isAlive() && isChildOf(parent)) {
      task.join(WATCH_MILLIS);
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Cleanup.runAll();
    // Threads that the solver started must not keep the worker alive.
    if (isChildOf(parent)) {
      exitAtOnce();
    } else {
      Scratch.remove(folder);
    }
    Runtime.getRuntime().halt(0);
  }

  /**
   * Java would wait 0.3 s for a thread that is in native code, as Python's always is. C's own exit
   * does not, and flushes the same files.
   */
  private static void exitAtOnce() {
    try {
      NativeLibrary.getProcess().getFunction("exit").invokeVoid(new Object[] {0});
    } catch (LinkageError notFound) {
      // So it is on Windows, and Java's way serves.
    }
  }

  private static boolean isChildOf(long parent) {
    return ProcessHandle.current().parent().filter(handle -> handle.pid() == parent).isPresent();
  }

  private void run(String taskClass) {
    try {
      WorkerTask task =
          Class.forName(taskClass).asSubclass(WorkerTask.class).getConstructor().newInstance();
      ModelRequest request = RequestFile.read(folder, this).withProgress(this);
      try (ModalModel model = task.run(request, Files.createDirectory(folder.resolve("task")));
          OutputStream out =
              new BufferedOutputStream(Files.newOutputStream(folder.resolve(ARCHIVE)), 1 << 16)) {
        ArchiveWriter.write(model, out);
        model
            .inputs()
            .forEach(input -> send(Message.Kind.INPUT_FILE, input.toAbsolutePath().toString()));
      }
      send(Message.Kind.DONE, "");
    } catch (InputException e) {
      send(Message.Kind.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (FailureException e) {
      send(Message.Kind.FAILURE, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      send(
          Message.Kind.FAILURE,
          "cannot write the modal model in " + folder.getParent() + ": " + AtomicFile.reason(e));
    } catch (OutOfMemoryError e) {
      send(
          Message.Kind.FAILURE,
          "the solver's worker ran out of memory: keep fewer modes or responses, or raise Java's -Xmx, as in MODECOMB_JAVA_OPTS=-Xmx8g");
    } catch (ReflectiveOperationException
        | RuntimeException
        | LinkageError
        | StackOverflowError e) {
      String place =
          Stream.of(e.getStackTrace()).findFirst().map(frame -> " in " + frame).orElse("");
      send(Message.Kind.FAILURE, "the solver's worker failed: " + e + place);
    }
  }

  @Override
  public void warn(String message) {
    send(Message.Kind.WARNING, message);
  }

  @Override
  public void assume(String message) {
    send(Message.Kind.ASSUMPTION, message);
  }

  @Override
  public void update(String task, long done, long total) {
    send(new Message(Message.Kind.PROGRESS, task, done, total));
  }

  private void send(Message.Kind kind, String text) {
    send(new Message(kind, text, 0, 0));
  }

  private synchronized void send(Message message) {
    try {
      messages.write(message.encode());
    } catch (IOException e) {
      // A lost warning must not pass for success. The parent shows this line as the last output.
      System.err.println("cannot write in " + folder.getParent() + ": " + AtomicFile.reason(e));
      Runtime.getRuntime().halt(1);
    }
  }
}
