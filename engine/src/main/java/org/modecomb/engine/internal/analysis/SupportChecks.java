package org.modecomb.engine.internal.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.modecomb.engine.Support;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;

/** What can be refused of an analysis with supports before any solver runs. */
final class SupportChecks {
  private SupportChecks() {}

  static void check(Settings settings, List<PreparedSpatialRule> spatial) {
    checkNodes(settings.supports);
    settings.supports.forEach(support -> checkMotion(support, settings));
    for (PreparedSpatialRule rule : spatial) {
      if (rule.needsCrossTerms()) {
        throw new InputException(
            "the spatial rule '"
                + rule.choice().label()
                + "' cannot be used with supports, since it turns one ground motion about the structure."
                + " Use a rule that works from each direction's peak, such as srss");
      }
    }
    refuseIf(
        settings.hasMinimumBaseShear(),
        "--min-base-shear",
        "a code's least base shear is for one ground motion");
    refuseIf(
        settings.accidentalTorsion != null,
        "--accidental",
        "its torques follow from the base shear under one ground motion");
    refuseIf(
        settings.signMode.isPresent(), "--sign-by", "a mode has another sign under each support");
  }

  private static void refuseIf(boolean given, String option, String reason) {
    if (given) {
      throw new InputException(
          option + " cannot be used with supports, since " + reason + ": leave it out");
    }
  }

  private static void checkNodes(List<Support> supports) {
    Set<String> names = new HashSet<>();
    Map<Integer, String> owners = new HashMap<>();
    for (Support support : supports) {
      if (!names.add(support.name())) {
        throw new InputException("two supports are named '" + support.name() + "': rename one");
      }
      for (int node : support.nodes()) {
        String other = owners.put(node, support.name());
        if (other != null) {
          throw new InputException(
              "node %d is named twice, in the supports '%s' and '%s': keep it in one"
                  .formatted(node, other, support.name()));
        }
      }
    }
  }

  /** Every support needs a horizontal spectrum, unless none has one. */
  private static void checkMotion(Support support, Settings settings) {
    boolean shaken =
        settings.supports.stream().anyMatch(s -> settings.spectrum(s, Component.FIRST).isPresent());
    if (shaken && settings.spectrum(support, Component.FIRST).isEmpty()) {
      throw new InputException(
          "the support '"
              + support.name()
              + "' has no spectrum: give it one, or give --spectrum for the supports that have none");
    }
    boolean moves =
        !settings.givenComponents().isEmpty()
            || settings.supports.stream()
                .anyMatch(s -> Stream.of(Axis.values()).anyMatch(k -> s.displacement(k) != 0));
    if (!moves) {
      throw new InputException(
          "no spectrum is given: give each support one, or give --spectrum for all of them");
    }
  }
}
