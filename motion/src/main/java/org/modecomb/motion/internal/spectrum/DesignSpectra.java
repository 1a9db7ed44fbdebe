package org.modecomb.motion.internal.spectrum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.modecomb.files.Digits;
import org.modecomb.files.Spec;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** The spectra that have a name, and what they share. */
public final class DesignSpectra {
  /** Every spectrum takes this, so it is applied outside them. */
  static final Parameter SCALE =
      Parameter.number("scale", "a factor on every ordinate").positive().optional();

  static final Parameter COMPONENT =
      Parameter.choice(
              "component",
              "by default vertical for --spectrum-z, and otherwise horizontal",
              "horizontal",
              "vertical")
          .optional();

  /** Past this, a ground acceleration was more likely typed in m/s² than in g. */
  private static final double LARGEST_LIKELY_G = 1.5;

  private record Kind(RuleInfo info, Function<Arguments, Spectrum> factory) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(Flat.INFO, Flat::new),
          new Kind(Asce7.INFO, Asce7::new),
          new Kind(Eurocode8.INFO, Eurocode8::new),
          new Kind(Is1893.INFO, Is1893::new),
          new Kind(RegulatoryGuide160.INFO, RegulatoryGuide160::new),
          new Kind(HongGoda.INFO, HongGoda::new));

  private DesignSpectra() {}

  public static List<RuleInfo> all() {
    return KINDS.stream().map(Kind::info).toList();
  }

  public static List<String> ids() {
    return all().stream().map(RuleInfo::id).toList();
  }

  /** Builds the spectrum that the spec names, which must be one of {@link #ids}. */
  public static Spectrum create(Spec spec, boolean vertical, Notes notes) {
    Kind kind = KINDS.get(ids().indexOf(spec.id()));
    Spec full = vertical ? forVertical(spec, kind.info(), notes) : spec;
    return ScaledSpectrum.of(
        kind.factory().apply(Arguments.of(kind.info(), full.values())), spec.values());
  }

  private static Spec forVertical(Spec spec, RuleInfo info, Notes notes) {
    if (!info.parameters().contains(COMPONENT)) {
      if (!info.equals(Flat.INFO)) {
        notes.assume(
            spec.id()
                + " has no vertical form here: its horizontal shape is used for the vertical component");
      }
      return spec;
    }
    if (spec.values().containsKey(COMPONENT.name())) {
      return spec;
    }
    notes.assume(
        "the vertical component uses the vertical form of "
            + spec.id()
            + ". For the other, add component=horizontal");
    return spec.with(COMPONENT.name(), "vertical");
  }

  static boolean isVertical(Arguments arguments) {
    return "vertical".equals(arguments.asMap().get(COMPONENT.name()));
  }

  /** Returns the spectrum as a user would type it, less the scale. */
  static String describe(Arguments arguments) {
    Map<String, String> values = new LinkedHashMap<>(arguments.asMap());
    values.remove(SCALE.name());
    return new Spec(arguments.info().id(), values).toString();
  }

  static void warnIfNotInG(String what, double value, Notes notes) {
    if (value > LARGEST_LIKELY_G) {
      notes.warn(
          what
              + " is "
              + Digits.brief(value)
              + " g, which is very large: it must be in g, not in m/s²");
    }
  }
}
