package org.modecomb.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.modecomb.assessment.RandomEffects.EventSplit;

class RandomEffectsTest {
  private static EventSplit fit(int[] events, double[]... responses) {
    RandomEffects effects = new RandomEffects();
    Arrays.stream(responses).forEach(values -> effects.add(values, events, 3));
    return effects.fit();
  }

  /**
   * With m events of n records the maximum-likelihood estimates are closed forms: σr² =
   * SSW/(m(n−1)), and σe² = (SSB/m − σr²)/n. Here SSW = 6 and SSB = 36.
   */
  @Test
  void balancedEvents() {
    int[] events = {0, 0, 1, 1, 2, 2};
    double[] values = {1, 3, 4, 6, 7, 9};
    EventSplit split = fit(events, values);
    assertThat(split.intercept()).isCloseTo(5, within(1e-9));
    assertThat(split.intraEvent()).isCloseTo(Math.sqrt(2), within(1e-7));
    assertThat(split.interEvent()).isCloseTo(Math.sqrt(5), within(1e-7));

    EventSplit shifted =
        fit(events, values, Arrays.stream(values).map(value -> value + 10).toArray());
    assertThat(shifted.intercept()).isCloseTo(10, within(1e-9));
    assertThat(shifted.interEvent())
        .as("a response's own bias is not scatter")
        .isCloseTo(Math.sqrt(5), within(1e-7));
  }

  @Test
  void eventsThatDoNotDifferHaveNoScatterBetweenThem() {
    EventSplit split = fit(new int[] {0, 0, 1, 1, 2}, new double[] {-1, 1, -2, 2, 0});
    assertThat(split.interEvent()).isZero();
    assertThat(split.intraEvent()).isCloseTo(Math.sqrt(2), within(1e-12));
  }

  @Test
  void oneRecordForEachEventCannotBeSplit() {
    assertThat(fit(new int[] {0, 1, 2, 2}, new double[] {1, 2, 4, Double.NaN}).interEvent())
        .isNaN();
  }
}
