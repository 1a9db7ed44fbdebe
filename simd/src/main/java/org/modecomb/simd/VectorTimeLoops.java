package org.modecomb.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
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

  /** The length of most sums. It alone has a loop of its own, since each loop must be compiled. */
  private static final int SPAN_SAMPLES = 32;

  private VectorTimeLoops() {}

  static TimeLoops create() {
    return new VectorTimeLoops();
  }

  @Override
  public void advance(OscillatorLanes lanes, double[] ground, int span, int steps) {
    for (int j = 0; j < lanes.width; j += WIDTH) {
      advance(lanes, j, lanes.index(j, span), ground, span * steps, (span + 1) * steps);
    }
  }

  /** Takes one vector of oscillators through the whole span, so that it stays in registers. */
  private static void advance(
      OscillatorLanes lanes, int j, int at, double[] ground, int first, int last) {
    DoubleVector uu = fromArray(SPECIES, lanes.step[0], j);
    DoubleVector uv = fromArray(SPECIES, lanes.step[1], j);
    DoubleVector ua = fromArray(SPECIES, lanes.step[2], j);
    DoubleVector un = fromArray(SPECIES, lanes.step[3], j);
    DoubleVector vu = fromArray(SPECIES, lanes.step[4], j);
    DoubleVector vv = fromArray(SPECIES, lanes.step[5], j);
    DoubleVector va = fromArray(SPECIES, lanes.step[6], j);
    DoubleVector vn = fromArray(SPECIES, lanes.step[7], j);
    DoubleVector c = fromArray(SPECIES, lanes.viscosity, j);
    DoubleVector k = fromArray(SPECIES, lanes.stiffness, j);
    DoubleVector u = fromArray(SPECIES, lanes.displacement, at);
    DoubleVector v = fromArray(SPECIES, lanes.velocity, at);
    DoubleVector a = DoubleVector.broadcast(SPECIES, ground[first]);
    // Absolute values order as their bits do, and whole numbers compare far faster.
    LongVector peakU = u.abs().reinterpretAsLongs();
    LongVector peakV = v.abs().reinterpretAsLongs();
    LongVector peakA = c.mul(v).add(k.mul(u)).sub(a).abs().reinterpretAsLongs();
    for (int t = first + 1; t <= last; t++) {
      DoubleVector next = DoubleVector.broadcast(SPECIES, ground[t]);
      DoubleVector moved = uu.mul(u).add(uv.mul(v)).add(ua.mul(a).add(un.mul(next)));
      v = vu.mul(u).add(vv.mul(v)).add(va.mul(a).add(vn.mul(next)));
      u = moved;
      a = next;
      peakU = peakU.max(u.abs().reinterpretAsLongs());
      peakV = peakV.max(v.abs().reinterpretAsLongs());
      peakA = peakA.max(c.mul(v).add(k.mul(u)).sub(a).abs().reinterpretAsLongs());
    }
    u.intoArray(lanes.displacement, at + LANES);
    v.intoArray(lanes.velocity, at + LANES);
    peakU.reinterpretAsDoubles().intoArray(lanes.peakDisplacement, at);
    peakV.reinterpretAsDoubles().intoArray(lanes.peakVelocity, at);
    peakA.reinterpretAsDoubles().intoArray(lanes.peakAcceleration, at);
  }

  @Override
  public Tiles tiles() {
    return Tiles.fastest();
  }

  @Override
  public void weightedSum(double[] weights, double[] rows, double[] out) {
    if (out.length == SPAN_SAMPLES && SPAN_SAMPLES == 8 * WIDTH) {
      sumEight(weights, rows, out);
      return;
    }
    if (out.length == SPAN_SAMPLES && SPAN_SAMPLES == 4 * WIDTH) {
      sumOnlyFour(weights, rows, out);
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

  /** Does the same for four vectors, which hold a span of time where vectors are widest. */
  private static void sumOnlyFour(double[] weights, double[] rows, double[] out) {
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int j = 0; j < weights.length; j++) {
      DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[j]);
      int at = j * 4 * WIDTH;
      s0 = s0.add(fromArray(SPECIES, rows, at).mul(weight));
      s1 = s1.add(fromArray(SPECIES, rows, at + WIDTH).mul(weight));
      s2 = s2.add(fromArray(SPECIES, rows, at + 2 * WIDTH).mul(weight));
      s3 = s3.add(fromArray(SPECIES, rows, at + 3 * WIDTH).mul(weight));
    }
    s0.intoArray(out, 0);
    s1.intoArray(out, WIDTH);
    s2.intoArray(out, 2 * WIDTH);
    s3.intoArray(out, 3 * WIDTH);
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
