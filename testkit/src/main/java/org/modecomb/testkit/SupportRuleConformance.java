package org.modecomb.testkit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.modecomb.spi.SupportRule;

/** Extend this in a support rule's tests to inherit a test of each {@link SupportLaw}. */
public abstract class SupportRuleConformance {
  /** Makes the tests. JUnit does this. */
  protected SupportRuleConformance() {}

  /** Returns the rule under test. */
  protected abstract SupportRule rule();

  /** Returns the sets of arguments to try, each as {@code key=value,...}. By default, none. */
  protected List<String> variants() {
    return List.of("");
  }

  /** Returns the laws that the rule breaks by design with these arguments. By default, none. */
  protected Set<SupportLaw> exemptions(String variant) {
    return Set.of();
  }

  /** Returns a test of each law, for each variant that is not exempt from it. */
  @TestFactory
  public final Stream<DynamicTest> laws() {
    return Checks.each(
        variants(),
        SupportLaw.values(),
        this::exemptions,
        SupportLaw::remedy,
        (variant, law) -> new SupportLawChecks(rule(), variant).check(law));
  }
}
