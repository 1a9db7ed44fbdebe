package org.modecomb.spi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Properties of the ground motion that several rules take as optional parameters.
 *
 * <p>Each method returns the user's value of the named parameter. Without one, it reads the value
 * from the spectrum and reports it. Where it cannot, an {@link InputException} asks for the
 * parameter. A spectrum's shape is read from 0.05 to 100 Hz, at the lowest mode's damping.
 */
public final class GroundMotion {
  private GroundMotion() {}

  /** Returns the strong-motion duration in seconds, which only a record has. */
  public static double duration(ModalContext context, String parameter) {
    return read(context, parameter, "s", "the record's strong-motion duration", Spectrum::duration);
  }

  /**
   * Returns the mean period in seconds: the reciprocal of the centroid frequency, up to 25 Hz, of a
   * record's Fourier amplitude or else of the pseudo-velocity spectrum.
   */
  public static double meanPeriod(ModalContext context, String parameter) {
    if (context.optionalSpectrum().filter(s -> s.meanPeriod().isPresent()).isPresent()) {
      return read(context, parameter, "s", "the record's mean period", Spectrum::meanPeriod);
    }
    String meaning = "the mean period of the pseudo-velocity spectrum";
    return readShape(context, parameter, "s", meaning, SpectrumShape::meanPeriod);
  }

  /**
   * Returns the frequency in hertz of the first peak that exceeds the zero-period acceleration. A
   * plateau's peak is its low-frequency end.
   */
  public static double lowestPeakFrequency(ModalContext context, String parameter) {
    String meaning = "the spectrum's lowest-frequency peak above the zero-period acceleration";
    return readShape(context, parameter, "Hz", meaning, SpectrumShape::lowestPeak);
  }

  /** Returns Sa,max / (2π Sv,max) in hertz, where the response begins to turn rigid. */
  public static double cornerFrequency(ModalContext context, String parameter) {
    String meaning = "the spectrum's corner, Sa,max/(2 pi Sv,max)";
    return readShape(context, parameter, "Hz", meaning, SpectrumShape::corner);
  }

  /**
   * Returns the frequency in hertz from which the spectrum stays at the zero-period acceleration,
   * to 1 %. For a spectrum that never does, it warns and returns the highest frequency read.
   */
  public static double rigidFrequency(ModalContext context, String parameter) {
    String meaning = "the spectrum's return to the zero-period acceleration";
    return readShape(context, parameter, "Hz", meaning, SpectrumShape::rigidFrequency);
  }

  private static double readShape(
      ModalContext context,
      String parameter,
      String unit,
      String meaning,
      Function<SpectrumShape, OptionalDouble> reading) {
    if (context.optionalSpectrum().filter(Spectrum::isReduced).isPresent()) {
      context
          .notes()
          .warn(
              "the rule is meant for the shape of an elastic spectrum, and this one is reduced."
                  + " That is harmless only if the reduction is the same at every period, as R is and Eurocode 8's q is not");
    }
    return read(
        context,
        parameter,
        unit,
        meaning,
        spectrum ->
            SpectrumShape.of(context, parameter).map(reading).orElse(OptionalDouble.empty()));
  }

  private static double read(
      ModalContext context,
      String parameter,
      String unit,
      String meaning,
      Function<Spectrum, OptionalDouble> reading) {
    Arguments arguments = context.arguments();
    if (arguments.has(parameter)) {
      return arguments.number(parameter);
    }
    double value =
        context.optionalSpectrum().map(reading).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    if (!(value > 0 && Double.isFinite(value))) {
      String id = arguments.info().id();
      throw new InputException(
          "%s needs %s: write %s:%s=VALUE, in %s. Its default is %s, which %s"
              .formatted(
                  id,
                  parameter,
                  id,
                  parameter,
                  unit,
                  meaning,
                  context.optionalSpectrum().isPresent()
                      ? "this spectrum does not give"
                      : "needs --spectrum"));
    }
    // Rounded, so that a user who types the reported value gets the same result.
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
    context
        .notes()
        .assume(parameter + " = " + rounded.toPlainString() + " " + unit + ", " + meaning);
    return rounded.doubleValue();
  }
}
