package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.OpenSees;
import org.modecomb.spi.Axis;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.StaticCase;

/** Each support's responses, as read from real OpenSees. */
class OpenSeesSupportsTest {
  /** A portal frame with consistent mass, on a clamp at node 1 and a pin at node 7. */
  private static final String PORTAL =
      """
      ops.model("basic", "-ndm", 2, "-ndf", 3)
      ops.geomTransf("Linear", 1)
      for n, (x, y) in enumerate([(0, 0), (0, 2), (0, 4), (3, 4), (6, 4), (6, 2), (6, 0)], 1):
          ops.node(n, float(x), float(y))
      for n in range(1, 7):
          ops.element("elasticBeamColumn", n, n, n + 1, 0.01, 2e8, 1e-4, 1, "-mass", 0.5, "-cMass")
      ops.fix(1, 1, 1, 1)
      ops.fix(7, 1, 1, 0)
      """;

  /** Support k moves by A (sin Ωt − ½ sin 2Ωt), which starts from rest. */
  private static final String TRANSIENT =
      """
      import math
      ops.pattern("MultipleSupport", 1)
      for k, (node, dof, size, w) in enumerate([(1, 1, 0.01, 9.0), (7, 1, -0.02, 6.0), (7, 2, 0.005, 13.0)], 1):
          ops.remove("sp", node, dof)
          ts = [i * 1e-4 for i in range(6002)]
          for n, values in enumerate([
                  [math.sin(w * t) - math.sin(2 * w * t) / 2 for t in ts],
                  [w * (math.cos(w * t) - math.cos(2 * w * t)) for t in ts],
                  [w * w * (2 * math.sin(2 * w * t) - math.sin(w * t)) for t in ts]]):
              ops.timeSeries("Path", 10 * k + n, "-dt", 1e-4, "-values", *values, "-factor", size)
          ops.groundMotion(k, "Plain", "-disp", 10 * k, "-vel", 10 * k + 1, "-accel", 10 * k + 2)
          ops.imposedMotion(node, dof, k)
      ops.constraints("Transformation"); ops.numberer("RCM"); ops.system("BandGeneral")
      ops.algorithm("Linear"); ops.integrator("Newmark", 0.5, 0.25); ops.analysis("Transient")
      print("time,node/3/ux,node/4/uy,node/3/ax,element/1/localForce/3,reaction/1/fx,reaction/7/fy")
      for _ in range(30):
          assert ops.analyze(200, 1e-4) == 0
          ops.reactions("-dynamic")
          print(ops.getTime(), ops.nodeDisp(3, 1), ops.nodeDisp(4, 2), ops.nodeAccel(3, 1),
                ops.eleResponse(1, "localForce")[2], ops.nodeReaction(1, 1), ops.nodeReaction(7, 2), sep=",")
      """;

  private record Harmonic(int node, Axis axis, double size, double omega) {}

  @TempDir Path folder;

  @Test
  void superpositionFollowsAMultipleSupportTransient() {
    List<Map<String, String>> direct =
        Cli.process(
                folder,
                Map.of(),
                Needs.python(),
                Scripts.python(folder.resolve("direct"), PORTAL + TRANSIENT))
            .rows();
    List<Harmonic> motions =
        Stream.of(
                new Harmonic(1, Axis.X, 0.01, 9),
                new Harmonic(7, Axis.X, -0.02, 6),
                new Harmonic(7, Axis.Y, 0.005, 13))
            .flatMap(
                h -> Stream.of(h, new Harmonic(h.node(), h.axis(), -h.size() / 2, 2 * h.omega())))
            .toList();
    assertThat(direct).hasSize(30);
    try (ModalModel model =
        Scripts.open(
            Scripts.python(folder, PORTAL),
            new NoteLog(),
            r -> r.withModes(12).withSupports(List.of(Set.of(1), Set.of(7))))) {
      for (String name : direct.get(0).keySet().stream().skip(1).toList()) {
        double[] expected =
            direct.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
        double[] actual =
            direct.stream()
                .mapToDouble(
                    row ->
                        motions.stream()
                            .mapToDouble(
                                h -> history(model, name, h, Double.parseDouble(row.get("time"))))
                            .sum())
                .toArray();
        double peak = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(actual)
            .as(name)
            .containsExactly(expected, within((name.contains("/u") ? 1e-4 : 2e-3) * peak));
      }
    }
  }

  /** z = a u − b ü + Σ r Γ (s + ü / ω²), with s the closed form of an undamped oscillator. */
  private static double history(ModalModel model, String name, Harmonic motion, double time) {
    int input = input(model, motion.node(), motion.axis());
    double forcing = motion.omega();
    double moved = motion.size() * Math.sin(forcing * time);
    double accelerated = -forcing * forcing * moved;
    double[] modal = new double[model.modes().count()];
    model.readModal(Scripts.indexOf(model, name), 1, modal);
    double inertial = -value(model, name, StaticCase.Type.SUPPORT_INERTIA, input) * accelerated;
    for (int j = 0; j < modal.length; j++) {
      double w = model.modes().omega(j);
      double s =
          forcing
              * forcing
              / (w * w - forcing * forcing)
              * (moved - motion.size() * forcing / w * Math.sin(w * time));
      inertial +=
          modal[j]
              * model.supportInputs().get(input).participation(j)
              * (s + accelerated / (w * w));
    }
    // An absolute acceleration is stored with the sign of the inertia force that it causes.
    return value(model, name, StaticCase.Type.SUPPORT_MOVEMENT, input) * moved
        + (name.endsWith("/ax") ? -inertial : inertial);
  }

  private static int input(ModalModel model, int node, Axis axis) {
    return model
        .supportInputs()
        .indexOf(
            model.supportInputs().stream()
                .filter(one -> one.axis() == axis && one.nodes().contains(node))
                .findFirst()
                .orElseThrow());
  }

  private static double value(ModalModel model, String name, StaticCase.Type type, int input) {
    double[] value = new double[1];
    model.readCase(
        model.staticCases().indexOf(new StaticCase(type, input)),
        Scripts.indexOf(model, name),
        1,
        value);
    return value[0];
  }

  private Cli.Run run(String command, Path model, String supports, Object... more) {
    Path job =
        Scripts.write(
            folder.resolve("job.yaml"),
            "length-unit: m\nspectrum: flat:sa=1\nsupports:\n" + supports);
    Stream<Object> solver =
        model.toString().endsWith(".tcl")
            ? Stream.of("--opensees", Needs.tclOpenSees())
            : model.toString().endsWith(".py")
                ? Stream.of("--python", Needs.python(), "--source-option", "transport=pipe")
                : Stream.of();
    return Cli.csvRun(
        Stream.of(Stream.<Object>of(command, job, "--model", model), solver, Stream.of(more))
            .flatMap(s -> s)
            .toArray());
  }

  /**
   * A beam of 6 m between two clamps, with EI = 20000. Node 3 is held in the way under test. By
   * slope-deflection, a settlement δ gives the shear 12 EI δ / L³, and δ / 2 at midspan.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ops.fix(3, 1, 1, 1); far = 3",
        "ops.node(9, 6.0, 0.0); ops.fix(9, 1, 1, 1); ops.equalDOF(9, 3, 1, 2, 3); far = 9",
        "ops.node(9, 7.0, -1.0); ops.fix(9, 1, 1, 1); ops.rigidLink('beam', 9, 3); far = 9",
        "ops.node(9, 6.0, 0.0); ops.fix(9, 1, 1, 1); ops.equalDOF(3, 9, 1, 2, 3); far = 9",
        "ops.node(8, 6.0, 0.0); ops.node(9, 6.0, 0.0); ops.fix(9, 1, 1, 1); ops.equalDOF(9, 8, 1, 2, 3); ops.equalDOF(8, 3, 1, 2, 3); far = 9",
        "ops.node(9, 6.0, 0.0); ops.fix(9, 1, 1, 1); ops.fix(3, 1, 0, 1); ops.equalDOF(9, 3, 2); far = 9",
        "ops.node(9, 6.0, 0.0); ops.fix(9, 1, 1, 1); ops.uniaxialMaterial('Elastic', 1, 1e12); ops.element('zeroLength', 9, 9, 3, '-mat', 1, 1, 1, '-dir', 1, 2, 3); far = 9",
        "ops.fix(3, 1, 0, 1); ops.sp(3, 2, -0.002); far = 3"
      })
  void aSettlementIsRightHoweverTheSupportIsHeld(String held) {
    String beam =
        """
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)
        ops.node(1, 0.0, 0.0); ops.node(2, 3.0, 0.0, "-mass", 0.0, 2.0, 0.0); ops.node(3, 6.0, 0.0)
        ops.section("Elastic", 1, 2e8, 0.01, 1e-4); ops.beamIntegration("Lobatto", 1, 1, 4)
        ops.element("forceBeamColumn", 1, 1, 2, 1, 1); ops.element("forceBeamColumn", 2, 2, 3, 1, 1)
        ops.fix(1, 1, 1, 1)
        ops.timeSeries("Linear", 1); ops.pattern("Plain", 1, 1); ops.load(2, 0.0, -20.0, 0.0)
        """;
    String far = held.substring(held.length() - 1);
    String analyse =
        held.contains("ops.sp(")
            ? Scripts.ANALYSE.replace("constraints(\"Plain", "constraints(\"Transformation")
            : "";
    Cli.Run run =
        run(
            "run",
            Scripts.python(folder, beam + held + "\n" + analyse),
            "  near: {nodes: [1], spectrum-z: 'flat:sa=1'}\n  far: {nodes: [%s], spectrum-z: 'flat:sa=2', displacement: {y: 0.01}}"
                .formatted(far),
            "--directions",
            "y");
    double shear = 12 * 20000 * 0.01 / 216;
    for (String name :
        List.of("reaction/1/fy", "reaction/" + far + "/fy", "element/2/localForce/2")) {
      Scripts.assertClose(run.number("anchor", "response", name), shear, 1e-4);
      // Each support gives the mass half of its own acceleration, and takes half of the force.
      Scripts.assertClose(
          run.number("inertial", "response", name), 2 * Scripts.G * Math.hypot(0.5, 1) / 2, 1e-4);
    }
    Scripts.assertClose(run.number("anchor", "response", "node/2/uy"), 0.005, 1e-4);
  }

  /** Two masses of 1 between three springs of 100: ω² is 100 and 300, and Γ is √½ and ±√½ / 3. */
  private static final String CHAIN_IN_TCL =
      """
      model basic -ndm 1 -ndf 1
      foreach n {1 2 3 4} { node $n 0.0 }
      mass 2 1.0; mass 3 1.0
      fix 1 1; fix 4 1
      uniaxialMaterial Elastic 1 100.0
      foreach n {1 2 3} { element zeroLength $n $n [expr $n + 1] -mat 1 -dir 1 }
      """;

  @Test
  void keepsAnAntisymmetricModeThatUniformMotionWouldNotNeed() {
    // A soft middle spring puts nearly half of each support's mass in the second mode.
    Path model =
        Scripts.write(
            folder.resolve("chain.tcl"),
            CHAIN_IN_TCL.replace(
                "foreach n {1 2 3} {",
                "uniaxialMaterial Elastic 2 10.0\nelement zeroLength 2 2 3 -mat 2 -dir 1\nforeach n {1 3} {"));
    String supports = "  a: {nodes: [1]}\n  b: {nodes: [4]}";
    Cli.Run run = run("run", model, supports, "--rule", "srss");
    // Mode 2 has ω² = 120 and Γ = ±√½ · 100/120, and stretches the middle spring by √2.
    double force = 10 * Math.sqrt(2) * Math.sqrt(0.5) * 100 / 120 * Scripts.G / 120;
    Scripts.assertClose(
        run.rows().stream()
            .filter(row -> row.get("response").startsWith("element/2/"))
            .mapToDouble(row -> Double.parseDouble(row.get("peak")))
            .max()
            .orElseThrow(),
        Math.sqrt(2) * force,
        1e-6);
    assertThat(run("run", model, supports, "--modes", 1).ok().err())
        .contains("when the supports move apart along x", "59.0 %");
  }

  @Test
  void anArchiveServesOtherDivisionsOfTheNodes() {
    Path model = Scripts.write(folder.resolve("chain.tcl"), CHAIN_IN_TCL);
    Path archive = folder.resolve("chain.npz");
    run("modes", model, "  both: {nodes: [1, 4]}", "--modes", 2, "--save", archive).ok();
    Cli.Run run =
        run(
            "run",
            archive,
            "  a: {nodes: [1], displacement: {x: 0.03}}\n  b: {nodes: [4]}",
            "--rule",
            "srss");
    Scripts.assertClose(run.number("anchor", "response", "node/2/ux"), 0.02, 1e-6);
    Scripts.assertClose(
        run.number("inertial", "response", "node/2/ux"),
        Math.sqrt(2) * Scripts.G * Math.hypot(0.5 / 100, 0.5 / 3 / 300),
        1e-6);
    assertThat(run("run", archive, "  a: {nodes: [1, 2]}\n  b: {nodes: [4]}").refusal())
        .contains("node 2", "not supported");
    assertThat(run("run", archive, "  a: {nodes: [1, 77]}\n  b: {nodes: [4]}").refusal())
        .contains("node 77", "not in the model");
  }

  @Test
  void supportsThatATieJoinsCannotMoveApart() {
    Path model = Scripts.python(folder, PORTAL + "ops.equalDOF(1, 7, 1)\n");
    assertThat(run("run", model, "  a: {nodes: [1]}\n  b: {nodes: [7]}").refusal())
        .contains("nodes 1, 7", "move as one along x");
  }

  /** The frame has rigid floors, whose master nodes are fixed out of their plane, and P-Delta. */
  @Test
  void oneGroupWithOneSpectrumIsUniformMotion() {
    Path frame = Needs.root().resolve("examples/opensees/frame.py");
    Cli.Run apart =
        run(
            "run",
            frame,
            "  a: {nodes: [1, 2], group: all}\n  b: {nodes: [3], group: all}\n  c: {nodes: [4], group: all}",
            "--missing-mass");
    List<Map<String, String>> uniform = Scripts.flat(frame, "--missing-mass").rows();
    List<Map<String, String>> rows = apart.rows();
    assertThat(rows).hasSameSizeAs(uniform);
    for (int i = 0; i < rows.size(); i++) {
      double expected = Double.parseDouble(uniform.get(i).get("peak"));
      assertThat(Double.parseDouble(rows.get(i).get("peak")))
          .as(rows.get(i).get("response"))
          .isCloseTo(expected, within(1e-4 * expected + 1e-7));
    }
  }

  @Test
  void storeyDriftsHeedTheSupportsReducedSpectra() {
    Cli.Run run =
        run(
            "run",
            Needs.root().resolve("examples/opensees/frame.py"),
            "  all: {nodes: [1, 2, 3, 4], spectrum: 'ec8:type=1,ground=B,ag=0.3,q=4', displacement: {x: 0.01}}");
    assertThat(run.ok().err()).contains("the spectrum is reduced", "amplified whole");
  }

  @Test
  void aLiveModelGetsItsSupportsBack() {
    ModelRequest request =
        ModelRequest.of(Path.of("live"), new NoteLog())
            .withLengthUnit(LengthUnit.M)
            .withOption("python", Needs.python())
            .withSupports(List.of(Set.of(1), Set.of(3)));
    try (OpenSees ops = OpenSees.start(request)) {
      ops.send("model", "basic", "-ndm", 2, "-ndf", 3);
      ops.send("geomTransf", "Linear", 1);
      Stream.of(1, 2, 3)
          .forEach(node -> ops.send("node", node, 1.0 * node, 0.0, "-mass", 1.0, 1.0, 0.0));
      Stream.of(1, 3).forEach(node -> ops.send("fix", node, 1, 1, 1));
      for (int bar = 1; bar <= 2; bar++) {
        ops.send("element", "elasticBeamColumn", bar, bar, bar + 1, 1.0, 100.0 * bar, 1.0, 1);
      }
      for (int call = 0; call < 2; call++) {
        ModalModel model = ops.modalModel();
        Scripts.assertClose(
            value(model, "node/2/ux", StaticCase.Type.SUPPORT_MOVEMENT, input(model, 1, Axis.X)),
            1.0 / 3,
            1e-9);
        assertThat(ops.send("getFixedNodes")).containsExactly(1, 3);
        assertThat(ops.send("getPatterns")).isEmpty();
        assertThat(ops.send("nodeDisp", 3)).containsExactly(new double[3], within(1e-18));
        assertThat(ops.send("getFixedDOFs", 3)).containsExactlyInAnyOrder(1, 2, 3);
      }
    }
  }
}
