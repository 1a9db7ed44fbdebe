package org.modecomb.report.internal.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.Participation;
import org.modecomb.report.internal.output.Sheet;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;

/** The sheet of modes, with their mass ratios and ordinates where those are known. */
public final class ModeSheets {
  private static final int MOST_SHOWN = 12;
  private static final List<String> COLUMNS =
      List.of(
          "mode",
          "period",
          "frequency",
          "damping",
          "mass-x",
          "mass-y",
          "mass-z",
          "sum-x",
          "sum-y",
          "sum-z",
          "participation-x",
          "participation-y",
          "participation-z",
          "sa-x",
          "sa-y",
          "sa-z");

  private final List<Mode> modes;
  private final Optional<ModeSet> modeSet;
  private final Map<Axis, double[]> ordinates = new EnumMap<>(Axis.class);

  public ModeSheets(List<Mode> modes, ModeSet modeSet) {
    this.modes = modes;
    this.modeSet = Optional.of(modeSet);
  }

  public ModeSheets(Loading loading) {
    this.modes = loading.modes();
    this.modeSet = loading.modeSet();
    loading
        .excited()
        .forEach(k -> loading.accelerations(k).ifPresent(sa -> ordinates.put(loading.axis(k), sa)));
  }

  public Sheet whole() {
    return new Sheet(
        "modes",
        "Modes",
        COLUMNS,
        rows -> {
          double[] sums = new double[3];
          for (int j = 0; j < modes.size(); j++) {
            int mode = j;
            List<Object> row =
                new ArrayList<>(
                    List.of(
                        j + 1,
                        modes.get(j).period(),
                        modes.get(j).frequency(),
                        modes.get(j).damping()));
            double[] ratios = byAxis(axis -> massRatio(mode, axis));
            Arrays.setAll(sums, k -> sums[k] + ratios[k]);
            Stream.of(
                    ratios,
                    sums,
                    byAxis(
                        axis ->
                            modeSet.map(set -> set.participation(mode, axis)).orElse(Double.NaN)),
                    byAxis(
                        axis ->
                            Optional.ofNullable(ordinates.get(axis))
                                .map(sa -> sa[mode])
                                .orElse(Double.NaN)))
                .flatMapToDouble(Arrays::stream)
                .forEach(row::add);
            rows.accept(row.toArray());
          }
        });
  }

  /** Returns the first modes, or all, with mass ratios rounded and no participation factors. */
  public Sheet summary(boolean all) {
    int[] from =
        IntStream.range(0, COLUMNS.size())
            .filter(c -> !COLUMNS.get(c).startsWith("participation"))
            .toArray();
    int shown = all ? modes.size() : Math.min(modes.size(), MOST_SHOWN);
    String title =
        (shown < modes.size() ? "The first " + shown + " of " + modes.size() + " modes" : "Modes")
            + " (period in s, frequency in Hz"
            + (modeSet.isPresent() ? ", mass as a ratio" : "")
            + (ordinates.isEmpty() ? ")" : ", sa in g)");
    return new Sheet(
        "modes",
        title,
        Arrays.stream(from).mapToObj(COLUMNS::get).toList(),
        rows ->
            whole()
                .rows()
                .forEach(
                    row -> {
                      if (row[0] instanceof Integer mode && mode <= shown) {
                        rows.accept(
                            Arrays.stream(from)
                                .mapToObj(
                                    c ->
                                        COLUMNS.get(c).matches("(mass|sum)-.")
                                                && row[c] instanceof Double ratio
                                            ? (Object) (Math.rint(ratio * 1e4) / 1e4)
                                            : row[c])
                                .toArray());
                      }
                    }));
  }

  private double massRatio(int mode, Axis axis) {
    return modeSet
        .filter(set -> Participation.carriesMass(set, axis))
        .map(set -> set.massRatio(mode, axis).orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  private static double[] byAxis(ToDoubleFunction<Axis> value) {
    return Arrays.stream(Axis.values()).mapToDouble(value).toArray();
  }
}
