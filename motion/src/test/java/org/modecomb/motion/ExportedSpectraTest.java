package org.modecomb.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Spectrum;

/** Spectra in the layouts of other programs and of spreadsheets. The numbers are made up. */
class ExportedSpectraTest {
  private static final String UHS =
      """
      #,,,,,"generated_by='OpenQuake engine', kind='mean', investigation_time=50.0"
      lon,lat,0.100000~PGA,0.100000~SA(1.0),0.020000~PGA,0.020000~SA(1.0)
      -10.0,45.0,2.0E-01,1.5E-01,4.0E-01,3.0E-01
      -10.5,45.0,2.5E-01,1.8E-01,5.0E-01,3.6E-01
      """;

  private static final String S2K =
      """
      File model.s2k

      TABLE:  "FUNCTION - RESPONSE SPECTRUM - USER"
         Name=UNIFRS   Period=0   Accel=1   FuncDamp=0,05
         Name=UNIFRS   Period=1   Accel=1

      TABLE:  "FUNCTION - RESPONSE SPECTRUM - EUROCODE8-2004"
         Name="Site B"   Period=0   Accel=0,2   FuncDamp=0,05   Ag=0,3 _
              SoilFact=1,2
         Name="Site B"   Period=2   Accel=0,4

      TABLE:  "MODAL PERIODS AND FREQUENCIES"
         OutputCase=MODAL   StepType=Mode   StepNum=1   Period=0,8   Frequency=1,25

      END TABLE DATA
      """;

  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private Spectrum read(String text, String keys) throws IOException {
    Files.writeString(folder.resolve("s.txt"), text.replace(" / ", "\n"));
    return MotionReader.standard().withFolder(folder).spectrum("s.txt" + keys, notes);
  }

  private void assertAtOneSecond(String text, String keys, double expected) throws IOException {
    assertThat(read(text, keys).acceleration(1, 0.05)).isCloseTo(expected, within(1e-12));
  }

  private void assertRefused(String text, String keys, String... words) {
    assertThatThrownBy(() -> read(text, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void openQuakeNeedsASiteAndAProbabilityWhereItHasSeveral() throws IOException {
    assertAtOneSecond(UHS, ":poe=0.02,site=2", 0.36);
    assertRefused(UHS, ":site=1", "0.1, 0.02", "poe=");
    assertRefused(UHS, ":poe=0.1", "2 sites");
    assertAtOneSecond("lon,lat,PGA-0.1,SA(1.0)-0.1 / 10,45,0.2,0.15", "", 0.15);
    assertRefused("lon,lat,depth,poe-0.005,poe-0.01 / 10,45,0,0.9,0.8", "", "hazard curves");
  }

  @Test
  void aFunctionIsFoundByNameAmongSap2000sTables() throws IOException {
    assertAtOneSecond(S2K, ":name=site b", 0.3);
    assertAtOneSecond(S2K, "#function - response spectrum - user:scale=2", 2);
    assertRefused(S2K, "", "USER", "EUROCODE8");
  }

  @Test
  void functionsOfEtabs() throws IOException {
    String two =
        "TABLE:  Functions / Name,Period,Value,Damping Ratio / ,sec,, / A,0,1,0.05 / A,2,1, / B,0,0.2,0.02 / B,2,0.4,";
    assertRefused(two, "", "A, B", "name=");
    assertThat(read(two, ":name=B").description()).contains("damping 2 %");
    assertThat(
            read("Name,Period,Acceleration,Damping / ,sec,, / Site,0,0.2,5 / Site,2,0.4,", "")
                .description())
        .contains("damping 5 %");
    assertAtOneSecond(
        "$ FUNCTIONS /   FUNCTION \"RS\"  FUNCTYPE \"SPECTRUM\"  DAMPRATIO 0.05 /   FUNCTION \"RS\"  TIMEVAL \"0  0.4  0.5  1\" /   FUNCTION \"RS\"  TIMEVAL \"1.5  0.5\"",
        "",
        0.75);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ",,"})
  void eachTableSideBySideKeepsItsOwnPeriods(String gap) throws IOException {
    String text =
        "Ordinates in %g / T (s),DBE|T (s),MCE / 0,10|0,20 / 1,30|2,60 / 2,10|4,20"
            .replace("|", gap);
    assertAtOneSecond(text, ":column=MCE", 0.4);
    assertAtOneSecond(text, ":table=1", 0.3);
    assertRefused(text, "", "table=N", "columns A to B");
  }

  @Test
  void aColumnDividedByABehaviourFactorIsKnownAsReduced() throws IOException {
    assertThat(read("T (s),Sa/R (g) / 0,0.04 / 2,0.02", "").isReduced()).isTrue();
    assertThat(read("T (s),Sa/g / 0,0.2 / 2,0.1", "").isReduced()).isFalse();
    String both = "T (s),Sa/q (g),Sa (g) / 0,0.04,0.2 / 2,0.02,0.1";
    assertThat(read(both, "").isReduced()).isFalse();
    assertThat(read(both, ":column=2").isReduced()).isTrue();
  }

  @Test
  void aSpectrumIsFoundBesideItsInputsAndOtherTables() throws IOException {
    assertAtOneSecond(
        "Zone,Z,,T (s),Sa/R (g),Sa (g) / I,0.15,,0,0.04,0.2 / ,,,1,0.05,0.25 / Soil,B,C,2,0.02,0.1",
        "",
        0.25);
    assertThat(notes.warnings()).singleElement().asString().contains("elastic", "Sa/R");
    assertAtOneSecond(
        "Time (s),Accel (g),,Period (s),PSA (g),,Frequency (Hz),Amplitude (g-sec) / 0,0,,0,0.3,,1,0.01 / 0.01,-0.1,,2,0.5,,2,0.02 / 0.02,0.1,,,,,3,0.01",
        "",
        0.4);
  }

  @Test
  void aBlankColumnAloneDividesNothing() throws IOException {
    assertThat(read("T,,Sa 2%,,Sa 5% / 0,,1,,0.5 / 2,,1,,0.5", "").hasOrdinatesAt(0.02)).isTrue();
  }

  @Test
  void aFloorSpectrumIsChosenByItsResponse() throws IOException {
    String text =
        "response,damping,frequency,period,psa,broadened / a,0.05,0.5,2,1,2 / a,0.05,2,0.5,1,2 / b,0.05,0.5,2,3,4 / b,0.05,2,0.5,3,4";
    assertAtOneSecond(text, ":response=b", 4);
    assertAtOneSecond(text, ":response=b,column=psa", 3);
    assertRefused(text, "", "response=NAME");
  }

  @Test
  void halfwayInDampingTheLogarithmGivesTheGeometricMean() throws IOException {
    String text = "T,Sa 2%,Sa 8% / 0,0.9,0.4 / 2,0.9,0.4";
    assertAtOneSecond(text, ":damping-interpolation=log", 0.6);
    assertAtOneSecond(text, "", 0.65);
    assertThat(read(text, "").hasOrdinatesAt(0.1)).isFalse();
  }
}
