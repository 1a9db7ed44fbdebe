package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.DesignCheck;
import org.modecomb.design.DesignSet;
import org.modecomb.design.DesignSets;
import org.modecomb.design.LoadCombination;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.spi.ResponseInfo;

/** The sets of values for design groups, with a row for each response of each set. */
public final class DesignTopic implements Topic {
  private static final List<String> SET_COLUMNS =
      List.of("rule", "spatial", "kind", "set", "for-design");

  private final DesignSets design;

  public DesignTopic(DesignSets design) {
    this.design = design;
  }

  @Override
  public List<Sheet> sheets() {
    List<String> columns = new ArrayList<>(List.of("group"));
    columns.addAll(SET_COLUMNS);
    columns.addAll(List.of("response", "label", "static", "value"));
    columns.addAll(hasCombinations() ? List.of("combination") : List.of());
    Sheet.Rows rows = out -> forEachSet(design.checks(), (check, set) -> addRows(check, set, out));
    return List.of(Sheet.of("design", "Design sets", columns, rows).withSummary(summary()));
  }

  @Override
  public void addTo(Page page) {
    EnvelopePlots.add(
        page.section(Page.Part.RESULTS, "Design sets"), design.checks(), page.units());
  }

  private boolean hasCombinations() {
    return design.checks().get(0).combination().isPresent();
  }

  /** Adds the name of the check's load combination to a row, if it has one. */
  private static @Nullable Object[] withCombination(DesignCheck check, @Nullable Object[] row) {
    return Stream.concat(
            Arrays.stream(row), check.combination().map(LoadCombination::name).stream())
        .toArray();
  }

  private static void addRows(DesignCheck check, DesignSet set, Consumer<@Nullable Object[]> rows) {
    double[] values = set.values();
    List<ResponseInfo> responses = check.responses();
    for (int a = 0; a < values.length; a++) {
      ResponseInfo response = responses.get(a);
      rows.accept(
          withCombination(
              check,
              Sheet.row(
                  check.name(),
                  check.rules().rule(),
                  check.rules().spatial(),
                  set.kind(),
                  set.name(),
                  forDesign(set),
                  response.name(),
                  response.label(),
                  check.staticValue(a),
                  values[a])));
    }
  }

  /** Returns the first group's sets, with a column for each response. */
  private Sheet summary() {
    DesignCheck first = design.checks().get(0);
    List<DesignCheck> own =
        design.checks().stream().filter(check -> check.name().equals(first.name())).toList();
    List<String> columns = new ArrayList<>(SET_COLUMNS);
    first.responses().forEach(one -> columns.add(one.label().isEmpty() ? one.name() : one.label()));
    columns.addAll(hasCombinations() ? List.of("combination") : List.of());
    long groups = design.checks().stream().map(DesignCheck::name).distinct().count();
    return Sheet.of(
        "design",
        "Sets of the group "
            + first.name()
            + (groups > 1
                ? " (for all " + groups + " groups, see --show design --format csv)"
                : ""),
        columns,
        rows ->
            forEachSet(
                own,
                (check, set) ->
                    rows.accept(
                        withCombination(
                            check,
                            Stream.concat(
                                    Stream.of(
                                        check.rules().rule(),
                                        check.rules().spatial(),
                                        set.kind(),
                                        set.name(),
                                        forDesign(set)),
                                    Arrays.stream(set.values()).boxed())
                                .toArray()))));
  }

  private static String forDesign(DesignSet set) {
    return switch (set.kind()) {
      case DESIGN -> "yes";
      case ENVELOPE -> "as a whole";
      case CONCURRENT -> "not alone";
      case PERMUTATION -> "no";
    };
  }

  private void forEachSet(List<DesignCheck> checks, BiConsumer<DesignCheck, DesignSet> action) {
    for (DesignCheck check : checks) {
      design.kinds().forEach(kind -> check.sets(kind).forEach(set -> action.accept(check, set)));
    }
  }
}
