package org.modecomb.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Spectrum;

class SpectrumTablesTest {
  private static final Path DATA =
      Path.of(System.getProperty("modecomb.root"), "../shared/data/spectra");

  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  /** Reads a table whose lines are divided by " / ". */
  private Spectrum read(String lines, String parameters) throws IOException {
    Files.writeString(folder.resolve("s.csv"), lines.replace(" / ", "\n"));
    return Spectra.parse(
        "s.csv" + (parameters == null ? "" : ":" + parameters), folder, Map.of(), notes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 0.4 / 1 1 / 2 0.5                                          |                     | 1.5 | 0.75
      Design spectrum / 0 0.4 / 1 1                                |                     | 0.5 | 0.7
      Freq [Hz];Sa (%g) / 0,5;50 / 1;100 / 100;40                  |                     | 1.5 | 0.75
      Sa (gal),T (ms) / 980.665,0 / 0,2000                         |                     | 0.5 | 0.75
      period,sa / s,in/s^2 / 0,386.08858268 / 1,386.08858268       |                     | 0.5 | 1
      Accelerations in m/s² / 0 9.80665 / 1 9.80665                |                     | 0.5 | 1
      Sa / # Frequency (Hz) Sa (cm/s2) / 1 980.665 / 2 980.665     |                     | 0.7 | 1
      omega,psa / 3.14159265359,0.5 / 6.28318530718,1              |                     | 1.5 | 0.75
      T,Sd (cm),Sv (cm/s),Sa (g),PSA (g) / 0,0,0,1,1 / 1,9,9,3,2   |                     | 0.5 | 1.5
      Time (s),Sa (g) / 0,1 / 1,2                                  |                     | 0.5 | 1.5
          T,Sa (м/с2) / 0,9.80665 / 1,9.80665                          |                     | 0.5 | 1
          period,value / 0,980.665 / 1,980.665 / Unit: gal             |                     | 0.5 | 1
          Name,Period,Value,Damping / ,sec,,% / EC8,0,1,5 / EC8,1,2,   |                     | 0.5 | 1.5
          T (s),Sd (g) / 0,1 / 1,2                                     |                     | 0.5 | 1.5
      1 9.80665 / 2 19.6133                                        | unit=m/s2,scale=2   | 1.5 | 3
      1 1 / 2 2                                                    | abscissa=frequency  | 0.5 | 2
      period,DBE,MCE / 0,1,2 / 1,1,4                               | column=mce          | 0.5 | 3
      0 1 2 / 1 1 4                                                | column=3            | 0.5 | 3
      period,sa / 0,0.4 / 1,1 / 4,0.25                             | interpolation=log   | 2   | 0.5
      period,sa / 0,0.4 / 1,1 / 4,0.25                             | interpolation=log   | 0.5 | 0.7
      period,sa / 0,0.4 / 1,1                                      | extend=constant     | 2   | 1
      period,sa / 0,0.4 / 1,1                                      | extend=velocity     | 2   | 0.5
      period,sa / 0,0.4 / 1,1                                      | extend=displacement | 2   | 0.25
      period,sa / 0,1 / 1,1 / 1,0.8 / 2,0.4                        |                     | 1.5 | 0.6
      T,Sa 2%,Sa 8% / 0,1,1 / 1,3,2                                |                     | 1   | 2.5
      T,0.08,0.02 / 0,1,1 / 1,2,3                                  |                     | 1   | 2.5
      T,Sa,Sa / s,2%,8% / 0,1,1 / 1,3,2                            |                     | 1   | 2.5
      T,ζ=0.02 (g),ζ=0.08 (g) / 0,1,1 / 1,3,2                      |                     | 1   | 2.5
      damping (%),period,sa / 2,0,1 / 2,1,3 / 8,0,1 / 8,2,3        |                     | 1   | 2.5
      """)
  void ordinatesAtFivePercent(String lines, String parameters, double period, double expected)
      throws IOException {
    assertThat(read(lines, parameters).acceleration(period, 0.05))
        .isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      period,sa / 0,0.4 / 0.8,1                          |            | the period 1 s is beyond
      period,sa / 0,0.4                                  |            | two periods or more
      period,sa / 0,0.4 / 1,-1                           |            | line 3, column 'sa'
      period,sa / 0,0.4 / 1,                             |            | the cell is empty
      period,DBE,MCE / 0,1,2 / 1,1,4                     |            | several columns
      period,2% in 50 yr,10% in 50 yr / 0,1,2 / 1,1,4    |            | several columns
      period,Sa,PSA site B / 0,1,2 / 1,1,4               |            | several columns
      0 1 2 / 1 1 4                                      |            | several columns
      period,Sv (m/s) / 0,0 / 1,1                        |            | no column of accelerations
      period,Sa (km/s2) / 0,0 / 1,1                      |            | not a known unit
      period,Sa (0.1 g) / 0,0 / 1,1                      |            | not a known unit
      period,Sa (g) / 0,0 / 1,1                          | unit=gal   | but unit= says gal
      period (min),Sa / 0,0 / 1,1                        |            | does not fit
      x,y / 0,1 / 1,1                                    |            | periods or frequencies
      Floor response against frequency / 1 1 / 2 1       |            | speaks of frequency
      with g = 9.81 m/s2 / 0 1 / 2 1                     |            | mentions the units
      period,sa / 0,1 / 1,2 / 0,1 / 1,3                  |            | several spectra
      period,sa / 0,1 / 1,2                              | extnd=none | Did you mean 'extend'?
      """)
  void refusals(String lines, String parameters, String message) {
    assertThatThrownBy(() -> read(lines, parameters).acceleration(1, 0.05))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0.01 / 0.02 -0.03 / 0.04 0.02 / 0.06 -0.01",
        "t,a / 0,0.01 / 0.02,-0.03 / 0.04,-0.02",
        "time,acc / 0,0 / 0.02,0.1 / 0.04,0"
      })
  void anAccelerogramIsNotASpectrumTable(String lines) {
    assertThatThrownBy(() -> read(lines, null)).hasMessageContaining("--record-unit");
  }

  @Test
  void saysWhatItAssumes() throws IOException {
    Spectrum spectrum = read("0.1 0.5 / 1 1", "extend=velocity");
    spectrum.explain(List.of(new Mode(2 * Math.PI / 0.05, 0.02), new Mode(Math.PI, 0.02)), notes);
    assertThat(spectrum.zeroPeriodAcceleration(notes)).isEqualTo(0.5);
    assertThat(String.join("\n", notes.assumptions()))
        .contains("period in seconds", "taken as g", "unchanged at 2 %");
    assertThat(String.join("\n", notes.warnings()))
        .contains(
            "shorter periods, 0.05 s", "extended to 2 s at constant velocity", "no zero period");
  }

  @Test
  void aClearTableNeedsNoNotes() throws IOException {
    read("T (s),Sa (g) / 0,1 / 2,1", null).explain(List.of(new Mode(10, 0.05)), notes);
    assertThat(notes.assumptions()).isEmpty();
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void aPathMayHoldColons() throws IOException {
    assumeTrue(File.separatorChar == '/', "Windows allows no colon in a name");
    Files.writeString(folder.resolve("C:site:a=1.csv"), "period,sa\n0,1\n1,1");
    assertThat(
            Spectra.parse("C:site:a=1.csv:scale=3", folder, Map.of(), notes).acceleration(1, 0.05))
        .isEqualTo(3);
  }

  @Test
  void arraysAreCopiedAndChecked() {
    double[] ordinates = {1, 3};
    Spectrum spectrum = Spectra.of(new double[] {2, 0}, ordinates, notes);
    ordinates[0] = 9;
    assertThat(spectrum.acceleration(1.5, 0.05)).isEqualTo(1.5);
    assertThatThrownBy(() -> Spectra.of(new double[] {0, Double.NaN}, ordinates, notes))
        .hasMessageContaining("point 2");
  }

  /** Each expected value stands in the file, on the row of that period. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      usgs_asce7-22_la_D.excerpt.json                               | 0.3 | 1.67
      usgs_asce7-22_la_D.excerpt.json:column=mcer                   | 0.3 | 2.51
      seismosignal_spectrum_RSN1044_5pct.txt                        | 4   | 0.17129
      csi_function_ESPECTRO_XY.txt                                  | 0.1 | 2.5
      design_spectrum_two_column.txt                                | 0.5 | 0.8512
      peer_SearchResults_elcentro_taft.csv                          | 1   | 0.68271108
      peer_SearchResults_elcentro_taft.csv:column=target            | 1   | 0.6934
      peer_SearchResults_elcentro_taft.csv:column=RSN-6 Vertical    | 20  | 0.000302
      peer_SearchResults_p695.csv                                   | 1   | 0.59418608
      peer_SearchResults_mainshocks.csv                             | 1   | 0.17039044
      """)
  void filesFromOtherPrograms(String spec, double period, double expected) {
    assumeTrue(Files.isDirectory(DATA), "the sample spectra are not at " + DATA);
    assertThat(Spectra.parse(spec, DATA, Map.of(), notes).acceleration(period, 0.05))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Damping 5%\nT (s),Sa 2% (g),Sa 5% (g)\n0,0.4,0.4\n0.5,1.2,1\n2,0.3,0.25\n",
        "{\"response\":{\"data\":{\"sdSpectrum\":[[0,1],[2,1]],\"multiPeriodDesignSpectrum\":{\"periods\":[0,2],\"ordinates\":[1,2]}}}}",
        "Time Series Search Report\nDamping Ratio:, 0.05\n-- Scaled Spectra --\nPeriod (sec),Mean pSa (g)\n0.1,1\n2,1\n"
      })
  void damagedFilesGiveAnOrdinateOrARefusal(String sample) throws IOException {
    Random random = new Random(6);
    int read = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder(sample);
      random
          .ints(2, 0, sample.length())
          .forEach(at -> text.setCharAt(at, "019,.;-\n %e".charAt(random.nextInt(11))));
      try {
        assertThat(read(text.toString(), null).acceleration(1, 0.05))
            .as("%s", text)
            .isFinite()
            .isNotNegative();
        read++;
      } catch (InputException e) {
        assertThat(e).as("%s", text).hasMessageContaining("s.csv");
      }
    }
    assertThat(read).isPositive();
  }
}
