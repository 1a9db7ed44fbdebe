package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  private static final double LINEAR = 1e-8;

  private final Commands ops;
  private final Nodes nodes;
  private final Elements elements;
  private final LinearityChecks checks;
  private final Map<Integer, int[]> nodesByDofCount = new TreeMap<>();
  private final Reading base;
  private double[] leftOver;
  private boolean linear;

  public LoadProbe(Commands ops, Nodes nodes, Elements elements, LinearityChecks checks) {
    this.ops = ops;
    this.nodes = nodes;
    this.elements = elements;
    this.checks = checks;
    IntStream.range(0, nodes.count())
        .map(nodes::dofsAt)
        .distinct()
        .forEach(
            count ->
                nodesByDofCount.put(
                    count,
                    IntStream.range(0, nodes.count())
                        .filter(node -> nodes.dofsAt(node) == count)
                        .toArray()));
    // A live model may still hold the series of an earlier call.
    ops.attempt("remove", "timeSeries", TAG);
    ops.attempt("timeSeries", "Constant", TAG);
    base = read();
    leftOver = new double[nodes.dofCount()];
  }

  public Reading base() {
    return base;
  }

  /**
   * Tries a load that stirs the whole model. If the model is unloaded and proves linear, later
   * loads need only be applied in one sense.
   */
  void calibrate(double[] load) {
    if (linear || Vectors.peak(base.displacements()) > 0) {
      return;
    }
    Reading push = change(load);
    Reading pull = change(Vectors.times(-1, load));
    checks.compare(push.elements(), pull.elements(), load);
    double[] even = push.elements().clone();
    Vectors.add(even, 1, pull.elements());
    linear = Vectors.peak(even) <= LINEAR * Vectors.peak(push.elements());
  }

  /** Returns the displacements under a load, unchecked. */
  double[] deflection(double[] load) {
    return change(load).displacements();
  }

  /** Returns the response to a load of any size, after a trial that shows how much to apply. */
  Reading respond(double[] load, double trial, Amplitudes amplitudes) {
    if (Vectors.peak(load) == 0) {
      return base.times(0);
    }
    double[] motion = Vectors.times(1 / trial, deflection(Vectors.times(trial, load)));
    return respond(load, Math.min(1e3 * trial, amplitudes.fraction(motion, 0)));
  }

  /** Returns the response to a load, of which only the given fraction is applied. */
  Reading respond(double[] load, double fraction) {
    Reading response = change(Vectors.times(fraction, load));
    if (linear) {
      response = response.times(1 / fraction);
    } else {
      Reading pull = change(Vectors.times(-fraction, load));
      checks.compare(response.elements(), pull.elements(), Vectors.times(fraction, load));
      response = response.minus(pull, 0.5 / fraction);
    }
    checks.stiffness(response, load);
    return response;
  }

  /**
   * Returns the change from the base state under a load. A step would also work off what the last
   * one left unbalanced, so that is added to the load: the model then moves by exactly K⁻¹ × load.
   */
  private Reading change(double[] load) {
    double[] applied = load.clone();
    Vectors.add(applied, 1, leftOver);
    apply(applied);
    Reading change = read().minus(base, 1);
    ops.run("remove", "loadPattern", TAG);
    Vectors.add(change.unbalance(), 1, leftOver);
    leftOver = change.unbalance();
    return change;
  }

  /** Returns to the base state, for a model that lives on. */
  public void finish() {
    change(new double[nodes.dofCount()]);
    ops.run("wipeAnalysis");
  }

  private void apply(double[] load) {
    List<Call> loads = new ArrayList<>();
    nodesByDofCount.forEach((count, group) -> loads.add(nodalLoads(group, count, load)));
    ops.block(Call.of("pattern", "Plain", TAG, TAG), loads);
    step();
  }

  private Call nodalLoads(int[] group, int count, double[] load) {
    int[] tags = new int[group.length];
    double[][] columns = new double[count][group.length];
    for (int row = 0; row < group.length; row++) {
      tags[row] = nodes.tag(group[row]);
      for (int local = 0; local < count; local++) {
        columns[local][row] = load[nodes.firstDof(group[row]) + local];
      }
    }
    return new Call(
        "load", Stream.<Object>concat(Stream.of((Object) tags), Stream.of(columns)).toList());
  }

  private void step() {
    if (ops.run("analyze", 1)[0] != 0) {
      throw new InputException("OpenSees cannot solve for a small load. " + BaseState.UNSTABLE);
    }
  }

  private Reading read() {
    // This comes first, since many elements bring their forces up to date only when asked for them.
    ops.run("reactions");
    return new Reading(
        nodes.read(ops, "nodeDisp"), nodes.read(ops, "nodeReaction"), elements.read());
  }
}
