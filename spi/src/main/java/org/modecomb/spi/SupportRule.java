package org.modecomb.spi;

/**
 * Combines the responses to supports that move in different ways along one axis. A service, found
 * by {@link java.util.ServiceLoader}.
 *
 * <p>A rule is a formula. It takes {@link SupportTerm}s from its context, joins them, and returns
 * the result. This one takes every support as independent of the others:
 *
 * <pre>{@code
 * public SupportCombination prepare(SupportContext context) {
 *   List<SupportMotion> all = context.supports();
 *   SupportTerm inertial = srss(all.stream().map(s -> context.inertialPart(List.of(s))).toList());
 *   SupportTerm anchor = srss(all.stream().map(context::anchorPart).toList());
 *   return SupportCombination.of(inertial, anchor, Math::hypot);
 * }
 * }</pre>
 */
public interface SupportRule extends Rule {
  /**
   * Prepares the rule for one axis and one modal rule.
   *
   * @throws InputException if an input is lacking; the message says how to supply it
   */
  SupportCombination prepare(SupportContext context);
}
