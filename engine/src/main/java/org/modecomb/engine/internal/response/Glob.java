package org.modecomb.engine.internal.response;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.spi.InputException;

/**
 * A pattern of response names: {@code *} is any text, slashes included, and {@code ?} one
 * character.
 */
public final class Glob {
  private static final int MOST_WILDCARDS = 8;

  private final String text;
  private final Pattern pattern;

  public Glob(String text) {
    if (text.chars().filter(c -> c == '*').count() > MOST_WILDCARDS) {
      throw new InputException(
          "the pattern '" + text + "' has more than " + MOST_WILDCARDS + " stars: use fewer");
    }
    this.text = text;
    StringBuilder regex = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                regex.append(
                    c == '*' ? "(.*)" : c == '?' ? "(.)" : Pattern.quote(Character.toString(c))));
    this.pattern = Pattern.compile(regex.toString(), Pattern.DOTALL);
  }

  public boolean matches(String name) {
    return pattern.matcher(name).matches();
  }

  /** Returns what the wildcards stand for in a name, joined by slashes, if the name matches. */
  public Optional<String> capture(String name) {
    Matcher matcher = pattern.matcher(name);
    return matcher.matches()
        ? Optional.of(
            IntStream.rangeClosed(1, matcher.groupCount())
                .mapToObj(matcher::group)
                .collect(Collectors.joining("/")))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return text;
  }
}
