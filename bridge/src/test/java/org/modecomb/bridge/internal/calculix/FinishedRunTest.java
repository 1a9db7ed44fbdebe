package org.modecomb.bridge.internal.calculix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;

/** Reads results that ccx 2.20 wrote, so it needs no solver. */
class FinishedRunTest {
  private static final List<String> FILES = List.of("block.frd", "block.dat", "block.inp");
  private static final List<String> JUNK =
      List.of(
          "",
          "-",
          "NaN",
          "1e999",
          "9.99999E+99",
          "2147483648",
          "-1",
          "0",
          ",",
          "*",
          "\n",
          " -3\n",
          "*STEP\n",
          "*INCLUDE,INPUT=block.inp\n",
          "=",
          "\0");

  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  @BeforeEach
  void copyResults() throws IOException {
    for (String name : FILES) {
      Files.writeString(folder.resolve(name), original(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "block.inp", "block.dat", "block.inp block.dat"})
  void massIsRightWhicheverFilesAreMissing(String missing) throws IOException {
    for (String name : FILES) {
      if (missing.contains(name)) {
        Files.delete(folder.resolve(name));
      }
    }
    // Each brick weighs 471 kg. A consistent mass matrix leaves a third of the lower one free.
    assertThat(open().modes().mass(Axis.X).orElseThrow())
        .isCloseTo(471 * (1 + 1 / 3.0), withinPercentage(0.01));
  }

  @Test
  void filesSavedOnWindowsGiveTheSameModes() throws IOException {
    double expected = open().modes().participation(0, Axis.X);
    // A third digit in the exponent takes the place of the space before a positive number.
    for (String name : List.of("block.frd", "block.dat")) {
      edit(
          name,
          text ->
              text.replaceAll(" ?(\\d\\.\\d{5,7}E[+-])(\\d\\d)", "$10$2").replace("\n", "\r\n"));
    }
    Files.writeString(
        folder.resolve("block.inp"),
        "\uFEFF" + original("block.inp").toLowerCase(Locale.ROOT).replace("\n", "\r\n"),
        StandardCharsets.UTF_16LE);
    assertThat(open().modes().participation(0, Axis.X)).isEqualTo(expected);
  }

  @Test
  void numbersMayTouchAndLoseTheirE() {
    try (ResultLines lines = new ResultLines(folder.resolve("block.dat"))) {
      assertThat(lines.reals("-1.50000E+00-2.50000-101 3.00000+100-4.00000E-003", 0, 4))
          .containsExactly(-1.5, -2.5e-101, 3e100, -4e-3);
      assertThat(lines.reals("1.50000E+0012.50000E-001-3.00000E+0004.00000-1005.0", 0, 5))
          .containsExactly(15, 0.25, -3, 4e-100, 5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "block.frd|(?s) -3\\n 9999.*||is cut short",
        "block.frd|(?m)^(    2C.*)1$|$13|binary",
        "block.frd|MODAL|     |holds no modes",
        "block.frd|(1PHID +)-1|$1 2|cyclic sector",
        "block.inp|12, 0, 0.3, 2|12, 0, 0.3, 3|node 12 is elsewhere",
        "block.inp|\\*NODE FILE|*NODE FILE, GLOBAL=NO|local axes",
        "block.inp|FOOT, 1, 3|FOT, 1, 3|line 25: unknown set 'FOT'",
        "block.inp|C3D8|CAX8|axisymmetric",
        "block.inp|\\*STEP|*INCLUDE, INPUT=block.inp|include itself",
        "block.dat|(?m)^(      1 +\\S+ +)\\S+|$10.1E+01|frequencies differ"
      })
  void faultsAreNamed(String file, String pattern, @Nullable String replacement, String message)
      throws IOException {
    edit(file, text -> text.replaceAll(pattern, Objects.requireNonNullElse(replacement, "")));
    assertThatThrownBy(this::open).isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  @Test
  void factorsThatNoSecondRouteConfirmsAreRefused() throws IOException {
    Files.delete(folder.resolve("block.dat"));
    edit("block.inp", text -> text.replace("7850.", "2700."));
    assertThatThrownBy(this::open).hasMessageContaining("no two routes to them agree");
  }

  @Test
  void resultsWithoutForcesHaveBaseShearButNoReactions() throws IOException {
    edit("block.frd", text -> text.replace("FORC", "ELSE"));
    ModalModel model = open();
    assertThat(IntStream.range(0, model.responseCount()).mapToObj(model::name))
        .contains("base/fx")
        .noneMatch(name -> name.startsWith("reaction"));
    assertThat(notes.warnings()).anyMatch(warning -> warning.contains("RF"));
  }

  @Test
  void damagedFilesGiveAModelOrAClearError() throws IOException {
    Random random = new Random(20);
    int refused = 0;
    for (int trial = 0; trial < 450; trial++) {
      String name = FILES.get(trial % FILES.size());
      edit(name, text -> damage(text, random));
      try {
        ModalModel model = open();
        double[] values = new double[model.responseCount() * model.modes().count()];
        model.readModal(0, model.responseCount(), values);
        assertThat(Arrays.stream(values).allMatch(Double::isFinite)).as("trial %d", trial).isTrue();
      } catch (InputException expected) {
        refused++;
      }
      edit(name, text -> text);
    }
    assertThat(refused).isBetween(50, 400);
  }

  private static String damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int change = random.nextInt(3); change >= 0; change--) {
      int at = random.nextInt(damaged.length());
      damaged.replace(
          at,
          at + random.nextInt(random.nextBoolean() ? 3 : 60),
          JUNK.get(random.nextInt(JUNK.size())));
    }
    return damaged.toString();
  }

  private ModalModel open() {
    return new CalculixSource()
        .open(ModelRequest.of(folder.resolve("block.frd"), notes).withLengthUnit(LengthUnit.M));
  }

  private void edit(String name, UnaryOperator<String> change) throws IOException {
    Files.writeString(folder.resolve(name), change.apply(original(name)));
  }

  private static String original(String name) throws IOException {
    try (InputStream in = FinishedRunTest.class.getResourceAsStream("/calculix/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
