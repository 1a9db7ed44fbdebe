package org.modecomb.bridge.internal.worker;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.archive.ArchiveModel;
import org.modecomb.files.AtomicFile;
import org.modecomb.files.Cleanup;
import org.modecomb.files.Scratch;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;

/**
 * Runs a task in another JVM, so that a native solver may exit, hang or crash and leave this one
 * alive. Success is a complete archive that passes the reader's checks, never an exit status.
 */
public final class Worker {
  private static final long POLL_MILLIS = 20;
  private static final long EXIT_MILLIS = 1000;
  private static final long LEAST_HEAP_MB = 256;

  private final String solver;
  private final Class<? extends WorkerTask> task;
  private final List<Consumer<Launch>> settings = new ArrayList<>();
  private boolean optimises = true;

  private Worker(String solver, Class<? extends WorkerTask> task) {
    this.solver = solver;
    this.task = task;
  }

  /** Prepares a task. Messages call its solver by the given name. */
  public static Worker of(String solver, Class<? extends WorkerTask> task) {
    return new Worker(solver, task);
  }

  public Worker directory(Path folder) {
    settings.add(launch -> launch.directory(folder));
    return this;
  }

  /**
   * Says whether Java optimises the task's code. Where that code mostly waits for a solver, it is
   * done sooner if it is only compiled quickly.
   */
  public Worker optimises(boolean fully) {
    optimises = fully;
    return this;
  }

  /** Sets a variable, or removes it if the value is null. */
  public Worker environment(String variable, @Nullable String value) {
    settings.add(launch -> launch.environment(variable, value));
    return this;
  }

  /**
   * Returns the task's model, which the caller closes.
   *
   * @throws InputException if the task does
   * @throws FailureException if the task does, or the worker ends early or passes the time limit
   */
  public ModalModel run(ModelRequest request) {
    Scratch scratch = Scratch.create();
    ModalModel model = null;
    try {
      model = open(scratch, converse(request, scratch));
      return model;
    } catch (IOException e) {
      // An interrupt closes the channel that is being read.
      CancelledException.check();
      throw new FailureException(
          "cannot use the scratch folder " + scratch.path() + ": " + AtomicFile.reason(e), e);
    } finally {
      if (model == null) {
        scratch.close();
      }
    }
  }

  private ModalModel open(Scratch scratch, List<Path> inputs) {
    try {
      return ArchiveModel.openTemporary(scratch.resolve(WorkerMain.ARCHIVE), inputs, scratch);
    } catch (InputException e) {
      CancelledException.check();
      throw new FailureException(
          solver
              + " gave a result that cannot be used: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  /** Relays messages until the worker is done, and returns the model's input files. */
  private List<Path> converse(ModelRequest request, Scratch scratch) throws IOException {
    RequestFile.write(request, scratch.path());
    Set<Path> inputs = new LinkedHashSet<>(List.of(request.file().toAbsolutePath()));
    try (FileChannel messages = FileChannel.open(Files.createFile(scratch.resolve(Message.FILE)));
        // At Ctrl-C this closes the file first, since Windows keeps a folder that holds an open
        // one.
        Cleanup unused = Cleanup.register(() -> closeQuietly(messages));
        Subprocess process = launch(scratch).timeLimit(request).start()) {
      boolean ended = false;
      while (!ended) {
        ended = process.endsWithin(POLL_MILLIS);
        for (Message message : Message.readNew(messages)) {
          switch (message.kind()) {
            case WARNING -> request.notes().warn(message.text());
            case ASSUMPTION -> request.notes().assume(message.text());
            case PROGRESS ->
                request.progress().update(message.text(), message.done(), message.total());
            case INPUT_FILE -> inputs.add(Path.of(message.text()));
            case BAD_INPUT -> throw new InputException(message.text());
            case FAILURE -> throw new FailureException(message.text());
            case DONE -> {
              // A normal exit flushes the files that the model's script left open.
              process.endsWithin(EXIT_MILLIS);
              return List.copyOf(inputs);
            }
          }
        }
      }
      throw CrashReport.of(solver, process);
    }
  }

  private static void closeQuietly(FileChannel messages) {
    try {
      messages.close();
    } catch (IOException e) {
      // It was only read, so nothing is lost.
    }
  }

  /** On Windows, Java loses the characters of its command line that the code page lacks. */
  private static void requireInCodePage(Path scratch) {
    String codePage = System.getProperty("sun.jnu.encoding", "UTF-8");
    if (File.separatorChar == '\\'
        && Charset.isSupported(codePage)
        && !Charset.forName(codePage).newEncoder().canEncode(scratch.toString())) {
      throw new FailureException(
          "Java cannot be started with the temporary folder "
              + scratch.getParent()
              + ", whose name has letters outside the system's code page. Set TMP to another folder");
    }
  }

  private Launch launch(Scratch scratch) throws IOException {
    requireInCodePage(scratch.path());
    Launch launch =
        Subprocess.of(
            solver,
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Math.max(LEAST_HEAP_MB, Runtime.getRuntime().maxMemory() >> 20) + "m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=" + (optimises ? 4 : 1),
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + scratch.resolve("crash.log").toString().replace("%", "%%"),
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + scratch.path(),
                "-Djna.tmpdir=" + System.getProperty("jna.tmpdir", scratch.path().toString()),
                "-cp",
                WorkerClassPath.write(task, scratch.path()).toString(),
                WorkerMain.class.getName(),
                task.getName(),
                scratch.path().toString(),
                Long.toString(ProcessHandle.current().pid())));
    launch.watchesParent = true;
    // These are meant for the host: its agents and debug ports must not be started twice.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(variable -> launch.environment(variable, null));
    settings.forEach(setting -> setting.accept(launch));
    return launch;
  }
}
