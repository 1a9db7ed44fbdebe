package org.modecomb.bridge.internal.opensees;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.InputException;

/**
 * Finds the linear response to a load by applying a little of it on top of the base state. Gravity
 * and element loads cancel in the difference, while the P-Delta stiffness stays.
 */
final class Probe {
  /** The tag of our pattern and its time series, far from any that a person would choose. */
  private static final int TAG = 2_046_713_000;

  private static final double LINEAR = 1e-8;
  private static final double AT_REST = 1e-6;
  private static final int MOST_STEPS_BACK = 10;

  private final Commands ops;
  private final Nodes nodes;
  private final Elements elements;
  private final Checks checks;
  private final Map<Integer, int[]> nodesByDofCount = new TreeMap<>();
  private final Reading base;
  private final int series;
  private boolean linear;

  Probe(Commands ops, Nodes nodes, Elements elements, Checks checks) {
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
    series = newSeries();
    base = read();
  }

  /** A live model may hold the series of an earlier call. */
  private int newSeries() {
    ops.attempt("remove", "timeSeries", TAG);
    ops.attempt("timeSeries", "Constant", TAG);
    return TAG;
  }

  Reading base() {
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
    Reading[] sides = bothSenses(load);
    double[] even = sides[0].elements().clone();
    Vectors.add(even, 1, sides[1].elements());
    linear = Vectors.peak(even) <= LINEAR * Vectors.peak(sides[0].elements());
  }

  /** Returns the response to a load, of which only the given fraction is applied. */
  Reading respond(double[] load, double fraction) {
    double[] small = Vectors.times(fraction, load);
    if (linear) {
      apply(small);
      Reading change = read().minus(base, 1 / fraction);
      unload();
      checks.stiffness(change, load);
      return change;
    }
    Reading[] sides = bothSenses(small);
    return sides[0].minus(sides[1], 0.5 / fraction);
  }

  private Reading[] bothSenses(double[] load) {
    double[] opposite = Vectors.times(-1, load);
    Reading push = thereAndBack(load);
    Reading pull = thereAndBack(opposite);
    checks.compare(push.elements(), pull.elements());
    checks.stiffness(push, load);
    checks.stiffness(pull, opposite);
    return new Reading[] {push, pull};
  }

  /** Steps back to equilibrium afterwards, or the next step would carry this one's residual. */
  private Reading thereAndBack(double[] load) {
    Reading before = read();
    apply(load);
    Reading after = read();
    unload();
    Reading change = after.minus(before, 1);
    double[] previous = before.displacements();
    for (int i = 0; i < MOST_STEPS_BACK; i++) {
      step();
      double[] now = nodes.read(ops, "nodeDisp");
      double moved = Vectors.peak(Vectors.difference(now, previous, 1));
      if (moved <= AT_REST * Vectors.peak(change.displacements())) {
        break;
      }
      previous = now;
    }
    return change;
  }

  /** Takes the last load off, for a model that lives on. */
  void finish() {
    step();
    ops.run("wipeAnalysis");
  }

  private void apply(double[] load) {
    List<Call> loads = new ArrayList<>();
    nodesByDofCount.forEach((count, group) -> loads.add(nodalLoads(group, count, load)));
    ops.block(Call.of("pattern", "Plain", TAG, series), loads);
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

  private void unload() {
    ops.run("remove", "loadPattern", TAG);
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
