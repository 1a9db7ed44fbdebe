package org.modecomb.report.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.ResponseInfo;

/**
 * The results of an analysis, with what the parts of its report share. A <i>case</i> is one modal
 * rule with one spatial rule, and a response is given by its index.
 */
record ReportedPeaks(Results results, UnitLabels units, GoverningResponses governing) {
  /** Up to this many responses, the report shows all. */
  private static final int FEW = 120;

  /** Ranks each response by its largest peak in any case. */
  static GoverningResponses governingIn(Results results) {
    return new GoverningResponses(
        results.responses(),
        response -> {
          double largest = Double.NaN;
          for (RuleResults rules : results.byRules()) {
            double peak = rules.peak(response);
            largest = Double.isNaN(largest) || peak > largest ? peak : largest;
          }
          return largest;
        });
  }

  ResponseInfo response(int response) {
    return results.responses().get(response);
  }

  boolean showsAll() {
    return results.responses().size() <= FEW;
  }

  /** Returns the responses of the report's tables. */
  List<Integer> tabled() {
    return showsAll()
        ? IntStream.range(0, results.responses().size()).boxed().toList()
        : governing.largestOfEach(governing.perFamily()).toList();
  }

  List<RuleResults> cases() {
    return results.byRules();
  }

  /** Returns the cases that a plot can tell apart. */
  List<RuleResults> plotted() {
    return cases().subList(0, Math.min(cases().size(), Drawing.SERIES));
  }

  /** Returns what a caption must add where some cases are not plotted. */
  String plottedRemark() {
    return cases().size() > Drawing.SERIES
        ? " Only the first " + Drawing.SERIES + " cases are drawn."
        : "";
  }

  /** Returns the first case that has a peak for a response. */
  Optional<RuleResults> firstFor(int response) {
    return cases().stream().filter(rules -> !Double.isNaN(rules.peak(response))).findFirst();
  }

  /** Returns the peak by that case, or NaN. */
  double firstPeak(int response) {
    return firstFor(response).map(rules -> rules.peak(response)).orElse(Double.NaN);
  }

  int number(RuleResults rules) {
    return cases().indexOf(rules) + 1;
  }

  String label(RuleResults rules) {
    return (cases().size() > 1 ? number(rules) + ": " : "")
        + Wording.rules(rules.rule(), rules.spatial());
  }

  String title(int response) {
    return Wording.title(response(response));
  }

  /** Returns a peak of a response for a table. */
  Object cell(int response, double peak) {
    return PageTable.beside(peak, governing.largestLike(response));
  }

  /** Returns the angle of a response for a table. Round-off has none. */
  Object angle(int response, RuleResults rules) {
    return PageTable.fixed(governing.matters(response) ? rules.angle(response) : Double.NaN, 1);
  }

  String unit(int response) {
    return units.of(response(response).quantity());
  }
}
