package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exact answer of assess against step-by-step integration in real OpenSees. */
class TransientAnalysisTest {
  /**
   * Integrates the example frame, which has rigid floors, gravity and P-Delta, at a fifth of the
   * records' step. They arrive at 30°, and are weak so that the columns' axial forces stay put.
   */
  private static final String DIRECT =
      """
      import math, runpy, sys
      import openseespy.opensees as ops

      runpy.run_path(sys.argv[1])
      first, second = ([0.1 * 9.80665 * float(line.split(",")[1]) for line in open(f).readlines()[2:]] for f in sys.argv[2:])
      c, s = math.cos(math.radians(30)), math.sin(math.radians(30))
      ground = [[c * a - s * b for a, b in zip(first, second)], [s * a + c * b for a, b in zip(first, second)]]
      for axis in (1, 2):
          ops.timeSeries("Path", 10 + axis, "-dt", 0.01, "-values", *ground[axis - 1])
          ops.pattern("UniformExcitation", 10 + axis, axis, "-accel", 10 + axis)

      def responses():
          ops.reactions()
          values = {f"element/11/localForce/{k}": force for k, force in enumerate(ops.eleResponse(11, "localForce"), 1)}
          values["node/33/uy"], values["node/30/rz"] = ops.nodeDisp(33, 2), ops.nodeDisp(30, 6)
          values["node/30/ax"] = ops.nodeAccel(30, 1) + ops.getLoadFactor(11)
          values["node/10/ay"] = ops.nodeAccel(10, 2) + ops.getLoadFactor(12)
          values["base/fx"] = sum(ops.nodeReaction(node, 1) for node in (1, 2, 3, 4))
          return values

      at_rest = responses()
      peaks = dict.fromkeys(at_rest, 0.0)
      ops.wipeAnalysis()
      ops.rayleigh(0.6, 0.002, 0.0, 0.0)
      ops.constraints("Transformation")
      ops.numberer("RCM")
      ops.system("BandGeneral")
      ops.algorithm("Linear")
      ops.integrator("Newmark", 0.5, 0.25)
      ops.analysis("Transient")
      for _ in range(7000):
          assert ops.analyze(1, 0.002) == 0
          for name, value in responses().items():
              peaks[name] = max(peaks[name], abs(value - at_rest[name]))
      print("response,peak", *(f"{name},{peak}" for name, peak in peaks.items()), sep="\\n")
      """;

  @Test
  void agreesWithinOnePercent(@TempDir Path folder) throws IOException {
    Path frame = Needs.root().resolve("examples/opensees/frame.py");
    Path first = Needs.root().resolve("examples/records/synthetic-1.csv");
    Path second = first.resolveSibling("synthetic-2.csv");
    Path script = Files.writeString(folder.resolve("direct.py"), DIRECT);
    List<Map<String, String>> direct =
        Cli.process(folder, Map.of(), Needs.python(), script, frame, first, second).rows();

    Cli.Run modal =
        Cli.csvRun(
            "assess",
            "--model",
            frame,
            "--length-unit",
            "m",
            "--python",
            Needs.python(),
            "--modes",
            9,
            "--damping",
            "rayleigh:mass=0.6,stiffness=0.002",
            "--record",
            first + ":scale=0.1," + second + ":scale=0.1",
            "--angle",
            30);

    assertThat(direct).hasSize(17);
    for (Map<String, String> row : direct) {
      assertThat(modal.number("exact", "response", row.get("response")))
          .as(row.get("response"))
          .isCloseTo(Double.parseDouble(row.get("peak")), withinPercentage(1));
    }
  }
}
