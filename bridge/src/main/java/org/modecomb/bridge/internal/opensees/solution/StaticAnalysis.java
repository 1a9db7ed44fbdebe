package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.Optional;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.commands.Rows;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.spi.InputException;

/**
 * The analysis that we set up in OpenSees. It factors the tangent stiffness once, and each step
 * then solves with those factors for whatever load is out of balance.
 */
public final class StaticAnalysis {
  /** How constraints are enforced. */
  private enum Handler {
    TRANSFORMATION,
    MULTIPLIERS,
    PENALTIES
  }

  /** This share of a penalty holds nothing, but keeps every diagonal term above zero. */
  private static final double SLACK = 1e-12;

  /** Up to so many DOFs, a band solver is used: for any model, and for an unloaded, untied one. */
  private static final int LARGE = 2_000;

  private static final int LARGE_FRAME = 15_000;

  /** The time that a step takes. Some bearings divide by it, so it must not be zero. */
  private static final double INSTANT = 1e-12;

  private final Commands ops;
  private final Nodes nodes;
  private final Elements elements;
  private final Restraints restraints;
  private final String algorithm;

  /**
   * The fork on PyPI counts its versions from 0. Its multipliers are sound, and its penalties not.
   */
  private final boolean fork;

  private final double time;

  private Penalty penalty;
  private Handler handler = Handler.TRANSFORMATION;
  private boolean loaded;

  public StaticAnalysis(
      Commands ops,
      Nodes nodes,
      Elements elements,
      Restraints restraints,
      SparseMatrix mass,
      Amplitudes amplitudes) {
    this.ops = ops;
    this.nodes = nodes;
    this.elements = elements;
    this.restraints = restraints;
    // Linear commits a step before asking for forces, which these shells need to keep its strain.
    algorithm =
        Arrays.stream(elements.tags()).anyMatch(elements::isIncremental)
            ? "ModifiedNewton"
            : "Linear";
    fork = ops.texts("version").get(0).startsWith("0.");
    time = ops.run("getTime")[0];
    penalty = Penalty.guess(nodes, mass, amplitudes);
  }

  /** Finds a way to enforce the constraints, and takes the first step. */
  void begin(boolean underLoad) {
    loaded = underLoad;
    // OpenSees 3.7 exits if multipliers tie only some of a node's DOFs.
    boolean partial =
        restraints.ties().stream().anyMatch(tie -> tie.dofs().length < nodes.dofsAt(tie.node()));
    boolean solved;
    if (restraints.defeatTransformation()) {
      // Multipliers cannot share a force between two restraints on one DOF, but penalties can.
      solved = (!partial && start(Handler.MULTIPLIERS)) || start(Handler.PENALTIES);
    } else {
      solved = start(Handler.TRANSFORMATION);
      if (dropsAConstraint()) {
        solved = start(Handler.PENALTIES);
      }
    }
    if (!solved) {
      throw singular();
    }
  }

  /** Of two equalDOF commands on one pair of nodes, the Transformation handler follows only one. */
  private boolean dropsAConstraint() {
    return restraints.complete()
        && !restraints.ties().isEmpty()
        && ops.run("systemSize")[0] > new Kinematics(nodes, restraints).freeCount();
  }

  /**
   * A band solver is in every OpenSees, and is the fastest for a small model or a plain frame.
   * MUMPS keeps the sparsity that rigid floors ruin in a band, and needs no symmetry.
   */
  private boolean start(Handler wanted) {
    // The tangent of a loaded model need not be symmetric, and multipliers make it indefinite.
    boolean definite = wanted == Handler.TRANSFORMATION && !loaded;
    int mostForBand = definite && restraints.ties().isEmpty() ? LARGE_FRAME : LARGE;
    return (nodes.dofCount() > mostForBand && !fork && start(wanted, "Mumps"))
        || start(wanted, definite ? "BandSPD" : "BandGeneral");
  }

  private boolean start(Handler wanted, String system) {
    ops.run("wipeAnalysis");
    handler = wanted;
    if (handler == Handler.TRANSFORMATION) {
      ops.run("constraints", "Transformation");
    } else if (handler == Handler.MULTIPLIERS
        || fork
        || ops.attempt("constraints", "Auto", "-userPenalty", penalty.stiffness()).isEmpty()) {
      handler = Handler.MULTIPLIERS;
      ops.run("constraints", "Lagrange");
    }
    ops.run("numberer", "RCM");
    if (ops.attempt("system", system).isEmpty()) {
      return false;
    }
    ops.run("test", "FixedNumIter", 1);
    ops.run("algorithm", algorithm, "-factorOnce");
    ops.run("integrator", "LoadControl", INSTANT * Math.max(1, Math.abs(time)));
    ops.run("analysis", "Static");
    return tryStep();
  }

  /** Solves for the load that is out of balance. */
  public void step() {
    if (!tryStep()) {
      throw singular();
    }
  }

  private boolean tryStep() {
    return ops.attempt("analyze", 1).filter(status -> status.values()[0] == 0).isPresent();
  }

  /** Has the next step factor the tangent anew. Any change to the model's supports needs that. */
  public void refactor() {
    ops.run("algorithm", algorithm, "-factorOnce");
  }

  /**
   * Replaces the analysis by one for {@link LoadProbe#hold}, in which so much time passes with each
   * step. Nothing is to move, so it needs neither the constraints nor the whole stiffness.
   */
  void beginHolding(double seconds) {
    double slack = SLACK * penalty.stiffness();
    ops.run("wipeAnalysis");
    ops.run("constraints", "Penalty", slack, slack);
    ops.run("numberer", "Plain");
    ops.run("system", "Diagonal");
    ops.run("test", "FixedNumIter", 1);
    ops.run("algorithm", "Linear");
    ops.run("integrator", "LoadControl", seconds);
    ops.run("analysis", "Static");
  }

  /** Leaves the model with no analysis, and with its clock as it was. */
  public void end() {
    ops.run("wipeAnalysis");
    ops.run("setTime", time);
  }

  /** Returns the lowest eigenvalues by OpenSees's own solver, or none where that cannot be used. */
  double[] eigenvalues(int count) {
    if (fork && handler == Handler.MULTIPLIERS) {
      // It would crash.
      return new double[0];
    }
    double[] values = ops.attempt("eigen", count).map(Rows::values).orElse(new double[0]);
    // A successful eigen leaves the tangent's factors for our steps, but not in the fork.
    if (fork || values.length != count) {
      refactor();
      step();
    }
    return values;
  }

  /** Returns the penalty, if the constraints are enforced by one. */
  Optional<Penalty> penalty() {
    return handler == Handler.PENALTIES ? Optional.of(penalty) : Optional.empty();
  }

  void scalePenalty(double factor) {
    penalty = penalty.times(factor);
    if (!start(Handler.PENALTIES)) {
      throw singular();
    }
  }

  private InputException singular() {
    return new InputException(
        "OpenSees cannot factor the model's stiffness. "
            + "Look for a missing support, a mechanism, or a DOF that no element resists"
            + (handler == Handler.MULTIPLIERS
                ? ", and for a DOF that two constraints or supports both hold"
                : "")
            + elements.erraticTangents());
  }
}
