package org.modecomb.rules.support.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.SupportCombination.Parts;
import org.modecomb.spi.SupportRule;
import org.modecomb.testkit.SupportRuleConformance;
import org.modecomb.testkit.SupportTrial;

/** The expected values are worked by hand. */
class UniformEnvelopeTest extends SupportRuleConformance {
  @Override
  protected SupportRule rule() {
    return new UniformEnvelope();
  }

  private record Line(double atZero, double slope) implements Spectrum {
    @Override
    public String description() {
      return "a line";
    }

    @Override
    public double acceleration(double period, double damping) {
      return atZero + slope * period / (2 * Math.PI);
    }
  }

  /** The spectra cross between the modes, so the envelope is 8 and 5. Uniform Γ is 1 and 3. */
  @Test
  void takesTheLargestOrdinateOfEachModeAndAddsTheAnchorPart() {
    Parts parts =
        SupportTrial.of(rule(), "", 1, 2)
            .support("a", new Line(0, 8), 1, 2, 1)
            .support("b", new Line(5, 0), -2, -1, 2)
            .combine(new double[] {1, 4}, new double[2], new double[] {1, 1});
    assertParts(parts, 17, 3, 20);
  }

  private static void assertParts(Parts parts, double inertial, double anchor, double total) {
    assertThat(new double[] {parts.inertial(), parts.anchor(), parts.total()})
        .containsExactly(new double[] {inertial, anchor, total}, within(1e-12));
  }
}
