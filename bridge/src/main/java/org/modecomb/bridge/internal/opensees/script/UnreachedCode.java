package org.modecomb.bridge.internal.opensees.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Looks in a stopped script's text for signs that it would have gone on to build another model, or
 * to set masses. Running it to find out could take hours. Blocks are told by their indentation, in
 * Tcl too.
 */
final class UnreachedCode {
  private static final Pattern MODEL =
      Pattern.compile("(?i)\\bmodel(\\s*\\(\\s*['\"]|\\s+)(basic|-ndm)");
  private static final Pattern MASS =
      Pattern.compile("(^|[;{:])\\s*((\\w+\\.)?mass\\s*\\(|mass\\s+[\\d$\\[])");
  private static final Pattern SOURCE = Pattern.compile("\\bsource\\s+\"?([\\w./-]+)");
  private static final Pattern DEFINITION = Pattern.compile("\\s*(?:def|proc|class)\\s+(\\w+).*");
  private static final Pattern LOOP = Pattern.compile("\\s*(for|foreach|while)\\b.*");

  /** What follows a name that is called: a bracket in Python, and a word or nothing in Tcl. */
  private static final String CALLED = "(\\s*\\(|\\s+[^=\\s]|\\s*$)";

  private final ScriptFiles files;
  private final List<ScriptLine> model;
  private final List<ScriptLine> stop;

  /** Patterns for the use of each function and file that is known to build a model. */
  private final Set<String> builders = new HashSet<>();

  /** Patterns for the call of each function that is known to set masses. */
  private final Set<String> massSetters = new HashSet<>();

  /**
   * @param model the lines that were under way at the present model's {@code model} command
   * @param stop those under way where the script was stopped
   */
  UnreachedCode(ScriptFiles files, List<ScriptLine> model, List<ScriptLine> stop) {
    this.files = files;
    this.model = model;
    this.stop = stop;
    for (ScriptLine line : model) {
      if (line.function().matches("\\w+")) {
        builders.add(line.function() + CALLED);
      }
      builders.add("source\\s.*\\b" + Pattern.quote(line.file().replaceAll(".*[/\\\\]", "")));
    }
    Set<String> read = new HashSet<>(laterCells());
    stop.forEach(line -> read.add(line.file()));
    files.scripts().forEach(file -> read.add(file.toString()));
    for (String file : read) {
      builders.addAll(functionsWith(MODEL, file));
      massSetters.addAll(functionsWith(MASS, file));
    }
  }

  /** Returns the first line yet to run that builds a model, or calls something that does. */
  Optional<ScriptLine> nextModel() {
    return firstToRun(MODEL, builders);
  }

  /** Returns the first line yet to run that sets a mass, or calls something that does. */
  Optional<ScriptLine> nextMass() {
    return firstToRun(MASS, massSetters);
  }

  private Optional<ScriptLine> firstToRun(Pattern command, Set<String> callers) {
    Pattern call = Pattern.compile("(^|[.=\\[;{])\\s*(" + String.join("|", callers) + ")");
    return first(code -> runs(code, command) || (!callers.isEmpty() && call.matcher(code).find()));
  }

  /** Returns whether a line holds a command, or sources a file that holds it at its top level. */
  private boolean runs(String code, Pattern command) {
    Matcher source = SOURCE.matcher(code);
    List<String> sourced = source.find() ? files.lines(source.group(1)) : List.of();
    return command.matcher(code).find()
        || IntStream.range(0, sourced.size())
            .anyMatch(
                i -> command.matcher(code(sourced.get(i))).find() && definitionOf(sourced, i) < 0);
  }

  private Optional<ScriptLine> first(Predicate<String> sought) {
    List<ScriptLine> starts = new ArrayList<>(stop);
    laterCells().forEach(cell -> starts.add(new ScriptLine(cell, 0, "")));
    return starts.stream().flatMap(start -> firstAfter(start, sought).stream()).findFirst();
  }

  private List<String> laterCells() {
    return stop.isEmpty() ? List.of() : files.cellsAfter(stop.get(stop.size() - 1).file());
  }

  /** Returns a loop that both builds the model and analyses it. */
  Optional<ScriptLine> loop() {
    for (ScriptLine built : model) {
      List<String> lines = files.lines(built.file());
      for (int header : enclosing(lines, built.number() - 1)) {
        if (LOOP.matcher(lines.get(header)).matches()
            && stop.stream()
                .filter(line -> line.file().equals(built.file()))
                .anyMatch(line -> enclosing(lines, line.number() - 1).contains(header))) {
          return Optional.of(new ScriptLine(built.file(), header + 1, ""));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns a pattern for the call of each function in a file that holds a command. */
  private List<String> functionsWith(Pattern command, String file) {
    List<String> lines = files.lines(file);
    return IntStream.range(0, lines.size())
        .filter(i -> command.matcher(code(lines.get(i))).find())
        .map(i -> definitionOf(lines, i))
        .filter(header -> header >= 0)
        .distinct()
        .mapToObj(header -> DEFINITION.matcher(lines.get(header)).replaceFirst("$1") + CALLED)
        .toList();
  }

  /** Searches the rest of the function, or of the top level, that a line is in. */
  private Optional<ScriptLine> firstAfter(ScriptLine start, Predicate<String> sought) {
    List<String> lines = files.lines(start.file());
    int scope = definitionOf(lines, start.number() - 1);
    boolean quoted = false;
    for (int i = start.number(); i < lines.size(); i++) {
      String code = code(lines.get(i));
      // Triple quotes are a common way to switch a block of Python off.
      quoted ^= code.split("\"\"\"|'''", -1).length % 2 == 0;
      if (!quoted && sought.test(code) && definitionOf(lines, i) == scope) {
        return Optional.of(new ScriptLine(start.file(), i + 1, ""));
      }
    }
    return Optional.empty();
  }

  /** Returns the index of the line that opens the function which a line is in, or else -1. */
  private static int definitionOf(List<String> lines, int index) {
    return enclosing(lines, index).stream()
        .filter(header -> DEFINITION.matcher(lines.get(header)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Returns the indices of the lines that open the blocks round a line, innermost first. */
  private static List<Integer> enclosing(List<String> lines, int index) {
    List<Integer> headers = new ArrayList<>();
    int depth = index >= 0 && index < lines.size() ? indent(lines.get(index)) : 0;
    for (int i = index - 1; i >= 0 && depth > 0; i--) {
      String code = code(lines.get(i));
      if (!code.isBlank() && !code.strip().startsWith(")") && indent(code) < depth) {
        headers.add(i);
        depth = indent(code);
      }
    }
    return headers;
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static String code(String line) {
    return line.contains("#") ? line.substring(0, line.indexOf('#')) : line;
  }
}
