package org.modecomb.cli.windows;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The arguments as they were typed on Windows.
 *
 * <p>Java takes its command line in the system's code page, and silently replaces other characters:
 * in Western Europe {@code Łódź} arrives as {@code Lódz}. Variables arrive whole, so the launcher
 * copies the arguments into one, which is split here as Java would have split it.
 */
public final class WindowsArguments {
  /** Names the variable. A Java that was started in another way may have inherited a stale one. */
  private static final String PROPERTY = "modecomb.arguments";

  /** A quote with the backslashes before it, or any other character. */
  private static final Pattern PIECE = Pattern.compile("(\\\\*)\"|.", Pattern.DOTALL);

  private WindowsArguments() {}

  /** Returns the arguments that Java gave, unless it may have changed them. */
  public static List<String> restored(String[] given) {
    String variable = System.getProperty(PROPERTY);
    String line = variable == null ? null : System.getenv(variable);
    return line == null || line.chars().allMatch(c -> c < 128) ? List.of(given) : split(line);
  }

  /** Follows Microsoft's rules for C programs, and expands wildcards that are outside quotes. */
  static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    boolean wild = false;
    int closedAt = -1;
    for (Matcher piece = PIECE.matcher(line + " "); piece.find(); ) {
      String backslashes = piece.group(1);
      if (piece.start() == line.length() || (!quoted && " \t".contains(piece.group()))) {
        if (begun) {
          arguments.addAll(wild ? expanded(word.toString()) : List.of(word.toString()));
        }
        word.setLength(0);
        begun = false;
        wild = false;
        continue;
      }
      begun = true;
      if (backslashes == null) {
        word.append(piece.group());
        wild |= !quoted && "*?".contains(piece.group());
      } else if (backslashes.length() % 2 == 1) {
        word.append(backslashes, 0, backslashes.length() / 2).append('"');
      } else {
        word.append(backslashes, 0, backslashes.length() / 2);
        // Within quotes, two quotes in a row stand for one.
        word.append(closedAt == piece.end() - 1 ? "\"" : "");
        closedAt = quoted ? piece.end() : -1;
        quoted = !quoted;
      }
    }
    return arguments;
  }

  /** As in Java's own launcher, only the last name of a path may hold wildcards. */
  private static List<String> expanded(String path) {
    int nameStart = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
    String folder = path.substring(0, nameStart);
    Pattern wanted =
        Pattern.compile(
            Pattern.quote(path.substring(nameStart))
                .replace("*", "\\E.*\\Q")
                .replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    List<String> files =
        Stream.ofNullable(new File(folder + ".").list())
            .flatMap(Stream::of)
            .filter(wanted.asMatchPredicate())
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .map(name -> folder + name)
            .toList();
    return files.isEmpty() ? List.of(path) : files;
  }
}
