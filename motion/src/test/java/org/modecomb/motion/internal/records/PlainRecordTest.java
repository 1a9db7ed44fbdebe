package org.modecomb.motion.internal.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.MotionReader;
import org.modecomb.spi.InputException;
import org.modecomb.spi.NoteLog;

/**
 * Records in no named format. Each file is written here from one known motion, of 400 samples at
 * 0.005 s, and must give that motion back or be refused.
 */
class PlainRecordTest {
  private static final double DT = 0.005;
  private static final double[] G =
      IntStream.range(0, 400)
          .mapToDouble(i -> 0.3 * Math.sin(0.21 * i) * Math.sin(Math.PI * i / 400))
          .toArray();

  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private List<Accelerogram> read(String text, String keys) throws IOException {
    Files.writeString(folder.resolve("motion.txt"), text);
    return MotionReader.standard().withFolder(folder).channels("motion.txt" + keys, notes);
  }

  private void assertIsTheMotion(String text, String keys) throws IOException {
    List<Accelerogram> channels = read(text, keys);
    assertThat(channels).hasSize(1);
    assertThat(channels.get(0).dt()).isCloseTo(DT, within(1e-12));
    assertThat(channels.get(0).samples()).containsExactly(G, within(1e-6));
  }

  private void assertRefused(String text, String keys, String... words) {
    assertThatThrownBy(() -> read(text, keys))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  /** Formats each sample's value and time, so many to a line. */
  private static String values(String format, int perLine, IntToDoubleFunction time) {
    return IntStream.range(0, G.length)
        .mapToObj(
            i ->
                String.format(Locale.ROOT, format, G[i], time.applyAsDouble(i))
                    + ((i + 1) % perLine == 0 ? "\n" : ""))
        .collect(Collectors.joining());
  }

  private static String values(String format, int perLine) {
    return values(format, perLine, i -> i * DT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "400 0.005\n",
        "a title\n0.005\t400\n",
        "400\n0.005\n",
        "400, 0.0050\n",
        "1 400 .005\n",
        "400 0.005 points, step\n",
        "\n400  5.0E-03\n\n"
      })
  void aCountAndAStepAboveTheValuesAreNoSamples(String header) throws IOException {
    for (int perLine : new int[] {1, 2, 5, 8}) {
      assertIsTheMotion(header + values("%12.7f", perLine), ":unit=g");
    }
    assertIsTheMotion(header + values("%2$.3f %1$.7f", 1), ":unit=g");
  }

  @Test
  void aCountAloneIsNoSample() throws IOException {
    assertIsTheMotion("400\n" + values("%.7f", 1), ":unit=g,dt=0.005");
  }

  @Test
  void aWrongCountIsRefused() {
    assertRefused("500 0.005\n" + values("%.7f", 1), ":unit=g", "truncated", "500", "400");
    assertRefused("Number of samples: 300\n" + values("%.7f", 1), ":unit=g,dt=0.005", "300", "400");
    assertRefused("500\n0.005\n" + values("%s", 1), ":unit=g,dt=0.005", "line 1", "skip=");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sampling rate: 200 Hz\nUnits: g",
        "# Tasa de muestreo: 200.000 muestras/seg\n# Numero total de muestras: 400\n# Unidades: g",
        "SAMPLING INTERVAL (sec): 0.005000\nNUMBER OF DATA : 400\nData units : g\nMax. acceleration (gal): 294",
        "UNCORRECTED ACCELERATION  UNIT: G\nNO. OF POINTS: 400  EQUALLY SPACED INTERVALS OF: 0.005 SEC",
        "Origin Time 01/01/2000\nLat. 30.0 N\nSampling Rate 200 Hz\nTime history in g",
        "Time step (ms) = 5\nAcceleration (g)",
        "dt = 0,005 s; unit = g"
      })
  void aStatedStepAndUnitAreRead(String header) throws IOException {
    assertIsTheMotion(header + "\n" + values("%.7f", 1), "");
    assertIsTheMotion(header + "\n" + values("%12.7f", 8), "");
  }

  @Test
  void aDoubtfulStepOrUnitIsAskedFor() {
    String body = values("%.7f", 1);
    assertRefused("dt = 0.01 as recorded\nnow dt = 0.005\nUnits: g\n" + body, "", "--dt");
    assertRefused("dt = 0.005\nMaximum acceleration (g): 0.3\n" + body, "", "--record-unit");
    assertRefused("dt = 0.005\nUnits are g/10 (g)\n" + body, "", "--record-unit");
    assertThat(notes.warnings()).singleElement().asString().contains("factor");
  }

  /** Headers of whole and real numbers, of any width, as agencies write them. */
  @Test
  void aHeaderOfNumbersIsNeverReadAsSamples() throws IOException {
    SplittableRandom random = new SplittableRandom(5);
    for (int trial = 0; trial < 150; trial++) {
      int perLine = new int[] {1, 4, 5, 8, 10}[random.nextInt(5)];
      StringBuilder header = new StringBuilder(random.nextBoolean() ? "Station NONE\n" : "");
      for (int line = random.nextInt(1, 12); line > 0; line--) {
        String format = random.nextBoolean() ? "%8.0f" : "%10.3f";
        for (int n = random.nextBoolean() ? perLine : random.nextInt(1, 15); n > 0; n--) {
          header.append(
              String.format(Locale.ROOT, format, Math.pow(10, random.nextDouble(0, 3.3))));
        }
        header.append(random.nextInt(8) == 0 ? "\nsome text\nand more\n" : "\n");
      }
      String text = header + values(random.nextBoolean() ? "%12.7f" : "%15.6E", perLine);
      List<Accelerogram> channels;
      try {
        channels = read(text, ":unit=g,dt=0.005");
      } catch (InputException refusal) {
        channels = read(text, ":unit=g,dt=0.005,skip=" + header.toString().lines().count());
      }
      assertThat(channels).as(header.toString()).hasSize(1);
      assertThat(channels.get(0).samples()).as(header.toString()).containsExactly(G, within(1e-6));
    }
  }

  @Test
  void severalBlocksAreNotReadAsOne() {
    String rows = values("%12.7f", 8);
    assertRefused(
        "North\n" + rows + "East\ncomponent\n" + rows, ":unit=g,dt=0.005", "several blocks");
    String column = values("%.7f", 1);
    assertRefused(
        "# North\n" + column + "# East\n" + column, ":unit=g,dt=0.005", "line 402", "comment");
  }

  @Test
  void timesAmongTheValuesAreNoSamples() throws IOException {
    assertIsTheMotion(values("%2$8.3f%1$11.7f", 5), ":unit=g");
    String stamped =
        IntStream.range(0, G.length)
            .mapToObj(i -> (i % 8 == 0 ? "\n" + (float) (i * DT) : "") + " " + G[i])
            .collect(Collectors.joining());
    assertIsTheMotion(stamped, ":unit=g,layout=rows");
  }

  @Test
  void timesWithTooFewDigitsStillGiveTheStep() throws IOException {
    assertIsTheMotion(values("%2$.4e %1$.7f", 1, i -> 99.5 + i * DT), ":unit=g");
    assertIsTheMotion(values("%2$.2f %1$.7f", 1), ":unit=g");
    assertRefused(values("%2$.3f %1$.7f", 1, i -> (i < 200 ? i : i + 1) * DT), ":unit=g", "uneven");
  }

  @Test
  void aRecordIsFoundBesideOtherTables() throws IOException {
    String[] rows = values("%2$.3f,%1$.7f,0.001", 1).split("\n", -1);
    IntStream.range(0, 4).forEach(i -> rows[i] += ",," + (i + 1) + ",0.5");
    assertIsTheMotion(
        "Time (sec),Accel (g),Strain (%),,Period (sec),PSA (g)\n" + String.join("\n", rows), "");
  }

  @Test
  void recordsSideBySideKeepTheirOwnSteps() throws IOException {
    assertThat(
            read(
                "Time (s),A (g),Time (s),B (g)\n0,0.1,0,-0.2\n0.01,-0.1,0.02,0.2\n0.02,0,0.04,0\n0.03,0,,\n",
                ""))
        .extracting(one -> one.points() + " at " + one.dt())
        .containsExactly("4 at 0.01", "3 at 0.02");
  }

  @Test
  void knownFormatsThatAreNotReadAreNamed() throws IOException {
    assertRefused("* VOL1DS FILE: 0000/01\n" + values("%12.7f", 10), ":unit=g,dt=0.005", "BHRC");
    assertRefused(
        "TIMESERIES XX_NONE__HNZ_D, 400 samples, 200 sps\n" + values("%12.7f", 5), "", "SLIST");
    Files.write(
        folder.resolve("a.sac"),
        ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN).putInt(304, 6).array());
    assertThatThrownBy(() -> MotionReader.standard().withFolder(folder).spectrum("a.sac", notes))
        .hasMessageContaining("SAC format");
  }
}
