package org.modecomb.rules.support.groups;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SupportCombination;
import org.modecomb.spi.SupportContext;
import org.modecomb.spi.SupportMotion;
import org.modecomb.spi.SupportRule;
import org.modecomb.spi.SupportTerm;

/**
 * Supports of one group move in phase, and groups are independent of each other. Within a group,
 * modal peaks, missing mass and anchor parts are added with their signs before the modal rule is
 * applied. By default the groups then go by SRSS, and total² = inertial² + anchor².
 */
public final class SupportGroups implements SupportRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "groups",
        "In phase within a group, independent between groups",
        "EDF, Code_Aster, operator COMB_SISM_MODAL: the order of sums for several supports",
        Parameter.choice(
                "anchor", "how the anchor parts of one group are added", "sum", "srss", "abs")
            .byDefault("sum"),
        Parameter.choice("between", "how the groups are added", "srss", "abs").byDefault("srss"),
        Parameter.choice(
                "zpa",
                "the acceleration of the missing mass: the spectrum's at zero period, or at the last mode kept",
                "spectrum",
                "last-mode")
            .byDefault("spectrum"));
  }

  @Override
  public SupportCombination prepare(SupportContext context) {
    String within = context.arguments().text("anchor");
    String between = context.arguments().text("between");
    List<SupportTerm> inertial =
        context.groups().stream()
            .map(group -> context.inertialPart(withChosenZpa(group, context)))
            .toList();
    List<SupportTerm> anchor =
        context.groups().stream()
            .map(group -> add(within, group.stream().map(context::anchorPart).toList()))
            .toList();
    return SupportCombination.of(add(between, inertial), add(between, anchor), Math::hypot);
  }

  private static SupportTerm add(String method, List<SupportTerm> terms) {
    return switch (method) {
      case "srss" -> SupportTerm.srss(terms);
      case "abs" -> SupportTerm.absoluteSum(terms);
      default -> SupportTerm.sum(terms);
    };
  }

  private static List<SupportMotion> withChosenZpa(
      List<SupportMotion> group, SupportContext context) {
    if (context.arguments().text("zpa").equals("spectrum")) {
      return group;
    }
    List<Mode> last =
        List.of(Collections.max(context.modes(), Comparator.comparingDouble(Mode::omega)));
    return group.stream()
        .map(support -> support.withRigidAcceleration(support.accelerations(last)[0]))
        .toList();
  }
}
