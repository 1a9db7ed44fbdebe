package org.modecomb.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Spectrum;

/**
 * Expected values are worked from each code's formulas and tables, as docs/spectra.md gives them.
 */
class DesignSpectraTest {
  private final NoteLog notes = new NoteLog();

  private Spectrum vertical(String spec) {
    return Spectra.parse(spec, Path.of(""), Map.of("vertical", "true"), notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      flat:sa=0.3,scale=2                       | 7     | 0.02 | 0.6
      asce7:sds=1,sd1=0.6,tl=8                  | 0.06  | 0.05 | 0.7
      asce7:sds=1,sd1=0.6,tl=8                  | 0.6   | 0.05 | 1
      asce7:sds=1,sd1=0.6,tl=8                  | 2     | 0.05 | 0.3
      asce7:sds=1,sd1=0.6,tl=8                  | 10    | 0.05 | 0.048
      EC8:type=1,ground=b,ag=0.3                | 0     | 0.05 | 0.36
      ec8:type=1,ground=B,ag=0.3                | 0.05  | 0.05 | 0.54
      ec8:type=1,ground=B,ag=0.3                | 1     | 0.05 | 0.45
      ec8:type=1,ground=B,ag=0.3                | 3     | 0.05 | 0.1
      ec8:type=1,ground=A,ag=0.4                | 0.3   | 0.5  | 0.55
      ec8:type=2,ground=D,ag=0.1                | 0.3   | 0.02 | 0.537853
      ec8:type=1,ground=B,ag=0.3,q=4            | 0     | 0.05 | 0.24
      ec8:type=1,ground=B,ag=0.3,q=4            | 0.4   | 0.02 | 0.225
      ec8:type=1,ground=B,ag=0.3,q=4            | 3     | 0.05 | 0.06
      ec8:type=1,ground=B,ag=0.3,q=4,beta=0.1   | 3     | 0.05 | 0.03
      ec8:type=1,ground=B,ag=0.3,s=1,tc=0.8     | 1     | 0.05 | 0.6
      is1893:zone=V,soil=medium,i=1.5,r=5       | 0.04  | 0.05 | 0.0864
      is1893:zone=ii,soil=rock,i=1,r=1          | 0.4   | 0.05 | 0.125
      is1893:zone=4,soil=soft,i=1,r=3           | 2     | 0.05 | 0.0334
      is1893:zone=III,soil=medium,i=1,r=1       | 5     | 0.05 | 0.0272
      rg160:pga=0.3                             | 0.02  | 0.05 | 0.3
      rg160:pga=1                               | 0.4   | 0.02 | 4.25
      rg160:pga=1                               | 0.4   | 0.06 | 2.925
      rg160:pga=1                               | 4     | 0.05 | 0.471639
      rg160:pga=1                               | 8     | 0.05 | 0.117910
      rg160:pga=1                               | 0.2108185 | 0.05 | 2.858199
      """)
  void ordinates(String spec, double period, double damping, double expected) {
    assertThat(Spectra.parse(spec, notes).acceleration(period, damping))
        .isCloseTo(expected, withinPercentage(1e-3));
  }

  @Test
  void verticalForms() {
    assertThat(vertical("ec8:type=1,ground=D,ag=0.3").acceleration(0.1, 0.05))
        .isCloseTo(3 * 0.27, within(1e-12));
    assertThat(vertical("ec8:type=2,ag=0.2").acceleration(2, 0.05))
        .isCloseTo(3 * 0.09 * 0.15 / 4, within(1e-12));
    assertThat(vertical("ec8:type=1,ag=0.3,q=1.5").acceleration(0.1, 0.05))
        .isCloseTo(0.45, within(1e-12));
    assertThat(vertical("rg160:pga=1").acceleration(1 / 3.5, 0.05)).isCloseTo(2.98, within(1e-12));
    assertThat(vertical("rg160:pga=1,component=horizontal").acceleration(0.4, 0.05))
        .isCloseTo(3.13, within(1e-12));
    vertical("asce7:sds=1,sd1=0.6,tl=8");
    assertThat(notes.assumptions())
        .hasSize(3)
        .anyMatch(note -> note.contains("vertical form of ec8"))
        .anyMatch(note -> note.contains("asce7 has no vertical form"));
  }

  /** Pozos-Estrada et al., equations 6 and 7 with table 1, for M = 6 at 10 km. */
  @Test
  void hongGoda() {
    Spectrum spectrum = Spectra.parse("hong-goda:magnitude=6,distance=10", notes);
    assertThat(Math.log(spectrum.acceleration(0.2, 0.05)))
        .isCloseTo(1.821 - 1.0665 * Math.log(164) / 2, within(1e-12));
    assertThat(Math.log(spectrum.acceleration(0.5, 0.05)))
        .isCloseTo(0.439 - 0.8555 * Math.log(132.49) / 2, within(1e-12));
    assertThat(Math.log(spectrum.acceleration(1, 0.05)))
        .isCloseTo(-0.392 - 0.846 * Math.log(124.01) / 2, within(1e-12));
    assertThat(Math.log(spectrum.zeroPeriodAcceleration(notes)))
        .isCloseTo(0.371 - 0.884 * Math.log(139.69) / 2, within(1e-12));
    assertThatThrownBy(() -> spectrum.acceleration(1.2, 0.05)).hasMessageContaining("1.2 s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ec8:type=1,ground=B,ag=0.3,scale=2 | 5 | 0.05 | continued to 5 s
      ec8:type=1,ground=B,ag=2.94        | 1 | 0.05 | not in m/s²
      ec8:type=1,ground=B,ag=0.3,q=3     | 1 | 0.02 | unchanged at 2 %
      asce7:sds=1,sd1=0.6,tl=8           | 1 | 0.02 | unchanged at 2 %
      rg160:pga=0.3                      | 1 | 0.15 | 10 % are used at 15 %
      rg160:pga=0.3                      | 1 | 0    | underestimates
      """)
  void warnings(String spec, double period, double damping, String warning) {
    Spectra.parse(spec, notes).explain(List.of(new Mode(2 * Math.PI / period, damping)), notes);
    assertThat(notes.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ec9:type=1                         | Did you mean 'ec8'?
      ec8:type=1,ag=0.3                  | needs ground
      ec8:type=1,grund=B,ag=0.3          | Did you mean 'ground'?
      ec8:type=1,ground=B,ag=0,3         | decimal point
      ec8:type=1,ground=B,ag=0.3,tb=0.9  | must rise
      flat:sa=1,scale=-1                 | scale must be
      nowhere.csv:unit=g                 | nowhere.csv: no such file
      """)
  void refusals(String spec, String message) {
    assertThatThrownBy(() -> Spectra.parse(spec, notes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** A wrong corner or factor in any branch would show as a jump. */
  @Property(seed = "8", tries = 60)
  void eurocodeSpectraAreContinuous(
      @ForAll @IntRange(min = 0, max = 9) int kind,
      @ForAll boolean design,
      @ForAll boolean upright) {
    String spec =
        "ec8:ag=0.3,type="
            + (1 + kind / 5)
            + ",ground="
            + "ABCDE".charAt(kind % 5)
            + (design ? ",q=2" : "");
    Spectrum spectrum = upright ? vertical(spec) : Spectra.parse(spec, notes);
    double largestStep =
        IntStream.range(0, 40_000)
            .mapToDouble(
                i ->
                    Math.abs(
                        Math.log(
                            spectrum.acceleration((i + 1) * 1e-4, 0.03)
                                / spectrum.acceleration(i * 1e-4, 0.03))))
            .max()
            .orElseThrow();
    assertThat(largestStep).isLessThan(0.005);
  }
}
