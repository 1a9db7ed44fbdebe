package org.modecomb.floor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.modecomb.motion.internal.spectrum.TabulatedSpectrum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Spectrum;

/**
 * The spectrum of one acceleration of a structure, or the envelope of several. Immutable.
 *
 * <p>An ordinate is the peak pseudo-acceleration, in g, of an oscillator that stands there and is
 * too light to act back on the structure.
 */
public final class FloorSpectrum {
  private final String name;
  private final List<String> members;
  private final double[] frequencies;
  private final List<Double> dampings;
  private final double[][] raw;
  private final double[][] broadened;

  /** Takes a row of ordinates for each damping. Without broadening, there is no broadened row. */
  FloorSpectrum(
      String name,
      List<String> members,
      double[] frequencies,
      List<Double> dampings,
      double[][] raw,
      double[][] broadened) {
    this.name = name;
    this.members = members;
    this.frequencies = frequencies;
    this.dampings = dampings;
    this.raw = raw;
    this.broadened = broadened;
  }

  /** Returns the spectrum that has the greatest of these spectra's ordinates everywhere. */
  static FloorSpectrum envelope(String name, List<FloorSpectrum> members) {
    FloorSpectrum first = members.get(0);
    return new FloorSpectrum(
        name,
        members.stream().map(FloorSpectrum::name).toList(),
        first.frequencies,
        first.dampings,
        members.stream().map(one -> one.raw).reduce(FloorSpectrum::greater).orElseThrow(),
        members.stream().map(one -> one.broadened).reduce(FloorSpectrum::greater).orElseThrow());
  }

  private static double[][] greater(double[][] a, double[][] b) {
    double[][] greater = new double[a.length][];
    for (int d = 0; d < a.length; d++) {
      int row = d;
      greater[d] = new double[a[d].length];
      Arrays.setAll(greater[d], f -> Math.max(a[row][f], b[row][f]));
    }
    return greater;
  }

  /** Returns the name of the response, or of the envelope. */
  public String name() {
    return name;
  }

  /** Returns the responses that an envelope covers, or none for one response's own spectrum. */
  public List<String> members() {
    return members;
  }

  /**
   * Returns the ordinate at each of {@link FloorSpectra#frequencies()}.
   *
   * @throws InputException if the damping is not one of {@link FloorSpectra#dampings()}
   */
  public double[] ordinates(double damping) {
    return raw[row(damping)].clone();
  }

  /**
   * Returns the same after broadening, and after any reduction of peaks, if that was asked for.
   *
   * @throws InputException if the damping is not one of {@link FloorSpectra#dampings()}
   */
  public Optional<double[]> broadened(double damping) {
    int row = row(damping);
    return broadened.length == 0 ? Optional.empty() : Optional.of(broadened[row].clone());
  }

  /**
   * Returns this as the spectrum for an analysis of equipment or piping. It has the broadened
   * ordinates where there are any, and is interpolated between the frequencies and the dampings.
   *
   * @throws InputException if there is only one frequency
   */
  public Spectrum asSpectrum() {
    return TabulatedSpectrum.byDamping(
        "the floor spectrum " + name,
        Arrays.stream(frequencies).map(frequency -> 1 / frequency).toArray(),
        dampings,
        broadened.length == 0 ? raw : broadened);
  }

  private int row(double damping) {
    int row = dampings.indexOf(damping);
    if (row < 0) {
      throw new InputException(
          "the floor spectra are for the dampings " + dampings + ", but not for " + damping);
    }
    return row;
  }
}
