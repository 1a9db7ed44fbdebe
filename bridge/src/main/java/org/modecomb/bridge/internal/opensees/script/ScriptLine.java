package org.modecomb.bridge.internal.opensees.script;

/**
 * A line of the user's code.
 *
 * @param file its path. A notebook's cell counts as a file, such as "/home/frame.ipynb, cell 3"
 * @param function the function or procedure that the line is in, where that is known
 */
public record ScriptLine(String file, int number, String function) {
  /** Returns whether this is the line that a user named, perhaps by the end of its path only. */
  boolean isNamedBy(ScriptLine named) {
    String path = "/" + file.replace('\\', '/');
    String end = named.file.replace('\\', '/');
    return number == named.number && (path.endsWith("/" + end) || path.endsWith(", " + end));
  }

  /** Returns the option that lets the script run past this line. */
  String asOption() {
    String value = fileName() + ":" + number;
    return "--stop-after " + (value.contains(" ") ? '"' + value + '"' : value);
  }

  private String fileName() {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  @Override
  public String toString() {
    return fileName() + ", line " + number;
  }
}
