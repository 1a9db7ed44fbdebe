package org.modecomb.floor;

import java.util.List;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;

/** The results of a {@link FloorAnalysis}. Immutable, and independent of the model. */
public final class FloorSpectra {
  private final List<FloorSpectrum> spectra;
  private final double[] frequencies;
  private final List<Double> dampings;
  private final double broadening;
  private final boolean reducesPeaks;
  private final String method;
  private final List<Mode> modes;
  private final ModeSet modeSet;

  FloorSpectra(
      List<FloorSpectrum> spectra,
      double[] frequencies,
      List<Double> dampings,
      double broadening,
      boolean reducesPeaks,
      String method,
      List<Mode> modes,
      ModeSet modeSet) {
    this.spectra = List.copyOf(spectra);
    this.frequencies = frequencies;
    this.dampings = dampings;
    this.broadening = broadening;
    this.reducesPeaks = reducesPeaks;
    this.method = method;
    this.modes = List.copyOf(modes);
    this.modeSet = modeSet;
  }

  /** Returns each response's spectrum in the model's order, and then each envelope. */
  public List<FloorSpectrum> all() {
    return spectra;
  }

  /**
   * Returns the spectrum of a response or an envelope.
   *
   * @throws InputException if there is none of this name
   */
  public FloorSpectrum get(String name) {
    return spectra.stream()
        .filter(spectrum -> spectrum.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown(
                    "floor spectrum", name, spectra.stream().map(FloorSpectrum::name).toList()));
  }

  /** Returns the equipment's frequencies, in hertz and rising. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  /** Returns the equipment's damping ratios. */
  public List<Double> dampings() {
    return dampings;
  }

  /** Returns the share of its frequency by which each peak was widened either way, or 0. */
  public double broadening() {
    return broadening;
  }

  /** Returns whether narrow peaks were cut before they were broadened. */
  public boolean reducesPeaks() {
    return reducesPeaks;
  }

  /** Returns one line that says how the spectra were computed, and from what. */
  public String method() {
    return method;
  }

  /** Returns the structure's modes with the damping that was used. */
  public List<Mode> modes() {
    return modes;
  }

  /** Returns the model's own modes, with their participation and mass. */
  public ModeSet modeSet() {
    return modeSet;
  }
}
