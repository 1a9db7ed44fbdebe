package org.modecomb.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.spi.Notes;

/**
 * Penzien and Watabe's principal axes of a horizontal pair: the two directions along which the
 * motion is uncorrelated, over the strong phase that both components share.
 */
public final class PrincipalAxes {
  private final double angle;
  private final Accelerogram major;
  private final Accelerogram minor;

  private PrincipalAxes(double angle, Accelerogram major, Accelerogram minor) {
    this.angle = angle;
    this.major = major;
    this.minor = minor;
  }

  /**
   * Returns the major axis's angle, in degrees from the first component towards the second, above
   * −90 and up to 90.
   */
  public double angle() {
    return angle;
  }

  /** Returns the motion along the axis of greatest variance. */
  public Accelerogram major() {
    return major;
  }

  /** Returns the motion along the axis that lies 90° further on. */
  public Accelerogram minor() {
    return minor;
  }

  /** Finds the axes of two horizontal components at right angles, which start together. */
  public static PrincipalAxes of(Accelerogram first, Accelerogram second, Notes notes) {
    first.expectHorizontal(notes);
    second.expectHorizontal(notes);
    List<Accelerogram> pair = CommonTimeStep.aligned(List.of(first, second), notes);
    double[] x = pair.get(0).shared();
    double[] y = pair.get(1).shared();
    double dt = pair.get(0).dt();
    Intensity alongX = new Intensity(pair.get(0));
    Intensity alongY = new Intensity(pair.get(1));
    int from = (int) Math.ceil(Math.max(alongX.strongStart(), alongY.strongStart()) / dt);
    int to = Math.min(x.length, (int) (Math.min(alongX.strongEnd(), alongY.strongEnd()) / dt) + 1);
    if (to - from < 2) {
      notes.warn(
          first.name()
              + " and "
              + second.name()
              + " share no strong phase, so their principal axes come from the whole record");
      from = 0;
      to = x.length;
    }
    double radians =
        Math.atan2(
                2 * covariance(x, y, from, to),
                covariance(x, x, from, to) - covariance(y, y, from, to))
            / 2;
    double turn = radians <= -Math.PI / 2 ? radians + Math.PI : radians;
    String names = " of " + first.name() + " and " + second.name();
    return new PrincipalAxes(
        Math.toDegrees(turn),
        Accelerogram.of("the major axis" + names, dt, along(x, y, Math.cos(turn), Math.sin(turn))),
        Accelerogram.of(
            "the minor axis" + names, dt, along(x, y, -Math.sin(turn), Math.cos(turn))));
  }

  private static double covariance(double[] a, double[] b, int from, int to) {
    double meanA = Arrays.stream(a, from, to).average().orElseThrow();
    double meanB = Arrays.stream(b, from, to).average().orElseThrow();
    return IntStream.range(from, to).mapToDouble(i -> (a[i] - meanA) * (b[i] - meanB)).sum();
  }

  private static double[] along(double[] x, double[] y, double cos, double sin) {
    return IntStream.range(0, x.length).mapToDouble(i -> cos * x[i] + sin * y[i]).toArray();
  }
}
