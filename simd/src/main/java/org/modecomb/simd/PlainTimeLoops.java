package org.modecomb.simd;

/** The loops over time in plain Java. */
final class PlainTimeLoops implements TimeLoops {
  @Override
  public void advance(OscillatorLanes lanes, double[] ground, int span, int steps) {
    for (int j = 0; j < lanes.width; j++) {
      advance(lanes, j, lanes.index(j, span), ground, span * steps, (span + 1) * steps);
    }
  }

  private static void advance(
      OscillatorLanes lanes, int j, int at, double[] ground, int first, int last) {
    double uu = lanes.step[0][j];
    double uv = lanes.step[1][j];
    double ua = lanes.step[2][j];
    double un = lanes.step[3][j];
    double vu = lanes.step[4][j];
    double vv = lanes.step[5][j];
    double va = lanes.step[6][j];
    double vn = lanes.step[7][j];
    double c = lanes.viscosity[j];
    double k = lanes.stiffness[j];
    double u = lanes.displacement[at];
    double v = lanes.velocity[at];
    double a = ground[first];
    long peakU = size(u);
    long peakV = size(v);
    long peakA = size(c * v + k * u - a);
    for (int t = first + 1; t <= last; t++) {
      double next = ground[t];
      double moved = (uu * u + uv * v) + (ua * a + un * next);
      v = (vu * u + vv * v) + (va * a + vn * next);
      u = moved;
      a = next;
      peakU = larger(peakU, size(u));
      peakV = larger(peakV, size(v));
      peakA = larger(peakA, size(c * v + k * u - a));
    }
    lanes.displacement[at + LANES] = u;
    lanes.velocity[at + LANES] = v;
    lanes.peakDisplacement[at] = Double.longBitsToDouble(peakU);
    lanes.peakVelocity[at] = Double.longBitsToDouble(peakV);
    lanes.peakAcceleration[at] = Double.longBitsToDouble(peakA);
  }

  /** Absolute values order as their bits do, and the integer units are otherwise idle. */
  private static long size(double value) {
    return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
  }

  /** Has no branch, which an oscillating value would defeat. */
  private static long larger(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> 63));
  }

  @Override
  public Tiles tiles() {
    return Tiles.plain();
  }

  @Override
  public void weightedSum(double[] weights, double[] rows, double[] out) {
    int width = out.length;
    for (int p = 0; p < width; p += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int j = 0, at = p; j < weights.length; j++, at += width) {
        s0 += rows[at] * weights[j];
        s1 += rows[at + 1] * weights[j];
        s2 += rows[at + 2] * weights[j];
        s3 += rows[at + 3] * weights[j];
      }
      out[p] = s0;
      out[p + 1] = s1;
      out[p + 2] = s2;
      out[p + 3] = s3;
    }
  }

  @Override
  public void project(double x, double y, double[] cos, double[] sin, double[] peaks) {
    for (int p = 0; p < peaks.length; p++) {
      double size = Math.abs(cos[p] * x + sin[p] * y);
      if (size > peaks[p]) {
        peaks[p] = size;
      }
    }
  }
}
