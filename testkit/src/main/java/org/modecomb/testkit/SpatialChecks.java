package org.modecomb.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.modecomb.spi.SpatialCombination;
import org.modecomb.spi.SpatialRule;

/** Tests each {@link SpatialLaw} on seeded random responses. */
final class SpatialChecks {
  private final SpatialRule rule;
  private final String variant;
  private final Random random = new Random(Checks.SEED);

  SpatialChecks(SpatialRule rule, String variant) {
    this.rule = rule;
    this.variant = variant;
  }

  void check(SpatialLaw law) {
    switch (law) {
      case REGISTERED -> Checks.registered(rule, SpatialRule.class, variant);
      case ONE_DIRECTION -> {
        Checks.same(2.5, trial().peak(-2.5, 0, 0), "a response to x alone");
        Checks.same(2.5, trial().peak(0, 2.5, 0), "a response to y alone");
      }
      case SCALING -> Arrays.stream(Checks.FACTORS).forEach(this::scaling);
      case AXIS_ORDER -> compare("with x and y exchanged", 1, m -> new double[] {m[1], m[0], m[2]});
      case AXIS_SIGN -> {
        compare("with x reversed", 1, m -> new double[] {-m[0], m[1], m[2]});
        compare("with z reversed", 1, m -> new double[] {m[0], m[1], -m[2]});
      }
      case ROTATION ->
          compare(
              "with the axes turned",
              1,
              m -> new double[] {0.8 * m[0] + 0.6 * m[1], 0.8 * m[1] - 0.6 * m[0], m[2]});
      case THREAD_SAFETY -> threadSafety();
    }
  }

  private void scaling(double factor) {
    compare(
        "with every peak times " + factor,
        factor,
        mode -> Arrays.stream(mode).map(peak -> factor * peak).toArray());
  }

  private void compare(String what, double factor, UnaryOperator<double[]> change) {
    for (int sample = 0; sample < Checks.SAMPLES; sample++) {
      double[][] modes = response(1 + sample % 5);
      double[][] changed = Arrays.stream(modes).map(change).toArray(double[][]::new);
      Checks.same(factor * peak(modes), peak(changed), what + ", " + Arrays.deepToString(modes));
    }
  }

  private void threadSafety() {
    SpatialTrial trial = trial();
    SpatialCombination prepared = trial.prepare();
    List<double[]> inputs =
        Stream.generate(() -> trial.sums(prepared, response(4))).limit(Checks.SAMPLES).toList();
    Checks.threadSafe(inputs, sums -> prepared.combine(sums).square());
  }

  private double[][] response(int modeCount) {
    return Stream.generate(() -> random.doubles(3, -1, 1).toArray())
        .limit(modeCount)
        .toArray(double[][]::new);
  }

  private double peak(double[][] modes) {
    return Math.sqrt(trial().combine(modes).square());
  }

  private SpatialTrial trial() {
    return SpatialTrial.of(rule, variant);
  }
}
