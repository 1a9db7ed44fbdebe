package org.modecomb.report.internal.html;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.PreparedModalRule;
import org.modecomb.report.internal.output.Document;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.report.internal.sheets.RunResults;
import org.modecomb.spi.Component;
import org.modecomb.spi.QuadraticForm;

/** The sections for {@code run} and {@code combine}. */
final class RunReport {
  private RunReport() {}

  static List<Section> sections(Document document, RunResults results) {
    Findings findings = Findings.of(results.outcome());
    Section peaks = new Section("Results");
    PeakTables.addGoverning(peaks, findings);
    ProfilePlots.add(peaks, findings);
    AnglePlots.add(peaks, findings);
    Section compared = new Section("Rules side by side");
    if (findings.cases().size() > 1) {
      PeakTables.addComparison(compared, findings);
    }
    Section design = new Section("Design sets");
    EnvelopePlots.add(design, results.checks(), findings);
    Section check = new Section("One peak in detail");
    WorkedExample.add(check, findings);
    sheet(document, "contributions")
        .ifPresent(sheet -> check.add(Grid.of(document.summaryOf(sheet))));
    return List.of(method(findings), modes(document, findings), peaks, compared, design, check);
  }

  private static Section method(Findings findings) {
    Section section = new Section("Method");
    Loading loading = findings.outcome().loading();
    section.say(
        (loading.modeSet().isPresent()
                ? "A response's signed peak in a mode, under motion along one axis, is R = r Γ Sa g / ω², where r is its value in the mode's shape, Γ the participation factor and Sa the ordinate at the mode's period and damping. Drifts, shears and other sums are formed mode by mode."
                : "The signed peaks are taken from the table.")
            + (loading.modes().isEmpty()
                ? " The spatial rule combines the directions."
                : " The modal rule combines the modes, and the spatial rule then combines the directions.")
            + " Peaks have no sign, and do not occur at the same time.");
    if (findings.cases().size() > 1) {
      section.add(
          Grid.of(
              "The cases: each modal rule with each spatial rule.",
              List.of("Case", "Modal rule", "Spatial rule"),
              findings.cases().stream()
                  .limit(Grid.MOST_ROWS)
                  .map(
                      peaks ->
                          Sheet.row(
                              findings.number(peaks),
                              peaks.rule().label(),
                              peaks.spatial().choice().label()))
                  .toList()));
    }
    Method.describe(
        section,
        Stream.concat(
            findings.cases().stream()
                .flatMap(peaks -> peaks.rule().choice().stream())
                .map(choice -> Method.Used.of("Modal", choice)),
            findings.cases().stream()
                .map(peaks -> Method.Used.of("Spatial", peaks.spatial().choice()))));
    return section;
  }

  private static Section modes(Document document, Findings findings) {
    Section section = new Section("Modes and spectrum");
    sheet(document, "modes")
        .map(ModeTable::new)
        .ifPresent(
            table -> {
              table.addTable(section);
              SpectrumPlot.add(section, findings.outcome().loading());
              table.addMassPlot(section);
              addCorrelation(section, findings);
            });
    return section;
  }

  private static void addCorrelation(Section section, Findings findings) {
    Loading loading = findings.outcome().loading();
    Component direction = Collections.min(loading.excited());
    List<PreparedModalRule> rules =
        findings.cases().stream()
            .map(CombinedPeaks::rule)
            .filter(rule -> rule.choice().isPresent() && rule.isQuadratic())
            .toList();
    Map<String, QuadraticForm.Entries> matrices = new LinkedHashMap<>();
    rules.forEach(
        rule -> matrices.computeIfAbsent(rule.label(), label -> correlation(rule.form(direction))));
    if (!matrices.isEmpty() && loading.modes().size() > 1) {
      section.add(
          CorrelationPlot.figure(
              "Correlation of the modes along "
                  + loading.axis(direction)
                  + ": each rule's matrix, scaled to a unit diagonal."
                  + (rules.stream().anyMatch(PreparedModalRule::usesStatic)
                      ? " A rule's rigid or missing-mass part is left out, so a wholly rigid mode is blank."
                      : ""),
              loading.modes().size(),
              matrices));
    }
  }

  /**
   * Takes out the square that holds the static response, and scales the rest to a unit diagonal.
   */
  private static QuadraticForm.Entries correlation(QuadraticForm form) {
    int n = form.modeCount();
    double rigid = form.coefficient(n, n);
    QuadraticForm.Entries periodic =
        (i, j) ->
            form.coefficient(i, j)
                - (rigid > 0 ? form.coefficient(i, n) * form.coefficient(j, n) / rigid : 0);
    double[] roots =
        IntStream.range(0, n)
            .mapToDouble(j -> periodic.at(j, j))
            .map(own -> own > QuadraticForm.ROUND_OFF ? Math.sqrt(own) : 0)
            .toArray();
    return (i, j) -> roots[i] * roots[j] > 0 ? periodic.at(i, j) / (roots[i] * roots[j]) : 0;
  }

  private static Optional<Sheet> sheet(Document document, String name) {
    return document.sheets().stream().filter(sheet -> sheet.name().equals(name)).findFirst();
  }
}
