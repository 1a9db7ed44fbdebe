package org.modecomb.spi;

import java.util.Optional;

/**
 * A family of spectra that users ask for by name, as in {@code ec8:type=1,ground=B,ag=0.3}. A
 * service, found by {@link java.util.ServiceLoader}.
 *
 * <p>{@link #info} gives the name and the parameters. Leave out {@code scale} and {@code
 * component}: every design spectrum takes them, and they are applied for it.
 */
public interface DesignSpectrum extends Rule {
  /**
   * Returns the spectrum of a horizontal component.
   *
   * @throws InputException if the arguments do not fit together
   */
  Spectrum horizontal(Arguments arguments);

  /**
   * Returns the spectrum of the vertical component. Where there is none, the horizontal one is used
   * and the user is told so.
   *
   * @throws InputException if the arguments do not fit together
   */
  default Optional<Spectrum> vertical(Arguments arguments) {
    return Optional.empty();
  }
}
