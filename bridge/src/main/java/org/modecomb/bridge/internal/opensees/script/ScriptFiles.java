package org.modecomb.bridge.internal.opensees.script;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files and notebook cells that a script is made of, or has read. */
final class ScriptFiles {
  private final Path script;

  /** Whether the script read each file before it wrote it. One that it wrote first is no input. */
  private final Map<String, Boolean> readFirst = new LinkedHashMap<>();

  private final Map<String, String> cells = new LinkedHashMap<>();

  ScriptFiles(Path script) {
    this.script = script.toAbsolutePath().normalize();
  }

  void add(JournalEntry entry) {
    if (entry.name().equals("cell")) {
      cells.put(entry.word(0), entry.words().size() > 1 ? entry.words().get(1) : "");
    } else {
      readFirst.putIfAbsent(entry.word(0), entry.name().equals("read"));
    }
  }

  /** Returns the script, and then all that it has read, in an order that does not vary. */
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(List.of(script));
    readFirst.entrySet().stream()
        .filter(Map.Entry::getValue)
        .flatMap(file -> realFile(file.getKey()).stream())
        .filter(file -> !realFile(script.toString()).equals(Optional.of(file)))
        .distinct()
        .sorted()
        .forEach(inputs::add);
    return inputs;
  }

  /** Returns those of the inputs that are code. */
  List<Path> scripts() {
    return inputs().stream().filter(file -> file.toString().matches("(?is).*\\.(py|tcl)")).toList();
  }

  /** Returns the lines of a file or a cell, or none if it cannot be read. */
  List<String> lines(String file) {
    if (cells.containsKey(file)) {
      return cells.get(file).lines().toList();
    }
    try {
      return new String(Files.readAllBytes(script.resolveSibling(file)), StandardCharsets.UTF_8)
          .lines()
          .toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }

  /** Returns the cells that follow one. A file has none. */
  List<String> cellsAfter(String file) {
    return cells.keySet().stream().dropWhile(cell -> !cell.equals(file)).skip(1).toList();
  }

  private static Optional<Path> realFile(String name) {
    try {
      return Optional.of(Path.of(name).toRealPath()).filter(Files::isRegularFile);
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }
}
