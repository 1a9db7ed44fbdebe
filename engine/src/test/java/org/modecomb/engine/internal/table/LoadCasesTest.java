package org.modecomb.engine.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.engine.internal.analysis.ModalPeaks;
import org.modecomb.spi.Axis;
import org.modecomb.spi.NoteLog;

/**
 * Exports with several load cases, in the layouts of ETABS and SAP2000. The two modes are far
 * apart, and their peaks are 30 and 40, so that the program's own result is 50.
 */
class LoadCasesTest {
  private static final String FORCES =
      """
      TABLE:  Story Forces
      Story,Output Case,Case Type,Step Type,Step Number,VX
      ,,,,,kN
      Story1,Modal,LinModEigen,Mode,1,3
      Story1,Modal,LinModEigen,Mode,2,20
      Story1,RSX,LinRespSpec,Max,,50
      """;

  private static final String AMPLITUDES =
      """
      TABLE:  Response Spectrum Modal Info
      SpecCase,ModalCase,Mode,Period,DampRatio,U1Amp,U2Amp
      ,,,sec,,mm,mm
      RSX,Modal,1,1,0.05,10,0
      RSX,Modal,2,0.1,0.05,2,0
      """;

  private static final String DRIFT_CASE = "Drift,Modal,1,1,0.05,5,0\nDrift,Modal,2,0.1,0.05,1,0\n";

  private static final String OLD_LAYOUT =
      """
      Story,Load Case/Combo,UX,Point,X,Y
      Story1,EQX 1,7,9,4,5
      Story1,EQX 2,7,9,4,5
      Story1,Modal 1,3,9,4,5
      Story1,Modal 2,20,9,4,5
      Story1,RSX Max,50,9,4,5
      """;

  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private ModalPeaks read(String results, String periods, String... cases) throws IOException {
    return ModalTables.read(
        Files.writeString(folder.resolve("t.txt"), results),
        Files.writeString(folder.resolve("p.txt"), periods),
        List.of(cases),
        notes);
  }

  private static double[] alongX(ModalPeaks table) {
    return Arrays.stream(table.directions().get(Axis.X).peaks())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @Test
  void agreementWithTheProgramIsNotedAndNeedsNoWarning() throws IOException {
    assertThat(alongX(read(FORCES, AMPLITUDES))).containsExactly(30, 40);
    assertThat(notes.warnings()).isEmpty();
    assertThat(notes.assumptions()).anyMatch(note -> note.contains("own results for RSX"));
  }

  @Test
  void aSlipOfUnitsShowsEvenInACaseThatIsNotPicked() throws IOException {
    read(
        FORCES,
        AMPLITUDES.replace(",10,0", ",0.010,0").replace(",2,0\n", ",0.002,0\n") + DRIFT_CASE,
        "drift");
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("Story1/VX is 50", "give 0.05", "length unit");
  }

  @Test
  void oneOfTwoCasesAlongADirectionMustBePicked() throws IOException {
    assertThatThrownBy(() -> read(FORCES, AMPLITUDES + DRIFT_CASE))
        .hasMessageContainingAll("RSX, Drift", "--case");
    assertThat(alongX(read(FORCES, AMPLITUDES + DRIFT_CASE, "Drift"))).containsExactly(15, 20);
    assertThatThrownBy(() -> read(FORCES, AMPLITUDES, "RSZ")).hasMessageContainingAll("RSZ", "RSX");
  }

  @Test
  void aPickedCaseWithNoModesIsNotReplacedByAnother() {
    assertThatThrownBy(() -> read(FORCES, "Mode,Period\n1,1\n2,0.1\n", "RSX"))
        .hasMessageContaining("'RSX' has no rows for single modes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Modal", "Ritz", "Cracked"})
  void theOldLayoutHasTheModeInTheCasesName(String name) throws IOException {
    ModalPeaks table =
        read(OLD_LAYOUT.replace("Modal", name), AMPLITUDES.replace(",Modal,", "," + name + ","));
    assertThat(table.names()).containsExactly("Story1/9/UX");
    assertThat(alongX(table)).containsExactly(30, 40);
    assertThat(notes.assumptions()).anyMatch(note -> note.contains("own results for RSX"));
  }

  @Test
  void theAmplitudesTellWhichModalCaseIsTheirs() throws IOException {
    String both = FORCES + "Story1,Ritz,LinModRitz,Mode,1,99\nStory1,Ritz,LinModRitz,Mode,2,99\n";
    assertThat(alongX(read(both, AMPLITUDES))).containsExactly(30, 40);
  }

  @Test
  void coordinatesAreToldFromResponsesByStayingTheSame() throws IOException {
    String periods = "Mode,Period\n1,1\n2,0.1\n";
    assertThat(
            read("Node,Mode,X,Y,UX\n1,1,0,3,1\n1,2,0,3,2\n2,1,4,3,3\n2,2,4,3,4\n", periods).names())
        .containsExactly("1/UX", "2/UX");
    assertThat(read("Mode,X,Y\n1,5,0\n2,6,0\n", periods).names()).containsExactly("X", "Y");
  }

  @Test
  void sap2000sTextHoldsBothTables() throws IOException {
    String text =
        """
        TABLE:  "JOINT DISPLACEMENTS"
           Joint=2   OutputCase=DEAD   CaseType=LinStatic   U1=9
           Joint=2   OutputCase=MODAL   CaseType=LinModal   StepType=Mode   StepNum=1 _
                U1=3
           Joint=2   OutputCase=MODAL   CaseType=LinModal   StepType=Mode   StepNum=2   U1=20
           Joint=2   OutputCase="RS X"   CaseType=LinRespSpec   StepType=Max   U1=50

        TABLE:  "MODAL PERIODS AND FREQUENCIES"
           OutputCase=MODAL   StepType=Mode   StepNum=1   Period=1   Frequency=1
           OutputCase=MODAL   StepType=Mode   StepNum=2   Period=0.1   Frequency=10

        TABLE:  "RESPONSE SPECTRUM MODAL INFORMATION"
           OutputCase="RS X"   ModalCase=MODAL   StepType=Mode   StepNum=1   Period=1   U1Amp=10
           OutputCase="RS X"   ModalCase=MODAL   StepType=Mode   StepNum=2   Period=0.1   U1Amp=2
        """;
    assertThat(alongX(read(text, text))).containsExactly(30, 40);
    assertThat(notes.warnings()).isEmpty();
  }
}
