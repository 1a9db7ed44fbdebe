package org.modecomb.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;

/** Damaged files end in a result or in a clear refusal, and sound ones keep their numbers. */
class FuzzTest {
  private static final int TRIES = 1500;
  private static final String ALPHABET = "0123456789,,;;..\t\n\n\"\"  -+eD#%()[]{}:&*!|/\\aTsg−²";

  @TempDir Path folder;

  private static String damaged(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(8); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      String inserted =
          random.nextBoolean() ? "" : "" + ALPHABET.charAt(random.nextInt(ALPHABET.length()));
      text.replace(at, at + random.nextInt(random.nextInt(9) == 0 ? 20 : 2), inserted);
    }
    return text.toString();
  }

  private static void survives(String sample, int tries, Consumer<String> reader) {
    Random random = new Random(sample.hashCode());
    int read = 0;
    for (int i = 0; i < tries; i++) {
      String text = damaged(sample, random);
      try {
        reader.accept(text);
        read++;
      } catch (InputException e) {
        assertThat(e).as(text).hasMessageContaining("fuzz").hasMessageNotContaining("Exception");
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(read).as("damaged files that were still read").isBetween(1, tries - 1);
  }

  private static void readAll(Table table) {
    table.titles().forEach(UnitWords::accelerationsIn);
    table
        .columns()
        .forEach(
            column ->
                assertThat(Arrays.stream(table.numbers(column)).allMatch(Double::isFinite))
                    .isTrue());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title\nmode,T (s),\"a,b\"\n,s,kN\n1,0.5,-1.5D+00\n2,0.25,\"1,234.5\"\n",
        "sep=;\nf;Sa\n0,5;1.234,5\n2;5\n",
        "# T Sa\n0 0.4\n0.5 1\n2 0.25\nEnd\n",
        "a\tb\n1\t2\n3\t4\n"
      })
  void tables(String sample) {
    survives(sample, TRIES, text -> readAll(Table.parse("fuzz", text, new NoteLog())));
  }

  @Test
  void documents() {
    survives(
        "{\"a\": [1, 2e3, {\"b\": null}], \"c\": \"x\\u0041\"}",
        TRIES,
        text -> Node.json("fuzz", text).get("a").items());
    survives(
        "a: &x [1, {b: ~}]\nc:\n  - *x\n  - \"\\u0041\"\nd: |\n  text\n",
        TRIES,
        text -> Node.yaml("fuzz", text).get("a").items());
  }

  @Test
  void workbooks() {
    Map<String, String> parts = Workbooks.parts("A", "a|b\n1|0.05%\n2|0.07%");
    String sheet = "xl/worksheets/sheet1.xml";
    survives(
        parts.get(sheet),
        200,
        xml -> {
          parts.put(sheet, xml);
          try {
            readAll(Table.read(Workbooks.write(folder.resolve("fuzz.xlsx"), parts), new NoteLog()));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Property(seed = "6", tries = 1000)
  void aTableThatIsReadHasTheNumbersThatWereWritten(@ForAll long seed) {
    Random random = new Random(seed);
    String separator = List.of(",", ", ", ";", "\t", " ", "   ").get(random.nextInt(6));
    boolean comma = !separator.contains(",") && random.nextBoolean();
    int width = 2 + random.nextInt(3);
    List<BigDecimal> values =
        Stream.generate(() -> BigDecimal.valueOf(random.nextInt(20_000) - 5000, random.nextInt(5)))
            .limit(width * (1L + random.nextInt(5)))
            .toList();
    StringBuilder text =
        new StringBuilder(
            List.of("", "Results\n", "Tower 2, rev. 3\n\n", "# run 7\n").get(random.nextInt(4)));
    text.append(String.join(separator, List.of("one", "two", "three", "four").subList(0, width)));
    for (int i = 0; i < values.size(); i++) {
      text.append(i % width == 0 ? "\n" : separator)
          .append(values.get(i).toPlainString().replace('.', comma ? ',' : '.'));
    }
    try {
      Table table = Table.parse("t", text.toString(), new NoteLog());
      double[] read =
          IntStream.range(0, table.rowCount())
              .boxed()
              .flatMapToDouble(
                  row -> table.columns().stream().mapToDouble(column -> table.number(row, column)))
              .toArray();
      assertThat(read)
          .as("%s", text)
          .containsExactly(values.stream().mapToDouble(BigDecimal::doubleValue).toArray());
    } catch (InputException e) {
      assertThat(e).as("%s", text).hasMessageContaining("thousands separator");
    }
  }
}
