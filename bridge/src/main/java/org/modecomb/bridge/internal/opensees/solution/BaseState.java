package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Brings the model to rest under the loads that its script applied, and holds them there. */
public final class BaseState {
  /** A step that moves the model by less than this share of its deflection finds it at rest. */
  private static final double AT_REST = 1e-5;

  /** Newton's method aims at this share, though a model with kinks may never get there. */
  private static final double CONVERGED = 1e-7;

  private static final double NOTICEABLE = 1e-3;
  private static final double ROUND_OFF_METRES = 1e-12;
  private static final int MOST_STEPS = 50;

  private final Commands ops;
  private final Nodes nodes;
  private final Notes notes;

  private boolean loaded;
  private int[] idlePatterns = {};

  public BaseState(Commands ops, Nodes nodes, Notes notes) {
    this.ops = ops;
    this.nodes = nodes;
    this.notes = notes;
  }

  /** Stops recorders, ground motions and the clock. Returns the restraints that then hold. */
  public Restraints freeze() {
    ops.run("remove", "recorders");
    ops.run("loadConst");
    ops.run("wipeAnalysis");
    Restraints restraints = Restraints.read(ops, nodes);
    if (removeIdlePatterns()) {
      // A pattern of support motions took its supports with it.
      BitSet lost = (BitSet) restraints.fixed().clone();
      lost.andNot(Restraints.read(ops, nodes).fixed());
      lost.stream().forEach(this::fix);
    }
    stop("nodeVel", "setNodeVel");
    stop("nodeAccel", "setNodeAccel");
    return restraints;
  }

  /** Removes the patterns that were never applied, and ground motions, which ignore loadConst. */
  private boolean removeIdlePatterns() {
    int[] patterns = ops.attempt("getPatterns").map(r -> r.integers(0)).orElse(new int[0]);
    double time = ops.run("getTime")[0];
    int[] idle = Arrays.stream(patterns).filter(pattern -> isIdle(pattern, time)).toArray();
    ops.run("setTime", time);
    if (idle.length > 0) {
      ops.run("remove", "loadPattern", idle);
    }
    idlePatterns = idle;
    return idle.length > 0;
  }

  /** Returns the tags of the patterns that {@link #freeze} removed. */
  public int[] idlePatterns() {
    return idlePatterns;
  }

  private boolean isIdle(int pattern, double time) {
    double now = loadFactor(pattern, time);
    return now == 0 || now != loadFactor(pattern, time + Math.E);
  }

  private double loadFactor(int pattern, double time) {
    ops.run("setTime", time);
    return ops.attempt("getLoadFactor", pattern).map(factor -> factor.values()[0]).orElse(0.0);
  }

  void fix(int dof) {
    int node = nodes.owner(dof);
    IntStream flags =
        IntStream.range(0, nodes.dofsAt(node)).map(i -> i + 1 == nodes.number(dof) ? 1 : 0);
    ops.run("fix", IntStream.concat(IntStream.of(nodes.tag(node)), flags).boxed().toArray());
  }

  private void stop(String getter, String setter) {
    double[] values = nodes.read(ops, getter);
    int[] moving = nodes.dofs().filter(dof -> values[dof] != 0).toArray();
    nodes.write(ops, setter, moving, new double[values.length]);
  }

  /** Returns whether the model is deflected in its base state. */
  boolean isLoaded() {
    return loaded;
  }

  /** Begins the analysis, and brings the model to equilibrium if its script has not. */
  public void settle(StaticAnalysis analysis, Amplitudes amplitudes) {
    double[] start = nodes.read(ops, "nodeDisp");
    analysis.begin(amplitudes.metres(start) > ROUND_OFF_METRES);
    double[] now = nodes.read(ops, "nodeDisp");
    if (movedShare(start, now, amplitudes) > AT_REST) {
      now = iterate(analysis, now, amplitudes);
    }
    loaded = amplitudes.metres(now) > ROUND_OFF_METRES;
    // A model that springs back to its first shape has kept nothing of what the script did.
    if (loaded && movedShare(start, now, amplitudes) > NOTICEABLE) {
      double[] motion = Vectors.difference(now, start, 1);
      int dof = amplitudes.furthest(motion);
      notes.warn(
          "the script leaves the model out of static equilibrium: "
              + nodes.describe(dof)
              + " moves by "
              + Digits.brief(motion[dof])
              + " as it comes to rest. The modes and the preload are those at rest");
    }
  }

  /** Newton's method, a step at a time, as no convergence tolerance suits every unit system. */
  private double[] iterate(StaticAnalysis analysis, double[] start, Amplitudes amplitudes) {
    double[] now = start;
    double[] before = start;
    for (int step = 1; step <= MOST_STEPS; step++) {
      analysis.refactor();
      analysis.step();
      before = now;
      now = nodes.read(ops, "nodeDisp");
      if (movedShare(before, now, amplitudes)
          <= (step < MOST_STEPS / 5 ? CONVERGED : 10 * AT_REST)) {
        return now;
      }
    }
    throw new InputException(
        "the model finds no static equilibrium under the loads that its script leaves on it: "
            + nodes.describe(amplitudes.furthest(Vectors.difference(now, before, 1)))
            + " moves most. Look there for a mechanism, a failed member, or buckling");
  }

  /** Returns a movement as a share of the deflection after it. Round-off is no movement. */
  private static double movedShare(double[] before, double[] after, Amplitudes amplitudes) {
    double moved = amplitudes.metres(Vectors.difference(after, before, 1));
    if (!Double.isFinite(moved)) {
      throw new InputException(
          "OpenSees gives displacements that are not finite under the loads that the script leaves on the model");
    }
    return moved <= ROUND_OFF_METRES ? 0 : moved / amplitudes.metres(after);
  }
}
