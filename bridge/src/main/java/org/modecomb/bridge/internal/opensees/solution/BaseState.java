package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Brings the model to rest under the loads that its script applied, and holds them there. */
public final class BaseState {
  static final String UNSTABLE =
      "Look for a missing support, an unconnected node, a mechanism, a rotation that no element"
          + " resists, or buckling under the gravity load";

  private static final double SETTLED = 1e-7;

  /**
   * How far above the stiffness of its nodes a penalty lies: its error is then that of round-off.
   */
  private static final double PENALTY_DECADES = 6;

  private static final double NOTICEABLE = 1e-3;
  private static final int MOST_STEPS = 50;

  private final Commands ops;
  private final Nodes nodes;
  private final Notes notes;

  private final String algorithm;
  private boolean intricate;
  private int[] idlePatterns = {};

  public BaseState(Commands ops, Nodes nodes, Elements elements, Notes notes) {
    // Linear commits a step before asking for forces, which these shells need to keep its strain.
    algorithm =
        Arrays.stream(elements.tags()).anyMatch(elements::isIncremental)
            ? "ModifiedNewton"
            : "Linear";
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
  public void settle(Restraints restraints, int equations) {
    double[] start = nodes.read(ops, "nodeDisp");
    boolean loaded = Vectors.peak(start) > 0;
    intricate = restraints.defeatTransformation();
    boolean partial =
        restraints.ties().stream().anyMatch(tie -> tie.dofs().length < nodes.dofsAt(tie.node()));
    boolean solved = begin(partial, loaded);
    if (!intricate
        && restraints.complete()
        && !restraints.ties().isEmpty()
        && ops.run("systemSize")[0] > equations) {
      // Of two equalDOF commands on one pair of nodes, the Transformation handler follows only one.
      intricate = true;
      solved = begin(true, loaded);
    }
    if (!solved && intricate && !partial) {
      // Multipliers cannot share a force between two restraints on one DOF, but penalties can.
      solved = begin(true, loaded);
    }
    if (!solved) {
      throw new InputException(
          "the model's stiffness is singular or unstable. "
              + UNSTABLE
              + (intricate ? ", and for a DOF that two constraints or supports both hold" : ""));
    }
    double[] now = nodes.read(ops, "nodeDisp");
    if (moved(start, now, SETTLED) && moved(start, iterate(start, now), NOTICEABLE)) {
      notes.warn(
          "the script leaves the model out of static equilibrium, as after an earthquake:"
              + " the modes and the preload are those of the state in which it comes to rest");
    }
  }

  /**
   * OpenSees 3.7 exits if multipliers tie only some of a node's DOFs, but it has good penalties.
   */
  private void chooseHandler(boolean partial) {
    if (!intricate) {
      ops.run("constraints", "Transformation");
    } else if (!partial
        || isFork()
        || ops.attempt("constraints", "Auto", "-autoPenalty", PENALTY_DECADES).isEmpty()) {
      ops.run("constraints", "Lagrange");
    }
  }

  /**
   * The fork on PyPI counts its versions from 0. Its multipliers are sound, and its penalties not.
   */
  private boolean isFork() {
    return ops.texts("version").get(0).startsWith("0.");
  }

  /** Returns whether the eigen command may be called: with multipliers, the fork's crashes. */
  boolean allowsEigen() {
    return !(intricate && isFork());
  }

  private boolean begin(boolean partial, boolean loaded) {
    ops.run("wipeAnalysis");
    chooseHandler(partial);
    ops.run("numberer", "RCM");
    // The tangent of a loaded model need not be symmetric, and multipliers make it indefinite.
    ops.run("system", intricate || loaded ? "BandGeneral" : "BandSPD");
    ops.run("test", "FixedNumIter", 1);
    ops.run("algorithm", algorithm, "-factorOnce");
    ops.run("integrator", "LoadControl", 0.0);
    ops.run("analysis", "Static");
    return step();
  }

  /** Factors the tangent anew. Some builds leave their eigen solver's work in its place. */
  void refactor() {
    ops.run("algorithm", algorithm, "-factorOnce");
    step();
  }

  private boolean step() {
    return ops.attempt("analyze", 1).filter(status -> status.values()[0] == 0).isPresent();
  }

  /** Newton's method, a step at a time, as no convergence tolerance suits every unit system. */
  private double[] iterate(double[] start, double[] from) {
    ops.run("algorithm", algorithm);
    double[] before = from;
    for (int i = 0; i < MOST_STEPS && step(); i++) {
      double[] now = nodes.read(ops, "nodeDisp");
      if (!moved(before, now, SETTLED) || Vectors.peak(now) <= SETTLED * Vectors.peak(start)) {
        refactor();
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
