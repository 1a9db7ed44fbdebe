package org.modecomb.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;

class WorkbookTest {
  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private Path book(String... sheets) throws IOException {
    return Workbooks.write(folder.resolve("book.xlsx"), Workbooks.parts(sheets));
  }

  private static double[] column(Table table, int index) {
    return table.numbers(table.columns().get(index));
  }

  @Test
  void readsATableThatStartsAnywhereOnItsSheet() throws IOException {
    Table table =
        Table.read(book("A", "Tower\n\n||Period||Shear\n||s||kN\n||1.234||-2.5\n||0.5||7"), notes);
    assertThat(table.columns()).extracting(Column::unit).containsExactly("s", "kN");
    assertThat(column(table, 0)).containsExactly(1.234, 0.5);
    assertThat(column(table, 1)).containsExactly(-2.5, 7);
  }

  @Test
  void aPercentageIsReadAsItIsShown() throws IOException {
    Table table = Table.read(book("A", "mode|damping (%)|zeta\n1|0.05%|0.07%"), notes);
    assertThat(DampingCells.ratio(table, 0, table.columns().get(1))).isEqualTo(0.05);
    assertThat(DampingCells.ratio(table, 0, table.columns().get(2))).isEqualTo(0.07);
  }

  @ParameterizedTest
  @CsvSource({"45413@, date", "=A1*2, no saved value"})
  void refusesACellWhoseNumberIsNotWhatWasMeant(String cell, String cause) throws IOException {
    Table table = Table.read(book("A", "mode|r\n1|2\n2|" + cell), notes);
    assertThatThrownBy(() -> column(table, 1))
        .hasMessageContaining("row 3")
        .hasMessageContaining(cause);
  }

  @Test
  void takesTheOnlyVisibleSheetWithNumbers() throws IOException {
    Path file = book("Notes", "By the office", "Hidden", "a|b\n1|2", "Data", "a|b\n3|4");
    assertThat(column(Table.read(file, notes), 0)).containsExactly(3);
    assertThat(notes.assumptions()).singleElement().asString().contains("'Data'");
  }

  @Test
  void asksWhichOfSeveralSheets() throws IOException {
    Path file = book("X", "a|b\n1|2", "Y dir", "a|c\n3|4");
    assertThatThrownBy(() -> Table.read(file, notes)).hasMessageContaining("book.xlsx#X");
    assertThat(column(Table.read(folder.resolve("book.xlsx#y dir"), notes), 0)).containsExactly(3);
    assertThat(column(Table.read(file, sheet -> sheet.find("c").isPresent(), notes), 0))
        .containsExactly(3);
    assertThatThrownBy(() -> Table.read(folder.resolve("book.xlsx#Ydir"), notes))
        .hasMessageContaining("Did you mean 'Y dir'");
  }

  @Test
  void refusesAWorkbookThatIsCutShort() throws IOException {
    Path file = book("A", "a|b\n1|2");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 300));
    assertThatThrownBy(() -> Table.read(file, notes)).hasMessageContaining("cut short");
  }

  @Test
  void doesNotFollowAnExternalEntity() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "42");
    Map<String, String> parts = Workbooks.parts("A", "a|b\n1|&e;");
    parts.compute(
        "xl/worksheets/sheet1.xml",
        (name, xml) -> "<!DOCTYPE x [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + xml);
    Path file = Workbooks.write(folder.resolve("book.xlsx"), parts);
    assertThatThrownBy(() -> column(Table.read(file, notes), 1)).isInstanceOf(InputException.class);
  }
}
