package org.modecomb.report.internal.html;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.report.internal.sheets.Governing;

/**
 * What the report shows of the responses, found in one pass and in memory that does not grow with
 * their number: the largest of each family, such as all the nodes' ux, and those of the storeys.
 */
final class Survey {
  /** Up to this many responses, all are shown. */
  static final int FEW = 120;

  private static final int MOST_FAMILIES = 60;
  private static final int MOST_OF_A_FAMILY = 20;
  private static final int SHARED_ROWS = 60;
  private static final int MOST_PROFILES = 18;
  private static final Pattern STOREY = Pattern.compile("(floor|storey)/([0-9]{1,3})/([^/]+)");

  /** Peaks this far below the largest in the same unit are round-off. */
  static final double ROUND_OFF = 1e-9;

  private record Entry(int output, double size) {}

  /** The outputs of each quantity, such as "storey shear-x", by level. */
  final Map<String, TreeMap<Integer, Integer>> profiles = new LinkedHashMap<>();

  private final Outputs outputs;
  private final Units units;
  private final IntToDoubleFunction size;
  private final Map<String, PriorityQueue<Entry>> families = new LinkedHashMap<>();
  private final Map<String, Double> largestByUnit = new HashMap<>();

  /** Takes the size by which each output is ranked, which is NaN for one that has none. */
  Survey(Outputs outputs, Units units, IntToDoubleFunction size) {
    this.outputs = outputs;
    this.units = units;
    this.size = size;
    for (int output = 0; output < outputs.count(); output++) {
      String name = outputs.name(output);
      rank(name, new Entry(output, size.applyAsDouble(output)));
      addToProfile(name, output);
    }
    largestOfEach(1)
        .forEach(
            output ->
                largestByUnit.merge(
                    units.of(outputs, output), size.applyAsDouble(output), Math::max));
  }

  /** Returns all the outputs if they are few, or else the largest of each family, largest first. */
  List<Integer> governing() {
    return outputs.count() <= FEW
        ? IntStream.range(0, outputs.count()).boxed().toList()
        : largestOfEach(perFamily()).toList();
  }

  int perFamily() {
    return Math.max(1, Math.min(MOST_OF_A_FAMILY, SHARED_ROWS / Math.max(1, families.size())));
  }

  /** Returns some outputs to plot: base shears first, then the largest of each family. */
  Stream<Integer> leading() {
    return Stream.concat(
            largestOfEach(1)
                .sorted(Comparator.comparing(output -> !outputs.name(output).startsWith("base/f"))),
            families.size() > 3 ? Stream.empty() : largestOfEach(MOST_OF_A_FAMILY))
        .distinct()
        .filter(this::matters);
  }

  /** Returns whether an output is more than round-off. */
  boolean matters(int output) {
    return size.applyAsDouble(output) > ROUND_OFF * largestLike(output);
  }

  /** Returns the largest size among the outputs in the same unit, or 0 if that is unknown. */
  double largestLike(int output) {
    String unit = units.of(outputs, output);
    return Units.isKnown(unit) ? largestByUnit.getOrDefault(unit, 0.0) : 0;
  }

  private Stream<Integer> largestOfEach(int count) {
    return families.values().stream()
        .flatMap(
            family ->
                family.stream()
                    .sorted(
                        Comparator.comparingDouble(Entry::size)
                            .reversed()
                            .thenComparing(Entry::output))
                    .limit(count))
        .map(Entry::output);
  }

  private void rank(String name, Entry entry) {
    if (Double.isNaN(entry.size())) {
      return;
    }
    // A label with a number in it, such as a node's, would make a family of each response.
    String label = outputs.label(entry.output());
    String family = Governing.family(name) + "\n" + (label.contains(" at end ") ? label : "");
    String key =
        families.size() < MOST_FAMILIES || families.containsKey(family)
            ? family
            : outputs.kind(entry.output()) + "\t" + units.of(outputs, entry.output());
    PriorityQueue<Entry> largest =
        families.computeIfAbsent(
            key, absent -> new PriorityQueue<>(Comparator.comparingDouble(Entry::size)));
    if (largest.size() < MOST_OF_A_FAMILY) {
      largest.add(entry);
    } else if (entry.size() > largest.element().size()) {
      largest.remove();
      largest.add(entry);
    }
  }

  private void addToProfile(String name, int output) {
    Matcher storey =
        name.startsWith("floor/") || name.startsWith("storey/") ? STOREY.matcher(name) : null;
    if (storey != null && storey.matches()) {
      String quantity = storey.group(1) + " " + storey.group(3);
      if (profiles.size() < MOST_PROFILES || profiles.containsKey(quantity)) {
        profiles
            .computeIfAbsent(quantity, absent -> new TreeMap<>())
            .put(Integer.valueOf(storey.group(2)), output);
      }
    }
  }
}
