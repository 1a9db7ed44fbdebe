package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.PeakBreakdown;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;

/** The modes and pairs of modes that make up the peaks of chosen responses. */
public final class ContributionsTopic implements Topic {
  private static final int MOST_PARTS = 1000;
  private static final int MOST_SHOWN = 10;
  private static final List<String> COLUMNS =
      List.of(
          "response",
          "rule",
          "spatial",
          "mode",
          "with",
          "period",
          "share",
          "square",
          "x",
          "y",
          "z");

  private record Explained(
      String response,
      RuleResults rules,
      PeakBreakdown breakdown,
      List<PeakBreakdown.Part> parts) {}

  private final List<Mode> modes;
  private final List<Axis> directions;
  private final List<Explained> explained = new ArrayList<>();

  public ContributionsTopic(Results results, List<String> names) {
    modes = results.modes();
    directions = results.directions();
    Results chosen;
    try {
      chosen = results.forResponses(names);
    } catch (InputException e) {
      throw new InputException("--explain: " + e.getMessage(), e);
    }
    for (int i = 0; i < names.size(); i++) {
      for (RuleResults rules : chosen.byRules()) {
        if (rules.covers(i)) {
          PeakBreakdown breakdown = rules.breakdown(i);
          explained.add(
              new Explained(names.get(i), rules, breakdown, breakdown.largestParts(MOST_PARTS)));
        }
      }
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(sheet(MOST_PARTS).withSummary(sheet(MOST_SHOWN)));
  }

  @Override
  public void addTo(Page page) {
    page.section(Page.Part.DETAIL, WorkedExample.SECTION).add(PageTable.of(sheet(MOST_SHOWN)));
  }

  private Sheet sheet(int most) {
    return Sheet.of(
        "contributions",
        "Parts of the peak's square, largest first (x, y and z are signed modal peaks)",
        COLUMNS,
        rows -> {
          for (Explained one : explained) {
            List<PeakBreakdown.Part> parts = one.parts().stream().limit(most).toList();
            parts.forEach(part -> rows.accept(row(one, part)));
            if (parts.size() == most) {
              double rest =
                  one.breakdown().square()
                      - parts.stream().mapToDouble(PeakBreakdown.Part::square).sum();
              rows.accept(row(one, "the rest", null, Double.NaN, rest, axis -> Double.NaN));
            }
          }
        });
  }

  private @Nullable Object[] row(Explained one, PeakBreakdown.Part part) {
    boolean own = part.mode() == part.with();
    return row(
        one,
        label(part.mode()),
        own ? null : label(part.with()),
        own && part.mode() < modes.size() ? modes.get(part.mode()).period() : Double.NaN,
        part.square(),
        axis ->
            own && directions.contains(axis)
                ? one.breakdown().modalPeaks(axis)[part.mode()]
                : Double.NaN);
  }

  private static @Nullable Object[] row(
      Explained one,
      Object mode,
      @Nullable Object with,
      double period,
      double square,
      ToDoubleFunction<Axis> modalPeak) {
    double total = one.breakdown().square();
    return Sheet.row(
        one.response(),
        one.rules().rule(),
        one.rules().spatial(),
        mode,
        with,
        period,
        total > 0 ? square / total : Double.NaN,
        square,
        modalPeak.applyAsDouble(Axis.X),
        modalPeak.applyAsDouble(Axis.Y),
        modalPeak.applyAsDouble(Axis.Z));
  }

  private Object label(int mode) {
    return mode < modes.size() ? mode + 1 : "static";
  }
}
