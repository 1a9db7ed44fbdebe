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

  /** A force-based member notices a load on it only after a step, and takes more to balance it. */
  private static final int STEPS = 3;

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
    Map<StaticCase, LoadCase> cases = new HashMap<>();
    if (isNeeded() || request.isForLaterUse()) {
      for (Applied pattern : applied(structure)) {
        structure
            .atRest()
            .probe()
            .rebase(
                () -> {
                  LoadCase response =
                      slope(
                          stateWith(pattern, SHARE, structure),
                          stateWith(pattern, -SHARE, structure));
                  solved.put(response, pattern);
                  cases.put(
                      new StaticCase(StaticCase.Type.GRAVITY_PATTERN, pattern.tag()), response);
                  settle(structure);
                });
      }
    }
    return cases;
  }

  private static LoadCase stateWith(Applied pattern, double share, SolvedStructure structure) {
    Commands ops = structure.ops();
    // A live model may still hold the series of an earlier call.
    ops.attempt("remove", "timeSeries", TAG);
    ops.attempt("timeSeries", "Constant", TAG);
    ops.block(
        Call.of("pattern", "Plain", TAG, TAG, "-fact", share * pattern.factor()), pattern.loads());
    try {
      // A load on an element makes OpenSees set up its equations anew, which loses their factors.
      structure.atRest().analysis().refactor();
      settle(structure);
      ops.run("reactions");
      return new LoadCase(
          structure.nodes().read(ops, "nodeDisp"),
          structure.preload().accelerations(),
          structure.preload().loads(),
          structure.kinematics().reactions(structure.nodes().read(ops, "nodeReaction")),
          structure.elements().read());
    } finally {
      ops.run("remove", "loadPattern", TAG);
    }
  }

  private static void settle(SolvedStructure structure) {
    for (int step = 0; step < STEPS; step++) {
      structure.atRest().analysis().step();
    }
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
