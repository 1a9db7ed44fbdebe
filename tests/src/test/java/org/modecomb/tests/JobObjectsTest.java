package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.modecomb.engine.ModalTable;
import org.modecomb.job.Job;
import org.modecomb.job.JobResult;
import org.modecomb.motion.Accelerogram;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;

/** Records and modal tables that a program gives to a job as objects, in place of files. */
class JobObjectsTest {
  private static double number(Job job, String sheetName, int row, String column) {
    try (JobResult result = job.run(new NoteLog(), (stage, done, total) -> {})) {
      var sheet =
          result.report().sheets().stream()
              .filter(one -> one.name().equals(sheetName))
              .findFirst()
              .orElseThrow();
      List<Object> cells = new ArrayList<>();
      sheet.forEachRow(values -> cells.add(values[sheet.columns().indexOf(column)]));
      return (Double) cells.get(row);
    }
  }

  @Test
  void aTableFromArraysIsCombined() {
    ModalTable table =
        ModalTable.of(
            List.of("shear"),
            List.of(new Mode(10, 0.05), new Mode(50, 0.05)),
            Map.of(Axis.X, new double[][] {{3}, {-4}}, Axis.Y, new double[][] {{12}, {0}}));
    Job job = Job.of("combine").with("table", table).with("rule", "srss");
    assertThat(number(job, "peaks", 0, "peak")).isCloseTo(13, within(1e-12));
    assertThatThrownBy(
            () ->
                ModalTable.of(
                    List.of("shear"),
                    List.of(new Mode(10, 0.05)),
                    Map.of(Axis.X, new double[2][1])))
        .hasMessageContaining("one for each mode");
  }

  /** At zero period RotD100 is the longest acceleration vector, here 0.3 g along both axes. */
  @Test
  void recordsFromArraysAreDescribedAndPaired() {
    Accelerogram record = Accelerogram.of("pulse", 0.01, new double[] {0, -0.3, 0.1, 0});
    assertThat(number(Job.of("record").with("files", record), "record", 0, "pga")).isEqualTo(0.3);
    Job pair = Job.of("spectrum").with("spectra", List.of(record, record)).with("periods", "0");
    assertThat(number(pair, "spectrum", 0, "rotd100")).isCloseTo(0.3 * Math.sqrt(2), within(1e-12));
  }
}
