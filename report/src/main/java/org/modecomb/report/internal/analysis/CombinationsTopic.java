package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.CombinationTable;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.report.internal.page.Wording;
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
    Supplier<IntStream> shown =
        few ? all : () -> governing().largestOfEach(1).mapToInt(i -> i).sorted();
    String which = few ? "" : ": the largest of each family (for all, see --format csv and --out)";
    return List.of(
        combinations("Load combinations", all)
            .withSummary(brief(combinations("Load combinations" + which, shown))),
        envelope("Envelope of the combinations", all)
            .withSummary(brief(envelope("Envelope of the combinations" + which, shown))));
  }

  @Override
  public void addTo(Page page) {
    Section section =
        page.section(Page.Part.RESULTS, "Load combinations")
            .say(
                "A combination adds the earthquake's factored peak, with either sign, to the factored gravity loads.");
    section.add(
        PageTable.of(
            "The combinations. E is the earthquake, G all of gravity, and a number one load pattern.",
            List.of("Combination", "Factors"),
            table.combinations().stream()
                .limit(PageTable.MOST_ROWS)
                .map(one -> Sheet.row(one.name(), one))
                .toList()));
    GoverningResponses governing = governing();
    Locations locations = new Locations(table.results());
    List<@Nullable Object[]> rows = new ArrayList<>();
    forEach(
        () -> governing.largestOfEach(1).filter(governing::matters).mapToInt(i -> i),
        (rules, i) -> {
          ResponseInfo response = responses.get(i);
          rows.add(
              Sheet.row(
                  Wording.title(response),
                  locations.of(response.place()),
                  byRules.size() > 1 ? byRules.indexOf(rules) + 1 : null,
                  page.units().of(response.quantity()),
                  PageTable.beside(max(rules, i), governing.largestLike(i)),
                  name(table.governingMax(rules, i)),
                  PageTable.beside(min(rules, i), governing.largestLike(i)),
                  name(table.governingMin(rules, i))));
        });
    section.add(
        PageTable.of(
            "The envelope of the combinations, for the largest response of each family. All are in envelope.csv and combinations.csv.",
            List.of("Response", Locations.HEADING, "Case", "Unit", "Max", "By", "Min", "By"),
            rows.stream().limit(PageTable.MOST_ROWS).toList()));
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

  /** Returns the largest response of each family. Gravity adds nothing to an acceleration. */
  private GoverningResponses governing() {
    return new GoverningResponses(
        responses,
        i ->
            table.covers(i) && responses.get(i).kind() != ResponseKind.ACCELERATION
                ? byRules.stream()
                    .mapToDouble(rules -> Math.max(max(rules, i), -min(rules, i)))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(Double.NaN)
                : Double.NaN);
  }

  private double max(RuleResults rules, int response) {
    return table.max(table.governingMax(rules, response), rules, response);
  }

  private double min(RuleResults rules, int response) {
    return table.min(table.governingMin(rules, response), rules, response);
  }
}
