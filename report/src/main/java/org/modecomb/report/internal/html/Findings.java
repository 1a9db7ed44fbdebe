package org.modecomb.report.internal.html;

import java.util.List;
import java.util.Optional;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.response.Outputs;

/** The results of a run, with what the parts of its report share. */
record Findings(Outcome outcome, Units units, Survey survey) {
  static Findings of(Outcome outcome) {
    Units units = Units.of(outcome.loading().modeSet());
    return new Findings(
        outcome, units, new Survey(outcome.outputs(), units, output -> largest(outcome, output)));
  }

  Outputs outputs() {
    return outcome.outputs();
  }

  /** Returns each pair of a modal and a spatial rule. */
  List<CombinedPeaks> cases() {
    return outcome.peaks();
  }

  /** Returns the cases that a plot can tell apart. */
  List<CombinedPeaks> plotted() {
    return cases().subList(0, Math.min(cases().size(), Drawing.SERIES));
  }

  /** Returns what a caption must add where some cases are not plotted. */
  String plottedRemark() {
    return cases().size() > Drawing.SERIES
        ? " Only the first " + Drawing.SERIES + " cases are drawn."
        : "";
  }

  /** Returns the first case that has a peak for an output. */
  Optional<CombinedPeaks> firstFor(int output) {
    return cases().stream().filter(peaks -> !Double.isNaN(peaks.peak(output))).findFirst();
  }

  int number(CombinedPeaks peaks) {
    return cases().indexOf(peaks) + 1;
  }

  String label(CombinedPeaks peaks) {
    return (cases().size() > 1 ? number(peaks) + ": " : "")
        + rules(peaks.rule().label(), peaks.spatial().choice().label());
  }

  static String rules(String modal, String spatial) {
    return modal.isEmpty() ? spatial : modal + " with " + spatial;
  }

  /** Returns an output's name, with what engineers call it. */
  static String title(Outputs outputs, int output) {
    return outputs.name(output)
        + (outputs.label(output).isEmpty() ? "" : ", " + outputs.label(output));
  }

  /** Returns a peak of an output for a table. */
  Object cell(int output, double peak) {
    return Grid.beside(peak, survey.largestLike(output));
  }

  /** Returns the angle of an output for a table. Round-off has none. */
  Object angle(int output, CombinedPeaks peaks) {
    return Grid.fixed(survey.matters(output) ? peaks.angle(output) : Double.NaN, 1);
  }

  String unit(int output) {
    return units.of(outputs(), output);
  }

  private static double largest(Outcome outcome, int output) {
    double largest = Double.NaN;
    for (CombinedPeaks peaks : outcome.peaks()) {
      double peak = peaks.peak(output);
      largest = Double.isNaN(largest) || peak > largest ? peak : largest;
    }
    return largest;
  }
}
