package org.modecomb.engine.internal.analysis;

import java.util.List;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.files.Digits;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;

/** Scales the response to each direction up, never down, until its base shear reaches a minimum. */
final class BaseShearScaling {
  private BaseShearScaling() {}

  static PreparedModalRule apply(PreparedModalRule rule, Settings settings, Notes notes) {
    if (settings.minimumBaseShear.isEmpty()) {
      return rule;
    }
    Loading loading = rule.loading();
    if (rule.order() > 1 || !rule.appliesTo(ResponseKind.FORCE)) {
      throw new InputException(
          "--min-base-shear cannot scale the rule '"
              + rule.label()
              + "', which does not give the largest base shear");
    }
    double[] factors = {1, 1, 1};
    settings.minimumBaseShear.forEach(
        (axis, minimum) -> {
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
          String name = settings.baseShearNames.getOrDefault(axis, "base/f" + axis);
          double shear = shear(rule, direction, name);
          double factor = Math.max(1, minimum / shear);
          factors[direction.ordinal()] = factor;
          notes.assume(
              rule.label()
                  + (rule.label().isEmpty() ? "" : ": ")
                  + "'"
                  + name
                  + "' under "
                  + axis
                  + " alone is "
                  + Digits.significant(shear, 6)
                  + " against a minimum of "
                  + Digits.significant(minimum, 6)
                  + ", so "
                  + (factor > 1
                      ? "every response to "
                          + axis
                          + ", displacements too, is scaled by "
                          + Digits.significant(factor, 6)
                      : "nothing is scaled"));
        });
    return rule.scaled(factors);
  }

  private static double shear(PreparedModalRule rule, Component direction, String name) {
    ResponseSet responses = rule.loading().responses();
    Integer index = responses.find(List.of(name)).get(name);
    if (index == null) {
      throw new InputException(
          "--min-base-shear needs the base shear, which --base-shear can name: "
              + responses.unknown(name).getMessage());
    }
    double[] rows = ResponseBlock.column(responses, index, rule.usesStatic());
    double shear =
        Math.sqrt(new CrossTerms(rule, List.of(rows)).between(CrossSum.squares(direction), 0, 0));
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
