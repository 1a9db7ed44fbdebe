package org.modecomb.spi;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the name that a user most likely meant. */
final class NearMiss {
  private static final int MOST_LISTED = 40;
  private static final int LONGEST_COMPARED = 200;

  private NearMiss() {}

  static String advice(String given, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none.";
    }
    String nearest = "";
    int least = Math.max(2, given.length() / 3) + 1;
    if (given.length() <= LONGEST_COMPARED) {
      for (String candidate : known) {
        int distance = distance(given.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < least && distance < Math.max(given.length(), candidate.length())) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    String suggestion = nearest.isEmpty() ? "" : "Did you mean '" + nearest + "'? ";
    boolean all = known.size() <= MOST_LISTED;
    String listed = known.stream().limit(all ? MOST_LISTED : 5).collect(Collectors.joining(", "));
    return suggestion + "Known: " + listed + (all ? "." : " and others.");
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int substitute = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitute, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
