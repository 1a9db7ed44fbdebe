package org.modecomb.report.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.internal.Breakdown;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;

/** The modes and pairs of modes that make up the peaks of chosen responses. */
public final class ContributionSheet {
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
      String response, CombinedPeaks peaks, Breakdown breakdown, List<Breakdown.Part> parts) {}

  private final Loading loading;
  private final List<Explained> explained = new ArrayList<>();

  public ContributionSheet(Outcome outcome, List<String> names) {
    this.loading = outcome.loading();
    if (loading.modes().isEmpty()) {
      throw new InputException(
          "--explain needs modal peaks, but the table has one peak for each direction");
    }
    Map<String, Integer> found = loading.responses().find(names);
    for (String name : names) {
      Integer response = found.get(name);
      if (response == null) {
        throw new InputException("--explain: " + loading.responses().unknown(name).getMessage());
      }
      for (CombinedPeaks peaks : outcome.peaks()) {
        if (peaks.rule().appliesTo(loading.responses().kind(response))) {
          Breakdown breakdown = new Breakdown(peaks, response);
          explained.add(new Explained(name, peaks, breakdown, breakdown.largestParts(MOST_PARTS)));
        }
      }
    }
  }

  public Sheet whole() {
    return sheet(MOST_PARTS);
  }

  public Sheet summary() {
    return sheet(MOST_SHOWN);
  }

  private Sheet sheet(int most) {
    return new Sheet(
        "contributions",
        "Parts of the peak's square, largest first (x, y and z are signed modal peaks)",
        COLUMNS,
        rows -> {
          for (Explained one : explained) {
            List<Breakdown.Part> parts = one.parts().subList(0, Math.min(most, one.parts().size()));
            parts.forEach(part -> rows.accept(row(one, part)));
            if (parts.size() == most) {
              double rest =
                  one.breakdown().square()
                      - parts.stream().mapToDouble(Breakdown.Part::square).sum();
              rows.accept(row(one, "the rest", null, Double.NaN, rest, axis -> Double.NaN));
            }
          }
        });
  }

  private @Nullable Object[] row(Explained one, Breakdown.Part part) {
    boolean own = part.mode() == part.with();
    double period =
        own && part.mode() < loading.modes().size()
            ? loading.modes().get(part.mode()).period()
            : Double.NaN;
    return row(
        one,
        label(part.mode()),
        own ? null : label(part.with()),
        period,
        part.square(),
        axis ->
            loading
                .direction(axis)
                .filter(k -> own)
                .map(k -> one.breakdown().modalPeaks(k)[part.mode()])
                .orElse(Double.NaN));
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
        one.peaks().rule().label(),
        one.peaks().spatial().choice().label(),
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
    return mode < loading.modes().size() ? mode + 1 : "static";
  }
}
