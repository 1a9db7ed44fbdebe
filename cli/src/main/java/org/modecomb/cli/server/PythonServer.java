package org.modecomb.cli.server;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.modecomb.cli.failure.Failures;
import org.modecomb.job.Command;
import org.modecomb.job.Job;
import org.modecomb.job.JobResult;
import org.modecomb.job.Option;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Progress;

/**
 * Runs the jobs of the one Python process that started it, one at a time, over standard input and
 * output. It ends when that process does.
 */
public final class PythonServer {
  private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(300);
  private static final long PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** Names a file that Python removes to end this process. Windows has no signal for that. */
  private static final String LIFELINE = "MODECOMB_LIFELINE";

  private final Channel channel =
      new Channel(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
  private long lastProgress;
  private String lastTask = "";

  private PythonServer() {}

  /** Serves until Python has gone, and then exits. */
  public static void serve() {
    // What a rule prints must not get into the messages.
    System.setOut(System.err);
    Thread watcher = new Thread(PythonServer::exitWithParent, "modecomb-parent");
    watcher.setDaemon(true);
    watcher.start();
    PythonServer server = new PythonServer();
    try {
      while (server.channel.receive() instanceof Map<?, ?> request) {
        server.answer(request);
      }
    } catch (UncheckedIOException pythonHasGone) {
      // There is no one left to tell.
    }
    System.exit(0);
  }

  /** The end of the input is not enough: a job may be running, or a fork may hold the pipe open. */
  private static void exitWithParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    Optional<Path> lifeline = Optional.ofNullable(System.getenv(LIFELINE)).map(Path::of);
    while (parent.map(ProcessHandle::isAlive).orElse(true)
        && lifeline.filter(Files::notExists).isEmpty()
        && ProcessHandle.current().parent().equals(parent)) {
      LockSupport.parkNanos(WATCH_NANOS);
    }
    System.exit(0);
  }

  private void answer(Map<?, ?> request) {
    try {
      channel.send("done", request.containsKey("command") ? run(request) : commands());
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      if (System.getenv("MODECOMB_DEBUG") != null) {
        e.printStackTrace(System.err);
      }
      channel.send(Failures.isBadInput(e) ? "refused" : "failed", Failures.describe(e));
    }
  }

  private Map<String, Object> run(Map<?, ?> request) {
    NoteLog notes = new NoteLog();
    Job job =
        Job.of(String.valueOf(request.get("command")))
            .withFolder(Path.of(String.valueOf(request.get("folder"))))
            .invokedAs(List.of(String.valueOf(request.get("call"))));
    if (request.get("job") instanceof String file) {
      job = job.withFile(Path.of(file));
    }
    PythonValues values = new PythonValues(channel, notes);
    for (Map.Entry<?, ?> option :
        ((Map<?, ?>) Objects.requireNonNull(request.get("options"))).entrySet()) {
      job = job.with(String.valueOf(option.getKey()), values.toJava(option.getValue()));
    }
    Progress progress =
        Objects.equals(request.get("progress"), true) ? this::progress : Progress.NONE;
    try (JobResult result = job.run(notes, progress)) {
      return ResultMessage.of(result, notes);
    }
  }

  private synchronized void progress(String task, long done, long total) {
    if (!task.equals(lastTask) || System.nanoTime() - lastProgress > PROGRESS_NANOS) {
      lastTask = task;
      lastProgress = System.nanoTime();
      channel.send("progress", task, done, total);
    }
  }

  /** Describes the commands, from which the package's functions are generated. */
  private static List<?> commands() {
    return Command.all().stream()
        .map(
            command ->
                Map.of(
                    "name", command.name(),
                    "summary", command.summary(),
                    "options", command.options().stream().map(PythonServer::describe).toList()))
        .toList();
  }

  private static Map<String, Object> describe(Option option) {
    return Map.of(
        "key", option.key(),
        "description", option.description(),
        "repeatable", option.isRepeatable(),
        "operand", option.isOperand());
  }
}
