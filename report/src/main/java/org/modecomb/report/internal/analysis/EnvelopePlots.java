package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.DesignCheck;
import org.modecomb.design.DesignSet;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** The design sets of the governing groups, with the envelope of each two of their responses. */
final class EnvelopePlots {
  private static final int MOST_GROUPS = 4;
  private static final int MOST_CHARTS = 6;
  private static final int MOST_SETS = 16;

  private final DesignCheck check;
  private final List<ResponseInfo> responses;
  private final UnitLabels units;
  private final List<DesignSet> sets;

  private EnvelopePlots(DesignCheck check, UnitLabels units) {
    this.check = check;
    this.responses = check.responses();
    this.units = units;
    this.sets = check.sets(DesignSet.Kind.DESIGN);
  }

  static void add(Section section, List<DesignCheck> all, UnitLabels units) {

    RuleResults rules =
        all.stream()
            .map(DesignCheck::rules)
            .filter(RuleResults::isQuadratic)
            .findFirst()
            .orElse(all.get(0).rules());
    List<DesignCheck> checks = all.stream().filter(check -> check.rules().equals(rules)).toList();
    List<DesignCheck> shown = checks.size() <= MOST_GROUPS ? checks : governing(checks);
    section.say(
        "A design set takes each response's own peak, with either sign, about its static value. The envelope bounds the values that occur together, and is the less conservative check. These are by "
            + Wording.name(Wording.rules(rules.rule(), rules.spatial()))
            + "."
            + (shown.size() < checks.size()
                ? " Of "
                    + Wording.count(checks.size())
                    + " groups, those shown hold the largest value of one of their responses."
                : "")
            + " All sets are in design.csv.");
    shown.forEach(check -> new EnvelopePlots(check, units).addTo(section));
  }

  /** Returns the groups that hold the largest first response, the largest second, and so on. */
  private static List<DesignCheck> governing(List<DesignCheck> checks) {
    Map<Integer, Map.Entry<DesignCheck, Double>> largest = new TreeMap<>();
    for (DesignCheck check : checks) {
      for (DesignSet set : check.sets(DesignSet.Kind.DESIGN)) {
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

    section.heading(
        "Group "
            + Wording.name(
                check.name()
                    + check
                        .combination()
                        .map(one -> ", in the combination " + one.name())
                        .orElse("")));
    List<int[]> pairs =
        IntStream.range(0, responses.size())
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
          check.rules().isQuadratic() ? List.of(Figure.Key.fill("area", "envelope")) : List.of());
      section.add(
          Figure.of(
              "Interaction in the group "
                  + Wording.name(check.name())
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
                IntStream.range(0, responses.size()).mapToObj(a -> name(a) + " (" + unit(a) + ")"))
            .toList();
    boolean all = sets.size() <= MOST_SETS;
    List<@Nullable Object[]> rows = new ArrayList<>();
    rows.add(
        row(
            "static",
            IntStream.range(0, responses.size()).mapToDouble(check::staticValue).toArray()));
    (all ? sets : List.of(sets.get(0), sets.get(sets.size() - 1)))
        .forEach(set -> rows.add(row(all ? set.name() : set.name().substring(0, 3), set.values())));
    section.add(
        PageTable.of(
            all
                ? "The " + sets.size() + " design sets, static values included."
                : "The extremes, static values included. Each of the "
                    + Wording.count(sets.size())
                    + " design sets takes one or the other of every response.",
            columns,
            rows));
  }

  private Chart chart(int a, int b, int width) {
    double[] high = sets.get(0).values();
    double[] low = sets.get(sets.size() - 1).values();
    Chart chart =
        new Chart(
            width,
            Math.min(width - 6, 270),
            "",
            scale(a, low[a], high[a]),
            scale(b, low[b], high[b]));
    List<DesignSet> envelope = check.envelope(a, b);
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
    chart.marks(6, Stream.of(new Chart.Point(check.staticValue(a), check.staticValue(b))));
    return chart;
  }

  private Scale scale(int member, double low, double high) {
    double margin = 0.03 * (high - low);
    return Scale.linear(
        Wording.clip(name(member), 22), unit(member), low - margin, high + margin, 5);
  }

  private @Nullable Object[] row(String name, double[] values) {
    return Stream.concat(
            Stream.of(name),
            IntStream.range(0, values.length)
                .mapToObj(a -> PageTable.beside(values[a], largestLike(a))))
        .toArray();
  }

  /** Returns whether the earthquake changes a response by more than round-off. */
  private boolean moves(int member) {
    return sets.get(0).values()[member] - check.staticValue(member)
        > PageTable.ROUND_OFF * largestLike(member);
  }

  /** Returns the largest value in the group that is of the same kind, or 0 if units are unknown. */
  private double largestLike(int member) {
    ResponseInfo own = responses.get(member);
    return IntStream.range(0, responses.size())
        .filter(
            a ->
                own.quantity() != Quantity.UNKNOWN
                    && responses.get(a).quantity() != Quantity.UNKNOWN
                    && responses.get(a).kind() == own.kind())
        .mapToDouble(a -> Math.abs(sets.get(0).values()[a]))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /**
   * Returns what engineers call a member's force, unless another in the group is called the same.
   */
  private String name(int member) {
    ResponseInfo own = responses.get(member);
    boolean telling =
        own.place().type() == Place.Type.ELEMENT
            && !own.label().isEmpty()
            && responses.stream().filter(other -> other.label().equals(own.label())).count() == 1;
    return telling ? own.label() : own.name();
  }

  private String unit(int member) {
    return units.of(responses.get(member).quantity());
  }
}
