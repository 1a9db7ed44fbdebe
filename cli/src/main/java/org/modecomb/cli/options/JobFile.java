package org.modecomb.cli.options;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.files.Node;
import org.modecomb.spi.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Turns a job file's keys into options, so that the two can never differ. */
public final class JobFile {
  private static final int VERSION = 1;
  private static final Set<String> OWN_KEYS = Set.of("version", "$schema");
  private static final Set<String> NOT_KEYS = Set.of("help", "job");
  private static final Map<String, String> PLURALS =
      Map.of("rules", "rule", "sums", "sum", "groups", "group", "records", "record");

  private JobFile() {}

  /** Returns the keys that a command's job file may have. */
  public static Set<String> keys(CommandLine command) {
    Set<String> keys = new TreeSet<>(OWN_KEYS);
    command.getCommandSpec().options().stream()
        .filter(option -> !option.versionHelp())
        .forEach(option -> keys.add(option.longestName().substring(2)));
    keys.removeAll(NOT_KEYS);
    PLURALS.forEach(
        (plural, single) -> {
          if (keys.contains(single)) {
            keys.add(plural);
          }
        });
    return keys;
  }

  /**
   * Returns the options that a job file adds to those already parsed, which override it.
   *
   * @param passedOver keys of other commands that may stand in the file
   */
  public static List<String> arguments(
      Path file, CommandLine command, Set<String> passedOver, Invocation invocation) {
    Node job = Node.read(file, invocation.notes());
    invocation.input(file);
    job.find("version")
        .filter(version -> version.integer() != VERSION)
        .ifPresent(
            version -> {
              throw version.error(
                  "this release reads job files of version " + VERSION + ": use a newer modecomb");
            });
    if (job.find("type").isPresent()) {
      throw new InputException(file + " is a model, not a job file: write --model " + file);
    }
    Set<String> keys = keys(command);
    job.allowOnly(Stream.concat(keys.stream(), passedOver.stream()).distinct().toList());
    if (passedOver.stream().anyMatch(key -> !keys.contains(key) && job.find(key).isPresent())) {
      // The job is another command's, whose results this one must not replace.
      keys.removeAll(Set.of("out", "show"));
    }
    Set<OptionSpec> overridden = new HashSet<>(command.getParseResult().matchedOptions());
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    List<String> arguments = new ArrayList<>();
    for (String key : keys) {
      OptionSpec option =
          command.getCommandSpec().findOption("--" + PLURALS.getOrDefault(key, key));
      Optional<Node> value = job.find(key);
      if (!OWN_KEYS.contains(key) && value.isPresent() && !overridden.contains(option)) {
        arguments.addAll(checked(command, value.get(), arguments(option, value.get(), folder)));
        invocation.cameFrom(option.longestName(), folder);
      }
    }
    return arguments;
  }

  private static List<String> arguments(OptionSpec option, Node value, Path folder) {
    String name = option.longestName();
    if (option.typeInfo().isBoolean()) {
      return List.of(name + "=" + value.bool());
    }
    List<String> texts = option.isMultiValue() ? items(value) : List.of(joined(value));
    boolean isPath = option.auxiliaryTypes()[0] == Path.class;
    try {
      return texts.stream()
          .map(text -> name + "=" + (isPath ? folder.resolve(text) : text))
          .toList();
    } catch (InvalidPathException e) {
      throw value.error("is not a path: " + e.getReason());
    }
  }

  private static List<String> checked(CommandLine command, Node value, List<String> arguments) {
    try {
      command.parseArgs(arguments.toArray(String[]::new));
    } catch (CommandLine.MissingParameterException givenElsewhere) {
      // The command's own operands are on the command line.
      return arguments;
    } catch (CommandLine.ParameterException e) {
      throw value.error(
          Objects.requireNonNullElse(
              e.getCause() instanceof InputException cause ? cause.getMessage() : e.getMessage(),
              ""));
    }
    return arguments;
  }

  private static List<String> items(Node value) {
    if (value.isMap()) {
      return value.keys().stream().map(key -> entry(key, value.find(key), ":")).toList();
    }
    return value.itemsOrSelf().stream().map(JobFile::text).toList();
  }

  /** A pair within a list, such as two nodes, is written with a colon. */
  private static String joined(Node value) {
    return !value.isList()
        ? text(value)
        : value.items().stream()
            .map(item -> item.isList() ? String.join(":", items(item)) : text(item))
            .collect(Collectors.joining(","));
  }

  /** Writes {@code {ec8: {type: 1}}} as {@code ec8:type=1}, and a list with commas. */
  private static String text(Node value) {
    return value.isScalar() ? value.text() : String.join(",", items(value));
  }

  private static String entry(String key, Optional<Node> value, String beforeNested) {
    if (value.isEmpty()) {
      return key;
    }
    Node node = value.get();
    if (node.isScalar()) {
      return key + "=" + (node.text().contains(",") ? "(" + node.text() + ")" : node.text());
    }
    if (beforeNested.equals("=")) {
      return key + "=(" + text(node) + ")";
    }
    return key
        + ":"
        + (node.isList()
            ? text(node)
            : node.keys().stream()
                .map(inner -> entry(inner, node.find(inner), "="))
                .collect(Collectors.joining(",")));
  }
}
