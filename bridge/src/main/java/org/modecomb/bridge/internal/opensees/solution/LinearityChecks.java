package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Collects how far each load case is from what a linear structure must do, and then refuses the
 * model, warns, or says nothing.
 *
 * <p>{@link Kinks} explain an error and so allow a larger one, but only once they have been shown.
 */
final class LinearityChecks {
  static final double NEGLIGIBLE = 1e-3;
  private static final double MOST_UNWARNED = 5e-3;
  private static final double MOST_IF_SMOOTH = 0.05;

  /** Loaded concrete unloads more stiffly than it loads, by about its strain over that at f'c. */
  private static final double MOST_IF_KINKED = 0.25;

  private static final int MOST_EXPERIMENTS = 2;

  /** How much a load case weighs in the results. */
  enum Weight {
    MAJOR,
    /** A mode with under 1 % of the mass along each excited axis. */
    MINOR,
    /** A case that the excited axes leave out. */
    IDLE
  }

  /**
   * What one load case showed.
   *
   * @param name such as "mode 3"
   * @param excused whether round-off is to be expected, as in a mode of token masses
   * @param load the gentle load that was applied
   * @param uneven whether some element answered a pull otherwise than a push
   */
  record Finding(
      String name, Weight weight, boolean excused, double[] load, Misfit misfit, boolean uneven) {
    double error() {
      return misfit.share();
    }
  }

  private final StructureAtRest structure;
  private final List<Finding> findings = new ArrayList<>();

  LinearityChecks(StructureAtRest structure) {
    this.structure = structure;
  }

  void add(Finding finding) {
    if (finding.error() > NEGLIGIBLE || finding.uneven()) {
      findings.add(finding);
    }
  }

  /** Refuses the model, or notes what the cases showed. */
  void conclude(Notes notes) {
    findings.sort(Comparator.comparingDouble(Finding::error).reversed());
    List<Finding> used = findings.stream().filter(f -> f.weight() != Weight.IDLE).toList();
    Set<Integer> kinked = kinked(used);
    used.forEach(finding -> refuseIfFarOff(finding, kinked));
    List<Finding> idle =
        findings.stream()
            .filter(f -> f.weight() == Weight.IDLE && f.error() > MOST_IF_SMOOTH)
            .toList();
    Set<Integer> idleKinked = kinked(idle);
    idle.forEach(finding -> refuseIfFarOff(finding, idleKinked));

    if (!kinked.isEmpty()) {
      double worst = used.get(0).error();
      notes.warn(
          kinks(kinked)
              + ". The modes use the tangent stiffness, and forces are the mean of both senses; "
              + (worst > NEGLIGIBLE
                  ? "for the whole model the two disagree by up to "
                      + Words.percent(worst)
                      + ", in "
                      + used.get(0).name()
                  : "the rest of the model is hardly affected"));
    } else if (!used.isEmpty() && used.get(0).error() > NEGLIGIBLE) {
      String doubt = "the results are only as exact as this check: " + describe(used.get(0));
      if (used.get(0).error() > MOST_UNWARNED) {
        notes.warn(doubt);
      } else {
        notes.assume(doubt);
      }
    }
    if (!idleKinked.isEmpty()) {
      notes.assume(
          idle.get(0).name()
              + " is off by "
              + Words.percent(idle.get(0).error())
              + ", but the excited axes do not use it. There "
              + kinks(idleKinked));
    }
  }

  private void refuseIfFarOff(Finding finding, Set<Integer> kinked) {
    if (kinked.isEmpty()) {
      if (finding.error() > MOST_IF_SMOOTH && !finding.excused()) {
        throw new InputException(
            describe(finding)
                + ". "
                + finding.misfit().advice()
                + structure.elements().erraticTangents());
      }
    } else if (finding.error() > MOST_IF_KINKED && finding.weight() == Weight.MAJOR) {
      throw new InputException(
          "the model has no single linear response: "
              + kinks(kinked)
              + ". Give those an elastic material of the stiffness that you mean"
              + (structure.state().isLoaded()
                  ? ""
                  : ". If they are concrete, analysing gravity first may be enough"));
    }
  }

  private static String describe(Finding finding) {
    return "in " + finding.name() + ", " + finding.misfit().describe();
  }

  private Set<Integer> kinked(List<Finding> worstFirst) {
    Kinks kinks = new Kinks(structure);
    Set<Integer> shown =
        Stream.concat(
                worstFirst.stream().limit(MOST_EXPERIMENTS),
                worstFirst.stream().filter(Finding::uneven).limit(MOST_EXPERIMENTS))
            .distinct()
            .flatMap(finding -> kinks.shownBy(finding.load(), leastKink(finding)).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    if (shown.isEmpty() && !worstFirst.isEmpty()) {
      Finding worst = worstFirst.get(0);
      if (worst.error() > MOST_IF_SMOOTH && !worst.excused()) {
        shown.addAll(kinks.shownPastEarlierLoadsBy(worst.load(), leastKink(worst)));
      }
    }
    return shown;
  }

  /** Where a case is off as a whole, slight kinks in many elements may be the cause. */
  private static double leastKink(Finding finding) {
    return finding.error() > MOST_UNWARNED
        ? Math.min(finding.error() / 5, Kinks.NOTICEABLE)
        : Kinks.NOTICEABLE;
  }

  private static String kinks(Set<Integer> kinked) {
    return "stiffness differs between loading and unloading, as on a yield point, a gap or a"
        + " crack, in "
        + Words.list("element", kinked.stream().mapToInt(tag -> tag).toArray());
  }
}
