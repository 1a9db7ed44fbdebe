package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Results;
import org.modecomb.engine.Spectra;
import org.modecomb.report.Report;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/**
 * The pictures of a structure and the ParaView file, on models whose shapes and peaks are given.
 */
class ReportPicturesTest {
  private static final double G = 9.80665;

  /** With ω = 1 and Γ = 1 / g under a flat 1 g, each peak is the size of its modal value. */
  private static final ModeSet ONE_MODE =
      ModeSet.of(new double[] {1}, new double[][] {{1 / G, 0, 0}}, G);

  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();
  private final List<Geometry.Node> nodes = new ArrayList<>();
  private final List<Geometry.Element> elements = new ArrayList<>();
  private final List<ResponseInfo> responses = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();

  @Test
  void aModeIsDrawnInProportionAndTheGoverningMembersAreLabelled() throws IOException {
    double[] sway = {0, 1, -2, 4};
    for (int k = 0; k < sway.length; k++) {
      node(k + 1, 0, 0, 3.0 * k, sway[k]);
    }
    member(53, 1, 2, 900);
    member(54, 2, 3, 100);
    member(55, 3, 4, 500);
    String page = page(Set.of(1));
    List<double[]> lines = pieces(picture(page, "Mode 1"));
    // The first three lines are the column at rest.
    double rest = lines.get(0)[0];
    double tip = lines.get(5)[2] - rest;
    assertThat((lines.get(3)[2] - rest) / tip).isCloseTo(0.25, within(0.01));
    assertThat((lines.get(4)[2] - rest) / tip).isCloseTo(-0.5, within(0.01));
    String moments = picture(page, "Bending moment");
    assertThat(moments)
        .containsSubsequence(
            "element 55", "500.00", "element 54", "100.00", "element 53", "900.00");
    // Members are painted from the least loaded to the most, and so darken in a grey copy too.
    assertThat(found("stroke:#(\\w{6})", moments).map(rgb -> grey(Integer.parseInt(rgb, 16))))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(page).containsPattern("element/53/my.*>0, 0, 1.5<");
  }

  @Test
  void noModeIsDrawnWhereANodeHasNoDisplacement() throws IOException {
    node(1, 0, 0, 0, 0);
    node(2, 0, 0, 3, 1);
    nodes.add(new Geometry.Node(3, 0, 0, 6));
    member(1, 1, 2, 1);
    member(2, 2, 3, 1);
    assertThat(page(Set.of(1)))
        .contains("No mode shape is drawn")
        .doesNotContain("aria-label=\"Mode 1");
  }

  @Test
  void motionAlongAStraightModelIsDrawnAcrossIt() throws IOException {
    node(1, 0, 0, 0, 0);
    node(2, 10, 0, 0, 1);
    member(1, 1, 2, 1);
    double[] moved = pieces(picture(page(Set.of(1)), "Mode 1")).get(1);
    assertThat(Math.abs(moved[3] - moved[1])).isGreaterThan(10);
  }

  @Test
  void onlyTheOuterFacesOfSolidsAreDrawn() throws IOException {
    for (int k = 0; k < 12; k++) {
      node(k + 1, k % 4 == 1 || k % 4 == 2 ? 1 : 0, k % 4 < 2 ? 0 : 1, Math.floorDiv(k, 4), k);
    }
    for (int brick = 0; brick < 2; brick++) {
      List<Integer> corners = IntStream.rangeClosed(4 * brick + 1, 4 * brick + 8).boxed().toList();
      elements.add(new Geometry.Element(brick + 1, Geometry.Shape.HEXAHEDRON, corners));
    }
    assertThat(pieces(picture(page(Set.of(1, 2, 3, 4)), "Elements"))).hasSize(10);
  }

  /** Nodes off their grid and random forces leave a bitmap no pattern to compress. */
  @Test
  void aHundredThousandMembersStayUnderFiveMegabytes() throws IOException {
    int side = 33;
    Random random = new Random(1);
    for (int n = 0; n < side * side * side; n++) {
      int[] at = {n % side, n / side % side, n / side / side};
      node(
          n,
          at[0] + random.nextDouble(),
          at[1] + random.nextDouble(),
          at[2],
          at[2] * random.nextDouble());
      for (int axis = 0, step = 1; axis < 3; axis++, step *= side) {
        if (at[axis] > 0) {
          member(
              elements.size() + 1,
              n - step,
              n,
              elements.size() == 77_776 ? 1.01 : random.nextDouble());
          Place place = Place.of(Place.Type.ELEMENT, elements.size());
          add(
              "element/" + elements.size() + "/n",
              Quantity.FORCE,
              place.along(Axis.X),
              random.nextDouble());
          add(
              "element/" + elements.size() + "/vy",
              Quantity.FORCE,
              place.along(Axis.Y),
              random.nextDouble());
        }
      }
    }
    assertThat(elements).hasSizeGreaterThan(100_000);
    String page = page(Set.of(0));
    assertThat(page.getBytes(StandardCharsets.UTF_8).length).isLessThan(5_000_000);
    String moments = picture(page, "Bending moment");
    assertThat(moments).contains("element 77777");
    String png = found("base64,([\\w+/]*)", moments).findFirst().orElseThrow();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
    assertThat(grey(image.getRGB(0, 0))).isEqualTo(255);
    assertThat(grey(image.getRGB(image.getWidth() * 2 / 5, image.getHeight() / 2))).isLessThan(110);
  }

  @Test
  void meshioReadsTheMembersPeaksOfAnOpenSeesFrame() throws IOException {
    Path frame = Needs.root().resolve("examples/opensees/frame.py");
    Cli.Run run = Scripts.flat(frame, "--out", folder).ok();
    String script =
        """
        import meshio
        mesh = meshio.read("peaks.vtu")
        tags, top = mesh.cell_data["element"][0], mesh.points[:, 2].argmax()
        assert list(mesh.cells_dict) == ["line"] and mesh.points[mesh.point_data["support"] == 1, 2].max() == 0
        assert abs(mesh.point_data["mode-1"]).max() > 0
        print(tags[0], mesh.cell_data["moment"][0][0, 1], mesh.point_data["node"][top], mesh.point_data["displacement"][top, 0])
        """;
    String[] read =
        Cli.process(folder, Map.of(), Needs.python(), "-c", script)
            .ok()
            .out()
            .strip()
            .split(" ", -1);
    String forces = "element/" + read[0] + "/localForce/";
    assertThat(Double.parseDouble(read[1]))
        .isPositive()
        .isEqualTo(Math.max(run.peak(forces + 5), run.peak(forces + 11)));
    assertThat(Double.parseDouble(read[3]))
        .isPositive()
        .isEqualTo(run.peak("node/" + read[2] + "/ux"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("shown as triangles", "aria-label=\"Mode 1", "aria-label=\"Axial force (F)");
  }

  private void node(int tag, double x, double y, double z, double sway) {
    nodes.add(new Geometry.Node(tag, x, y, z));
    add("node/" + tag + "/ux", Quantity.LENGTH, Place.of(Place.Type.NODE, tag).along(Axis.X), sway);
  }

  private void member(int tag, int from, int to, double moment) {
    elements.add(new Geometry.Element(tag, Geometry.Shape.LINE, List.of(from, to)));
    add(
        "element/" + tag + "/my",
        Quantity.MOMENT,
        Place.of(Place.Type.ELEMENT, tag).along(Axis.Y),
        moment);
  }

  private void add(String name, Quantity quantity, Place place, double value) {
    responses.add(ResponseInfo.of(name, quantity).at(place));
    values.add(value);
  }

  private String page(Set<Integer> supports) throws IOException {
    ModalModel model =
        ArrayModel.builder(ONE_MODE, responses)
            .mode(0, values.stream().mapToDouble(value -> value).toArray())
            .geometry(Geometry.of(nodes, elements, supports))
            .build();
    Results results =
        Analysis.builder(notes).spectrum(Spectra.parse("flat:sa=1", notes)).build().run(model);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report.builder().add(results).build(notes).writeHtml(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String picture(String page, String title) {
    int start = page.indexOf("aria-label=\"" + title);
    assertThat(start).as(title).isPositive();
    return page.substring(start, page.indexOf("</svg>", start));
  }

  /** Returns the coordinates on the page of each line or face, in the order of painting. */
  private static List<double[]> pieces(String picture) {
    return found("class=\"piece\"[^>]* d=\"([^\"]*)\"", picture)
        .map(path -> found("([0-9.]+)", path).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static Stream<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  /** The luma of ITU-R BT.601. */
  private static int grey(int rgb) {
    return (299 * (rgb >> 16 & 255) + 587 * (rgb >> 8 & 255) + 114 * (rgb & 255)) / 1000;
  }
}
