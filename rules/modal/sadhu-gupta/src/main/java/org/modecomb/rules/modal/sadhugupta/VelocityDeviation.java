package org.modecomb.rules.modal.sadhugupta;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.spi.GroundMotion;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;

/** ν = 1 − (SV/PSV)² of equation 21: how far each mode's response is from that to white noise. */
final class VelocityDeviation {
  private VelocityDeviation() {}

  static double[] of(ModalContext context, double[] psa) {
    String wanted = context.arguments().asMap().getOrDefault("sv", "");
    if (wanted.equals("approximate")) {
      return approximate(context, psa);
    }
    Optional<double[]> sv =
        context.optionalSpectrum().flatMap(spectrum -> spectrum.velocities(context.modes()));
    if (sv.isEmpty() && wanted.equals("exact")) {
      throw new InputException(
          "sadhu-gupta:sv=exact needs true spectral velocities: give a record as --spectrum, or write sv=approximate");
    }
    if (wanted.isEmpty()) {
      context
          .notes()
          .assume(
              sv.isPresent() ? "sv = exact, the record's own" : "sv = approximate, by equation 22");
    }
    return sv.isPresent() ? exact(context, sv.get()) : approximate(context, psa);
  }

  private static double[] exact(ModalContext context, double[] sv) {
    if (context.arguments().has("tc")) {
      context
          .notes()
          .warn("tc is not used with the record's own velocities: add sv=approximate to use it");
    }
    List<Mode> modes = context.modes();
    // The record's own ordinates, since a modal table may state others.
    double[] psa = context.spectrum().accelerations(modes);
    return IntStream.range(0, sv.length)
        .mapToDouble(j -> 1 - Math.pow(sv[j] * modes.get(j).omega() / psa[j], 2))
        .toArray();
  }

  /** Equation 22: ω SV is √(PSA² − PGA²), or 0 if that is not real, below Tc, and else PSA. */
  private static double[] approximate(ModalContext context, double[] psa) {
    // A mode that lies on Tc is not below it, whatever the round-off.
    double tc = GroundMotion.meanPeriod(context, "tc") * (1 - 1e-12);
    double[] nu = new double[psa.length];
    for (int j = 0; j < nu.length; j++) {
      if (context.modes().get(j).period() < tc) {
        nu[j] = Math.min(1, Math.pow(context.zeroPeriodAcceleration() / psa[j], 2));
      }
    }
    return nu;
  }
}
