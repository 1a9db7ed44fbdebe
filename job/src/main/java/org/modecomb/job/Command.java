package org.modecomb.job;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.files.Binder;
import org.modecomb.job.internal.options.JobValues;
import org.modecomb.job.internal.tasks.About;
import org.modecomb.job.internal.tasks.AssessTask;
import org.modecomb.job.internal.tasks.CombineTask;
import org.modecomb.job.internal.tasks.FloorSpectraTask;
import org.modecomb.job.internal.tasks.ModesTask;
import org.modecomb.job.internal.tasks.RecordTask;
import org.modecomb.job.internal.tasks.RulesTask;
import org.modecomb.job.internal.tasks.RunTask;
import org.modecomb.job.internal.tasks.SpectrumTask;
import org.modecomb.spi.InputException;

/** A kind of job, such as {@code run} or {@code assess}, with its options. Immutable. */
public final class Command {
  private static final List<Command> ALL =
      Stream.<Class<? extends Record>>of(
              RunTask.class,
              CombineTask.class,
              ModesTask.class,
              SpectrumTask.class,
              RecordTask.class,
              AssessTask.class,
              FloorSpectraTask.class,
              RulesTask.class)
          .map(Command::new)
          .toList();

  private final Class<? extends Record> task;
  private final About about;
  private @Nullable Map<String, String> optionsByKey;

  private Command(Class<? extends Record> task) {
    this.task = task;
    this.about = Objects.requireNonNull(task.getAnnotation(About.class));
  }

  /** Returns every command, in the order of the help. */
  public static List<Command> all() {
    return ALL;
  }

  /**
   * Returns the command with this name.
   *
   * @throws InputException if there is none
   */
  public static Command named(String name) {
    return ALL.stream()
        .filter(command -> command.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown("command", name, ALL.stream().map(Command::name).toList()));
  }

  /** Returns the name that users type. */
  public String name() {
    return about.name();
  }

  /** Returns one sentence on what the command does. */
  public String summary() {
    return about.summary();
  }

  /** Returns a further paragraph on the command, or else an empty string. */
  public String description() {
    return about.description();
  }

  /** Returns lines that show the command in use at a shell. */
  public List<String> examples() {
    return List.of(about.examples());
  }

  /** Returns the command's options, in the order of the help. */
  public List<Option> options() {
    return Binder.fields(task).stream().map(Option::new).toList();
  }

  Class<? extends Record> task() {
    return task;
  }

  /** Returns each key that this command's job may have, with the option that it stands for. */
  synchronized Map<String, String> optionsByKey() {
    if (optionsByKey == null) {
      optionsByKey = new TreeMap<>(JobValues.optionsByKey(task));
      if (about.takesRunJobs()) {
        optionsByKey.putAll(JobValues.optionsByKey(RunTask.class));
      }
    }
    return optionsByKey;
  }
}
