package org.modecomb.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;

class ModalTablesTest {
  private static final String PERIODS =
      """
      TABLE:  Modal Periods And Frequencies
      Case,Mode,Period,Frequency,CircFreq,Eigenvalue
      ,,sec,cyc/sec,rad/sec,rad²/sec²
      Modal,1,0.628,1.592,10.0001,100.002
      Modal,2,0.012,79.578,500.0001,250000.1
      """;

  private static final String STOREY_FORCES =
      """
      TABLE:  Story Forces
      Story,Output Case,Case Type,Step Type,Step Number,Location,VX,T
      ,,,,,,kN,kN-m
      Story2,Dead,LinStatic,,,Top,0,0
      Story2,Modal,LinModEigen,Mode,1,Top,1,2
      Story2,Modal,LinModEigen,Mode,2,Top,3,4
      Story2,RSX,LinRespSpec,Max,,Top,99,99
      Story1,Modal,LinModEigen,Mode,2,Top,7,8
      Story1,Modal,LinModEigen,Mode,1,Top,5,6
      """;

  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace(" / ", "\n"));
  }

  /** Reads tables whose lines may be divided by " / ". */
  private ModalPeaks read(String lines, String periods) throws IOException {
    return ModalTables.read(
        file("t.csv", lines), periods == null ? null : file("p.csv", periods), List.of(), notes);
  }

  private static double[][] peaks(ModalPeaks table, Axis axis) {
    return table.directions().get(axis).peaks();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      omega,V,M / 20,3,-4 / 10,1,2                                                    |
      Mode No.,T (s),V,M / 2,0.314159,3,-4 / 1,0.628319,1,2                           |
      MODE;Freq [Hz];V;M / Mode 1;1,591549;1;2 / Mode 2;3,183099;3;-4                 |
      mode,frequency (rad/s),period,V,M / 1,10.00,0.63,1,2 / 2,20.00,0.31,3,-4              |
      mode,omega,Mass ratio X,Remark,V,M / 1,10,0.8,sway,1,2 / 2,20,0.1,twist,3,-4    |
      ,mode,omega,V,M / 0,1,10,1,2 / 1,2,20,3,-4                                      |
      mode,V,M / 1,1,2 / 2,3,-4                                                       | mode,omega / 2,20 / 1,10
      mode,V,M / 1,1,2 / 2,3,-4                                                       | omega / 10 / 20
      item,mode,value / V,1,1 / M,1,2 / V,2,3 / M,2,-4                                | mode,omega / 1,10 / 2,20
      item,omega,value / V,10,1 / M,10,2 / V,20,3 / M,20,-4                           |
      Load Case/Combo,V,M / Dead,9,9 / Modal 1,1,2 / Modal 2,3,-4                     | mode,omega / 1,10 / 2,20
      """)
  void theSamePeaksInManyLayouts(String lines, String periods) throws IOException {
    ModalPeaks table = read(lines, periods);
    assertThat(table.names()).containsExactly("V", "M");
    assertThat(table.omega()).containsExactly(new double[] {10, 20}, within(1e-4));
    assertThat(table.directions()).containsOnlyKeys(Axis.X);
    assertThat(peaks(table, Axis.X)).isDeepEqualTo(new double[][] {{1, 2}, {3, -4}});
  }

  @Test
  void directionsDampingOrdinatesAndStaticRows() throws IOException {
    ModalPeaks table =
        read(
            "mode,dir,omega,damping (%),Sa (m/s2),V / static,Y,,,4.903325,9 / 1,UX,10,2,9.80665,1 / 1,y,10,2,19.6133,2 / static,x,,,,8",
            null);
    assertThat(table.damping()).containsExactly(0.02);
    ModalPeaks.Direction y = table.directions().get(Axis.Y);
    assertThat(y.accelerations()).containsExactly(new double[] {2}, within(1e-12));
    assertThat(y.statics()).containsExactly(9);
    assertThat(y.zeroPeriodAcceleration()).isCloseTo(0.5, within(1e-12));
    assertThat(table.directions().get(Axis.X).zeroPeriodAcceleration()).isNull();
  }

  @Test
  void inADirectionalTableTIsATorque() throws IOException {
    ModalPeaks table = read("direction,N,T / x,1,2 / z,3,4", null);
    assertThat(table.isDirectional()).isTrue();
    assertThat(table.names()).containsExactly("N", "T");
    assertThat(peaks(table, Axis.Z)).isDeepEqualTo(new double[][] {{3, 4}});
  }

  @Test
  void anExportOfModeShapesWarnsThatTheyAreNoPeaks() throws IOException {
    ModalPeaks table = read(STOREY_FORCES, PERIODS);
    assertThat(table.names())
        .containsExactly("Story2/Top/VX", "Story2/Top/T", "Story1/Top/VX", "Story1/Top/T");
    assertThat(table.omega())
        .as("from the column with the most digits")
        .containsExactly(new double[] {10.0001, 500.0001}, within(1e-9));
    assertThat(peaks(table, Axis.X)).isDeepEqualTo(new double[][] {{1, 2, 5, 6}, {3, 4, 7, 8}});
    assertThat(notes.warnings()).singleElement().asString().contains("NOT peaks");
    assertThat(notes.assumptions()).anyMatch(note -> note.contains("left out: Dead, RSX"));
  }

  @Test
  void amplitudesTurnModeShapesIntoPeaks() throws IOException {
    ModalPeaks table =
        read(
            STOREY_FORCES,
            """
        SpecCase,ModalCase,Mode,Period,DampRatio,U1Acc,U2Acc,U3Acc,U1Amp,U2Amp,U3Amp
        ,,,sec,,mm/sec²,mm/sec²,mm/sec²,mm,mm,mm
        RSX,Modal,1,0.6,0.03,9806.65,0,0,2,0,0
        RSX,Modal,2,0.2,0.03,9806.65,0,0,-1,0,0
        RSY,Modal,1,0.6,0.03,0,9806.65,0,0,0.5,0
        RSY,Modal,2,0.2,0.03,0,9806.65,0,0,10,0
        """);
    assertThat(table.directions()).containsOnlyKeys(Axis.X, Axis.Y);
    assertThat(peaks(table, Axis.X))
        .isDeepEqualTo(new double[][] {{2, 4, 10, 12}, {-3, -4, -7, -8}});
    assertThat(peaks(table, Axis.Y)[1]).containsExactly(30, 40, 70, 80);
    assertThat(table.damping()).containsExactly(0.03, 0.03);
    assertThat(table.directions().get(Axis.Y).accelerations())
        .containsExactly(new double[] {1, 1}, within(1e-12));
  }

  @Test
  void aLoneItemsNumberIsItsNameHoweverItIsWritten() throws IOException {
    String table = "Point,omega,V / %1$s,10,1 / %1$s,20,2";
    assertThat(read(table.formatted("9"), null).names()).containsExactly("9/V");
    assertThat(read(table.formatted("9.0"), null).names()).containsExactly("9.0/V");
    assertThat(read(table.formatted("0.0"), null).names()).containsExactly("Point", "V");
  }

  @Test
  void numberedItemsAndALoadCaseForEachDirection() throws IOException {
    ModalPeaks table =
        read("Joint,Load Case,Mode,U1 / 7,EQX,1,1 / 8,EQX,1,2 / 7,EQY,1,3 / 8,EQY,1,4", PERIODS);
    assertThat(table.names()).containsExactly("7/U1", "8/U1");
    assertThat(peaks(table, Axis.Y)).isDeepEqualTo(new double[][] {{3, 4}});
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("from mode 2: they are not combined");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mode,period,V / 1,1,5 / 1,1,6                            |                    | line 3: mode 1 is already on line 2
      period,V / 1,5 / 0.5,2 / 1,5                             |                    | repeats line 2
      mode,dir,period,V / 1,x,1,5 / 2,x,0.5,6 / 1,y,1,7        |                    | no row for mode 2, direction y
      dir,period,V / x,1,5 / x,0.5,6 / y,1,7                   |                    | fewer rows for direction y
      mode,dir,period,V / 1,x,1,5 / 1,y,1.1,7                  |                    | the period of mode 1 is 1.1
      dir,period,V / x,1,5 / y,1.1,7                           |                    | the period of mode 1 is 1.1
      period,V,M / 1,5,2 / 0.3,,1                              |                    | line 3, column 'V': the cell is empty
      mode,period,V / 1,1,x / 2,0.5,y / 3,0.2,4                |                    | 'x' is not a number
      period,damping,V / 1,5,2                                 |                    | For 5 %, write 0.05
      period,frequency,V / 0.5,12.566,1                        |                    | Check their units
      period,V / 0,1                                           |                    | above zero
      mode,period,V / 1,1,5 / 2,0.5,6 / Total,,11              |                    | Remove rows of totals
      mode,period,V / 1,1,5 / 2,0.5,6 / ,,11                   |                    | an empty cell
      direction,V / x,1 / y,2 / SRSS,2.2                       |                    | Remove rows of totals
      direction,V / x,1 / x,2                                  |                    | direction x is already
      mode,V / 1,5                                             |                    | --periods
      1,0.5,3 / 2,0.2,4                                        |                    | Add a header row
      period,V,V / 1,2,3                                       |                    | appears twice
      mode,period,UX,SumUX / 1,1,0.8,0.8                       |                    | holds no responses
      mode,V / 1,5 / 2,6                                       | mode,period / 1,1  | no period for mode 2
      mode,period,V / 1,2,5                                    | mode,period / 1,1  | the period of mode 1
      story,mode,V / A,1,5 / A,2,6 / B,1,7                     | period / 1 / 0.5   | no row for 'B', mode 2
      case,mode,V / one,1,5 / two,1,6                          | period / 1         | several load cases
      Output Case,Step Type,Step Number,V / RSX,Max,,5         | period / 1         | no rows for single modes
      """)
  void refusals(String lines, String periods, String message) {
    assertThatThrownBy(() -> read(lines, periods))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mode,period,dampng,V / 1,1,0.02,5 / 2,0.5,0.02,4   | name it 'damping'
      period,axis,V / 1,x,5 / 1,y,4                      | name it 'direction'
      period,V / 1,5 / 1,4                               | taken as different modes
      mode,T,V / 1,1,5                                   | taken as the modes' period
      period,V,W / 1,5,n/a                               | 'W' holds no numbers
      """)
  void warnsOfWhatMayBeMisread(String lines, String warning) throws IOException {
    read(lines, null);
    assertThat(notes.warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void saysWhichColumnsItTookAndWhichModesAreAbsent() throws IOException {
    read("mode,period,Participation,V / 1,1,1.3,5 / 3,0.2,0.1,6", null);
    assertThat(notes.assumptions()).singleElement().asString().endsWith("the responses are 'V'");
    assertThat(String.join("\n", notes.warnings()))
        .contains("not taken as responses: 'Participation'", "skips mode 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        STOREY_FORCES,
        "mode,dir,period,sa,V\n1,x,1,0.5,5\n1,y,1,0.5,6\nstatic,x,,0.3,7\nstatic,y,,0.3,8\n"
      })
  void damagedTablesGivePeaksOrARefusal(String sample) throws IOException {
    Random random = new Random(6);
    int read = 0;
    for (int i = 0; i < 400; i++) {
      StringBuilder text = new StringBuilder(sample);
      random
          .ints(1 + i % 3, 0, sample.length())
          .forEach(at -> text.setCharAt(at, "012,.-\n xy".charAt(random.nextInt(10))));
      try {
        ModalPeaks table = read(text.toString(), sample.startsWith("TABLE") ? PERIODS : null);
        assertThat(table.directions().values())
            .as("%s", text)
            .isNotEmpty()
            .allSatisfy(
                direction ->
                    assertThat(direction.peaks())
                        .hasDimensions(Math.max(1, table.omega().length), table.names().size()));
        read++;
      } catch (InputException e) {
        assertThat(e).as("%s", text).hasMessageContaining(".csv");
      }
    }
    assertThat(read).isPositive();
  }
}
