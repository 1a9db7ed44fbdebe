package org.modecomb.report.internal.html;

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
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.report.internal.sheets.AssessmentSheets;
import org.modecomb.report.internal.sheets.ModeSheets;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.ResponseKind;

/** The sections for {@code assess}. */
final class AssessReport {
  private static final int MOST_RANKED = 16;

  private AssessReport() {}

  static List<Section> sections(Document document, Assessment assessment) {
    Optional<ModeSet> modeSet = document.subject(ModeSet.class);
    Units units = Units.of(modeSet);
    Section modes = new Section("Modes");
    modeSet
        .map(set -> new ModeTable(new ModeSheets(assessment.modes(), set).whole()))
        .ifPresent(
            table -> {
              table.addTable(modes);
              table.addMassPlot(modes);
            });
    assessment
        .correlation()
        .filter(correlation -> correlation.modes().size() > 1)
        .ifPresent(correlation -> modes.add(correlation(correlation)));
    AssessPlots plots = new AssessPlots(assessment, units);
    Section compared = new Section("Estimate against exact").say(units.key());
    plots.addTable(compared);
    plots.addScatter(compared);
    plots.addSweep(compared);
    Section ordered = new Section("Ordered peaks");
    plots.addOrdered(ordered);
    return List.of(method(document, assessment), ranking(assessment), compared, ordered, modes);
  }

  private static Section method(Document document, Assessment assessment) {
    Section section =
        new Section("Method")
            .say(
                "The exact value is the peak of the modal time history, with the same modes and damping as the estimate. "
                    + "It is taken at the stated angle of incidence, or at each response's critical angle where the basis is “critical”.");
    if (!assessment.failures().isEmpty()) {
      section.add(
          Grid.of(
              "Records that were left out.",
              List.of("Record", "Reason"),
              assessment.failures().stream()
                  .limit(Grid.MOST_ROWS)
                  .map(failure -> Sheet.row(failure.record(), failure.reason()))
                  .toList()));
    }
    document
        .subject(Rules.class)
        .ifPresent(
            rules ->
                Method.describe(
                    section,
                    Stream.concat(
                        assessment.comparisons().stream()
                            .map(Comparison::rule)
                            .distinct()
                            .map(label -> used("Modal", label, rules::modal)),
                        assessment.comparisons().stream()
                            .map(Comparison::spatial)
                            .distinct()
                            .map(label -> used("Spatial", label, rules::spatial)))));
    return section;
  }

  private static Method.Used used(
      String kind, String label, Function<String, Rules.Entry<?>> registry) {
    Spec spec = Spec.parse(label);
    Rules.Entry<?> entry = registry.apply(spec.id());
    return new Method.Used(kind, Arguments.of(entry.info(), spec.values()), entry.origin());
  }

  private static Section ranking(Assessment assessment) {
    Section section =
        new Section("Ranking")
            .say(
                "Rules are ranked by the mean of |estimate − exact| / exact. “Low” is the share of estimates below the exact value. "
                    + "Bias and scatter are the mean and the standard deviation of ln(exact / estimate), so a positive bias is unconservative. Inter and intra split the scatter between and within earthquakes.");
    assessment.rankingCaveat().ifPresent(caveat -> section.say(Words.sentence(caveat) + "."));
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
                              Findings.rules(score.rule(), score.spatial())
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
          section.heading(Words.sentence(kind + " responses")).add(table(kind, scores, critical));
          if (best.size() > 1) {
            section.add(
                Figure.of(
                    "The error in " + kind + " responses, best first.", List.of(chart), List.of()));
          }
        });
    return section;
  }

  private static Grid table(ResponseKind kind, List<Score> scores, boolean withBasis) {
    return Grid.of(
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
            .limit(Grid.MOST_ROWS)
            .map(
                score ->
                    Sheet.row(
                        score.rank() + (score.isTied() ? " (tied)" : ""),
                        score.rule(),
                        score.spatial(),
                        withBasis ? AssessmentSheets.basis(score.isCritical()) : null,
                        score.count(),
                        score.leftOut(),
                        Grid.percent(score.meanAbsoluteError()),
                        Grid.percent(score.unconservative()),
                        Grid.fixed(score.bias(), 3),
                        Grid.fixed(score.scatter(), 3),
                        Grid.fixed(score.interEvent(), 3),
                        Grid.fixed(score.intraEvent(), 3)))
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
            + correlation.components()
            + " components and as the rules have it.",
        correlation.modes().size(),
        matrices);
  }
}
