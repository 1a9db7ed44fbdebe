package org.modecomb.tests.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.worker.Subprocess;
import org.modecomb.engine.Analysis;
import org.modecomb.engine.Models;
import org.modecomb.engine.Result;
import org.modecomb.engine.Spectra;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/** Runs the tools that these tests compare against. */
final class Programs {
  private Programs() {}

  /** Returns the last lines that a program prints, which must succeed. */
  static String run(Path folder, Object... command) {
    Subprocess process =
        Subprocess.of("a test's tool", Stream.of(command).map(Object::toString).toList())
            .directory(folder)
            .run();
    assertThat(process.exitStatus()).as(process.tail()).isZero();
    return process.tail();
  }

  static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /** Returns each response's peak under a Eurocode spectrum. */
  static Map<String, Double> peaks(ModelRequest request, String rule, boolean missingMass) {
    Notes notes = request.notes();
    try (ModalModel model = Models.open(request)) {
      return Analysis.builder(notes)
          .spectrum(Spectra.parse("ec8:type=1,ground=B,ag=0.3", notes))
          .modalRules(rule)
          .missingMass(missingMass)
          .build()
          .run(model)
          .stream()
          .collect(Collectors.toMap(Result::response, result -> result.peak().orElseThrow()));
    }
  }
}
