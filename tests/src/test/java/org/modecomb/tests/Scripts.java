package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.Models;
import org.modecomb.spi.Axis;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/** Writes small OpenSeesPy models, and runs them on real OpenSees. */
final class Scripts {
  static final double G = 9.80665;

  /** A 3 m cantilever with 10 t at node 2: EI = 30000 and EA = 3e6, so that k = 3EI/L³. */
  static final String COLUMN =
      """
      ops.model("basic", "-ndm", 2, "-ndf", 3)
      ops.geomTransf("%s", 1)
      ops.node(1, 0.0, 0.0)
      ops.node(2, 0.0, 3.0, "-mass", 10.0, 0.0, 0.0)
      ops.element("elasticBeamColumn", 1, 1, 2, 0.1, 3e7, 1e-3, 1)
      """;

  static final String FIXED_COLUMN = COLUMN.formatted("Linear") + "ops.fix(1, 1, 1, 1)\n";
  static final double COLUMN_STIFFNESS = 3 * 30000 / 27.0;

  static final String ANALYSE =
      """
      ops.constraints("Plain"); ops.numberer("Plain"); ops.system("BandGeneral")
      ops.test("NormDispIncr", 1e-12, 30); ops.algorithm("Newton"); ops.integrator("LoadControl", 0.1)
      ops.analysis("Static"); ops.analyze(10); ops.loadConst("-time", 0.0)
      """;

  private Scripts() {}

  static Path resource(String name) {
    return Needs.root().resolve("tests/src/test/resources/opensees").resolve(name);
  }

  static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path python(Path folder, String body) {
    return write(
        folder.resolve("model.py"), "import openseespy.opensees as ops\nops.wipe()\n" + body);
  }

  /** Runs a model in metres under 1 g at all periods. The pipe spares each test a worker JVM. */
  static Cli.Run flat(Path model, Object... options) {
    return overJna(
        model,
        Stream.concat(Stream.of("--source-option", "transport=pipe"), Stream.of(options))
            .toArray());
  }

  static Cli.Run overJna(Path model, Object... options) {
    return run(
        model,
        Stream.concat(
                Stream.of("--length-unit", "m", "--spectrum", "flat:sa=1"), Stream.of(options))
            .toArray());
  }

  static Cli.Run run(Path model, Object... options) {
    Stream<Object> solver =
        model.toString().endsWith(".tcl")
            ? Stream.of("--opensees", Needs.tclOpenSees())
            : Stream.of("--python", Needs.python());
    return Cli.csvRun(
        Stream.of(Stream.<Object>of("run", "--model", model), solver, Stream.of(options))
            .flatMap(s -> s)
            .toArray());
  }

  static ModalModel open(Path model, Notes notes, UnaryOperator<ModelRequest> change) {
    ModelRequest request =
        ModelRequest.of(model, notes)
            .withLengthUnit(LengthUnit.M)
            .withOption("python", Needs.python())
            .withOption("transport", "pipe");
    return Models.open(change.apply(request));
  }

  static int indexOf(ModalModel model, String name) {
    return IntStream.range(0, model.responseCount())
        .filter(i -> model.name(i).equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a response to a unit ground acceleration. */
  static double staticValue(ModalModel model, String name, Axis axis) {
    double[] values = new double[3];
    model.readStatic(indexOf(model, name), 1, values);
    return values[axis.ordinal()];
  }

  /** Returns Σ r Γ / ω², which is the static value if all modes are kept. */
  static double modalSum(ModalModel model, String name, Axis axis) {
    ModeSet modes = model.modes();
    double[] values = new double[modes.count()];
    model.readModal(indexOf(model, name), 1, values);
    return IntStream.range(0, values.length)
        .mapToDouble(j -> values[j] * modes.participation(j, axis) / Math.pow(modes.omega(j), 2))
        .sum();
  }

  static void assertClose(double actual, double expected, double tolerance) {
    assertThat(actual).isCloseTo(expected, within(tolerance * Math.abs(expected)));
  }
}
