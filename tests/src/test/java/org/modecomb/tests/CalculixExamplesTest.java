package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The frequency examples of Debian's calculix-ccx-test: each works, or is refused with its reason.
 */
class CalculixExamplesTest {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/calculix-ccx-test/examples/test");
  private static final Set<String> QUICK =
      Set.of(
          "beam8f",
          "beamf2",
          "beamfsh1",
          "beamptied7",
          "boxprofile",
          "damper1",
          "dloadlinIf",
          "segment",
          "shellf",
          "simplebeampipe3",
          "spring4",
          "uprofile");

  @TempDir Path folder;

  static Stream<Path> examples() throws IOException {
    Needs.ccx();
    if (!Files.isDirectory(EXAMPLES)) {
      Needs.missing("calculix-ccx-test is not in " + EXAMPLES);
    }
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files
          .filter(file -> file.toString().matches(".*\\.inp(\\.gz)?"))
          .filter(file -> Boolean.getBoolean("calculix.all") || QUICK.contains(name(file)))
          .filter(file -> text(file).toUpperCase(Locale.ROOT).contains("\n*FREQUENCY"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void worksOrIsRefusedWithItsReason(Path example) throws IOException {
    Path deck = Files.writeString(folder.resolve("example.inp"), text(example));
    Cli.Run run =
        Cli.csvRun(
            "run",
            "--model",
            deck,
            "--length-unit",
            "mm",
            "--directions",
            "x",
            "--spectrum",
            "flat:sa=1",
            "--select",
            "base/fx",
            "--rule",
            "abs");
    if (text(example).toUpperCase(Locale.ROOT).contains("*CYCLIC SYMMETRY")) {
      assertThat(run.refusal()).contains("cyclic sector");
    } else if (Set.of("damper1", "rotor").contains(name(example))) {
      assertThat(run.refusal()).contains("zero or imaginary frequency");
    } else {
      assertThat(run.peak("base/fx")).isNotNegative().isFinite();
      assertThat(run.err()).contains("checked against");
    }
  }

  private static String name(Path file) {
    return file.getFileName().toString().replaceFirst("\\..*", "");
  }

  private static String text(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
