package org.modecomb.report.internal.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.assessment.Assessment;
import org.modecomb.assessment.Comparison;
import org.modecomb.assessment.ModalCorrelation;
import org.modecomb.assessment.Score;
import org.modecomb.engine.Rules;
import org.modecomb.files.Spec;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.analysis.RuleDescriptions;
import org.modecomb.report.internal.model.CorrelationPlot;
import org.modecomb.report.internal.model.ModeList;
import org.modecomb.report.internal.model.ModesTopic;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.ResponseKind;

/** An assessment: how far each rule is from exact time history. */
public final class AssessmentTopic implements Topic {
  private static final int MOST_RANKED = 16;

  private final Assessment assessment;
  private final ModesTopic modes;

  public AssessmentTopic(ModalModel model, Assessment assessment) {
    this.assessment = assessment;
    modes =
        ModesTopic.beside(
            Optional.of(model), ModeList.of(assessment.modes(), assessment.modeSet()));
  }

  @Override
  public Map<String, String> facts(UnitLabels units) {
    Map<String, String> facts = new LinkedHashMap<>(modes.facts(units));
    facts.put("records", records());
    facts.put("modal rule", String.join("; ", distinct(Comparison::rule)));
    facts.put("spatial rule", String.join("; ", distinct(Comparison::spatial)));
    return facts;
  }

  @Override
  public List<Sheet> sheets() {
    return new AssessmentSheets(assessment).all();
  }

  @Override
  public void addTo(Page page) {
    page.offerKind("Combination rules against time history");
    page.firstPage().line("Records", records());
    modes.addTo(page);
    addBest(page.summary());
    addMethod(page.section(Page.Part.METHOD, "Method"));
    assessment
        .correlation()
        .filter(correlation -> correlation.modes().size() > 1)
        .ifPresent(
            measured ->
                page.section(Page.Part.MODES, ModesTopic.SECTION).add(correlation(measured)));
    addRanking(page.section(Page.Part.RESULTS, "Ranking"));
    ComparisonPlots plots = new ComparisonPlots(assessment, page.units());
    Section compared =
        page.section(Page.Part.RESULTS, "Estimate against exact").say(page.units().key());
    plots.addTable(compared);
    plots.addScatter(compared);
    plots.addSweep(compared);
    plots.addOrdered(page.section(Page.Part.RESULTS, "Ordered peaks"));
  }

  private String records() {
    List<String> used = assessment.records();
    int failed = assessment.failures().size();
    return (used.size() == 1 ? used.get(0) : used.size() + " used")
        + (failed > 0 ? ", " + failed + " left out" : "");
  }

  private List<String> distinct(Function<Comparison, String> label) {
    return assessment.comparisons().stream().map(label).distinct().toList();
  }

  private void addBest(Section summary) {
    summary.add(
        PageTable.of(
            "The rules that come closest to time history. "
                + assessment
                    .rankingCaveat()
                    .map(caveat -> Wording.sentence(caveat) + ".")
                    .orElse(""),
            List.of("Responses", "Rules", "Rank", "Mean error (%)", "Estimates too low (%)"),
            assessment.ranking().stream()
                .filter(score -> score.rank() == 1)
                .limit(MOST_RANKED)
                .map(
                    score ->
                        Sheet.row(
                            score.kind(),
                            Wording.rules(score.rule(), score.spatial()),
                            score.isTied() ? "1 (tied)" : "1",
                            PageTable.percent(score.meanAbsoluteError()),
                            PageTable.percent(score.unconservative())))
                .toList()));
  }

  private void addMethod(Section section) {
    section.say(
        "The exact value is the peak of the modal time history, with the same modes and damping as the estimate. "
            + "It is taken at the stated angle of incidence, or at each response's critical angle where the basis is “critical”.");
    if (!assessment.failures().isEmpty()) {
      section.add(
          PageTable.of(
              "Records that were left out.",
              List.of("Record", "Reason"),
              assessment.failures().stream()
                  .limit(PageTable.MOST_ROWS)
                  .map(failure -> Sheet.row(failure.record(), failure.reason()))
                  .toList()));
    }
    Rules rules = assessment.rules();
    RuleDescriptions.addTo(
        section,
        Stream.concat(
            distinct(Comparison::rule).stream().map(label -> used("Modal", label, rules::modal)),
            distinct(Comparison::spatial).stream()
                .map(label -> used("Spatial", label, rules::spatial))));
  }

  private static RuleDescriptions.Used used(
      String kind, String label, Function<String, Rules.Entry<?>> registry) {
    Spec spec = Spec.parse(label);
    Rules.Entry<?> entry = registry.apply(spec.id());
    return new RuleDescriptions.Used(
        kind, Arguments.of(entry.info(), spec.values()), entry.origin());
  }

  private void addRanking(Section section) {
    section.say(
        "Rules are ranked by the mean of |estimate − exact| / exact. “Low” is the share of estimates below the exact value. "
            + "Bias and scatter are the mean and the standard deviation of ln(exact / estimate), so a positive bias is unconservative. Inter and intra split the scatter between and within earthquakes.");
    assessment.rankingCaveat().ifPresent(caveat -> section.say(Wording.sentence(caveat) + "."));
    Map<ResponseKind, List<Score>> byKind =
        assessment.ranking().stream()
            .collect(Collectors.groupingBy(Score::kind, TreeMap::new, Collectors.toList()));
    double most =
        assessment.ranking().stream()
            .filter(score -> score.rank() <= MOST_RANKED)
            .mapToDouble(Score::meanAbsoluteError)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    boolean critical = assessment.comparisons().stream().anyMatch(Comparison::isCritical);
    byKind.forEach(
        (kind, scores) -> {
          List<Score> best = scores.stream().limit(MOST_RANKED).toList();
          Chart chart =
              Chart.ofRows(
                  "",
                  Scale.linear("Mean absolute error", "%", 0, 100 * most, 8),
                  best.stream()
                      .map(
                          score ->
                              Wording.rules(score.rule(), score.spatial())
                                  + (score.isCritical() ? ", critical" : ""))
                      .toList());
          IntStream.range(0, best.size())
              .filter(row -> Double.isFinite(best.get(row).meanAbsoluteError()))
              .forEach(
                  row ->
                      chart
                          .drawing()
                          .stroke(
                              "shade3",
                              chart.box(
                                  0,
                                  row - 0.3,
                                  100 * best.get(row).meanAbsoluteError(),
                                  row + 0.3)));
          section.heading(Wording.sentence(kind + " responses")).add(table(kind, scores, critical));
          if (best.size() > 1) {
            section.add(
                Figure.of(
                    "The error in " + kind + " responses, best first.", List.of(chart), List.of()));
          }
        });
  }

  private static PageTable table(ResponseKind kind, List<Score> scores, boolean withBasis) {
    return PageTable.of(
        "The ranking for "
            + kind
            + " responses. A comparison is left out if its estimate is empty or its exact value is round-off.",
        List.of(
            "Rank",
            "Modal rule",
            "Spatial rule",
            "Basis",
            "Count",
            "Left out",
            "Error (%)",
            "Low (%)",
            "Bias",
            "Scatter",
            "Inter",
            "Intra"),
        scores.stream()
            .limit(PageTable.MOST_ROWS)
            .map(
                score ->
                    Sheet.row(
                        score.rank() + (score.isTied() ? " (tied)" : ""),
                        score.rule(),
                        score.spatial(),
                        withBasis ? AssessmentSheets.basis(score.isCritical()) : null,
                        score.count(),
                        score.leftOut(),
                        PageTable.percent(score.meanAbsoluteError()),
                        PageTable.percent(score.unconservative()),
                        PageTable.fixed(score.bias(), 3),
                        PageTable.fixed(score.scatter(), 3),
                        PageTable.fixed(score.interEvent(), 3),
                        PageTable.fixed(score.intraEvent(), 3)))
            .toList());
  }

  private static Figure correlation(ModalCorrelation correlation) {
    Map<String, QuadraticForm.Entries> matrices = new LinkedHashMap<>();
    matrices.put("Measured from the records", (i, j) -> correlation.measured(i, j));
    correlation
        .rules()
        .forEach(rule -> matrices.put(rule, (i, j) -> correlation.assumed(rule, i, j)));
    return CorrelationPlot.figure(
        "Correlation of the lowest "
            + correlation.modes().size()
            + " modes, measured over "
            + Wording.count(correlation.components(), "component")
            + " and as the rules have it.",
        correlation.modes().size(),
        matrices);
  }
}
