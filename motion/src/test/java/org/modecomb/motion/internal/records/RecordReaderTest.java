package org.modecomb.motion.internal.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.MotionReader;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;

class RecordReaderTest {
  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private List<Accelerogram> read(String text, String keys, Map<String, String> options)
      throws IOException {
    Files.writeString(folder.resolve("motion.txt"), text);
    MotionReader reader = MotionReader.standard().withFolder(folder);
    if (options.containsKey("dt")) {
      reader = reader.withDt(Double.parseDouble(options.get("dt")));
    }
    if (options.containsKey("record-unit")) {
      reader = reader.withRecordUnit(AccelerationUnit.parse(options.get("record-unit")));
    }
    return reader.entry("motion.txt" + keys).read(notes).components();
  }

  private AbstractThrowableAssert<?, ?> refusal(String text, String keys) {
    return assertThatThrownBy(() -> read(text, keys, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("motion.txt");
  }

  private static String sample(String format) {
    return SampleFiles.all().get(format);
  }

  static Stream<String> formats() {
    return SampleFiles.all().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void everyFormatGivesTheSameMotionHoweverItIsSaved(String format) throws IOException {
    String text = sample(format);
    for (String saved :
        List.of(
            text,
            "\uFEFF" + text.replace("\n", "\r\n"),
            "\n" + text + "\n\n",
            text.stripTrailing())) {
      Accelerogram motion = read(saved, ":channel=1", Map.of()).get(0);
      assertThat(motion.dt()).isEqualTo(0.01);
      assertThat(motion.samples()).containsExactly(SampleFiles.G, within(1e-7));
    }
    assertThat(notes.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"peer", "peer-numbers-first", "cosmos", "smc", "esm", "knet"})
  void aTruncatedFileIsRefused(String format) {
    String text = sample(format);
    refusal(text.substring(0, text.length() - 120), "").hasMessageContaining("truncated");
  }

  @Test
  void aCutInsideTheLastExponentIsRefused() {
    String text = sample("peer").stripTrailing();
    refusal(text.substring(0, text.length() - 4), "")
        .hasMessageContaining("truncated inside its last value");
  }

  @Test
  void valuesBeyondTheCountAreRefusedUnlessTheyAreZeros() throws IOException {
    refusal(sample("peer") + " 0.5\n", "")
        .hasMessageContaining("promises 40 values, but it holds 41");
    assertThat(read(sample("peer") + " 0.0 0.0\n", "", Map.of()).get(0).points()).isEqualTo(40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "peer | ACCELERATION TIME SERIES IN UNITS OF G | VELOCITY TIME SERIES IN UNITS OF CM/S | velocity",
        "peer | ACCELERATION TIME SERIES IN UNITS OF G | DISPLACEMENT TIME HISTORY IN UNITS OF CM | displacement",
        "peer | UNITS OF G | UNITS OF CM/SEC | velocity",
        "smc | 2 CORRECTED ACCELEROGRAM | 3 VELOCITY | velocity",
        "esm | ACCELERATION | VELOCITY | velocity",
        "esm | ACCELERATION | ACCELERATION RESPONSE SPECTRUM | a spectrum",
        "cosmos | acceleration | velocity | velocity",
        "columns | Acc (m/s2) | Ground (cm/s) | velocity",
        "columns | Time [ms] | Period (s) | a spectrum",
        "running | Acceleration in g | Velocity | velocity"
      })
  void anotherQuantityIsRefusedByName(String format, String from, String to, String quantity) {
    refusal(sample(format).replace(from, to), "").hasMessageContaining("holds " + quantity);
  }

  @Test
  void aStepAndAUnitAreAskedForAndNeverGuessed() throws IOException {
    String bare = SampleFiles.block(100, "%.6f", 1);
    refusal(bare, "").hasMessageContainingAll("--dt", "--record-unit");
    refusal("Peak acceleration 0.1 g\n" + bare, ":dt=0.01").hasMessageContaining("--record-unit");
    Accelerogram motion = read(bare, ":scale=2", Map.of("dt", "0.005", "record-unit", "%g")).get(0);
    assertThat(motion.dt()).isEqualTo(0.005);
    assertThat(motion.pga()).isCloseTo(0.2, within(1e-12));
  }

  @Test
  void theFileOverrulesAnOptionButNotItsOwnKey() throws IOException {
    assertThat(read(sample("peer"), "", Map.of("record-unit", "m/s2")).get(0).pga()).isEqualTo(0.1);
    assertThat(notes.warnings()).singleElement().asString().contains("its own unit, g");
    refusal(sample("peer"), ":dt=0.02").hasMessageContaining("its own time step");
  }

  @Test
  void oneOfSeveralChannelsMustBePicked() throws IOException {
    refusal(sample("csmip"), "").hasMessageContaining("1 (90 Deg), 2 (Up)");
    refusal(sample("csmip"), ":channel=3").hasMessageContaining("from 1 to 2");
    assertThat(read(sample("csmip"), ":channel=2+1", Map.of()))
        .extracting(Accelerogram::name)
        .containsExactly("motion.txt:channel=2", "motion.txt:channel=1");
  }

  @Test
  void columnsAreNotTakenForRunningValues() throws IOException {
    String text =
        Arrays.stream(SampleFiles.G)
            .mapToObj(a -> a + " " + (0.02 - a) + " " + a / 2 + "\n")
            .collect(Collectors.joining());
    assertThat(read(text, ":channel=3,dt=0.01,unit=g", Map.of()).get(0).pga()).isEqualTo(0.05);
    assertThat(read(text, ":layout=rows,dt=0.01,unit=g", Map.of()).get(0).points()).isEqualTo(120);
  }

  @Test
  void aLostRowOrABadValueIsRefusedWithItsLine() {
    refusal(sample("columns").replaceFirst("\n200;[^\n]*", ""), "")
        .hasMessageContainingAll("line 22", "uneven");
    refusal(sample("peer").replaceFirst("-1.0000000E-01", "NaN"), "")
        .hasMessageContaining("line 6");
  }

  @Test
  void aListOfRecordsMayHoldCommasInNamesAndValues() throws IOException {
    Files.writeString(folder.resolve("Kobe, Japan.txt"), "");
    Files.writeString(folder.resolve("b.txt"), "");
    assertThat(RecordSpec.parseList("Kobe, Japan.txt:channel=2,unit=m/s2,b.txt", folder))
        .containsExactly(
            new RecordSpec(
                folder.resolve("Kobe, Japan.txt"), Map.of("channel", "2", "unit", "m/s2")),
            new RecordSpec(folder.resolve("b.txt"), Map.of()));
  }

  @Test
  void damagedFilesEndInAResultOrAClearError() throws IOException {
    SplittableRandom random = new SplittableRandom(10);
    List<String> pieces =
        List.of(
            "",
            "-",
            ".",
            "\n",
            " ",
            "E",
            "9999999999",
            "1e308",
            "0",
            "NaN",
            ",",
            "(",
            "\u2212",
            "\t",
            "-0");
    int read = 0;
    int refused = 0;
    for (String text : SampleFiles.all().values()) {
      for (int trial = 0; trial < 150; trial++) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
          int at =
              random.nextInt(
                  1 + (random.nextBoolean() ? damaged.length() : Math.min(200, damaged.length())));
          damaged.replace(
              at,
              at + (random.nextInt(8) == 0 ? 5000 : random.nextInt(6)),
              pieces.get(random.nextInt(pieces.size())));
        }
        try {
          Accelerogram motion =
              read(damaged.toString(), ":channel=1", Map.of("dt", "0.01", "record-unit", "g"))
                  .get(0);
          assertThat(motion.spectrum().acceleration(0.3, 0.05)).isFinite();
          read++;
        } catch (InputException e) {
          assertThat(e).hasMessageContaining("motion.txt");
          refused++;
        }
      }
    }
    assertThat(Math.min(read, refused)).isGreaterThan(200);
  }
}
