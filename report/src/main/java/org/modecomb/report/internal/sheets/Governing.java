package org.modecomb.report.internal.sheets;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.response.Outputs;

/** The largest response of each family, such as {@code node/*}{@code /ux}, found in one pass. */
public final class Governing {
  /** Up to this many responses, all are shown. */
  static final int FEW = 30;

  private static final int MOST_FAMILIES = 60;

  private Governing() {}

  /** Returns the outputs to show a person, in the model's order. */
  public static int[] outputs(Outcome outcome) {
    Outputs outputs = outcome.outputs();
    if (outputs.count() <= FEW) {
      return IntStream.range(0, outputs.count()).toArray();
    }
    Map<String, Integer> largest = new HashMap<>();
    for (int i = 0; i < outputs.count(); i++) {
      String family = family(outputs.name(i)) + "\n" + outputs.label(i);
      String key =
          largest.size() < MOST_FAMILIES || largest.containsKey(family)
              ? family
              : outputs.kind(i).toString();
      largest.merge(
          key, i, (old, other) -> size(outcome, other) > size(outcome, old) ? other : old);
    }
    return largest.values().stream().mapToInt(i -> i).sorted().toArray();
  }

  /** Returns a name with a star for its first number. */
  public static String family(String name) {
    int start = 0;
    while (start < name.length() && !Character.isDigit(name.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < name.length() && Character.isDigit(name.charAt(end))) {
      end++;
    }
    return start == end ? name : name.substring(0, start) + "*" + name.substring(end);
  }

  private static double size(Outcome outcome, int output) {
    double size = -1;
    for (CombinedPeaks peaks : outcome.peaks()) {
      size = peaks.peak(output) > size ? peaks.peak(output) : size;
    }
    return size;
  }
}
