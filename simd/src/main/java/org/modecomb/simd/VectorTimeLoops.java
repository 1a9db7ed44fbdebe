package org.modecomb.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops over time in vector instructions. Load it only where the vector module is available.
 *
 * <p>No vector passes through a helper: where the compiler declines to inline one, it boxes them
 * all.
 */
final class VectorTimeLoops implements TimeLoops {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > LANES
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  private VectorTimeLoops() {}

  static TimeLoops create() {
    return new VectorTimeLoops();
  }

  @Override
  public void advance(OscillatorLanes lanes, double[] ground, int first, int last) {
    Arrays.fill(lanes.peakDisplacement, 0);
    Arrays.fill(lanes.peakVelocity, 0);
    Arrays.fill(lanes.peakAcceleration, 0);
    track(lanes, ground[first]);
    for (int t = first; t < last; t++) {
      step(lanes, ground[t], ground[t + 1]);
      track(lanes, ground[t + 1]);
    }
  }

  private static void step(OscillatorLanes lanes, double a, double next) {
    double[][] s = lanes.step;
    for (int j = 0; j < lanes.displacement.length; j += WIDTH) {
      DoubleVector u = fromArray(SPECIES, lanes.displacement, j);
      DoubleVector v = fromArray(SPECIES, lanes.velocity, j);
      DoubleVector forcedU =
          fromArray(SPECIES, s[2], j).mul(a).add(fromArray(SPECIES, s[3], j).mul(next));
      DoubleVector forcedV =
          fromArray(SPECIES, s[6], j).mul(a).add(fromArray(SPECIES, s[7], j).mul(next));
      fromArray(SPECIES, s[0], j)
          .mul(u)
          .add(fromArray(SPECIES, s[1], j).mul(v))
          .add(forcedU)
          .intoArray(lanes.displacement, j);
      fromArray(SPECIES, s[4], j)
          .mul(u)
          .add(fromArray(SPECIES, s[5], j).mul(v))
          .add(forcedV)
          .intoArray(lanes.velocity, j);
    }
  }

  private static void track(OscillatorLanes lanes, double a) {
    for (int j = 0; j < lanes.displacement.length; j += WIDTH) {
      DoubleVector u = fromArray(SPECIES, lanes.displacement, j);
      DoubleVector v = fromArray(SPECIES, lanes.velocity, j);
      DoubleVector force =
          fromArray(SPECIES, lanes.viscosity, j)
              .mul(v)
              .add(fromArray(SPECIES, lanes.stiffness, j).mul(u));
      fromArray(SPECIES, lanes.peakDisplacement, j)
          .max(u.abs())
          .intoArray(lanes.peakDisplacement, j);
      fromArray(SPECIES, lanes.peakVelocity, j).max(v.abs()).intoArray(lanes.peakVelocity, j);
      fromArray(SPECIES, lanes.peakAcceleration, j)
          .max(force.sub(a).abs())
          .intoArray(lanes.peakAcceleration, j);
    }
  }

  @Override
  public void weightedSum(double[] weights, double[] rows, double[] out) {
    if (out.length == 8 * WIDTH) {
      sumEight(weights, rows, out);
      return;
    }
    int p = 0;
    for (; p + 4 * WIDTH <= out.length; p += 4 * WIDTH) {
      sumFour(weights, rows, out, p);
    }
    for (; p < out.length; p += WIDTH) {
      sumOne(weights, rows, out, p);
    }
  }

  /** With a constant stride the compiler lifts the checks of bounds out of the loop. */
  private static void sumEight(double[] weights, double[] rows, double[] out) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    DoubleVector s4 = s0;
    DoubleVector s5 = s0;
    DoubleVector s6 = s0;
    DoubleVector s7 = s0;
    for (int j = 0; j < weights.length; j++) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[j]);
      int at = j * 8 * WIDTH;
      s0 = s0.add(fromArray(SPECIES, rows, at).mul(weight));
      s1 = s1.add(fromArray(SPECIES, rows, at + WIDTH).mul(weight));
      s2 = s2.add(fromArray(SPECIES, rows, at + 2 * WIDTH).mul(weight));
      s3 = s3.add(fromArray(SPECIES, rows, at + 3 * WIDTH).mul(weight));
      s4 = s4.add(fromArray(SPECIES, rows, at + 4 * WIDTH).mul(weight));
      s5 = s5.add(fromArray(SPECIES, rows, at + 5 * WIDTH).mul(weight));
      s6 = s6.add(fromArray(SPECIES, rows, at + 6 * WIDTH).mul(weight));
      s7 = s7.add(fromArray(SPECIES, rows, at + 7 * WIDTH).mul(weight));
    }
    s0.intoArray(out, 0);
    s1.intoArray(out, WIDTH);
    s2.intoArray(out, 2 * WIDTH);
    s3.intoArray(out, 3 * WIDTH);
    s4.intoArray(out, 4 * WIDTH);
    s5.intoArray(out, 5 * WIDTH);
    s6.intoArray(out, 6 * WIDTH);
    s7.intoArray(out, 7 * WIDTH);
  }

  /** Four sums at once hide the latency of each addition. */
  private static void sumFour(double[] weights, double[] rows, double[] out, int p) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int j = 0, at = p; j < weights.length; j++, at += out.length) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[j]);
      s0 = s0.add(fromArray(SPECIES, rows, at).mul(weight));
      s1 = s1.add(fromArray(SPECIES, rows, at + WIDTH).mul(weight));
      s2 = s2.add(fromArray(SPECIES, rows, at + 2 * WIDTH).mul(weight));
      s3 = s3.add(fromArray(SPECIES, rows, at + 3 * WIDTH).mul(weight));
    }
    s0.intoArray(out, p);
    s1.intoArray(out, p + WIDTH);
    s2.intoArray(out, p + 2 * WIDTH);
    s3.intoArray(out, p + 3 * WIDTH);
  }

  private static void sumOne(double[] weights, double[] rows, double[] out, int p) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    for (int j = 0, at = p; j < weights.length; j++, at += out.length) {
      sum = sum.add(fromArray(SPECIES, rows, at).mul(weights[j]));
    }
    sum.intoArray(out, p);
  }

  @Override
  public void project(double x, double y, double[] cos, double[] sin, double[] peaks) {
    for (int p = 0; p < peaks.length; p += WIDTH) {
      DoubleVector along = fromArray(SPECIES, cos, p).mul(x).add(fromArray(SPECIES, sin, p).mul(y));
      fromArray(SPECIES, peaks, p).max(along.abs()).intoArray(peaks, p);
    }
  }
}
