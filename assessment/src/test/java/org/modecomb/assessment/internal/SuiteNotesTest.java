package org.modecomb.assessment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.modecomb.spi.NoteLog;

class SuiteNotesTest {
  @Test
  void aNoteNamesItsRecordUnlessItHoldsForAll() {
    SuiteNotes alike = new SuiteNotes();
    for (String record : List.of("a", "b", "c")) {
      alike.from(record).warn("few modes");
      alike.from(record).warn("the mean period is " + record.charAt(0) % 10);
    }
    alike.from("b", "b at 15 degrees").warn("a negative square");
    NoteLog notes = new NoteLog();
    alike.passTo(notes);
    assertThat(notes.warnings())
        .containsExactly(
            "few modes",
            "the mean period is 7 (for a; other records or angles have their own values)",
            "a negative square (for b at 15 degrees; the like holds for 1 of the 3 records)");
  }
}
