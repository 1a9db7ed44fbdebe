package org.modecomb.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;

class TableTest {
  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private Table parse(String text) {
    return Table.parse("t.csv", text, notes);
  }

  private static double[][] numbers(Table table) {
    return table.columns().stream().map(table::numbers).toArray(double[][]::new);
  }

  private static void assertIsTheSample(Table table) {
    assertThat(table.columns()).extracting(Column::key).containsExactly("period", "baseshear");
    assertThat(numbers(table)).isDeepEqualTo(new double[][] {{0.5, 0.25}, {1234.5, -2}});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "period,base shear\n0.5,1234.5\n0.25,-2",
        "PERIOD;Base Shear\r\n0,5;1234,5\r\n0,25;-2\r\n;\r\n",
        "period\tbase shear\r0,5\t1.234,5\r0,25\t−2\r",
        "period, \"base shear\"\n0.5, \"1,234.5\"\n0.25, (2)",
        "period,base shear\n\"0,5\",\"1 234,5\"\n\"0,25\",2-",
        "period,\tbase shear\n0.5,\t1'234.5\n0.25,\t-2",
        "sep=;\nperiod;base shear\n5e-1;1.2345D+03\n.25;-2.",
        "Tower, block 2\nDate:,2024\n\nperiod,base shear\ns,kN\n\n0.5,1234.5\n0.25,-2\nSource: the office",
        ",,,\n,period,,base shear,\n,0.5,,1234.5,\n,0.25,,-2,",
        "Period (s)  Base shear [kN]\n---------  -----\n  0.5  1234.5\n  0.25  -2",
        "period \"base shear\"\n0,5 1234,5\n0,25 -2",
        "period\t\tbase shear\n0.5\t1234.5\n0.25\t\t\t-2",
        "# made by savetxt\n# period base_shear\n0.5 1234.5 # first\n0.25 -2",
        "| period | base shear |\n|---|---|\n| 0.5 | 1234.5 |\n| 0.25 | -2 |",
        "period,\"base\nshear\"\n0.5 s,1234.5 kN\n0.25 s,-2 kN",
        "period,base\n,shear\n0.5,1234.5\n0.25,-2",
        "period,base shear\n0.5,1234.5\nperiod,base shear\n0.25,-2,,check this",
        "Period  Base shear\n             kN\n0.5  1234.5 \n0.25  -2",
        "Period (s) Base shear (kN)\n0.5 1234.5\n0.25 -2",
        "```csv\nperiod,base shear\n0.5,1234.5\n0.25,-2\n```",
        "period_s,base shear\n０.５,1234.5\n0.25,-2",
      })
  void oneTableSavedInManyWays(String text) {
    assertIsTheSample(parse(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void encodings(String charset, boolean marked) throws IOException {
    String text = (marked ? Character.toString(0xFEFF) : "") + "Süd;m/s²\n1;2\n";
    Table table =
        Table.read(
            Files.write(folder.resolve("t"), text.getBytes(Charset.forName(charset))), notes);
    assertThat(table.columns()).extracting(Column::header).containsExactly("Süd", "m/s²");
    assertThat(notes.assumptions()).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertIsTheSample(parse("PERIOD,BASE SHEAR\n0.5,\"1,234.5\"\n0.25,-2"));
      assertThat(AccelerationUnit.parse("IN/S2")).isEqualTo(AccelerationUnit.INCHES);
      assertThat(Node.yaml("j", "LENGTH_UNIT: 1.5").get("length-unit").number()).isEqualTo(1.5);
    } finally {
      Locale.setDefault(before);
    }
  }

  static Stream<String[]> refusals() {
    return Stream.of(
        new String[] {"", "is empty"},
        new String[] {"a,b\n", "no rows of data"},
        new String[] {"a,b\n1,\n2,3", "line 2, column 'b': the cell is empty"},
        new String[] {"a,b\n,1.5\n2,3\n4,5", "line 2, column 'a': the cell is empty"},
        new String[] {"a,b\nO.5,1\n2,3\n4,5", "line 2, column 'a': 'O.5' is not a number"},
        new String[] {"a,b\n#N/A,1\n2,3\n4,5", "line 2, column 'a': '#N/A'"},
        new String[] {"a,b\nn/a,n/a\n2,3\n4,5", "line 2, column 'a'"},
        new String[] {"a,b\n1,2\n3,NaN", "'NaN' is not a number"},
        new String[] {"a,b\n1,2\n3,1e999", "'1e999' is not a number"},
        new String[] {"a,b\n1,2\n3,1f", "'1f' is not a number"},
        new String[] {"a,b\n1,2\n3,10²", "is not a number"},
        new String[] {"a,b\n1,2 kN\n3,4 N", "is not a number"},
        new String[] {"a,b\n1,2\nTotal,2", "'Total' is not a number"},
        new String[] {"a,b\n1,2\n2,3\n3,1,234.5", "line 4: the row has 3 cells"},
        new String[] {"a b c\n1 2 3\n4 6\n7 8 9", "line 3: the row has 2 cells"},
        new String[] {"a,b\n1,\"2\n3,4\n5,6", "line 2: a quotation mark"},
        new String[] {"a;b\n1;1.234\n2;5", "decimal mark or a thousands separator"},
        new String[] {"a\tb\n1\t1,234\n2\t5", "decimal mark or a thousands separator"},
        new String[] {"1,5\n2,7", "two cells, or one number"});
  }

  @ParameterizedTest
  @MethodSource
  void refusals(String text, String message) {
    assertThatThrownBy(() -> numbers(parse(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void otherNumbersSettleAnAmbiguousMark() {
    assertThat(numbers(parse("a;b\n1;1.5e3\n2;1.e-3\n3;-0.125"))[1])
        .containsExactly(1500, 0.001, -0.125);
    assertThat(numbers(parse("a;b\n0,5;1,234\n2;5"))[1]).containsExactly(1.234, 5);
    assertThat(numbers(parse("a;b\n0.5;1.234\n2;5"))[1]).containsExactly(1.234, 5);
    assertThat(notes.assumptions()).isEmpty();
    assertThat(numbers(parse("a;b\n0,5;1.234\n2;5"))[1]).containsExactly(1234, 5);
    assertThat(notes.assumptions()).singleElement().asString().contains("'1.234' was read as 1234");
  }

  @Test
  void columnsWithNoHeader() {
    Table table = parse("El Centro 1940 north south\n2688\n0,00 0,0063\n0,02 -0,0036\n0,04 0,001");
    assertThat(table.hasHeader()).isFalse();
    assertThat(table.titles()).containsExactly("El Centro 1940 north south", "2688");
    assertThat(numbers(table)[1]).containsExactly(0.0063, -0.0036, 0.001);
    assertThat(numbers(parse("0,0063\n-0,5\n0"))).isDeepEqualTo(new double[][] {{0.0063, -0.5, 0}});
  }

  @Test
  void aListOfFilesNeedsNoNumbers() {
    Table table =
        parse("My suite\nfile;event\nRSN 6.AT2;\"Imperial Valley; 1940\"\nb.AT2;Kern, CA");
    assertThat(table.text(0, table.find("Event").orElseThrow())).isEqualTo("Imperial Valley; 1940");
    assertThat(table.line(1)).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a.AT2,,Kern", "a.AT2,unknown,Kern", "a.AT2,,Kern\na.AT2,about 7,Kern", "a.AT2"})
  void aFirstRowWithNoNumberIsStillData(String first) {
    Table table =
        parse(
            "file,magnitude,event\n"
                + first
                + "\nb.AT2,6.5,Borrego\nc.AT2,6.1,Parkfield\nd.AT2,5.2,Managua");
    assertThat(table.text(0, table.find("file").orElseThrow())).isEqualTo("a.AT2");
  }

  @Test
  void headersMayBeNumbersOrSpanColumns() {
    assertThat(parse("direction,101\nx,5\ny,3").columns())
        .extracting(Column::header)
        .containsExactly("direction", "101");
    assertThat(parse("Tower,east\nperiod,101\n1,5").columns())
        .extracting(Column::header)
        .containsExactly("period", "101");
    assertThat(parse("Mode  Period  V\n      ms      kN\n1  20  5").columns())
        .extracting(Column::unit)
        .containsExactly("", "ms", "kN");
    assertThat(parse("T,0.02,0.05\n0,1,1\n1,2,1.5").columns())
        .extracting(Column::header)
        .containsExactly("T", "0.02", "0.05");
    assertThat(parse(",Base,,Top,\nmode,V,M,V,M\n1,2,3,4,5").columns())
        .extracting(Column::header)
        .containsExactly("mode", "Base V", "Base M", "Top V", "Top M");
  }

  @ParameterizedTest
  @CsvSource({
    "T (s),t,s",
    "Freq [Hz],freq,Hz",
    "Mode No.,modeno,''",
    "Sa/g,sa,g",
    "Sa in m/s2,sa,m/s2",
    "Période_s,periode,s",
    "Damping %,damping,%",
    "Sa/m/s²,sa,m/s²"
  })
  void headersWithUnits(String header, String key, String unit) {
    assertThat(Column.of(0, header, ""))
        .extracting(Column::key, Column::unit)
        .containsExactly(key, unit);
  }

  @ParameterizedTest
  @CsvSource({"1.5D-2,0.015", "-.5d+1,-5", "1.5-101,1.5e-101", "–3,-3", "+7.,7"})
  void fortranAndTypographicNumbers(String text, double value) {
    assertThat(Numbers.parse(text)).isEqualTo(value);
  }
}
