package org.modecomb.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;

/** One run of a command: where its notes go, what it has read, and what it must close. */
public final class Invocation implements AutoCloseable {
  private final Terminal terminal;
  private final Map<String, Path> folders = new HashMap<>();
  private final Map<Path, Path> inputs = new LinkedHashMap<>();
  private final Deque<ModalModel> models = new ArrayDeque<>();

  public Invocation(Terminal terminal) {
    this.terminal = terminal;
  }

  public Notes notes() {
    return terminal;
  }

  public Progress progress() {
    return terminal;
  }

  /**
   * Returns the folder that an option's relative paths start from: the job file's, if it gave the
   * option.
   */
  public Path folderOf(String option) {
    return folders.getOrDefault(option, Path.of(""));
  }

  void cameFrom(String option, Path folder) {
    folders.put(option, folder);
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
