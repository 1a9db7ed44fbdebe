package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.spi.Axis;

/** What a modal rule gives beside each peak, such as spectral moments. Most rules give nothing. */
public final class StatisticsTopic implements Topic {
  private static final List<String> LEADING = List.of("response", "rule", "direction", "peak");

  /** People get the statistics of so many responses. */
  private static final int MOST_SHOWN = 12;

  private final Results results;
  private final List<RuleResults> rules;
  private final List<String> names;

  public StatisticsTopic(Results results) {
    this.results = results;
    // Statistics belong to one direction, so they are the same under every spatial rule.
    Map<String, RuleResults> byModalRule = new LinkedHashMap<>();
    results.byRules().stream()
        .filter(one -> !one.statisticNames().isEmpty())
        .forEach(one -> byModalRule.putIfAbsent(one.rule(), one));
    rules = List.copyOf(byModalRule.values());
    names = rules.stream().flatMap(one -> one.statisticNames().stream()).distinct().toList();
  }

  @Override
  public List<Sheet> sheets() {
    int count = results.responses().size();
    String title = "Statistics of each response under one direction";
    String cut =
        ", for the first " + MOST_SHOWN + " responses (see --select, --format csv and --out)";
    Sheet shown = sheet(count > MOST_SHOWN ? title + cut : title, Math.min(count, MOST_SHOWN));
    return names.isEmpty() ? List.of() : List.of(sheet(title, count).withSummary(shown));
  }

  private Sheet sheet(String title, int count) {
    List<String> columns = new ArrayList<>(LEADING);
    // A third party's statistic could be named like another column.
    names.forEach(name -> columns.add(LEADING.contains(name) ? "statistic " + name : name));
    return Sheet.of(
        "statistics",
        title,
        columns,
        rows -> {
          for (int i = 0; i < count; i++) {
            for (RuleResults rule : rules) {
              for (Axis axis : rule.covers(i) ? results.directions() : List.<Axis>of()) {
                rows.accept(row(i, rule, axis));
              }
            }
          }
        });
  }

  private @Nullable Object[] row(int response, RuleResults rule, Axis axis) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                results.responses().get(response).name(),
                rule.rule(),
                axis.toString(),
                rule.peak(response, axis)));
    Map<String, Double> values = rule.statistics(response, axis);
    names.forEach(name -> row.add(values.getOrDefault(name, Double.NaN)));
    return row.toArray();
  }
}
