package org.modecomb.motion.internal.spectrum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.modecomb.files.Digits;
import org.modecomb.files.Spec;
import org.modecomb.motion.internal.Plugins;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** Makes the spectra that have a name, and applies the two parameters that they all take. */
public final class DesignSpectra {
  static final Parameter SCALE =
      Parameter.number("scale", "a factor on every ordinate").positive().optional();

  private static final Parameter COMPONENT =
      Parameter.choice(
              "component",
              "by default vertical for --spectrum-z, and otherwise horizontal",
              "horizontal",
              "vertical")
          .optional();

  private static final List<String> SHARED = List.of(COMPONENT.name(), SCALE.name());

  /** Past this, a ground acceleration was more likely typed in m/s² than in g. */
  private static final double LARGEST_LIKELY_G = 1.5;

  private final List<DesignSpectrum> plugins;

  public DesignSpectra(List<DesignSpectrum> plugins) {
    this.plugins = List.copyOf(plugins);
  }

  public List<RuleInfo> infos() {
    return plugins.stream().map(plugin -> withShared(plugin.info())).toList();
  }

  public List<String> ids() {
    return plugins.stream().map(plugin -> plugin.info().id()).toList();
  }

  /** Returns whether the text starts with the name of a design spectrum. */
  public boolean has(String spec) {
    return ids().contains(spec.split(":", 2)[0].strip().toLowerCase(Locale.ROOT));
  }

  /** Builds the spectrum that the spec names, which must be one of {@link #ids}. */
  public Spectrum create(Spec spec, boolean vertical, Notes notes) {
    DesignSpectrum plugin = named(spec.id());
    Arguments all = Arguments.of(withShared(plugin.info()), spec.values());
    Map<String, String> values = new LinkedHashMap<>(spec.values());
    values.keySet().removeAll(SHARED);
    Arguments own = Arguments.of(plugin.info(), values);
    Optional<String> component = Optional.ofNullable(all.asMap().get(COMPONENT.name()));
    SpecifiedSpectrum.Forms forms =
        (forVertical, said) -> {
          boolean wanted = component.map("vertical"::equals).orElse(forVertical);
          return new SpecifiedSpectrum.Form(
              wanted
                  ? vertical(plugin, own, component.isPresent(), said)
                  : Plugins.call(plugin, () -> plugin.horizontal(own)));
        };
    double scale = all.optionalNumber(SCALE.name()).orElse(1);
    return new SpecifiedSpectrum(
        new SpecifiedSpectrum.Source(forms, scale, Optional.of(all), List.of()), vertical, notes);
  }

  private DesignSpectrum named(String id) {
    List<DesignSpectrum> found =
        plugins.stream().filter(plugin -> plugin.info().id().equals(id)).toList();
    if (found.size() > 1) {
      throw new InputException(
          "two design spectra are named '%s': %s and %s. Remove one"
              .formatted(id, found.get(0).getClass().getName(), found.get(1).getClass().getName()));
    }
    if (found.get(0).info().parameters().stream().anyMatch(own -> SHARED.contains(own.name()))) {
      throw new FailureException(
          "the design spectrum '"
              + id
              + "' must not declare 'scale' or 'component', which are applied for it");
    }
    return found.get(0);
  }

  private static Spectrum vertical(
      DesignSpectrum plugin, Arguments arguments, boolean askedFor, Notes notes) {
    String id = plugin.info().id();
    Optional<Spectrum> form = Plugins.call(plugin, () -> plugin.vertical(arguments));
    if (form.isEmpty() && askedFor) {
      throw new InputException(id + " has no vertical form here: leave out component=vertical");
    }
    if (!askedFor && !(plugin instanceof Flat)) {
      notes.assume(
          form.isEmpty()
              ? id
                  + " has no vertical form here: its horizontal shape is used for the vertical component"
              : "the vertical component uses the vertical form of "
                  + id
                  + ". For the other, add component=horizontal");
    }
    return form.orElseGet(() -> Plugins.call(plugin, () -> plugin.horizontal(arguments)));
  }

  private static RuleInfo withShared(RuleInfo info) {
    return RuleInfo.of(
        info.id(),
        info.title(),
        info.citation(),
        Stream.concat(
                info.parameters().stream().filter(own -> !SHARED.contains(own.name())),
                Stream.of(COMPONENT, SCALE))
            .toArray(Parameter[]::new));
  }

  /** Returns a spectrum as a user would type it, less the scale. */
  static String describe(Arguments arguments, boolean vertical) {
    Spec spec = new Spec(arguments.info().id(), arguments.asMap());
    return (vertical ? spec.with(COMPONENT.name(), "vertical") : spec).toString();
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
