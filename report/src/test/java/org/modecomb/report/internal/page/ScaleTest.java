package org.modecomb.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
  @Property(seed = "1", tries = 500)
  void aLinearAxisHoldsItsRangeAndItsLabelsReadTrue(
      @ForAll @IntRange(min = -999, max = 999) int from,
      @ForAll @IntRange(max = 999) int span,
      @ForAll @IntRange(min = -30, max = 30) int power) {
    double least = from * Math.pow(10, power);
    double most = (from + span) * Math.pow(10, power);
    Scale scale = Scale.linear("Peak", "m", least, most, 5);
    assertThat(List.of(scale.share(least), scale.share(most)))
        .allMatch(share -> share > -1e-6 && share < 1 + 1e-6);
    assertThat(scale.ticks()).hasSizeBetween(2, 8);
    int stated =
        IntStream.rangeClosed(-40, 40)
            .filter(exponent -> scale.title().contains("(" + Wording.powerOfTen(exponent) + " m)"))
            .findFirst()
            .orElse(0);
    for (Scale.Tick tick : scale.ticks()) {
      assertThat(Double.parseDouble(tick.label().replace('−', '-')) * Math.pow(10, stated))
          .isCloseTo(tick.value(), within(1e-6 * (scale.high() - scale.low())));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.9,0.90000",
    "-12345.678,−12346",
    "150951,150950",
    "99999.9,100000",
    "0.00012345,1.2345e-04",
    "0,0"
  })
  void numbersHaveFiveDigits(double value, String text) {
    assertThat(Wording.number(value)).isEqualTo(text);
  }
}
