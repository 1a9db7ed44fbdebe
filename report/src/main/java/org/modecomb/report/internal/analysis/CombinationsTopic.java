package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modecomb.design.CombinationTable;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** Each response's extremes under the load combinations, and their envelope. */
public final class CombinationsTopic implements Topic {
  /** Up to this many responses, the summaries show all. */
  private static final int FEW = 30;

  private final CombinationTable table;
  private final List<ResponseInfo> responses;
  private final List<RuleResults> byRules;

  public CombinationsTopic(CombinationTable table) {
    this.table = table;
    responses = table.results().responses();
    byRules = table.results().byRules();
  }

  @Override
  public List<Sheet> sheets() {
    Supplier<IntStream> all = () -> IntStream.range(0, responses.size());
    boolean few = responses.size() <= FEW;
    Supplier<IntStream> shown = few ? all : this::largestOfEachQuantity;
    String which =
        few ? "" : ": the largest of each quantity (for all, see --format csv and --out)";
    return List.of(
        combinations("Load combinations", all)
            .withSummary(brief(combinations("Load combinations" + which, shown))),
        envelope("Envelope of the combinations", all)
            .withSummary(brief(envelope("Envelope of the combinations" + which, shown))));
  }

  private Sheet brief(Sheet sheet) {
    List<String> kept = new ArrayList<>(sheet.columns());
    kept.removeAll(byRules.size() == 1 ? List.of("rule", "spatial") : List.of());
    return sheet.select(kept);
  }

  private Sheet combinations(String title, Supplier<IntStream> shown) {
    return Sheet.of(
        "combinations",
        title,
        List.of("combination", "response", "label", "rule", "spatial", "static", "max", "min"),
        out ->
            IntStream.range(0, table.combinations().size())
                .forEach(
                    c ->
                        forEach(
                            shown,
                            (rules, i) ->
                                out.accept(
                                    Sheet.row(
                                        name(c),
                                        responses.get(i).name(),
                                        responses.get(i).label(),
                                        rules.rule(),
                                        rules.spatial(),
                                        table.staticValue(c, i),
                                        table.max(c, rules, i),
                                        table.min(c, rules, i))))));
  }

  private Sheet envelope(String title, Supplier<IntStream> shown) {
    return Sheet.of(
        "envelope",
        title,
        List.of(
            "response",
            "label",
            "rule",
            "spatial",
            "max",
            "max-combination",
            "min",
            "min-combination"),
        out ->
            forEach(
                shown,
                (rules, i) -> {
                  int upper = table.governingMax(rules, i);
                  int lower = table.governingMin(rules, i);
                  out.accept(
                      Sheet.row(
                          responses.get(i).name(),
                          responses.get(i).label(),
                          rules.rule(),
                          rules.spatial(),
                          table.max(upper, rules, i),
                          name(upper),
                          table.min(lower, rules, i),
                          name(lower)));
                }));
  }

  private void forEach(Supplier<IntStream> shown, BiConsumer<RuleResults, Integer> action) {
    shown
        .get()
        .filter(table::covers)
        .forEach(
            i ->
                byRules.stream()
                    .filter(rules -> rules.covers(i))
                    .forEach(rules -> action.accept(rules, i)));
  }

  private String name(int combination) {
    return table.combinations().get(combination).name();
  }

  /**
   * Returns the response of the greatest size among those of one quantity, axis and type of place.
   */
  private IntStream largestOfEachQuantity() {
    Map<List<Object>, Integer> largest = new HashMap<>();
    Map<List<Object>, Double> sizes = new HashMap<>();
    forEach(
        () -> IntStream.range(0, responses.size()),
        (rules, i) -> {
          ResponseInfo response = responses.get(i);
          List<Object> family =
              List.of(
                  response.kind(),
                  response.quantity(),
                  response.place().type(),
                  response.place().axis());
          double size =
              Math.max(
                  table.max(table.governingMax(rules, i), rules, i),
                  -table.min(table.governingMin(rules, i), rules, i));
          if (size > sizes.getOrDefault(family, 0.0)
              && response.kind() != ResponseKind.ACCELERATION) {
            sizes.put(family, size);
            largest.put(family, i);
          }
        });
    return largest.values().stream().mapToInt(i -> i).sorted();
  }
}
