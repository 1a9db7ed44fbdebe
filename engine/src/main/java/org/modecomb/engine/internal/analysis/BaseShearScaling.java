package org.modecomb.engine.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;

/** Scales the response to each direction up, never down, until its base shear reaches a minimum. */
public final class BaseShearScaling {
  /**
   * The scaling of one direction.
   *
   * @param response the name of the base shear
   * @param shear its peak under this direction alone, before scaling
   */
  public record Scale(Component direction, String response, double shear, double minimum) {
    public double factor() {
      return Math.max(1, minimum / shear);
    }
  }

  private BaseShearScaling() {}

  /**
   * Returns each scaled form of a modal rule, with the spatial rules that take it.
   *
   * <p>A rule such as CQC3 turns the major component onto either horizontal axis, so both axes are
   * calibrated on the major spectrum. A factor found from the weaker minor spectrum would inflate
   * the major component as well.
   */
  static Map<PreparedModalRule, List<PreparedSpatialRule>> apply(
      PreparedModalRule rule, List<PreparedSpatialRule> spatial, Notes notes) {
    Settings settings = rule.loading().settings;
    if (settings.minimumBaseShear.isEmpty()) {
      return Map.of(rule, spatial);
    }
    if (rule.order() > 1 || !rule.appliesTo(ResponseKind.FORCE)) {
      throw new InputException(
          "--min-base-shear cannot scale the rule '"
              + rule.label()
              + "', which does not give the largest base shear");
    }
    boolean twoSpectra =
        settings.spectra.containsKey(Component.SECOND)
            && rule.loading().spectraInUse().contains(Component.FIRST);
    Map<PreparedModalRule, List<PreparedSpatialRule>> scaled = new LinkedHashMap<>();
    spatial.stream()
        .collect(
            Collectors.groupingBy(
                s -> twoSpectra && s.turnsMajorComponent(), TreeMap::new, Collectors.toList()))
        .forEach(
            (onMajor, rules) ->
                scaled.put(
                    rule.scaled(
                        settings.minimumBaseShear.entrySet().stream()
                            .map(e -> scale(rule, e.getKey(), e.getValue(), onMajor, notes))
                            .toList()),
                    rules));
    return scaled;
  }

  private static Scale scale(
      PreparedModalRule rule, Axis axis, double minimum, boolean onMajor, Notes notes) {
    Loading loading = rule.loading();
    Component direction =
        loading
            .direction(axis)
            .orElseThrow(
                () ->
                    new InputException(
                        "--min-base-shear names "
                            + axis
                            + ", which is not excited: the directions are "
                            + loading.directionsText()));
    Component spectrum = onMajor && direction == Component.SECOND ? Component.FIRST : direction;
    String name = loading.settings.baseShearNames.getOrDefault(axis, "base/f" + axis);
    Scale scale = new Scale(direction, name, shear(rule, spectrum, direction, name), minimum);
    notes.assume(
        "%s'%s' under %s alone is %s against a minimum of %s, so %s"
            .formatted(
                rule.label().isEmpty() ? "" : rule.label() + ": ",
                name,
                spectrum == direction ? axis : "the major spectrum along " + axis,
                Digits.significant(scale.shear(), 6),
                Digits.significant(minimum, 6),
                scale.factor() > 1
                    ? "every response to "
                        + axis
                        + ", displacements too, is scaled by "
                        + Digits.significant(scale.factor(), 6)
                    : "nothing is scaled"));
    return scale;
  }

  private static double shear(
      PreparedModalRule rule, Component spectrum, Component direction, String name) {
    ResponseSet responses = rule.loading().responses();
    Integer index = responses.find(List.of(name)).get(name);
    if (index == null) {
      throw new InputException(
          "--min-base-shear needs the base shear, which --base-shear can name: "
              + responses.unknown(name).getMessage());
    }
    double[] rows = ResponseBlock.column(responses, index, rule.usesStatic());
    CrossSum square = CrossSum.ZERO.plus(1, spectrum, direction, direction);
    double shear = Math.sqrt(new CrossTerms(rule, List.of(rows)).between(square, 0, 0));
    if (!(shear > 0)) {
      throw new InputException(
          "--min-base-shear cannot scale '"
              + name
              + "', which has no positive peak under "
              + rule.loading().axis(direction));
    }
    return shear;
  }
}
