package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.internal.DesignCheck;
import org.modecomb.design.internal.Group;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.response.ResponseSet;

/** The design sets of the governing groups, with the envelope of each two of their responses. */
final class EnvelopePlots {
  private static final int MOST_GROUPS = 4;
  private static final int MOST_CHARTS = 6;
  private static final int MOST_SETS = 16;

  private final DesignCheck check;
  private final ResponseSet responses;
  private final Units units;
  private final List<DesignCheck.ValueSet> sets;

  private EnvelopePlots(DesignCheck check, Units units) {
    this.check = check;
    this.responses = check.rules().rule().loading().responses();
    this.units = units;
    this.sets = check.sets(DesignCheck.Kind.DESIGN);
  }

  static void add(Section section, List<DesignCheck> all, Findings findings) {
    if (all.isEmpty()) {
      return;
    }
    CombinedPeaks rules =
        all.stream()
            .map(DesignCheck::rules)
            .filter(peaks -> peaks.rule().isQuadratic())
            .findFirst()
            .orElse(all.get(0).rules());
    List<DesignCheck> checks = all.stream().filter(check -> check.rules().equals(rules)).toList();
    List<DesignCheck> shown = checks.size() <= MOST_GROUPS ? checks : governing(checks);
    section.say(
        "A design set takes each response's own peak, with either sign, about its static value. The envelope bounds the values that occur together, and is the less conservative check. These are by "
            + Words.name(Findings.rules(rules.rule().label(), rules.spatial().choice().label()))
            + "."
            + (shown.size() < checks.size()
                ? " Of "
                    + Words.count(checks.size())
                    + " groups, those shown hold the largest value of one of their responses."
                : "")
            + " All sets are in design.csv.");
    shown.forEach(check -> new EnvelopePlots(check, findings.units()).addTo(section));
  }

  /** Returns the groups that hold the largest first response, the largest second, and so on. */
  private static List<DesignCheck> governing(List<DesignCheck> checks) {
    Map<Integer, Map.Entry<DesignCheck, Double>> largest = new TreeMap<>();
    for (DesignCheck check : checks) {
      for (DesignCheck.ValueSet set : check.sets(DesignCheck.Kind.DESIGN)) {
        for (int a = 0; a < set.values().length; a++) {
          largest.merge(
              a,
              Map.entry(check, Math.abs(set.values()[a])),
              (old, other) ->
                  other.getValue() > old.getValue() || old.getValue().isNaN() ? other : old);
        }
      }
    }
    return largest.values().stream().map(Map.Entry::getKey).distinct().limit(MOST_GROUPS).toList();
  }

  private void addTo(Section section) {
    Group group = check.group();
    section.heading("Group " + Words.name(group.name()));
    List<int[]> pairs =
        IntStream.range(0, group.size())
            .boxed()
            .flatMap(b -> IntStream.range(0, b).mapToObj(a -> new int[] {a, b}))
            .filter(pair -> moves(pair[0]) && moves(pair[1]))
            .toList();
    if (!pairs.isEmpty()) {
      List<Figure.Key> keys =
          new ArrayList<>(
              List.of(
                  Figure.Key.markedLine(1, "design sets"), Figure.Key.marks(6, "static values")));
      keys.addAll(
          check.rules().rule().isQuadratic()
              ? List.of(Figure.Key.fill("area", "envelope"))
              : List.of());
      section.add(
          Figure.of(
              "Interaction in the group "
                  + Words.name(group.name())
                  + (pairs.size() > MOST_CHARTS
                      ? ", for the first " + MOST_CHARTS + " pairs of its responses."
                      : "."),
              pairs.stream()
                  .limit(MOST_CHARTS)
                  .map(pair -> chart(pair[0], pair[1], pairs.size() < 3 ? Chart.HALF : Chart.THIRD))
                  .toList(),
              keys));
    }
    List<String> columns =
        Stream.concat(
                Stream.of("Set"),
                IntStream.range(0, group.size()).mapToObj(a -> name(a) + " (" + unit(a) + ")"))
            .toList();
    boolean all = sets.size() <= MOST_SETS;
    List<@Nullable Object[]> rows = new ArrayList<>();
    rows.add(row("static", group.statics()));
    (all ? sets : List.of(sets.get(0), sets.get(sets.size() - 1)))
        .forEach(set -> rows.add(row(all ? set.name() : set.name().substring(0, 3), set.values())));
    section.add(
        Grid.of(
            all
                ? "The " + sets.size() + " design sets, static values included."
                : "The extremes, static values included. Each of the "
                    + Words.count(sets.size())
                    + " design sets takes one or the other of every response.",
            columns,
            rows));
  }

  private Chart chart(int a, int b, int width) {
    double[] high = sets.get(0).values();
    double[] low = sets.get(sets.size() - 1).values();
    Chart chart =
        new Chart(width, width - 6, "", scale(a, low[a], high[a]), scale(b, low[b], high[b]));
    List<DesignCheck.ValueSet> envelope = check.envelope(a, b);
    if (!envelope.isEmpty()) {
      chart.line(
          "area",
          Chart.points(
              envelope.size() + 1,
              i -> envelope.get(i % envelope.size()).values()[a],
              i -> envelope.get(i % envelope.size()).values()[b]));
    }
    chart.markedLine(
        1,
        Chart.points(
            5, i -> (i == 1 || i == 2 ? high : low)[a], i -> (i == 2 || i == 3 ? high : low)[b]));
    chart.marks(
        6, Stream.of(new Chart.Point(check.group().statics()[a], check.group().statics()[b])));
    return chart;
  }

  private Scale scale(int member, double low, double high) {
    double margin = 0.03 * (high - low);
    return Scale.linear(Words.clip(name(member), 22), unit(member), low - margin, high + margin, 5);
  }

  private @Nullable Object[] row(String name, double[] values) {
    return Stream.concat(
            Stream.of(name),
            IntStream.range(0, values.length).mapToObj(a -> Grid.beside(values[a], largestLike(a))))
        .toArray();
  }

  /** Returns whether the earthquake changes a response by more than round-off. */
  private boolean moves(int member) {
    return sets.get(0).values()[member] - check.group().statics()[member]
        > Survey.ROUND_OFF * largestLike(member);
  }

  /** Returns the largest value in the group that is of the same kind, or 0 if units are unknown. */
  private double largestLike(int member) {
    int[] members = check.group().responses();
    return IntStream.range(0, members.length)
        .filter(
            a ->
                Units.isKnown(unit(a))
                    && Units.isKnown(unit(member))
                    && responses.kind(members[a]) == responses.kind(members[member]))
        .mapToDouble(a -> Math.abs(sets.get(0).values()[a]))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** Returns what engineers call a response, unless another in the group is called the same. */
  private String name(int member) {
    int[] members = check.group().responses();
    String label = responses.label(members[member]);
    boolean telling =
        !label.isEmpty()
            && Arrays.stream(members).filter(other -> responses.label(other).equals(label)).count()
                == 1;
    return telling && label.contains(" at end ") ? label : responses.name(members[member]);
  }

  private String unit(int member) {
    int response = check.group().responses()[member];
    return units.of(responses.kind(response), responses.name(response), responses.label(response));
  }
}
