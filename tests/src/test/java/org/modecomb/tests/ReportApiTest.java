package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.bridge.Archive;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Results;
import org.modecomb.engine.Spectra;
import org.modecomb.report.ForceUnit;
import org.modecomb.report.Report;
import org.modecomb.report.Sheet;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/**
 * Reports as a Java host makes them. The model is a mass of 100 on a spring, 2 above its base. At a
 * flat 0.5 g its base shear is 50 g, or 490.33 in metres.
 */
class ReportApiTest {
  private static final Place BASE = Place.of(Place.Type.BASE, 0);
  private static final List<ResponseInfo> RESPONSES =
      List.of(
          ResponseInfo.of("V", Quantity.FORCE).at(BASE.along(Axis.X)),
          ResponseInfo.of("M", Quantity.MOMENT).at(BASE.along(Axis.Y)),
          ResponseInfo.of("node/1/ux", ResponseKind.DISPLACEMENT));

  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  @Test
  void theFirstPageGivesTheMassThePeriodTheBaseShearAndItsScaling() throws IOException {
    Results results =
        analysis()
            .minimumBaseShear(Axis.X, 600)
            .baseShear(Axis.X, "V")
            .select("M")
            .build()
            .run(oscillator());
    notes.warn("mind the gap");
    String page = text(Report.builder().title("Block A").forceUnit(ForceUnit.KN).add(results));
    assertThat(page.substring(0, page.indexOf("Assumptions")))
        .containsSubsequence(
            "Block A",
            "Total mass t 100.00",
            "Its period s 0.62832",
            "Base shear kN 600.00",
            "Base shear over the weight % 61.2",
            "Base moment about the axis kN·m 1200.0",
            "Base shear before scaling kN 490.33",
            "Scale factor 1.2237",
            "Warnings mind the gap");
  }

  @ParameterizedTest
  @CsvSource({
    "kN,m,t",
    "N,m,kg",
    "N,mm,t",
    "kN,mm,kN·s²/mm",
    "kip,in,kip·s²/in",
    "lbf,ft,slug",
    "tf,m,tf·s²/m"
  })
  void aUnitOfForceNamesTheMassAndChangesNoNumber(String force, String length, String mass)
      throws IOException {
    Results results = analysis().build().run(oscillator(LengthUnit.parse(length), 10, 1000));
    Report.Builder named = Report.builder().forceUnit(ForceUnit.parse(force)).add(results);
    assertThat(text(named)).contains("Total mass " + mass + " 100.00", "M " + force + "·" + length);
    assertThat(csv(named.build(notes))).isEqualTo(csv(Report.builder().add(results).build(notes)));
  }

  /** One storey 2 high with ω = 10 drifts 0.5 g / ω², which is 2.452 % of its height. */
  @ParameterizedTest
  @CsvSource({"0.1,passes,within,0.981,yes", "0.05,fails,past,1.961,NO"})
  void theWorstDriftStandsAgainstItsLimit(
      double limit, String style, String word, String use, String mark) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("one.json"),
            "{\"type\": \"storeys\", \"length-unit\": \"m\", \"storeys\": [{\"height\": 2, \"mass\": 100, \"kx\": 10000}]}");
    Cli.run(
            "run",
            "--model",
            model,
            "--spectrum",
            "flat:sa=0.5",
            "--displacement-factor",
            4,
            "--drift-limit",
            limit,
            "--combination",
            "alone:E=3",
            "--out",
            folder.resolve("out"))
        .ok();
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .containsSubsequence(
            "class=\"verdict " + style,
            "Drift is "
                + word
                + " its limit. The worst drift ratio is 9.807 %, in storey 1 along x",
            use + " times the limit",
            "Warnings",
            "The storeys along x",
            ">490.33<",
            ">0.049033<",
            ">9.807<",
            ">" + mark + "<",
            "The envelope of the combinations",
            ">1471.0<");
  }

  @Test
  void noUnitIsGuessed() throws IOException {
    assertThat(text(Report.builder().add(analysis().build().run(oscillator()))))
        .contains("Base shear F 490.33", "F·s²/m", "node/1/ux model units")
        .doesNotContain("kN");
    assertThatThrownBy(() -> ForceUnit.parse("mN")).hasMessageContaining("N, daN, kN, MN");
    assertThat(
            Cli.run("run", Needs.root().resolve("examples/job.yaml"), "--force-unit", "t")
                .refusal())
        .contains("--force-unit", "'t'");
  }

  @Test
  void theFingerprintFollowsTheModelAndNotItsFileOrItsSpectrum() {
    String own = fingerprint(oscillator());
    assertThat(
            List.of(
                own,
                fingerprint(oscillator(LengthUnit.M, Math.nextUp(10.0), 1000)),
                fingerprint(oscillator(LengthUnit.M, 10, Math.nextUp(1000.0))),
                fingerprint(oscillator(LengthUnit.MM, 10, 1000))))
        .doesNotHaveDuplicates()
        .allMatch(hash -> hash.matches("[0-9a-f]{64}"));
    Path archive = folder.resolve("saved.npz");
    Archive.save(oscillator(), archive);
    assertThat(
            Cli.run("run", "--model", archive, "--spectrum", "flat:sa=2", "--format", "json")
                .ok()
                .out())
        .contains("\"fingerprint\":\"" + own + "\"");
  }

  @Test
  void aHostsOwnSheetGoesIntoEveryFormat() throws IOException {
    Sheet bolts =
        Sheet.of(
            "bolts",
            "Bolts",
            List.of("mark", "use"),
            rows -> rows.accept(Sheet.row("=B1", 0.8125)));
    Report report = Report.builder().fact("client", "<Port>").add(bolts).build(notes);
    assertThat(report.writeFolder(folder))
        .extracting(file -> file.getFileName().toString())
        .containsExactly("bolts.csv", "report.html", "results.json");
    assertThat(folder.resolve("bolts.csv")).hasContent("mark,use\n'=B1,0.8125");
    assertThat(Files.readString(folder.resolve("results.json")))
        .contains("{\"mark\":\"=B1\",\"use\":0.8125}");
    assertThat(Files.readString(folder.resolve("report.html"))).contains("&lt;Port&gt;", "0.81250");
    assertThat(bolts.select(List.of("use")).rounded(1, column -> true).toText())
        .endsWith("use\n0.8\n");
    assertThatThrownBy(() -> Report.builder().add(bolts).add(bolts).build(notes))
        .hasMessageContaining("'bolts'");
    assertThatThrownBy(() -> Sheet.of("../up", "", List.of(), rows -> {}))
        .hasMessageContaining("../up");
  }

  @Test
  void aTitleCannotLeaveItsPlaceInThePageOrTheStyleSheet() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report.builder().title("\"; } </style><b>Süd").build(notes).writeHtml(out);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .containsOnlyOnce("</style>")
        .doesNotContain("<b>")
        .contains("&lt;b&gt;Süd</h1>");
  }

  @Test
  void anInterruptStopsTheWritingAndLeavesNoFile() throws InterruptedException {
    Sheet endless =
        Sheet.of(
            "endless", "", List.of("n"), rows -> Stream.generate(() -> Sheet.row(1)).forEach(rows));
    Interrupts.assertStops(
        100, () -> Report.builder().add(endless).build(notes).writeFolder(folder));
    assertThat(folder).isEmptyDirectory();
  }

  private Analysis.Builder analysis() {
    return Analysis.builder(notes).spectrum(Spectra.parse("flat:sa=0.5", notes));
  }

  private static ModalModel oscillator() {
    return oscillator(LengthUnit.M, 10, 1000);
  }

  /** The mass-normalised shape is 0.1, so Γ is 10 and the mode's shear is m ω² × 0.1. */
  private static ModalModel oscillator(LengthUnit unit, double omega, double shear) {
    ModeSet modes =
        ModeSet.of(new double[] {omega}, new double[][] {{10, 0, 0}}, unit.gravity())
            .withMass(100, 0, 0)
            .withTotalMass(100, 0, 0);
    return ArrayModel.builder(modes, RESPONSES).mode(0, new double[] {shear, 2000, 0.1}).build();
  }

  private String fingerprint(ModalModel model) {
    return Report.builder()
        .add(analysis().build().run(model))
        .build(notes)
        .modelFingerprint()
        .orElseThrow();
  }

  private static String csv(Report report) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.sheet("peaks").writeCsv(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Returns the page as a reader sees it, without its tags. */
  private String text(Report.Builder report) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.build(notes).writeHtml(out);
    return out.toString(StandardCharsets.UTF_8).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }
}
