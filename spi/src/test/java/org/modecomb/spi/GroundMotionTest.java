package org.modecomb.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class GroundMotionTest {
  private static final RuleInfo INFO =
      RuleInfo.of("trial", "A trial", "None", Parameter.number("p", "any").optional());

  /** 0.4 g from 25 Hz up, 1 g from 2 to 5 Hz, constant velocity down to 0.5 Hz. */
  private static double design(double t) {
    return t < 0.2
        ? 0.4 + 3.75 * Math.max(0, t - 0.04)
        : Math.min(1, Math.min(0.5 / t, 1 / (t * t)));
  }

  private final NoteLog notes = new NoteLog();

  private record Curve(
      DoubleUnaryOperator ordinate,
      double shortestPeriod,
      double longestPeriod,
      OptionalDouble duration,
      OptionalDouble meanPeriod)
      implements Spectrum {
    @Override
    public String description() {
      return "a curve";
    }

    @Override
    public double acceleration(double period, double damping) {
      assertThat(period).isLessThanOrEqualTo(longestPeriod);
      return ordinate.applyAsDouble(Math.max(period, shortestPeriod));
    }
  }

  @Test
  void findsTheCornersOfADesignSpectrumExactly() {
    ModalContext context = table(GroundMotionTest::design, 0, 100);
    assertThat(GroundMotion.lowestPeakFrequency(context, "p")).isEqualTo(2);
    assertThat(GroundMotion.cornerFrequency(context, "p")).isEqualTo(2);
    assertThat(GroundMotion.rigidFrequency(context, "p")).isEqualTo(25);
    assertThat(notes.assumptions()).hasSize(3).last().asString().startsWith("p = 25 Hz");
    assertThat(notes.warnings()).isEmpty();
  }

  /** PSV is 2f to 0.5 Hz, 1 to 2 Hz and 2/f beyond, which integrates in closed form. */
  @Test
  void meanPeriodIsTheCentroidOfPseudoVelocity() {
    double area = (0.25 - 0.0025) + 1.5 + 2 * Math.log(12.5);
    double moment = 2 * (0.125 - 0.000125) / 3 + 1.875 + 46;
    ModalContext context = table(t -> Math.min(1, Math.min(0.5 / t, 1 / (t * t))), 0, 100);
    assertThat(GroundMotion.meanPeriod(context, "p"))
        .isCloseTo(area / moment, withinPercentage(0.01));
  }

  @Test
  void aTableThatStartsLateIsHeldConstantWithAWarning() {
    DoubleUnaryOperator plateau = t -> Math.min(1, 0.5 / t);
    double whole = GroundMotion.meanPeriod(table(plateau, 0, 4), "p");
    assertThat(notes.warnings()).isEmpty();
    assertThat(GroundMotion.meanPeriod(table(plateau, 0.2, 4), "p"))
        .isCloseTo(whole, withinPercentage(0.01));
    assertThat(notes.warnings()).singleElement().asString().contains("stops at 5.000 Hz");
  }

  @Test
  void aCodesFloorIsNotTakenForGroundVelocity() {
    ModalContext context = table(t -> Math.max(0.2, design(t)), 0, 100);
    assertThat(GroundMotion.cornerFrequency(context, "p")).isEqualTo(2);
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void aTableThatEndsOnItsPlateauKeepsIt() {
    ModalContext context = table(GroundMotionTest::design, 0, 0.4);
    assertThat(GroundMotion.lowestPeakFrequency(context, "p")).isEqualTo(2.5);
    assertThat(GroundMotion.cornerFrequency(context, "p")).isEqualTo(2.5);
  }

  @Test
  void takesTheLowestPeakThatIsAmplified() {
    DoubleUnaryOperator peaks =
        t -> 0.4 / (1 + t * t) + 0.1 * bump(t, 3) + bump(t, 1) + 2 * bump(t, 0.2);
    assertThat(GroundMotion.lowestPeakFrequency(table(peaks, 0, 100), "p")).isEqualTo(1);
  }

  @Test
  void warnsWhereTheSpectrumNeverSettles() {
    ModalContext context = table(t -> Math.min(0.4 + 4 * t, 0.5 / t), 0, 100);
    assertThat(GroundMotion.rigidFrequency(context, "p")).isEqualTo(100);
    assertThat(notes.warnings()).singleElement().asString().contains("has not returned");
  }

  @Test
  void warnsWhereATableEndsBeforeItsVelocityPeaks() {
    assertThat(GroundMotion.cornerFrequency(table(GroundMotionTest::design, 0, 0.19), "p"))
        .isCloseTo(1 / 0.19, within(1e-4));
    assertThat(notes.warnings()).singleElement().asString().contains("still rises");
  }

  @Test
  void aFlatSpectrumHasNoShapeToRead() {
    ModalContext flat = table(t -> 1, 0, 100);
    List<BiFunction<ModalContext, String, Double>> readings =
        List.of(
            GroundMotion::meanPeriod,
            GroundMotion::lowestPeakFrequency,
            GroundMotion::cornerFrequency,
            GroundMotion::rigidFrequency,
            GroundMotion::duration);
    for (BiFunction<ModalContext, String, Double> reading : readings) {
      assertThatThrownBy(() -> reading.apply(flat, "p"))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("write trial:p=VALUE");
    }
  }

  @Test
  void aRecordsOwnValuesStandInUnlessTheUserGivesOne() {
    Curve record =
        new Curve(
            GroundMotionTest::design, 0, 100, OptionalDouble.of(24.5), OptionalDouble.of(0.17));
    assertThat(GroundMotion.duration(context(record, Map.of("p", "9")), "p")).isEqualTo(9);
    assertThat(notes.assumptions()).isEmpty();
    assertThat(GroundMotion.duration(context(record, Map.of()), "p")).isEqualTo(24.5);
    assertThat(GroundMotion.meanPeriod(context(record, Map.of()), "p")).isEqualTo(0.17);
    assertThat(notes.assumptions()).hasSize(2);
  }

  private static double bump(double period, double centre) {
    return Math.max(0, 1 - 5 * Math.abs(period / centre - 1));
  }

  private ModalContext table(DoubleUnaryOperator ordinate, double shortest, double longest) {
    return context(
        new Curve(ordinate, shortest, longest, OptionalDouble.empty(), OptionalDouble.empty()),
        Map.of());
  }

  private ModalContext context(Spectrum spectrum, Map<String, String> given) {
    return ModalContext.builder(List.of(new Mode(10, 0.05)), Arguments.of(INFO, given), notes)
        .spectrum(spectrum)
        .build();
  }
}
