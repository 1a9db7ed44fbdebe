package org.modecomb.bridge.internal.opensees.domain;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.modecomb.spi.ModelRequest;

/** Phrases for messages. */
public final class Words {
  private static final int MOST_LISTED = 12;

  private Words() {}

  /** Returns "element 4" or "elements 4, 7 and 25 more". */
  public static String list(String noun, int[] tags) {
    String listed =
        Arrays.stream(tags)
            .limit(MOST_LISTED)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(", "));
    int more = tags.length - MOST_LISTED;
    return noun
        + (tags.length == 1 ? " " : "s ")
        + listed
        + (more > 0 ? " and " + more + " more" : "");
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }

  /** Returns the items of an option's comma list. */
  public static List<String> items(ModelRequest request, String option) {
    return Arrays.stream(request.option(option).orElse("").split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
