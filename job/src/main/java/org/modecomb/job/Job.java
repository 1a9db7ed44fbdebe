package org.modecomb.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Binder;
import org.modecomb.files.Node;
import org.modecomb.job.internal.options.Invocation;
import org.modecomb.job.internal.options.JobValues;
import org.modecomb.job.internal.options.RuleFolders;
import org.modecomb.job.internal.tasks.Task;
import org.modecomb.report.Report;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;

/**
 * A command with values for its options. Immutable: each {@code with} returns a copy.
 *
 * <pre>{@code
 * Job job = Job.of("run").withFile(Path.of("job.yaml")).with("rule", List.of("cqc", "srss"));
 * try (JobResult result = job.run(notes, Progress.NONE)) {
 *   result.print(System.out);
 * }
 * }</pre>
 */
public final class Job {
  private final Command command;
  private final @Nullable Path file;
  private final Path folder;
  private final Map<String, Object> values;
  private final List<String> invokedAs;

  private Job(
      Command command,
      @Nullable Path file,
      Path folder,
      Map<String, Object> values,
      List<String> invokedAs) {
    this.command = command;
    this.file = file;
    this.folder = folder;
    this.values = values;
    this.invokedAs = invokedAs;
  }

  /**
   * Starts a job for the {@link Command} with this name.
   *
   * @throws InputException if there is no such command
   */
  public static Job of(String command) {
    return new Job(Command.named(command), null, Path.of(""), Map.of(), List.of(command));
  }

  /**
   * Takes the options of a YAML or JSON job file. A value given by {@link #with} overrides its key.
   */
  public Job withFile(Path jobFile) {
    return new Job(command, jobFile, folder, values, invokedAs);
  }

  /**
   * Sets an option.
   *
   * @param key an {@link Option#key()} of the command, or any other key that its job file may have
   * @param value whatever a job file could hold under the key: text, a number, a boolean, a path,
   *     or a list or a map of these. A {@code ModalModel}, a {@code Spectrum}, a {@code Rule} or a
   *     {@code Damping} may stand for its name or its file
   * @throws InputException if the command has no such option. The value is checked by {@link #run}
   */
  public Job with(String key, Object value) {
    Map<String, String> options = command.optionsByKey();
    String option = options.get(key);
    if (option == null) {
      throw InputException.unknown("option", key, options.keySet());
    }
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(option, value);
    return new Job(command, file, folder, more, invokedAs);
  }

  /** Names the folder from which relative paths start, in place of the working directory. */
  public Job withFolder(Path start) {
    return new Job(command, file, start, values, invokedAs);
  }

  /** Gives the words that the results record as the command, so that a checker can repeat it. */
  public Job invokedAs(List<String> words) {
    return new Job(command, file, folder, values, List.copyOf(words));
  }

  /**
   * Does the work, and writes the folder that the option {@code out} names, if any.
   *
   * @param notes receives each warning and assumption as it arises: show them to the user
   * @return the results, which the caller closes
   * @throws InputException if an option, a file or the model is faulty
   * @throws FailureException if a solver or a rule fails, or the thread is interrupted
   */
  public JobResult run(Notes notes, Progress progress) {
    NoteLog log = new NoteLog();
    Notes both = new BothNotes(log, notes);
    Map<String, Node> given = new LinkedHashMap<>();
    values.forEach((key, value) -> given.put(key, Node.option(key, value, folder)));
    JobValues all = fromFile(both).overriddenBy(new JobValues(given));
    Task task = (Task) RuleFolders.loadingMeanwhile(() -> all.bind(command.task()));
    task.output().check();
    Invocation invocation = new Invocation(all, both, progress);
    try {
      Optional.ofNullable(file).map(folder::resolve).ifPresent(invocation::input);
      Report.Builder builder = task.output().report().command(command.name(), invokedAs);
      task.run(invocation, builder);
      invocation.inputs().forEach(builder::input);
      Report report = builder.build(log);
      List<Path> written = task.output().writeFolder(report, progress);
      return new JobResult(report, written, task.output(), invocation);
    } catch (RuntimeException | Error e) {
      invocation.close();
      throw e;
    }
  }

  /** Returns the release of modecomb, such as 0.1.0. */
  public static String version() {
    return Report.version();
  }

  private JobValues fromFile(Notes notes) {
    if (file == null) {
      return JobValues.NONE;
    }
    JobValues read = JobValues.read(folder.resolve(file), command.optionsByKey(), notes);
    // Another command's job names that command's results, which this one must not replace.
    return Binder.keys(command.task()).containsAll(read.byKey().keySet())
        ? read
        : read.only(key -> !key.equals("out") && !key.equals("show"));
  }

  private record BothNotes(Notes first, Notes second) implements Notes {
    @Override
    public void warn(String message) {
      first.warn(message);
      second.warn(message);
    }

    @Override
    public void assume(String message) {
      first.assume(message);
      second.assume(message);
    }
  }
}
