package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Call;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.InputException;

/**
 * Finds the linear response to a load by applying a little of it on top of the base state. Gravity
 * and element loads cancel in the difference, while the P-Delta stiffness stays.
 */
public final class LoadProbe {
  /** The tag of our pattern and its time series, far from any that a person would choose. */
  private static final int TAG = 2_046_713_000;

  /** The share of the stirring load that is tried first, while the stiffness is unknown. */
  private static final double FIRST_TRIAL = 1e-3;

  /** The most that a load is raised above its trial, should it move nothing. */
  private static final double MOST_RAISED = 1e6;

  private final Commands ops;
  private final Nodes nodes;
  private final Elements elements;
  private final SparseMatrix mass;
  private final StaticAnalysis analysis;
  private final Amplitudes amplitudes;
  private final Map<Integer, List<Integer>> nodesByDofCount;
  private Reading base;

  /** What the last step left out of balance, beyond what the base state does. */
  private double[] leftOver;

  /** The state under no load, which changes are measured from. */
  private @Nullable Reading origin;

  private double[] applied = {};
  private double[] stirring = {};

  public LoadProbe(
      Commands ops,
      Nodes nodes,
      Elements elements,
      SparseMatrix mass,
      StaticAnalysis analysis,
      Amplitudes amplitudes) {
    this.ops = ops;
    this.nodes = nodes;
    this.elements = elements;
    this.mass = mass;
    this.analysis = analysis;
    this.amplitudes = amplitudes;
    nodesByDofCount =
        IntStream.range(0, nodes.count())
            .boxed()
            .collect(Collectors.groupingBy(nodes::dofsAt, TreeMap::new, Collectors.toList()));
    // A live model may still hold the series of an earlier call.
    ops.attempt("remove", "timeSeries", TAG);
    ops.attempt("timeSeries", "Constant", TAG);
    base = read(true);
    leftOver = new double[nodes.dofCount()];
  }

  /** Returns the base state. */
  public Reading base() {
    return base;
  }

  /** Returns to the base state, runs something that may shift it, and measures from there on. */
  public void rebase(Runnable shift) {
    returnToBase();
    shift.run();
    base = read(true);
    leftOver = new double[nodes.dofCount()];
    origin = null;
  }

  /** Takes the last load off. */
  public void returnToBase() {
    change(new double[nodes.dofCount()], false);
  }

  /**
   * Takes a step under a load that balances every force exactly. Nothing moves, but the elements
   * take notice of their nodes' displacements and velocities.
   */
  void hold() {
    // OpenSees's reactions still count the load of our last step.
    apply(Vectors.plus(nodes.read(ops, "nodeReaction"), 1, applied));
    ops.run("remove", "loadPattern", TAG);
    ops.run("reactions");
  }

  /** Returns a gentle load on every mass. */
  double[] stirring() {
    if (stirring.length == 0) {
      double[] load = amplitudes.stirring(mass);
      double[] trial = change(Vectors.times(FIRST_TRIAL, load), false).displacements();
      double factor = amplitudes.adjustment(Vectors.times(1 / FIRST_TRIAL, trial));
      stirring = Vectors.times(Math.min(MOST_RAISED, factor), load);
    }
    return stirring;
  }

  double[] stirredMotion() {
    return change(stirring(), false).displacements();
  }

  /** Refuses an OpenSees that rounds its elements' forces, since ours are tiny on purpose. */
  public void refuseRoundedForces() {
    // An irrational factor keeps a simple model's forces from being round by themselves.
    change(Vectors.times(Math.PI / 4, stirring()), false);
    double[] values = elements.read();
    boolean rounded = Arrays.stream(values).allMatch(v -> Math.rint(v * 1e6) / 1e6 == v);
    // Past this size a double itself holds hardly more than six decimals.
    if (rounded && Vectors.peak(values) > 0 && Vectors.peak(values) < 1e6) {
      throw new InputException(
          "this OpenSees gives elements' forces to six decimals only, which is too few to read a mode by."
              + " The Tcl executable did so before release 3.5: use a newer one");
    }
  }

  /** Returns the fraction of a load, of any size but zero, that moves the model gently. */
  double gentleFraction(double[] load) {
    double trial = trialFraction(load);
    return trial * adjustment(change(Vectors.times(trial, load), false).displacements());
  }

  /** Returns K⁻¹ × load for a load of any size but zero, with K the tangent stiffness. */
  double[] deflection(double[] load) {
    double fraction = trialFraction(load);
    double[] motion = change(Vectors.times(fraction, load), false).displacements();
    double factor = adjustment(motion);
    if (factor > 1) {
      fraction *= factor;
      motion = change(Vectors.times(fraction, load), false).displacements();
    }
    return Vectors.times(1 / fraction, motion);
  }

  private double trialFraction(double[] load) {
    return amplitudes.force(stirring()) / amplitudes.force(load);
  }

  private double adjustment(double[] motion) {
    return Math.min(MOST_RAISED, amplitudes.adjustment(motion));
  }

  /** Returns the change from the base state under a load, which must be gentle. */
  Reading change(double[] load) {
    return change(load, true);
  }

  /**
   * A step would also work off what the last one left unbalanced, so that is added to the load: the
   * model then moves by exactly K⁻¹ × load.
   */
  private Reading change(double[] load, boolean withElements) {
    if (origin == null) {
      // The base state has a small residual of its own, which the first step works off for good.
      // That step waits until now, since the slightest motion can change a material's tangent.
      origin = step(new double[load.length], true);
    }
    return step(load, withElements).minus(origin, 1);
  }

  private Reading step(double[] load, boolean withElements) {
    apply(Vectors.plus(load, 1, leftOver));
    Reading reading = read(withElements);
    ops.run("remove", "loadPattern", TAG);
    Vectors.add(reading.unbalance(), 1, leftOver);
    leftOver = Vectors.difference(reading.unbalance(), base.unbalance(), 1);
    return reading;
  }

  private void apply(double[] load) {
    applied = load;
    List<Call> loads = new ArrayList<>();
    nodesByDofCount.forEach((count, group) -> loads.add(nodalLoads(group, count, load)));
    ops.block(Call.of("pattern", "Plain", TAG, TAG), loads);
    analysis.step();
  }

  private Call nodalLoads(List<Integer> group, int count, double[] load) {
    int[] tags = new int[group.size()];
    double[][] columns = new double[count][tags.length];
    for (int row = 0; row < tags.length; row++) {
      tags[row] = nodes.tag(group.get(row));
      for (int local = 0; local < count; local++) {
        columns[local][row] = load[nodes.firstDof(group.get(row)) + local];
      }
    }
    return new Call(
        "load", Stream.<Object>concat(Stream.of((Object) tags), Stream.of(columns)).toList());
  }

  Reading read(boolean withElements) {
    // This comes first, since many elements bring their forces up to date only when asked for them.
    ops.run("reactions");
    return new Reading(
        nodes.read(ops, "nodeDisp"),
        nodes.read(ops, "nodeReaction"),
        withElements ? elements.read() : new double[0]);
  }
}
