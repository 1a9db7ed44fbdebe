package org.modecomb.engine.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.EquivalentLateralForce;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.files.Digits;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.Spectrum;

/** Scales the response to each direction up, never down, until its base shear reaches a minimum. */
public final class BaseShearScaling {
  private static final String OPTION = "--min-base-shear";

  /**
   * The scaling of one direction.
   *
   * @param response the name of the base shear
   * @param shear its peak under this direction alone, before scaling
   * @param coefficient where the minimum is the equivalent lateral force, what gave it
   */
  public record Scale(
      Component direction,
      String response,
      double shear,
      double minimum,
      Optional<EquivalentLateralForce.Coefficient> coefficient) {
    public double factor() {
      return Math.max(1, minimum / shear);
    }
  }

  private BaseShearScaling() {}

  /** Refuses settings that cannot work, before any solver runs. */
  static void check(Settings settings) {
    if (settings.lateralForce != null) {
      Stream.of(Component.FIRST, Component.SECOND)
          .flatMap(component -> settings.spectrum(component).stream())
          .forEach(BaseShearScaling::asce7Arguments);
    }
    if (!settings.scalesDisplacements && !settings.hasMinimumBaseShear()) {
      throw new InputException(
          "--unscaled-drifts needs --min-base-shear, without which nothing is scaled");
    }
  }

  /** Says where an option of the scaling may not do what the user expects of it. */
  static void noteLimits(Settings settings, Outputs outputs, Notes notes) {
    if (!settings.baseShearNames.isEmpty()
        && !settings.hasMinimumBaseShear()
        && settings.accidentalTorsion == null) {
      notes.warn("--base-shear has no effect without --min-base-shear or --accidental");
    }
    if (settings.scalesDisplacements) {
      return;
    }
    IntStream.range(0, outputs.count())
        .filter(i -> outputs.kind(i) == ResponseKind.OTHER)
        .findFirst()
        .ifPresent(
            i ->
                notes.assume(
                    "a response that is not known to be a displacement, such as '"
                        + outputs.name(i)
                        + "', is scaled in spite of --unscaled-drifts"));
    ResponseSet responses = outputs.responses();
    Map<String, Integer> sums = responses.find(settings.sums.keySet());
    settings.sums.forEach(
        (name, weights) -> {
          if (responses.kind(Objects.requireNonNull(sums.get(name))) == ResponseKind.DISPLACEMENT
              && weights.values().stream().anyMatch(weight -> Math.abs(weight) != 1)) {
            notes.warn(
                "the sum '"
                    + name
                    + "' is formed from displacements, so --unscaled-drifts leaves it unscaled."
                    + " If its weights make it a force, take it from a run without that option");
          }
        });
  }

  /** Returns the parameters from which the equivalent lateral force follows. */
  public static Arguments asce7Arguments(Spectrum spectrum) {
    Arguments arguments =
        spectrum
            .arguments()
            .filter(given -> given.info().id().equals("asce7"))
            .orElseThrow(
                () ->
                    new InputException(
                        OPTION
                            + " elf takes sds, sd1, r and ie from an asce7 spectrum, but the spectrum is "
                            + spectrum.description()
                            + ": write the shears themselves, as x=V,y=V"));
    if (Double.parseDouble(arguments.asMap().getOrDefault("scale", "1")) != 1) {
      throw new InputException(
          OPTION
              + " elf cannot tell what the spectrum's 'scale' stands for: give r and ie in its place");
    }
    return arguments;
  }

  /**
   * Returns whether both horizontal base shears are found under the major spectrum.
   *
   * <p>A rule such as CQC3 turns the major component onto either horizontal axis. A factor found
   * from the weaker minor spectrum would inflate the major component as well.
   */
  static boolean isOnMajor(Loading loading, PreparedSpatialRule spatial) {
    Settings settings = loading.settings;
    return (settings.hasMinimumBaseShear() || settings.accidentalTorsion != null)
        && settings.spectra.containsKey(Component.SECOND)
        && loading.spectraInUse().contains(Component.FIRST)
        && spatial.turnsMajorComponent();
  }

  /** Returns the rule with a factor on each direction that has a minimum. */
  static PreparedModalRule apply(PreparedModalRule rule, boolean onMajor, Notes notes) {
    Loading loading = rule.loading();
    Settings settings = loading.settings;
    if (!settings.hasMinimumBaseShear()) {
      return rule;
    }
    List<Scale> scales = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      Double minimum = settings.minimumBaseShear.get(axis);
      Component direction = loading.direction(axis).orElse(null);
      if (minimum != null && direction == null) {
        throw new InputException(
            "%s names %s, which is not excited: the directions are %s"
                .formatted(OPTION, axis, loading.directionsText()));
      } else if (minimum != null && direction != null) {
        scales.add(scale(rule, direction, minimum, Optional.empty(), onMajor, notes));
      } else if (settings.lateralForce != null
          && direction != null
          && direction != Component.VERTICAL) {
        scales.add(toLateralForce(rule, direction, settings.lateralForce, onMajor, notes));
      }
    }
    return rule.scaled(scales);
  }

  private static Scale toLateralForce(
      PreparedModalRule rule,
      Component direction,
      EquivalentLateralForce force,
      boolean onMajor,
      Notes notes) {
    Loading loading = rule.loading();
    Axis axis = loading.axis(direction);
    ModeSet modes =
        loading
            .modeSet()
            .orElseThrow(
                () ->
                    new InputException(
                        OPTION
                            + " elf needs the building's weight, which a table does not give: write the shears themselves, as x=V,y=V"));
    Spectrum spectrum = loading.spectrum(spectrumOf(direction, onMajor)).orElseThrow();
    EquivalentLateralForce.Coefficient cs = force.along(axis, spectrum, modes);
    notes.assume(
        "the equivalent lateral force along %s is Cs W = %s × %s, at T = %s s%s"
            .formatted(
                axis,
                Digits.brief(cs.value()),
                Digits.significant(cs.weight(), 6),
                Digits.brief(cs.period()),
                force.share() < 1
                    ? ", of which " + Digits.brief(force.share()) + " is the minimum"
                    : ""));
    if (!asce7Arguments(spectrum).has("s1")) {
      notes.assume(
          "the asce7 spectrum gives no s1, so it is taken as under 0.6 g, where it sets no least Cs");
    }
    Scale scale =
        scale(
            rule,
            direction,
            force.share() * cs.value() * cs.weight(),
            Optional.of(cs),
            onMajor,
            notes);
    if (cs.isSetByS1() && scale.factor() > 1 && !loading.settings.scalesDisplacements) {
      notes.warn(
          "s1 sets Cs along "
              + axis
              + ", and ASCE 7 then scales the drifts as well: leave out --unscaled-drifts");
    }
    return scale;
  }

  private static Scale scale(
      PreparedModalRule rule,
      Component direction,
      double minimum,
      Optional<EquivalentLateralForce.Coefficient> coefficient,
      boolean onMajor,
      Notes notes) {
    Loading loading = rule.loading();
    Axis axis = loading.axis(direction);
    String name = shearName(loading, direction);
    Scale scale =
        new Scale(direction, name, shear(rule, direction, onMajor, OPTION), minimum, coefficient);
    notes.assume(
        "%s'%s' under %s alone is %s against a minimum of %s, so %s"
            .formatted(
                rule.label().isEmpty() ? "" : rule.label() + ": ",
                name,
                spectrumOf(direction, onMajor) == direction
                    ? axis
                    : "the major spectrum along " + axis,
                Digits.significant(scale.shear(), 6),
                Digits.significant(minimum, 6),
                scale.factor() > 1
                    ? "every response to %s, %s, is scaled by %s"
                        .formatted(
                            axis,
                            loading.settings.scalesDisplacements
                                ? "displacements too"
                                : "apart from displacements and drifts",
                            Digits.significant(scale.factor(), 6))
                    : "nothing is scaled"));
    return scale;
  }

  /**
   * Returns the base shear under one direction alone.
   *
   * @param option the option that needs it, for messages
   */
  static double shear(PreparedModalRule rule, Component direction, boolean onMajor, String option) {
    double shear = shearUnder(spectrumOf(direction, onMajor), rule, direction, option);
    if (!(shear > 0)) {
      throw new InputException(
          "%s cannot %s '%s', which has no positive peak under %s"
              .formatted(
                  option,
                  verb(option),
                  shearName(rule.loading(), direction),
                  rule.loading().axis(direction)));
    }
    return shear;
  }

  /** Returns the base shear under one component's spectrum along a direction, which may be 0. */
  static double shearUnder(
      Component spectrum, PreparedModalRule rule, Component direction, String option) {
    if (rule.order() > 1 || !rule.appliesTo(ResponseKind.FORCE)) {
      throw new InputException(
          "%s cannot %s the rule '%s', which does not give the largest base shear"
              .formatted(option, verb(option), rule.label()));
    }
    String name = shearName(rule.loading(), direction);
    ResponseSet responses = rule.loading().responses();
    Integer index = responses.find(List.of(name)).get(name);
    if (index == null) {
      throw new InputException(
          option
              + " needs the base shear, which --base-shear can name: "
              + responses.unknown(name).getMessage());
    }
    double[] rows = ResponseBlock.column(responses, index, rule.usesStatic());
    CrossSum square = CrossSum.ZERO.plus(1, spectrum, direction, direction);
    return Math.sqrt(new CrossTerms(rule, List.of(rows)).between(square, 0, 0));
  }

  private static String verb(String option) {
    return option.equals(OPTION) ? "scale" : "use";
  }

  private static String shearName(Loading loading, Component direction) {
    Axis axis = loading.axis(direction);
    return loading.settings.baseShearNames.getOrDefault(axis, "base/f" + axis);
  }

  private static Component spectrumOf(Component direction, boolean onMajor) {
    return onMajor && direction == Component.SECOND ? Component.FIRST : direction;
  }
}
