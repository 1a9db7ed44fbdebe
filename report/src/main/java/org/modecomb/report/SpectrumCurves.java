package org.modecomb.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.Ordinate;
import org.modecomb.motion.RecordedMotion;
import org.modecomb.report.internal.motion.SpectraTopic;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/**
 * The ordinates of one spectrum or one ground motion at one damping, for {@link
 * Report.Builder#addSpectra}. Immutable. Periods are in seconds, and a period of 0 gives the
 * zero-period acceleration.
 */
public final class SpectrumCurves {
  private final SpectraTopic.Curves curves;

  private SpectrumCurves(
      String name, double damping, double[] periods, Map<String, double[]> columns) {
    curves = new SpectraTopic.Curves(name, damping, periods.clone(), columns);
  }

  /** Reads the pseudo-acceleration of any spectrum. */
  public static SpectrumCurves of(
      String name, Spectrum spectrum, double[] periods, double damping, Notes notes) {
    List<Mode> modes =
        Arrays.stream(periods)
            .filter(period -> period > 0)
            .mapToObj(period -> new Mode(2 * Math.PI / period, damping))
            .toList();
    double[] psa =
        Arrays.stream(periods)
            .map(
                period ->
                    period > 0
                        ? spectrum.acceleration(period, damping)
                        : spectrum.zeroPeriodAcceleration(notes))
            .toArray();
    if (!modes.isEmpty()) {
      spectrum.explain(modes, notes);
    }
    return new SpectrumCurves(name, damping, periods, Map.of(Ordinate.PSA.toString(), psa));
  }

  /**
   * Computes a ground motion's ordinates: each component's, and those of the first two together.
   *
   * @param length the unit of displacements and velocities
   */
  public static SpectrumCurves of(
      RecordedMotion motion,
      double[] periods,
      double damping,
      List<Ordinate> wanted,
      LengthUnit length,
      Notes notes) {
    List<Accelerogram> components = motion.components();
    Map<String, double[]> columns = new HashMap<>();
    for (int c = 0; c < components.size(); c++) {
      String suffix = SpectraTopic.SUFFIXES.get(c);
      components
          .get(c)
          .ordinates(periods, damping, wanted, length)
          .forEach((ordinate, values) -> columns.put(ordinate + suffix, values));
    }
    if (components.size() > 1) {
      motion
          .rotD(periods, damping, wanted, notes)
          .forEach((ordinate, values) -> columns.put(ordinate.toString(), values));
    }
    return new SpectrumCurves(motion.name(), damping, periods, columns);
  }

  /** Returns whether there is no ordinate, as when only RotD was asked of a lone component. */
  public boolean isEmpty() {
    return curves.columns().isEmpty();
  }

  SpectraTopic.Curves curves() {
    return curves;
  }
}
