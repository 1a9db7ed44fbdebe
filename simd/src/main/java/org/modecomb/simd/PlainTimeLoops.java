package org.modecomb.simd;

import java.util.Arrays;

/** The loops over time in plain Java, shaped so that the compiler can vectorise most of them. */
final class PlainTimeLoops implements TimeLoops {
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
    double[] u = lanes.displacement;
    double[] v = lanes.velocity;
    double[] uu = lanes.step[0];
    double[] uv = lanes.step[1];
    double[] ua = lanes.step[2];
    double[] un = lanes.step[3];
    double[] vu = lanes.step[4];
    double[] vv = lanes.step[5];
    double[] va = lanes.step[6];
    double[] vn = lanes.step[7];
    for (int j = 0; j < u.length; j++) {
      double x = u[j];
      double y = v[j];
      u[j] = (uu[j] * x + uv[j] * y) + (ua[j] * a + un[j] * next);
      v[j] = (vu[j] * x + vv[j] * y) + (va[j] * a + vn[j] * next);
    }
  }

  private static void track(OscillatorLanes lanes, double a) {
    double[] u = lanes.displacement;
    double[] v = lanes.velocity;
    double[] c = lanes.viscosity;
    double[] k = lanes.stiffness;
    double[] peakU = lanes.peakDisplacement;
    double[] peakV = lanes.peakVelocity;
    double[] peakA = lanes.peakAcceleration;
    for (int j = 0; j < u.length; j++) {
      peakU[j] = Math.max(peakU[j], Math.abs(u[j]));
    }
    for (int j = 0; j < u.length; j++) {
      peakV[j] = Math.max(peakV[j], Math.abs(v[j]));
    }
    for (int j = 0; j < u.length; j++) {
      peakA[j] = Math.max(peakA[j], Math.abs(c[j] * v[j] + k[j] * u[j] - a));
    }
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
      peaks[p] = Math.max(peaks[p], Math.abs(cos[p] * x + sin[p] * y));
    }
  }
}
