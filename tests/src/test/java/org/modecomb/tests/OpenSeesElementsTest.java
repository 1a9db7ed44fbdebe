package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.modecomb.tests.Scripts.assertClose;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.Geometry.Shape;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** What real OpenSees's responses are said to be: their labels, quantities and places. */
class OpenSeesElementsTest {
  /** Each is an element's command without its tag and nodes. */
  private static final String IN_SPACE =
      """
      elasticBeamColumn 1 1
      forceBeamColumn 1 1
      dispBeamColumn 1 1
      mixedBeamColumn 1 1
      elasticForceBeamColumn 1 1
      timoshenkoBeamColumn 1 1
      gradientInelasticBeamColumn 1 2 0.1
      ElasticTimoshenkoBeam 3e9 1e9 0.1 1e-3 1e-3 1e-3 0.1 0.1 1
      Pipe 9 9
      twoNodeLink -mat 1 1 1 1 1 1 -dir 1 2 3 4 5 6
      elastomericBearingPlasticity 1e6 1e4 0.1 0.0 2.0 -P 1 -T 1 -My 1 -Mz 1
      flatSliderBearing 1 1e6 -P 1 -T 1 -My 1 -Mz 1
      singleFPBearing 1 2.0 1e6 -P 1 -T 1 -My 1 -Mz 1
      RJWatsonEqsBearing 1 1e6 -P 1 -Vy 1 -Vz 1 -T 1 -My 1 -Mz 1
      """;

  private static final String IN_A_PLANE =
      """
      elasticBeamColumn 1 1
      forceBeamColumn 1 1
      forceBeamColumnCBDI 1 1
      dispBeamColumn 1 1
      dispBeamColumnNL 1 1
      mixedBeamColumn 1 1
      elasticForceBeamColumn 1 1
      timoshenkoBeamColumn 1 1
      gradientInelasticBeamColumn 1 2 0.1
      ElasticTimoshenkoBeam 3e9 1e9 0.1 1e-3 0.1 1
      ModElasticBeam2d 0.1 3e9 1e-3 4.0 4.0 2.0 1
      componentElement2d 0.1 3e9 1e-3 1 1 1
      twoNodeLink -mat 1 1 1 -dir 1 2 3
      elastomericBearingPlasticity 1e6 1e4 0.1 0.0 2.0 -P 1 -Mz 1
      elastomericBearingBoucWen 1e6 1e4 0.1 0.0 2.0 1.0 0.5 0.5 -P 1 -Mz 1
      flatSliderBearing 1 1e6 -P 1 -Mz 1
      singleFPBearing 1 2.0 1e6 -P 1 -Mz 1
      RJWatsonEqsBearing 1 1e6 -P 1 -Vy 1 -Mz 1
      """;

  private static final String IN_THE_FORK =
      """
      PrismFrame -section 1 -transform 1
      ForceFrame -section 1 -transform 1
      CubicFrame -section 1 -transform 1
      """;

  /** By statics, for a cantilever of length 4 along x with the forces below at its end j. */
  private static final Map<String, Double> END_FORCES =
      Map.ofEntries(
          Map.entry("N at end j", -100.0),
          Map.entry("Vy at end j", 2.0),
          Map.entry("Vz at end j", 3.0),
          Map.entry("T at end j", 5.0),
          Map.entry("My at end j", 7.0),
          Map.entry("Mz at end j", 11.0),
          Map.entry("N at end i", 100.0),
          Map.entry("Vy at end i", -2.0),
          Map.entry("Vz at end i", -3.0),
          Map.entry("T at end i", -5.0),
          Map.entry("My at end i", -7.0 + 3 * 4),
          Map.entry("Mz at end i", -11.0 - 2 * 4));

  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  @Test
  void endForcesInSpaceAreWhereTheirLabelsSay() {
    assertLabelsObeyStatics(IN_SPACE, 3, false);
  }

  @Test
  void endForcesInAPlaneAreWhereTheirLabelsSay() {
    assertLabelsObeyStatics(IN_A_PLANE, 2, false);
  }

  @Test
  void endForcesOfTheTclForkAreWhereTheirLabelsSay() {
    assertLabelsObeyStatics(IN_THE_FORK, 3, true);
  }

  /** A mass of 2 at the end of a cantilever of length 4 gives a moment of 4 half way along. */
  @Test
  void stationsAllowForAShearOfReversedSign() {
    String beam =
        """
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.node(1, 0.0, 0.0, 0.0); ops.node(2, 4.0, 0.0, 0.0); ops.fix(1, *[1] * 6)
        ops.mass(2, 2.0, 2.0, 2.0, 0.0, 0.0, 0.0); ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
        ops.section("Elastic", 1, 3e7, 0.09, 6e-4, 7e-4, 1e7, 1e-3); ops.beamIntegration("Simpson", 1, 1, 9)
        ops.element("gradientInelasticBeamColumn", 1, 1, 2, 1, 1, 0.1)
        """;
    try (ModalModel model =
        Scripts.open(
            Scripts.python(folder, beam), notes, request -> request.withOption("stations", "3"))) {
      assertClose(Scripts.staticValue(model, "element/1/station/2/my", Axis.Z), -4, 1e-5);
      assertClose(Scripts.staticValue(model, "element/1/station/2/vz", Axis.Z), 2, 1e-5);
    }
  }

  private void assertLabelsObeyStatics(String types, int dimensions, boolean tcl) {
    List<String> elements = types.lines().toList();
    Path script = cantilevers(elements, dimensions == 3, tcl);
    try (ModalModel model =
        Scripts.open(
            script,
            notes,
            request ->
                request
                    .withModes(1)
                    .withOption("state", "end")
                    .withOption("opensees", Needs.tclOpenSees()))) {
      Map<Integer, Integer> labelled = new HashMap<>();
      for (int i = 0; i < model.responseCount(); i++) {
        if (model.place(i).type() == Place.Type.ELEMENT) {
          String about = elements.get(model.place(i).number() - 1) + ": " + model.label(i);
          assertThat(END_FORCES).as(about).containsKey(model.label(i));
          // This one element gives one of its forces with the opposite sign.
          int sign = about.matches("gradient.*Vz.*") ? -1 : 1;
          assertThat(sign * model.preload(i).orElseThrow())
              .as(about)
              .isCloseTo(END_FORCES.get(model.label(i)), within(0.1));
          labelled.merge(model.place(i).number(), 1, Integer::sum);
        }
      }
      assertThat(labelled.values()).hasSize(elements.size()).containsOnly(6 * (dimensions - 1));
    }
  }

  /** Returns a script with a loaded cantilever of each element. */
  private Path cantilevers(List<String> elements, boolean space, boolean tcl) {
    List<String> lines = new ArrayList<>();
    lines.add(space ? "model basic -ndm 3 -ndf 6" : "model basic -ndm 2 -ndf 3");
    lines.add("geomTransf Linear 1" + (space ? " 0.0 0.0 1.0" : ""));
    lines.add("section Elastic 1 3e9 0.09 6e-4 " + (space ? "7e-4 1e9 1e-3 0.8 0.8" : "1e9 0.8"));
    lines.addAll(
        List.of(
            "uniaxialMaterial Elastic 1 1e7",
            "frictionModel Coulomb 1 0.5",
            "timeSeries Linear 1"));
    if (!tcl) {
      lines.addAll(List.of("beamIntegration Lobatto 1 1 5", "beamIntegration Simpson 2 1 9"));
      lines.addAll(
          List.of("uniaxialMaterial Pipe 9 1 0.0 2e11 0.3 1e-6", "section Pipe 9 0.2 0.01"));
    }
    List<String> loads = new ArrayList<>();
    for (int tag = 1; tag <= elements.size(); tag++) {
      String across = " " + tag + ".0" + (space ? " 0.0" : "");
      lines.add("node " + tag + " 0.0" + across);
      lines.add("node " + (100 + tag) + " 4.0" + across);
      lines.add("fix " + tag + " 1 1 1" + (space ? " 1 1 1" : ""));
      lines.add(
          "element "
              + elements
                  .get(tag - 1)
                  .replaceFirst(" ", " %d %d %d ".formatted(tag, tag, 100 + tag)));
      loads.add(
          "load " + (100 + tag) + (space ? " -100.0 2.0 3.0 5.0 7.0 11.0" : " -100.0 2.0 11.0"));
    }
    lines.add("mass 101 0.0 1.0 0.0" + (space ? " 0.0 0.0 0.0" : ""));
    lines.add("pattern Plain 1 1" + (tcl ? " {" + String.join("; ", loads) + "}" : ""));
    lines.addAll(tcl ? List.of() : loads);
    lines.addAll(
        List.of(
            "system BandGeneral",
            "test FixedNumIter 5",
            "integrator LoadControl 1.0",
            "analysis Static",
            "analyze 1"));
    return tcl
        ? Scripts.write(folder.resolve("model.tcl"), String.join("\n", lines))
        : Scripts.python(
            folder,
            lines.stream().map(OpenSeesElementsTest::inPython).collect(Collectors.joining("\n")));
  }

  private static String inPython(String command) {
    String[] words = command.split(" ");
    return Arrays.stream(words)
        .skip(1)
        .map(word -> word.matches("-?\\d.*") ? word : "'" + word + "'")
        .collect(Collectors.joining(", ", "ops." + words[0] + "(", ")"));
  }

  private ModalModel open(String body) {
    return Scripts.open(Scripts.python(folder, body), notes, request -> request.withModes(1));
  }

  private static ResponseInfo response(ModalModel model, String name) {
    return model.response(Scripts.indexOf(model, name));
  }

  @Test
  void responsesSayWhatAndWhereTheyAre() {
    String springs =
        """
        ops.node(3, 4.0, 3.0); ops.fix(3, 1, 1, 1); ops.uniaxialMaterial("Elastic", 1, 1e3)
        ops.element("Truss", 2, 2, 3, 1.0, 1)
        ops.section("Elastic", 1, 3e7, 0.1, 1e-3); ops.beamIntegration("Lobatto", 1, 1, 3)
        ops.element("forceBeamColumnThermal", 3, 2, 3, 1, 1)
        """;
    try (ModalModel model = open(Scripts.FIXED_COLUMN + springs)) {
      Place member = Place.of(Place.Type.ELEMENT, 1);
      assertThat(
              List.of(
                      "node/2/rz",
                      "node/2/ax",
                      "reaction/1/fy",
                      "base/mz",
                      "element/1/localForce/6")
                  .stream()
                  .map(name -> response(model, name))
                  .map(info -> List.of(info.quantity(), info.place())))
          .containsExactly(
              List.of(Quantity.ROTATION, Place.of(Place.Type.NODE, 2).along(Axis.Z)),
              List.of(Quantity.ACCELERATION, Place.of(Place.Type.NODE, 2).along(Axis.X)),
              List.of(Quantity.FORCE, Place.of(Place.Type.SUPPORT, 1).along(Axis.Y)),
              List.of(Quantity.MOMENT, Place.of(Place.Type.BASE, 0).along(Axis.Z)),
              List.of(Quantity.MOMENT, member.along(Axis.Z).at(1)));
      assertThat(response(model, "element/2/localForce/4").label()).isEqualTo("N at end j");
      assertClose(
          Scripts.staticValue(model, "element/2/localForce/4", Axis.X),
          -250 * Scripts.staticValue(model, "node/2/ux", Axis.X),
          1e-8);
      ResponseInfo unproved = response(model, "element/3/localForce/3");
      assertThat(List.of(unproved.label(), unproved.quantity()))
          .containsExactly("", Quantity.UNKNOWN);
    }
  }

  /** A quarter circle of radius 2 starts along y and ends along x, where a mass of 3 is. */
  @Test
  void anElbowGivesTheForcesOnItsEndSections() {
    String elbow =
        """
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.node(1, 0.0, 0.0, 0.0); ops.node(2, 2.0, 2.0, 0.0); ops.fix(1, *[1] * 6)
        ops.mass(2, 3.0, 3.0, 3.0, 0.0, 0.0, 0.0)
        ops.uniaxialMaterial("Pipe", 1, 1, 0.0, 2e8, 0.3, 1e-6); ops.section("Pipe", 1, 0.2, 0.01)
        ops.element("CurvedPipe", 1, 1, 2, 1, 1, 2.0, 0.0, 0.0)
        """;
    try (ModalModel model = open(elbow)) {
      assertThat(sizes(model, Axis.X))
          .containsOnly(
              Map.entry("Vy at end i", 3L),
              Map.entry("Mz at end i", 6L),
              Map.entry("N at end j", 3L));
      assertThat(sizes(model, Axis.Z))
          .containsOnly(
              Map.entry("Vz at end i", 3L),
              Map.entry("T at end i", 6L),
              Map.entry("My at end i", 6L),
              Map.entry("Vz at end j", 3L));
      assertThat(notes.warnings()).noneMatch(warning -> warning.contains("no forces"));
    }
  }

  /** Returns the elements' static forces that do not round to zero, by their labels. */
  private static Map<String, Long> sizes(ModalModel model, Axis axis) {
    Map<String, Long> sizes = new HashMap<>();
    IntStream.range(0, model.responseCount())
        .filter(i -> model.place(i).type() == Place.Type.ELEMENT)
        .forEach(
            i ->
                sizes.put(
                    model.label(i),
                    Math.round(Math.abs(Scripts.staticValue(model, model.name(i), axis)))));
    sizes.values().removeIf(size -> size == 0);
    return sizes;
  }

  @Test
  void theGeometryHasEachOutlineAndOnlyTrueSupports() {
    String mixed =
        """
        ops.model("basic", "-ndm", 3, "-ndf", 3)
        ops.nDMaterial("ElasticIsotropic", 1, 3e7, 0.2)
        for k, (x, y) in enumerate([(0.0, 0.0), (2.0, 0.0), (2.0, 2.0), (0.0, 2.0)], 1):
            ops.node(k, x, y, 0.0); ops.node(4 + k, x, y, 1.0); ops.fix(k, 1, 1, 1)
        ops.element("stdBrick", 1, *range(1, 9), 1)
        ops.node(9, 0.5, 0.5, 2.0); ops.element("FourNodeTetrahedron", 2, 5, 6, 8, 9, 1)
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.section("ElasticMembranePlateSection", 1, 3e7, 0.2, 0.2, 0.0); ops.geomTransf("Linear", 1, 1.0, 0.0, 0.0)
        for tag, x, y, z in [(11, 5, 0, 0), (12, 7, 0, 0), (13, 7, 0, 3), (14, 5, 0, 3), (15, 9, 0, 0), (16, 5, 4, 0),
                             (17, 5, 4, 3), (20, 6, 2, 3)]:
            ops.node(tag, float(x), float(y), float(z))
            if z == 0:
                ops.fix(tag, *[1] * 6)
        ops.element("ShellMITC4", 3, 11, 12, 13, 14, 1); ops.element("ShellDKGT", 4, 12, 15, 13, 1)
        ops.element("elasticBeamColumn", 5, 16, 17, 0.1, 3e7, 1e7, 1e-3, 1e-3, 1e-3, 1)
        ops.fix(20, 0, 0, 1, 1, 1, 0); ops.rigidDiaphragm(3, 20, 13, 14, 17)
        ops.mass(20, 10.0, 10.0, 0.0, 0.0, 0.0, 35.0)
        """;
    try (ModalModel model = open(mixed)) {
      Geometry geometry = model.geometry().orElseThrow();
      assertThat(geometry.elements())
          .extracting(Geometry.Element::shape)
          .containsExactly(
              Shape.HEXAHEDRON, Shape.TETRAHEDRON, Shape.QUADRILATERAL, Shape.TRIANGLE, Shape.LINE);
      assertThat(geometry.elements().get(2).corners()).containsExactly(11, 12, 13, 14);
      assertThat(geometry.node(17)).contains(new Geometry.Node(17, 5, 4, 3));
      assertThat(geometry.supports()).containsExactly(1, 2, 3, 4, 11, 12, 15, 16);
      assertThat(
              List.of("1/stresses/1", "3/stresses/1", "3/stresses/4").stream()
                  .map(name -> response(model, "element/" + name).quantity()))
          .containsExactly(Quantity.STRESS, Quantity.FORCE_PER_LENGTH, Quantity.MOMENT_PER_LENGTH);
      assertClose(model.modes().rotationalInertia(Axis.Z).orElseThrow(), 35, 1e-9);
    }
  }
}
