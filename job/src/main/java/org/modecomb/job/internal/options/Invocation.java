package org.modecomb.job.internal.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Results;
import org.modecomb.engine.Rules;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;

/** One run of a job: where its notes go, what it has read, and what it must close. */
public final class Invocation implements AutoCloseable {
  private final JobValues values;
  private final Notes notes;
  private final Progress progress;
  private final Map<Path, Path> inputs = new LinkedHashMap<>();
  private final Deque<ModalModel> models = new ArrayDeque<>();

  private @Nullable Rules plugins;
  private @Nullable ModalModel model;
  private @Nullable Results results;

  public Invocation(JobValues values, Notes notes, Progress progress) {
    this.values = values;
    this.notes = notes;
    this.progress = progress;
  }

  public Notes notes() {
    return notes;
  }

  /** Returns the plugins of the installation and of the job's folders, which are loaded once. */
  public synchronized Rules plugins() {
    if (plugins == null) {
      plugins = as(RuleFolders.class).load(notes);
    }
    return plugins;
  }

  public Progress progress() {
    return progress;
  }

  /** Returns the job's values as another command, or another group of options, reads them. */
  public <T extends Record> T as(Class<T> type) {
    return values.bind(type);
  }

  /** Records a file as an input, which is hashed in the results and never overwritten. */
  public synchronized void input(Path file) {
    if (Files.isRegularFile(file)) {
      inputs.putIfAbsent(file.toAbsolutePath().normalize(), file);
    }
  }

  public synchronized List<Path> inputs() {
    return List.copyOf(inputs.values());
  }

  /** Notes the job's model, for the program that runs the job. */
  void uses(ModalModel opened) {
    model = opened;
  }

  public Optional<ModalModel> model() {
    return Optional.ofNullable(model);
  }

  /** Notes the job's results, for the program that runs the job. */
  public void found(Results analysed) {
    results = analysed;
  }

  public Optional<Results> results() {
    return Optional.ofNullable(results);
  }

  /** Keeps a model open until the results are written. */
  public ModalModel keepOpen(ModalModel model) {
    models.push(model);
    return model;
  }

  @Override
  public void close() {
    models.forEach(ModalModel::close);
  }
}
