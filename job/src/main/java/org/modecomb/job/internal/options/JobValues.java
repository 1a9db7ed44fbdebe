package org.modecomb.job.internal.options;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.modecomb.files.Binder;
import org.modecomb.files.Node;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * The values of a job's options by key, each still knowing where it was written. Immutable.
 *
 * @param byKey a plural key, such as "rules", is kept under its option's own
 */
public record JobValues(Map<String, Node> byKey) {
  public static final JobValues NONE = new JobValues(Map.of());

  private static final int VERSION = 1;
  private static final List<String> OWN_KEYS = List.of("$schema", "version");

  /** Reads a job file, which may have the keys of a command's {@link #optionsByKey}. */
  public static JobValues read(Path file, Map<String, String> options, Notes notes) {
    if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(ya?ml|json)")) {
      throw new InputException(
          file
              + " is not a job file, which ends in .yaml or .json. For a model, write --model "
              + file);
    }
    Node job = Node.read(file, notes);
    Optional<Node> version = job.find("version");
    if (version.isPresent() && version.get().integer() != VERSION) {
      throw version
          .get()
          .error("this release reads job files of version " + VERSION + ": use a newer modecomb");
    }
    if (job.find("type").isPresent()) {
      throw new InputException(file + " is a model, not a job file: write --model " + file);
    }
    job.allowOnly(Stream.concat(OWN_KEYS.stream(), options.keySet().stream()).toList());
    Map<String, Node> values = new LinkedHashMap<>();
    options.forEach(
        (key, option) ->
            job.find(key).ifPresent(value -> values.merge(option, value, JobValues::both)));
    return new JobValues(values);
  }

  /** Returns each key that a command takes, with the option that it stands for. */
  public static Map<String, String> optionsByKey(Class<? extends Record> command) {
    Map<String, String> options = new TreeMap<>();
    for (RecordComponent field : Binder.fields(command)) {
      options.put(Binder.key(field), Binder.key(field));
      String plural = Objects.requireNonNull(field.getAnnotation(Help.class)).plural();
      if (!plural.isEmpty()) {
        options.put(plural, Binder.key(field));
      }
    }
    return options;
  }

  /** Returns these values, with each of the others in place of any under its key. */
  public JobValues overriddenBy(JobValues others) {
    Map<String, Node> merged = new LinkedHashMap<>(byKey);
    merged.putAll(others.byKey);
    return new JobValues(merged);
  }

  /** Returns only the values whose keys pass a test. */
  public JobValues only(Predicate<String> keep) {
    Map<String, Node> kept = new LinkedHashMap<>(byKey);
    kept.keySet().removeIf(keep.negate());
    return new JobValues(kept);
  }

  /** Binds the values that a record has a field for. */
  public <T extends Record> T bind(Class<T> type) {
    return Binder.bind(Node.mapOf(only(Binder.keys(type)::contains).byKey), type);
  }

  private static Node both(Node first, Node second) {
    return first.withItems(
        Stream.concat(first.entriesOrItems().stream(), second.entriesOrItems().stream()).toList());
  }
}
