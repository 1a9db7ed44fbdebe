package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Call;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.script.ScriptHistory;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.bridge.internal.opensees.solution.StaticAnalysis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.StaticCase;

/**
 * The response to each load pattern that the model carries before the earthquake. A little more of
 * the pattern is applied, and a little less, so the response is that of the tangent stiffness.
 */
public final class GravityPatterns implements ModelPart {
  /** The tag of our pattern and its time series, far from any that a person would choose. */
  private static final int TAG = 2_046_713_001;

  /** The share of a pattern that is added and taken off. */
  private static final double SHARE = 1e-3;

  /** The model has settled once a step moves it by less than this share of the whole change. */
  private static final double SETTLED = 1e-5;

  private static final int MOST_STEPS = 30;

  /**
   * A pattern as the script left it.
   *
   * @param factor on its loads
   */
  record Applied(int tag, double factor, List<Call> loads) {}

  private final ModelRequest request;
  private final ScriptHistory history;
  private final Map<LoadCase, Applied> solved = new HashMap<>();
  private @Nullable List<Applied> applied;

  public GravityPatterns(ModelRequest request, ScriptHistory history) {
    this.request = request;
    this.history = history;
  }

  private boolean isNeeded() {
    return request.staticCases().contains(StaticCase.Type.GRAVITY_PATTERN);
  }

  /** Returns the patterns on the model whose loads are known. */
  List<Applied> applied(SolvedStructure structure) {
    if (applied == null) {
      Commands ops = structure.ops();
      applied = new ArrayList<>();
      for (int tag : ops.attempt("getPatterns").map(rows -> rows.integers(0)).orElse(new int[0])) {
        Optional<List<Call>> loads = PatternLoads.of(tag, history, ops, structure.nodes());
        if (loads.isPresent()) {
          applied.add(new Applied(tag, ops.run("getLoadFactor", tag)[0], loads.get()));
        } else if (isNeeded()) {
          request
              .notes()
              .warn(
                  "pattern "
                      + tag
                      + " holds imposed displacements or loads that cannot be read, so it has the factor 1 in every combination of patterns");
        }
      }
    }
    return applied;
  }

  /** Returns whether a load case is the preload, or that of a pattern. */
  boolean isStatic(LoadCase load, SolvedStructure structure) {
    return solved.containsKey(load) || load.equals(structure.preload());
  }

  /** Returns the patterns that act in a load case: all in the preload, and one in its own case. */
  List<Applied> actingIn(LoadCase load, SolvedStructure structure) {
    Applied own = solved.get(load);
    return own != null
        ? List.of(own)
        : load.equals(structure.preload()) ? applied(structure) : List.of();
  }

  @Override
  public Map<StaticCase, LoadCase> staticCases(SolvedStructure structure) {
    if (!(isNeeded() || request.isForLaterUse()) || applied(structure).isEmpty()) {
      return Map.of();
    }
    try {
      structure.atRest().probe().rebase(() -> solveAll(structure));
    } catch (InputException e) {
      if (isNeeded()) {
        throw e;
      }
      request.notes().assume("the gravity patterns are not kept one by one: " + e.getMessage());
      solved.clear();
    }
    Map<StaticCase, LoadCase> cases = new HashMap<>();
    solved.forEach(
        (response, pattern) ->
            cases.put(new StaticCase(StaticCase.Type.GRAVITY_PATTERN, pattern.tag()), response));
    return cases;
  }

  private void solveAll(SolvedStructure structure) {
    // A live model may still hold the series of an earlier call.
    structure.ops().attempt("remove", "timeSeries", TAG);
    structure.ops().attempt("timeSeries", "Constant", TAG);
    try {
      for (Applied pattern : applied(structure)) {
        solved.put(
            slope(stateWith(pattern, SHARE, structure), stateWith(pattern, -SHARE, structure)),
            pattern);
      }
    } finally {
      settle(structure);
    }
  }

  private static LoadCase stateWith(Applied pattern, double share, SolvedStructure structure) {
    Commands ops = structure.ops();
    try {
      ops.block(
          Call.of("pattern", "Plain", TAG, TAG, "-fact", share * pattern.factor()),
          pattern.loads());
      if (!settle(structure)) {
        throw new InputException(
            "the model finds no equilibrium when pattern %d changes by 0.1 %%, so it cannot be linearised: write G for all of gravity in --combination"
                .formatted(pattern.tag()));
      }
      ops.run("reactions");
      return new LoadCase(
          structure.nodes().read(ops, "nodeDisp"),
          structure.preload().accelerations(),
          structure.preload().loads(),
          structure.kinematics().reactions(structure.nodes().read(ops, "nodeReaction")),
          structure.elements().read());
    } finally {
      ops.attempt("remove", "loadPattern", TAG);
    }
  }

  /** Steps until the model stops moving, and returns whether it did. */
  private static boolean settle(SolvedStructure structure) {
    StaticAnalysis analysis = structure.atRest().analysis();
    double[] start = structure.nodes().read(structure.ops(), "nodeDisp");
    // A load on an element makes OpenSees set up its equations anew, which loses their factors.
    analysis.refactor();
    // A force-based member notices such a load only after a step, so one step proves nothing.
    analysis.step();
    double[] before = structure.nodes().read(structure.ops(), "nodeDisp");
    for (int step = 0; step < MOST_STEPS; step++) {
      analysis.step();
      double[] now = structure.nodes().read(structure.ops(), "nodeDisp");
      double allowed =
          SETTLED * (Vectors.peak(Vectors.difference(now, start, 1)) + SHARE * Vectors.peak(start));
      if (Vectors.peak(Vectors.difference(now, before, 1)) <= allowed) {
        return true;
      }
      before = now;
    }
    return false;
  }

  private static LoadCase slope(LoadCase more, LoadCase less) {
    double factor = 0.5 / SHARE;
    return new LoadCase(
        Vectors.difference(more.displacements(), less.displacements(), factor),
        more.accelerations(),
        more.loads(),
        Vectors.difference(more.reactions(), less.reactions(), factor),
        Vectors.difference(more.elements(), less.elements(), factor));
  }
}
