package org.modecomb.bridge.internal.opensees.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thing that a script did, as the Python or Tcl runner wrote it down.
 *
 * <p>Most entries are OpenSees commands, with their arguments as words. An {@code eigen} has its
 * first eigenvalue as a last word. An {@code analyze} or {@code responseSpectrumAnalysis} has not
 * run yet: the script is paused just before it. The others are:
 *
 * <ul>
 *   <li>{@code failed} and {@code converged}, when an analysis ends otherwise than the one before;
 *   <li>{@code read} and {@code wrote}, with the path of a file;
 *   <li>{@code input}, when the script asked for a line from the keyboard;
 *   <li>{@code cell}, with a notebook cell's name and text, and {@code skipped}, with a line of it;
 *   <li>{@code missing}, with a plotting package that is not installed and has a stand-in;
 *   <li>{@code call}, when the function that the user named begins.
 * </ul>
 *
 * @param stack the lines that were under way, innermost first, for entries whose place matters
 */
record JournalEntry(String name, List<ScriptLine> stack, List<String> words) {
  private static final String ENTRY = "\u001d";
  private static final String FIELD = "\u001f";
  private static final String FRAME = "\u001c";

  static List<JournalEntry> parse(String journal) {
    return Stream.of(journal.split(ENTRY))
        .filter(text -> !text.isEmpty())
        .map(text -> entry(List.of((text + (text.contains(FIELD) ? "" : FIELD)).split(FIELD, -1))))
        .toList();
  }

  private static JournalEntry entry(List<String> fields) {
    List<ScriptLine> stack = new ArrayList<>();
    String scope = "";
    for (String frame : fields.get(1).split(FRAME, -1)) {
      // A frame is a line's number, its function and its file. Tcl has one for each loop too.
      String[] parts = frame.split(" ", 3);
      if (parts.length == 3 && !scope.equals(parts[1] + parts[2])) {
        stack.add(new ScriptLine(parts[2], Integer.parseInt(parts[0]), parts[1]));
        scope = parts[1] + parts[2];
      }
    }
    return new JournalEntry(fields.get(0), stack, fields.subList(2, fields.size()));
  }

  boolean isAnalysis() {
    return name.equals("analyze") || name.equals("responseSpectrumAnalysis");
  }

  /** Returns a word, or an empty string if there are not so many. */
  String word(int index) {
    return index >= 0 && index < words.size() ? words.get(index).strip() : "";
  }

  /** Returns a word as a number, or NaN if it is none. */
  double number(int index) {
    try {
      return Double.parseDouble(word(index));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Returns the words, to send the command again. Each number is sent as a real one. */
  Object[] arguments() {
    return IntStream.range(0, words.size())
        .mapToObj(i -> Double.isNaN(number(i)) ? word(i) : (Object) number(i))
        .toArray();
  }

  /** Returns the numbers from an index up to the next word that is none. */
  double[] numbersFrom(int index) {
    return Stream.iterate(index, i -> !Double.isNaN(number(i)), i -> i + 1)
        .mapToDouble(this::number)
        .toArray();
  }

  /** Returns the numbers that follow a flag such as {@code -ele}, or none without the flag. */
  double[] numbersAfter(String flag) {
    return words.contains(flag) ? numbersFrom(words.indexOf(flag) + 1) : new double[0];
  }

  /** Returns "analyze at push.py, line 5 (called from model.py, line 30)", for a message. */
  @Override
  public String toString() {
    if (stack.isEmpty()) {
      return name;
    }
    String caller = stack.size() > 1 ? " (called from " + stack.get(stack.size() - 1) + ")" : "";
    return name + " at " + stack.get(0) + caller;
  }
}
