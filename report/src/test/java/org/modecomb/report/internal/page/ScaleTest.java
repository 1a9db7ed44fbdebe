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

  /** The widest common font, DejaVu Sans, has digits 6.7 pixels wide at the size of a label. */
  @Property(seed = "2", tries = 500)
  void tickLabelsDifferAndKeepApartOnAnyRange(
      @ForAll @IntRange(min = -9999, max = 9999) int from,
      @ForAll @IntRange(min = 1, max = 99) int span,
      @ForAll @IntRange(min = -12, max = 2) int power) {
    Scale scale = Scale.linear("", "", from, from + span * Math.pow(10, power), 8);
    List<Drawing.Label> labels =
        new Chart(Chart.THIRD, 200, "", scale, scale)
            .drawing().labels().stream().filter(label -> label.style().equals("middle")).toList();
    assertThat(labels)
        .extracting(Drawing.Label::text)
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates();
    double reached = 0;
    for (Drawing.Label label : labels) {
      double half = 6.7 * label.text().replace(".", "").length() / 2;
      assertThat(label.x() - half).isGreaterThan(reached);
      reached = label.x() + half;
    }
    assertThat(reached).isLessThan(Chart.THIRD);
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
