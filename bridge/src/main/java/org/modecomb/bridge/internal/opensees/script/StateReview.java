package org.modecomb.bridge.internal.opensees.script;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.files.Digits;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Notes;

/** Warns where the state that was analysed may not be the structure under gravity. */
public final class StateReview implements ModelPart {
  /** A horizontal load counts from this share of the weight. Notional loads are twice as large. */
  private static final double LATERAL_SHARE = 1e-3;

  /** A sway counts from this share of the model's height, or of a metre if it has none. */
  private static final double SWAY_SHARE = 1e-3;

  /** Gravity alone seldom sways a structure by more than this many times its deflection. */
  private static final double SWAY_PER_DEFLECTION = 5;

  private static final double SAME_PERIOD = 0.01;

  /** Where ARPACK fails it can return whatever was in memory, such as 1e-310. */
  private static final double LEAST_EIGENVALUE = 1e-30;

  private static final String LIVE_REMEDY =
      ". Call modecomb straight after gravity, or give it the script's path";

  private final ScriptHistory history;
  private final Notes notes;
  private final boolean wasMoving;

  /** Looks at the model before it is brought to rest. */
  public StateReview(ScriptHistory history, Commands ops, Nodes nodes, Notes notes) {
    this.history = history;
    this.notes = notes;
    wasMoving = !history.isKnown() && Vectors.peak(nodes.read(ops, "nodeVel")) > 0;
  }

  @Override
  public void describe(SolvedStructure structure, ArrayModel.Builder model) {
    explainIdlePatterns(structure.atRest().state().idlePatterns());
    boolean pushed = warnOfLateralLoad(structure);
    if (wasMoving) {
      notes.warn(
          "the model is in motion from a transient analysis. If that damaged it, these are the"
              + " modes of the damaged structure"
              + LIVE_REMEDY);
    } else if (!history.isKnown() && !pushed) {
      warnOfLastingSway(structure);
    }
    compareFirstPeriod(2 * Math.PI / structure.shapes().omega()[0]);
  }

  private void explainIdlePatterns(int[] idle) {
    if (!history.isKnown()) {
      if (idle.length > 0) {
        notes.warn(
            "left out as a ground motion, or for a load factor of 0: load "
                + Words.list("pattern", idle)
                + ". For gravity to act as preload and through P-Delta, analyse it first");
      }
      return;
    }
    List<LoadPattern> patterns =
        Arrays.stream(idle).mapToObj(history::pattern).flatMap(found -> found.stream()).toList();
    warnOf(
        patterns,
        pattern -> pattern.analysed && pattern.vertical && !pattern.isGroundMotion(),
        "the vertical loads of %s are left out, as the script has taken their load factor back to 0"
            + history.find("reset").map(reset -> ". It has " + reset).orElse(""));
    warnOf(
        patterns,
        pattern ->
            pattern.analysed
                && pattern.vertical
                && pattern.isGroundMotion()
                && history.beyondGravity == null,
        "the vertical ground acceleration of %s is left out. If it stands for gravity, apply that"
            + " as loads in a Plain pattern");
  }

  private void warnOf(List<LoadPattern> patterns, Predicate<LoadPattern> which, String text) {
    int[] tags = patterns.stream().filter(which).mapToInt(pattern -> pattern.tag).toArray();
    if (tags.length > 0) {
      notes.warn(text.replace("%s", Words.list("pattern", tags)));
    }
  }

  private boolean warnOfLateralLoad(SolvedStructure structure) {
    double mass = Stream.of(Axis.values()).mapToDouble(structure.inertia()::total).max().orElse(0);
    double weight =
        Math.max(
            Math.abs(load(structure, structure.vertical())),
            mass * structure.atRest().amplitudes().gravity());
    List<String> loads =
        horizontalAxes(structure)
            .filter(axis -> Math.abs(load(structure, axis)) > LATERAL_SHARE * weight)
            .map(axis -> Digits.brief(load(structure, axis)) + " along " + axis)
            .toList();
    if (!loads.isEmpty()) {
      notes.warn(
          "the model carries a lateral load of "
              + String.join(" and ", loads)
              + ". Its static values, as in design sets, hold that as well as gravity, and its"
              + " stiffness is that under both"
              + (!history.isKnown()
                  ? LIVE_REMEDY
                  : history.beyondGravity == null
                      ? ". To leave it out, let the script analyse gravity first, on its own"
                      : ""));
    }
    return !loads.isEmpty();
  }

  /** Returns the sum of the loads that the model holds along an axis. */
  static double load(SolvedStructure structure, Axis axis) {
    double[] reactions = structure.preload().reactions();
    return -structure.nodes().along(axis).mapToDouble(dof -> reactions[dof]).sum();
  }

  private void warnOfLastingSway(SolvedStructure structure) {
    Nodes nodes = structure.nodes();
    double sway = horizontalAxes(structure).mapToDouble(a -> peak(structure, a)).max().orElse(0);
    double height = LengthUnitCheck.extent(nodes, structure.vertical());
    double metre = structure.atRest().amplitudes().metre();
    if (sway > SWAY_SHARE * (height > 0 ? height : metre)
        && sway > SWAY_PER_DEFLECTION * peak(structure, structure.vertical())) {
      notes.warn(
          "the model leans by "
              + Digits.brief(sway)
              + " with no lateral load on it. If an earlier analysis left that, these are the"
              + " modes of the damaged structure"
              + LIVE_REMEDY);
    }
  }

  private static Stream<Axis> horizontalAxes(SolvedStructure structure) {
    return Stream.of(Axis.values()).filter(axis -> axis != structure.vertical());
  }

  private static double peak(SolvedStructure structure, Axis axis) {
    double[] displacements = structure.preload().displacements();
    IntStream dofs = structure.nodes().along(axis);
    return dofs.mapToDouble(dof -> Math.abs(displacements[dof])).max().orElse(0);
  }

  /** Compares with the script's latest eigen solution; among those of one state, the nearest. */
  private void compareFirstPeriod(double period) {
    history.eigenSolutions.stream()
        .filter(own -> own.eigenvalue() > LEAST_EIGENVALUE && Double.isFinite(own.eigenvalue()))
        .max(
            Comparator.comparingInt(ScriptHistory.OwnEigen::analyses)
                .thenComparingDouble(own -> -Math.abs(period(own) - period)))
        .filter(own -> Math.abs(period(own) / period - 1) > SAME_PERIOD)
        .ifPresent(
            own -> {
              String fact =
                  "the first period is "
                      + Digits.brief(period)
                      + " s, but the script's own "
                      + own.command()
                      + " gave "
                      + Digits.brief(period(own))
                      + " s";
              if (own.analyses() < history.analyses) {
                notes.assume(
                    fact + ". Loads were analysed after that, and can change the stiffness");
              } else {
                notes.warn(
                    fact
                        + ". Check whether the script changes masses or members after that line,"
                        + " and whether its constraint handler suits its constraints");
              }
            });
  }

  private static double period(ScriptHistory.OwnEigen own) {
    return 2 * Math.PI / Math.sqrt(own.eigenvalue());
  }
}
