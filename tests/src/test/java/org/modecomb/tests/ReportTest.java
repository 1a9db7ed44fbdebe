package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.bridge.Archive;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseKind;

/** What report.html says, and how a real browser lays it out. */
class ReportTest {
  private static final Path BUILDING = Needs.root().resolve("examples/models/eccentric.json");
  private static final String HOSTILE =
      "<script>document.write('<b>')</script><img src=x>{{title}}";

  @TempDir static Path folder;
  private static String run;
  private static String assess;
  private static String hostile;
  private static String frame;

  @BeforeAll
  static void writeReports() throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"), "groups:\n  base: [base/fx, base/fy, base/mz]\n");
    run =
        report(
            "run",
            "run",
            job,
            "--model",
            BUILDING,
            "--spectrum",
            "ec8:type=1,ground=B,ag=0.3",
            "--rule",
            "cqc",
            "--rule",
            "srss",
            "--spatial",
            "cqc3:gamma=0.5",
            "--spatial",
            "100-30-30",
            "--explain",
            "base/fx");
    assess =
        report(
            "assess",
            "assess",
            "--model",
            BUILDING,
            "--record",
            noise(1) + "," + noise(2),
            "--record-unit",
            "g",
            "--dt",
            0.01,
            "--sweep",
            30,
            "--rule",
            "cqc",
            "--rule",
            "sadhu-gupta:order=1..3",
            "--select",
            "base/*",
            "--select",
            "floor/5/*");
    Scripts.flat(
            Needs.root().resolve("examples/opensees/frame.py"), "--out", folder.resolve("frame"))
        .ok();
    frame = Files.readString(folder.resolve("frame/report.html"));
    Path table =
        Files.writeString(
            folder.resolve("<b>.csv"),
            "mode,period," + HOSTILE + "," + "long".repeat(500) + "\n1,1.0,3,0\n2,0.1,4,0\n");
    hostile = report("hostile", "combine", table, "--rule", "srss", "--rule", "abs");
  }

  @Test
  void theAnswersAndTheBasisComeBeforeTheDetail() throws Exception {
    String hash =
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(BUILDING)));
    assertThat(run)
        .containsSubsequence(
            "modecomb 0.",
            "Torsion",
            "Total mass",
            "Base shear",
            "Warnings",
            "closely spaced",
            "schematic of the storey model",
            "Assumptions",
            "length in m",
            hash,
            "Der Kiureghian",
            "0.5",
            "Peaks</h2>");
  }

  @Test
  void aRunHasEveryPlotWithUnitsOnItsAxes() {
    assertThat(run)
        .contains(
            "main mode shapes",
            "with each mode marked",
            "Cumulative effective mass",
            "Correlation of the modes",
            "Storey profiles",
            "Governing peaks by each case",
            "Peaks against the angle",
            "Interaction in the group base")
        .contains(
            "Period (s)",
            "Sa (g)",
            "Cumulative mass (%)",
            "Peak (m)",
            "Peak (m/s²)",
            "Incidence (°)",
            "base/mz (10³ F·m)",
            "own unit of force")
        .doesNotContain("kN", "NaN", "null", "://");
  }

  @Test
  void anAssessmentHasItsPlotsAndCitations() {
    assertThat(assess)
        .contains(
            "Mean absolute error (%)",
            "Estimate (m/s²)",
            "Exact (F·m)",
            "Order of the peak",
            "against the angle of incidence",
            "Measured from the records",
            "Sadhu, ")
        .doesNotContain("NaN", "null");
  }

  @Test
  void usersTextStaysTextBesideItsPeak() {
    assertThat(hostile)
        .doesNotContain("<script", "<img", "<b>")
        .contains("&lt;script&gt;", "{{title}}", "table units");
    // 3 and 4 give 5 by SRSS and 7 by the absolute sum.
    assertThat(hostile).containsPattern("&lt;script&gt;.*>5.0000<.*>7.0000<");
  }

  /** One mode under a lone component goes as |cos θ|, in a curve and in its marked peak. */
  @Test
  void theAngleCurveFollowsTheCosine() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("angle.csv"), "mode,direction,period,r\n1,x,1,10\n1,y,1,0\n");
    String page = report("angle", "combine", table, "--spatial", "cqc3:gamma=0");
    Matcher curve = Pattern.compile("Incidence.*?class=\"line s0\" d=\"([^\"]*)\"").matcher(page);
    assertThat(curve.find()).isTrue();
    double[] heights =
        Pattern.compile(" ([0-9.]+)")
            .matcher(curve.group(1))
            .results()
            .mapToDouble(y -> Double.parseDouble(y.group(1)))
            .toArray();
    double zero = heights[heights.length / 2];
    for (int i = 0; i < heights.length; i++) {
      assertThat((zero - heights[i]) / (zero - heights[0]))
          .isCloseTo(Math.abs(Math.cos(Math.PI * i / (heights.length - 1))), within(0.003));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "direction,r\\nx,3\\ny,4|5.0000",
        "mode,period,r\\n1,1,0|Mode",
        "mode,period,sa,r\\n1,1,0.5,1e-30\\n2,1,0.5,1e-30|2.0000e-30",
        "mode,period,damping,sa,r\\n1,900,0,0,1e30\\n2,1e-6,0.2,0,1|1.0000e+30"
      })
  void oddTablesStillHaveAReport(String table, String expected) throws IOException {
    assertThat(
            report(
                "odd",
                "combine",
                Files.writeString(folder.resolve("odd.csv"), table.replace("\\n", "\n"))))
        .contains(expected)
        .doesNotContain("NaN", "Infinity");
  }

  /** CQC gives 0.523 for 10 and 11 rad/s at 5 %, with or without the missing mass. */
  @Test
  void theCorrelationLeavesOutMissingMass() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("pair.json"),
            "{\"type\": \"storeys\", \"length-unit\": \"m\", \"storeys\": [{\"height\": 3, \"mass\": 1, \"kx\": 100, \"ky\": 121}]}");
    assertThat(report("pair", "run", "--model", model, "--spectrum", "flat:sa=1", "--missing-mass"))
        .contains(">0.52</text>");
  }

  @Test
  void otherCommandsShowTheirTables() throws IOException {
    assertThat(report("modes", "modes", "--model", BUILDING)).contains("Cumulative mass (%)");
    assertThat(report("spectrum", "spectrum", "asce7:sds=1,sd1=0.6,tl=8"))
        .contains("Pseudo-acceleration (g)", "0.60000");
    assertThat(report("record", "record", noise(1), "--record-unit", "g", "--dt", 0.01))
        .contains("pga");
  }

  @Test
  void aMillionResponsesShowTheGoverningOnesFromASmallHeap() throws IOException {
    Path archive = folder.resolve("large.npz");
    Archive.save(new Ramp(2, 1_000_000), archive);
    Cli.process(
            folder,
            Map.of("MODECOMB_JAVA_OPTS", "-Xmx128m"),
            Cli.installation().resolve("bin/modecomb"),
            "run",
            "--model",
            archive,
            "--spectrum",
            "flat:sa=1",
            "--out",
            "large")
        .ok();
    assertThat(Files.readString(folder.resolve("large/report.html")))
        .contains("1,000,000 responses", ">node/777777/ux<")
        .doesNotContain(">node/1/ux<")
        .hasSizeLessThan(200_000);
  }

  @Test
  void thousandsOfModesAreDrawnInBlocks() throws IOException {
    Path archive = folder.resolve("dense.npz");
    Archive.save(new Ramp(1500, 3), archive);
    assertThat(report("dense", "run", "--model", archive, "--spectrum", "rg160:pga=0.3"))
        .contains("block of 25 by 25 modes", "60 of the 1,500 modes")
        .hasSizeLessThan(300_000);
  }

  @Test
  void chromiumFindsNoLabelCutOffAndRunsNothing() throws IOException {
    String script =
        Files.readString(Needs.root().resolve("tests/src/test/resources/report/measure.js"));
    // Without the page's own policy, a script that slipped through would run.
    String pages = (run + assess + hostile + frame).replaceAll("<meta http-equiv.*", "");
    Path probe =
        Files.writeString(folder.resolve("probe.html"), pages + "<script>" + script + "</script>");
    assertThat(chromium("--window-size=1000,800", "--dump-dom", probe.toUri()).out())
        .contains("foreign elements: 0; faults: []");
  }

  @Test
  void chromiumPrintsItWithNoPageLeftHalfEmpty() throws IOException {
    Path both = Files.writeString(folder.resolve("both.html"), run + frame);
    chromium(
        "--no-pdf-header-footer", "--print-to-pdf=" + folder.resolve("both.pdf"), both.toUri());
    Path pages = Files.createDirectory(folder.resolve("pages"));
    Cli.process(
            pages,
            Map.of(),
            Needs.program("pdftoppm"),
            "-r",
            30,
            "-gray",
            "-png",
            "../both.pdf",
            "page")
        .ok();
    List<Double> filled = new ArrayList<>();
    try (Stream<Path> files = Files.list(pages)) {
      for (Path file : files.sorted().toList()) {
        filled.add(filledShare(ImageIO.read(file.toFile())));
      }
    }
    assertThat(filled).hasSizeBetween(12, 26);
    assertThat(filled.subList(0, filled.size() - 1)).allMatch(share -> share > 0.55);
  }

  /** Returns how far down the printable height of a page its text reaches, above the footer. */
  private static double filledShare(BufferedImage page) {
    int margin = page.getHeight() * 7 / 100;
    int lowest =
        IntStream.range(0, page.getHeight() - margin)
            .filter(y -> IntStream.range(0, page.getWidth()).anyMatch(x -> page.getRGB(x, y) != -1))
            .max()
            .orElse(0);
    return (lowest - margin) / (page.getHeight() - 2.0 * margin);
  }

  private static Cli.Run chromium(Object... more) throws IOException {
    List<Object> command =
        new ArrayList<>(
            List.of(
                Needs.chromium(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of(more));
    return Cli.process(folder, Map.of(), command.toArray()).ok();
  }

  private static String report(String name, Object... args) throws IOException {
    Cli.run(Stream.concat(Stream.of(args), Stream.of("--out", folder.resolve(name))).toArray())
        .ok();
    return Files.readString(folder.resolve(name).resolve("report.html"));
  }

  private static Path noise(int seed) throws IOException {
    return Files.write(
        folder.resolve("noise" + seed + ".txt"),
        new Random(seed).doubles(800, -0.2, 0.2).mapToObj(Double::toString).toList());
  }

  /** A model whose responses rise to node 777777 and then fall. */
  private record Ramp(int modeCount, int responseCount) implements ModalModel {
    @Override
    public ModeSet modes() {
      return ModeSet.of(
              IntStream.range(0, modeCount).mapToDouble(j -> 5 + 0.1 * j).toArray(),
              IntStream.range(0, modeCount)
                  .mapToObj(j -> new double[] {1.0 / (j + 1), 0, 0})
                  .toArray(double[][]::new),
              9.80665)
          .withMass(1.7, 0, 0);
    }

    @Override
    public String name(int response) {
      return "node/" + (response + 1) + "/ux";
    }

    @Override
    public ResponseKind kind(int response) {
      return ResponseKind.DISPLACEMENT;
    }

    @Override
    public void readModal(int first, int count, double[] into) {
      for (int i = 0; i < modeCount * count; i++) {
        into[i] = 1e6 - Math.abs(first + i % count + 1 - 777_777);
      }
    }
  }
}
