package org.modecomb.bridge.internal.opensees;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Brings the model to rest under the loads that its script applied, and holds them there. */
final class BaseState {
  static final String UNSTABLE =
      "Look for a missing support, an unconnected node, a mechanism, a rotation that no element"
          + " resists, or buckling under the gravity load";

  private static final double SETTLED = 1e-9;
  private static final double NOTICEABLE = 1e-3;
  private static final int MOST_STEPS = 50;

  private final Commands ops;
  private final Nodes nodes;
  private final Notes notes;

  BaseState(Commands ops, Nodes nodes, Notes notes) {
    this.ops = ops;
    this.nodes = nodes;
    this.notes = notes;
  }

  /** Stops recorders, ground motions and the clock. Returns the restraints that then hold. */
  Restraints freeze() {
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

  /** A ground motion has no load factor, and unlike other patterns it ignores loadConst. */
  private boolean removeIdlePatterns() {
    int[] patterns = ops.attempt("getPatterns").map(r -> r.integers(0)).orElse(new int[0]);
    int[] idle = Arrays.stream(patterns).filter(p -> ops.run("getLoadFactor", p)[0] == 0).toArray();
    if (idle.length > 0) {
      ops.run("remove", "loadPattern", idle);
      notes.warn(
          "left out as never analysed, or as a ground motion: load "
              + Words.list("pattern", idle)
              + ". For gravity to act as preload and through P-Delta, analyse it in the script");
    }
    return idle.length > 0;
  }

  private void fix(int dof) {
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

  /** Leaves a static analysis whose every step solves with the base state's factored tangent. */
  void settle(boolean multipliers) {
    double[] start = nodes.read(ops, "nodeDisp");
    // The tangent of a loaded model need not be symmetric, and multipliers make it indefinite.
    boolean general = multipliers || Vectors.peak(start) > 0;
    ops.run("wipeAnalysis");
    ops.run("constraints", multipliers ? "Lagrange" : "Transformation");
    ops.run("numberer", "RCM");
    ops.run("system", general ? "BandGeneral" : "BandSPD");
    ops.run("test", "NormDispIncr", 1e-12, 10);
    ops.run("algorithm", "Linear", "-factorOnce");
    ops.run("integrator", "LoadControl", 0.0);
    ops.run("analysis", "Static");
    if (!step()) {
      throw new InputException(
          "the model's stiffness is singular or unstable. "
              + UNSTABLE
              + (multipliers ? ", and for a DOF that two constraints or supports both hold" : ""));
    }
    double[] now = nodes.read(ops, "nodeDisp");
    if (moved(start, now, SETTLED) && moved(start, iterate(start, now), NOTICEABLE)) {
      notes.warn(
          "the script leaves the model out of static equilibrium, as after an earthquake:"
              + " the modes and the preload are those of the state in which it comes to rest");
    }
  }

  private boolean step() {
    return ops.attempt("analyze", 1).filter(status -> status.values()[0] == 0).isPresent();
  }

  /** Newton's method, a step at a time, as no convergence tolerance suits every unit system. */
  private double[] iterate(double[] start, double[] from) {
    ops.run("algorithm", "Linear");
    double[] before = from;
    for (int i = 0; i < MOST_STEPS && step(); i++) {
      double[] now = nodes.read(ops, "nodeDisp");
      if (!moved(before, now, SETTLED) || Vectors.peak(now) <= SETTLED * Vectors.peak(start)) {
        ops.run("algorithm", "Linear", "-factorOnce");
        return now;
      }
      before = now;
    }
    throw new InputException(
        "the model finds no static equilibrium under the loads that its script leaves on it. "
            + UNSTABLE);
  }

  private static boolean moved(double[] before, double[] after, double tolerance) {
    return !(Vectors.peak(Vectors.difference(after, before, 1)) <= tolerance * Vectors.peak(after));
  }
}
