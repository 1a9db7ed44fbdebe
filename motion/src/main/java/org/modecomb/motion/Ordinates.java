package org.modecomb.motion;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.modecomb.motion.internal.oscillator.OscillatorQuantity;
import org.modecomb.motion.internal.oscillator.SpectralPeaks;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;

/** Records' ordinates at some periods, of which any may be 0. Accelerations are in g. */
final class Ordinates {
  private final double[] periods;
  private final List<Mode> modes;
  private final List<Ordinate> wanted;
  private final double gravity;

  /**
   * @param gravity g in the unit of length that displacements and velocities are to have
   */
  Ordinates(double[] periods, double damping, Collection<Ordinate> wanted, double gravity) {
    this.periods = periods.clone();
    this.modes =
        Arrays.stream(periods)
            .mapToObj(period -> RecordSpectrum.mode(period == 0 ? 1 : period, damping))
            .toList();
    this.wanted = List.copyOf(wanted);
    this.gravity = gravity;
  }

  /** Returns those of the wanted ordinates that one component has. */
  Map<Ordinate, double[]> of(Accelerogram motion) {
    List<Ordinate> own = wanted.stream().filter(ordinate -> !ordinate.isOfPair()).toList();
    Map<Ordinate, double[]> values = new EnumMap<>(Ordinate.class);
    if (!own.isEmpty()) {
      List<OscillatorQuantity> quantities =
          own.stream().map(ordinate -> ordinate.quantity).distinct().toList();
      double[][] peaks =
          SpectralPeaks.of(
              motion.shared(), motion.dt(), modes, quantities.toArray(OscillatorQuantity[]::new));
      for (Ordinate ordinate : own) {
        double[] row = peaks[quantities.indexOf(ordinate.quantity)];
        values.put(ordinate, column(ordinate, p -> row[p], motion::pga));
      }
    }
    return values;
  }

  /** Returns those that a horizontal pair has. */
  Map<Ordinate, double[]> of(Accelerogram first, Accelerogram second, Notes notes) {
    Map<Ordinate, double[]> values = new EnumMap<>(Ordinate.class);
    if (wanted.stream().anyMatch(Ordinate::isOfPair)) {
      first.expectHorizontal(notes);
      second.expectHorizontal(notes);
      List<Accelerogram> pair = CommonTimeStep.aligned(List.of(first, second), notes);
      double[] x = pair.get(0).shared();
      double[] y = pair.get(1).shared();
      boolean medianOnly = !wanted.contains(Ordinate.ROTD0) && !wanted.contains(Ordinate.ROTD100);
      double[][] peaks = SpectralPeaks.rotD(x, y, pair.get(0).dt(), modes, medianOnly);
      for (Ordinate ordinate : wanted.stream().filter(Ordinate::isOfPair).toList()) {
        int rank = ordinate.ordinal() - Ordinate.ROTD0.ordinal();
        values.put(
            ordinate,
            column(ordinate, p -> peaks[p][rank], () -> SpectralPeaks.rotDOfGround(x, y)[rank]));
      }
    }
    return values;
  }

  private double[] column(Ordinate ordinate, IntToDoubleFunction peak, DoubleSupplier ground) {
    double[] column = new double[periods.length];
    for (int p = 0; p < column.length; p++) {
      if (periods[p] > 0) {
        column[p] = ordinate.of(peak.applyAsDouble(p), modes.get(p), gravity);
      } else if (ordinate.followsGround()) {
        column[p] = ground.getAsDouble();
      }
    }
    return column;
  }
}
