package org.modecomb.rules.support.ism;

import static org.modecomb.spi.SupportTerm.absoluteSum;
import static org.modecomb.spi.SupportTerm.srss;
import static org.modecomb.spi.SupportTerm.sum;

import java.util.List;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.SupportCombination;
import org.modecomb.spi.SupportContext;
import org.modecomb.spi.SupportMotion;
import org.modecomb.spi.SupportRule;
import org.modecomb.spi.SupportTerm;

/**
 * The independent support motion method of nuclear piping, which takes the worst phase between
 * groups. A group's supports are added with their signs. The groups are added by absolute value,
 * mode by mode, before the modal rule is applied. Missing mass and anchor parts also go by absolute
 * sum over the groups, and the three parts by SRSS. From secondary sources.
 *
 * <p>With only one group no phase is unknown, so its modal peaks keep their signs.
 */
public final class IndependentSupportMotion implements SupportRule {
  @Override
  public RuleInfo info() {
    return RuleInfo.of(
        "ism",
        "Independent support motion: absolute sum over groups, mode by mode",
        "U.S. Nuclear Regulatory Commission (1984), Report of the Piping Review Committee, "
            + "NUREG-1061, volume 4; from secondary sources");
  }

  @Override
  public SupportCombination prepare(SupportContext context) {
    List<List<SupportMotion>> groups = context.groups();
    SupportTerm rigid = absoluteSum(groups.stream().map(context::rigidPart).toList());
    SupportTerm anchor =
        absoluteSum(
            groups.stream()
                .map(group -> sum(group.stream().map(context::anchorPart).toList()))
                .toList());
    return SupportCombination.of(
        srss(List.of(context.periodicPart(groups), rigid)), anchor, Math::hypot);
  }
}
