package org.modecomb.report.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.ModalSummary;
import org.modecomb.report.Sheet;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;

/** The modes, with their shares of the mass and their ordinates. What is not known is NaN. */
public final class ModeList {
  private static final int MOST_DRAWN = 6;
  private static final int LOWEST_DRAWN = 3;

  /** A mode with less of the mass than this is not the main one of any direction. */
  private static final double NOTABLE = 0.01;

  /**
   * How the mass in one direction is shared among the modes.
   *
   * @param name x, y, z or torsion
   * @param sums of the ratios up to and including each mode
   */
  record MassShares(String name, double[] ratios, double[] sums) {
    static MassShares of(String name, int count, IntToDoubleFunction ratio) {
      double[] ratios = IntStream.range(0, count).mapToDouble(ratio).toArray();
      double[] sums = ratios.clone();
      for (int j = 1; j < count; j++) {
        sums[j] += sums[j - 1];
      }
      return new MassShares(name, ratios, sums);
    }

    double total() {
      return sums.length == 0 ? Double.NaN : sums[sums.length - 1];
    }

    boolean isKnown() {
      return !Double.isNaN(total());
    }

    /** Returns the mode with the most mass. */
    Optional<Integer> mainMode() {
      return IntStream.range(0, ratios.length)
          .filter(j -> ratios[j] >= NOTABLE)
          .boxed()
          .max(Comparator.comparingDouble(j -> ratios[j]));
    }
  }

  private final List<Mode> modes;
  private final Optional<ModeSet> modeSet;
  private final ToDoubleBiFunction<Integer, Axis> ordinates;
  private final List<MassShares> shares = new ArrayList<>();

  private ModeList(
      List<Mode> modes, Optional<ModeSet> modeSet, ToDoubleBiFunction<Integer, Axis> ordinates) {
    this.modes = modes;
    this.modeSet = modeSet;
    this.ordinates = ordinates;
    for (Axis axis : Axis.values()) {
      Optional<ModeSet> moving = modeSet.filter(set -> set.carriesMass(axis));
      shares.add(
          MassShares.of(
              axis.toString(),
              modes.size(),
              j ->
                  moving.map(set -> set.massRatio(j, axis).orElse(Double.NaN)).orElse(Double.NaN)));
    }
    shares.add(
        MassShares.of(
            "torsion",
            modes.size(),
            j -> modeSet.map(set -> set.torsionRatio(j).orElse(Double.NaN)).orElse(Double.NaN)));
  }

  public static ModeList of(ModalSummary summary) {
    return new ModeList(
        summary.modes(),
        summary.modeSet(),
        (mode, axis) -> summary.acceleration(mode, axis).orElse(Double.NaN));
  }

  /** Returns modes to which no one spectrum applies. */
  public static ModeList of(List<Mode> modes, ModeSet modeSet) {
    return new ModeList(modes, Optional.of(modeSet), (mode, axis) -> Double.NaN);
  }

  List<Mode> modes() {
    return modes;
  }

  Optional<ModeSet> modeSet() {
    return modeSet;
  }

  /** Returns the shares along x, y and z, and in torsion. */
  List<MassShares> shares() {
    return shares;
  }

  MassShares along(Axis axis) {
    return shares.get(axis.ordinal());
  }

  MassShares torsion() {
    return shares.get(Axis.values().length);
  }

  double participation(int mode, Axis axis) {
    return modeSet.map(set -> set.participation(mode, axis)).orElse(Double.NaN);
  }

  double ordinate(int mode, Axis axis) {
    return ordinates.applyAsDouble(mode, axis);
  }

  /** Returns all the modes, those with the most mass first. */
  Stream<Integer> byMass() {
    return IntStream.range(0, modes.size())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                j ->
                    -shares.stream()
                        .filter(MassShares::isKnown)
                        .mapToDouble(share -> share.ratios()[j])
                        .sum()));
  }

  /** Returns the modes to draw: each direction's main one, the lowest, and the next by mass. */
  public List<Integer> main() {
    return Stream.of(
            shares.stream().flatMap(share -> share.mainMode().stream()),
            IntStream.range(0, Math.min(LOWEST_DRAWN, modes.size())).boxed(),
            byMass())
        .flatMap(some -> some)
        .distinct()
        .limit(MOST_DRAWN)
        .sorted()
        .toList();
  }

  /** Returns the sheet, whose summary has the first modes, rounded and without their factors. */
  Sheet sheet(int mostInSummary) {
    int shown = Math.min(modes.size(), mostInSummary);
    boolean withOrdinates =
        Arrays.stream(Axis.values()).anyMatch(a -> !Double.isNaN(ordinate(0, a)));
    String title =
        (shown < modes.size() ? "The first " + shown + " of " + modes.size() + " modes" : "Modes")
            + " (period in s, frequency in Hz"
            + (modeSet.isPresent() ? ", mass as a ratio" : "")
            + (withOrdinates ? ", sa in g)" : ")");
    Sheet first = firstModes(title, shown);
    return firstModes("Modes", modes.size())
        .withSummary(
            first
                .select(first.columns().stream().filter(c -> !c.startsWith("partic")).toList())
                .rounded(4, column -> column.matches("(mass|sum)-.*")));
  }

  private Sheet firstModes(String title, int count) {
    List<String> columns = new ArrayList<>(List.of("mode", "period", "frequency", "damping"));
    Stream.of("mass-", "sum-", "participation-", "sa-")
        .forEach(stem -> Arrays.stream(Axis.values()).forEach(axis -> columns.add(stem + axis)));
    columns.addAll(List.of("mass-torsion", "sum-torsion"));
    return Sheet.of(
        "modes",
        title,
        columns,
        rows -> IntStream.range(0, count).forEach(j -> rows.accept(row(j))));
  }

  private Object[] row(int j) {
    Mode mode = modes.get(j);
    List<Axis> axes = List.of(Axis.values());
    List<Object> row =
        new ArrayList<>(List.of(j + 1, mode.period(), mode.frequency(), mode.damping()));
    axes.forEach(axis -> row.add(along(axis).ratios()[j]));
    axes.forEach(axis -> row.add(along(axis).sums()[j]));
    axes.forEach(axis -> row.add(participation(j, axis)));
    axes.forEach(axis -> row.add(ordinate(j, axis)));
    row.addAll(List.of(torsion().ratios()[j], torsion().sums()[j]));
    return row.toArray();
  }
}
