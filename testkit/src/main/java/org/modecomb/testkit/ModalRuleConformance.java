package org.modecomb.testkit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.modecomb.spi.CombinationRule;

/** Extend this in a modal rule's tests to inherit a test of each {@link ModalLaw}. */
public abstract class ModalRuleConformance {
  /** Makes the tests. JUnit does this. */
  protected ModalRuleConformance() {}

  /** Returns the rule under test. */
  protected abstract CombinationRule rule();

  /** Returns the sets of arguments to try, each as {@code key=value,...}. By default, none. */
  protected List<String> variants() {
    return List.of("");
  }

  /** Returns the laws that the rule breaks by design with these arguments. By default, none. */
  protected Set<ModalLaw> exemptions(String variant) {
    return Set.of();
  }

  /** Returns a test of each law, for each variant that is not exempt from it. */
  @TestFactory
  public final Stream<DynamicTest> laws() {
    return Checks.each(
        variants(),
        ModalLaw.values(),
        this::exemptions,
        ModalLaw::remedy,
        (variant, law) -> new ModalChecks(rule(), variant).check(law));
  }
}
