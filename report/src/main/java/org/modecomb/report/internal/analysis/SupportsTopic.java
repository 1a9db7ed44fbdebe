package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleInUse;
import org.modecomb.engine.RuleResults;
import org.modecomb.engine.Support;
import org.modecomb.engine.SupportShare;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.SupportMotion;

/** Supports that move in different ways: each one's motion, and its share of the peaks. */
public final class SupportsTopic implements Topic {
  /** The terminal shows the shares of so many responses. */
  private static final int MOST_IN_SUMMARY = 4;

  private static final int MOST_IN_A_TABLE = 8;

  private final Results results;
  private final RuleInUse rule;

  public SupportsTopic(Results results) {
    this.results = results;
    rule = results.byRules().get(0).supportRule().orElseThrow();
  }

  @Override
  public Map<String, String> facts(UnitLabels units) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("supports", count());
    facts.put("support rule", rule.toString());
    return facts;
  }

  private String count() {
    long groups = results.supports().stream().map(Support::group).distinct().count();
    return results.supports().size() + ", in " + groups + (groups == 1 ? " group" : " groups");
  }

  @Override
  public List<Sheet> sheets() {
    Sheet few =
        shares(
            "Some peaks under each support alone",
            () -> ReportedPeaks.governingIn(results).leading().limit(MOST_IN_SUMMARY));
    List<String> kept = new ArrayList<>(few.columns());
    kept.removeAll(results.byRules().size() > 1 ? List.of() : List.of("rule", "spatial"));
    UnitLabels noUnits = new UnitLabels(Optional.empty(), Optional.empty());
    return List.of(
        motions(),
        shares("Peaks under each support alone", () -> reported(noUnits).tabled().stream())
            .withSummary(few.select(kept).rounded(3, "share"::equals)));
  }

  private ReportedPeaks reported(UnitLabels units) {
    return new ReportedPeaks(results, units, ReportedPeaks.governingIn(results));
  }

  private Sheet motions() {
    return Sheet.of(
        "supports",
        "The motion of each support",
        List.of("support", "axis", "group", "nodes", "displacement", "spectrum"),
        rows -> {
          for (Axis axis : results.directions()) {
            for (SupportMotion motion : results.supportMotions(axis)) {
              rows.accept(
                  Sheet.row(
                      motion.name(),
                      axis.toString(),
                      motion.group(),
                      motion.nodes().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                      motion.displacement(),
                      motion.spectrum().map(Spectrum::description).orElse("none")));
            }
          }
        });
  }

  private Sheet shares(String title, Supplier<Stream<Integer>> shown) {
    return Sheet.of(
        "support-shares",
        title,
        List.of("response", "rule", "spatial", "support", "peak", "inertial", "anchor", "share"),
        rows ->
            shown
                .get()
                .forEach(
                    response -> {
                      for (RuleResults rules : results.byRules()) {
                        for (SupportShare one :
                            rules.covers(response)
                                ? rules.bySupport(response)
                                : List.<SupportShare>of()) {
                          rows.accept(
                              Sheet.row(
                                  results.responses().get(response).name(),
                                  rules.rule(),
                                  rules.spatial(),
                                  one.support(),
                                  one.peak(),
                                  one.inertial(),
                                  one.anchor(),
                                  one.share()));
                        }
                      }
                    }));
  }

  @Override
  public void addTo(Page page) {
    page.firstPage().line("Supports", count()).line("Support rule", rule.toString());
    RuleDescriptions.addTo(
        page.section(Page.Part.METHOD, "Method"),
        Stream.of(RuleDescriptions.Used.of("Support", rule)));
    Section section = page.section(Page.Part.MODES, "Supports");
    List<@Nullable Object[]> rows = new ArrayList<>();
    motions().forEachRow(rows::add);
    section.add(
        PageTable.of(
            "The motion of each support. Supports of one group move in phase.",
            List.of(
                "Support",
                "Axis",
                "Group",
                "Nodes",
                "Displacement (" + page.units().of(Quantity.LENGTH) + ")",
                "Spectrum"),
            rows));
    SpectrumPlot.addOfSupports(section, results);
    addShares(page.section(Page.Part.RESULTS, "Each support's share"), reported(page.units()));
  }

  private void addShares(Section section, ReportedPeaks reported) {
    section.say(
        "Each support is moved alone, with the others held. Its share is the square of the peak that it then causes, over the sum of those squares."
            + " Where the supports are combined by SRSS, that is its share of the square of the peak. Supports in phase may also add to each other, or cancel.");
    Map<Integer, List<SupportShare>> shares = new LinkedHashMap<>();
    reported.tabled().stream()
        .filter(reported.governing()::matters)
        .forEach(i -> reported.firstFor(i).ifPresent(rules -> shares.put(i, rules.bySupport(i))));
    List<Support> supports = results.supports();
    for (int first = 0; first < supports.size() && !shares.isEmpty(); first += MOST_IN_A_TABLE) {
      int from = first;
      int to = Math.min(supports.size(), first + MOST_IN_A_TABLE);
      List<String> columns = new ArrayList<>(List.of("Response", "Unit", "Peak"));
      supports.subList(from, to).forEach(support -> columns.add(support.name() + " (%)"));
      List<@Nullable Object[]> rows = new ArrayList<>();
      shares.forEach(
          (response, all) ->
              rows.add(
                  Stream.<Object>concat(
                          Stream.of(
                              reported.title(response),
                              reported.unit(response),
                              reported.firstPeak(response)),
                          all.subList(from, to).stream().map(one -> PageTable.percent(one.share())))
                      .toArray()));
      section.add(
          PageTable.of(
              "Each support's share of the peaks"
                  + (reported.cases().size() > 1 ? ", by the first case that applies." : "."),
              columns,
              rows));
    }
  }
}
