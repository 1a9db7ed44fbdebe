package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.modecomb.spi.Axis;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.NoteLog;

/**
 * Random frames with the habits of published scripts, in random units, against K and M solved in
 * NumPy by {@code random_frames.py}. All are sound, so none may be refused or warned of. Set {@code
 * MODECOMB_SEEDS=100,500} to try 500 others, from seed 100.
 */
class RandomFramesTest {
  private static final String[] SEEDS =
      System.getenv().getOrDefault("MODECOMB_SEEDS", "0,24").split(",");

  /** Constraints that only a penalty can enforce are the least exact. */
  private static final double TOLERANCE = 3e-4;

  @TempDir static Path folder;

  @BeforeAll
  static void writeFrames() throws IOException, InterruptedException {
    Process python =
        new ProcessBuilder(
                Needs.python(),
                Scripts.resource("random_frames.py").toString(),
                folder.toString(),
                SEEDS[0],
                SEEDS[1])
            .redirectErrorStream(true)
            .start();
    byte[] output = python.getInputStream().readAllBytes();
    assertThat(output).asString(StandardCharsets.UTF_8).isEmpty();
    assertThat(python.waitFor()).isZero();
  }

  static IntStream seeds() {
    int first = Integer.parseInt(SEEDS[0]);
    return IntStream.range(first, first + Integer.parseInt(SEEDS[1]));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithNumPy(int seed) throws IOException {
    Properties expected = new Properties();
    try (Reader reader = Files.newBufferedReader(folder.resolve(seed + ".properties"))) {
      expected.load(reader);
    }
    String about = "seed " + seed + ", " + expected.getProperty("about");
    double[] omega = numbers(expected, "omega");
    LengthUnit unit = LengthUnit.valueOf(expected.getProperty("unit").toUpperCase(Locale.ROOT));
    NoteLog notes = new NoteLog();
    try (ModalModel model =
        Scripts.open(
            folder.resolve(seed + ".py"),
            notes,
            request -> request.withLengthUnit(unit).withModes(omega.length))) {
      for (int mode = 0; mode < omega.length; mode++) {
        assertThat(model.modes().omega(mode))
            .as(about)
            .isCloseTo(omega[mode], within(TOLERANCE * omega[mode]));
      }
      for (String name : expected.stringPropertyNames()) {
        if (name.contains("/")) {
          double[] values = numbers(expected, name);
          assertThat(sharesAndStatic(model, name))
              .as(name + " of " + about)
              .containsExactly(values, within(TOLERANCE * Math.abs(values[omega.length])));
        }
      }
      double axial = numbers(expected, "gravity")[0];
      double weight = model.modes().mass(Axis.X).orElseThrow() * unit.gravity();
      assertThat(model.preload(Scripts.indexOf(model, "element/1/localForce/1")).orElseThrow())
          .as(about)
          .isCloseTo(axial, within(TOLERANCE * weight / 10));
      // The one warning allowed is true: some scripts take their gravity off again.
      assertThat(notes.warnings())
          .as(about)
          .allMatch(warning -> about.contains("unloaded") && warning.contains("back to 0"));
    }
  }

  /** Returns each mode's share r Γ / ω² of the static response along x, and then that response. */
  private static double[] sharesAndStatic(ModalModel model, String name) {
    ModeSet modes = model.modes();
    double[] values = new double[modes.count() + 1];
    model.readModal(Scripts.indexOf(model, name), 1, values);
    for (int mode = 0; mode < modes.count(); mode++) {
      values[mode] *= modes.participation(mode, Axis.X) / Math.pow(modes.omega(mode), 2);
    }
    values[modes.count()] = Scripts.staticValue(model, name, Axis.X);
    return values;
  }

  private static double[] numbers(Properties properties, String key) {
    return Arrays.stream(properties.getProperty(key).split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
