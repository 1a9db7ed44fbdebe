package org.modecomb.tests.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.Archive;
import org.modecomb.engine.Models;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.tests.Needs;

class BuiltInModelsTest {
  private static final Path MODELS = Needs.root().resolve("examples/models");
  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  /** The peaks are from a second implementation, in NumPy. */
  @Test
  void theEccentricBuildingGivesTheSamePeaksFromJsonYamlAndAnArchive() throws IOException {
    ModelRequest request = ModelRequest.of(MODELS.resolve("eccentric.json"), notes);
    Map<String, Double> peaks = Programs.peaks(request, "cqc", false);
    Map.of(
            "base/fx",
            12831.18857,
            "base/fy",
            11827.71609,
            "floor/5/ux",
            0.05782992194,
            "storey/5/drift-y",
            0.005739942592,
            "storey/2/shear-x",
            11661.31149)
        .forEach(
            (name, expected) ->
                assertThat(peaks.get(name)).as(name).isCloseTo(expected, withinPercentage(1e-6)));
    try (ModalModel model = Models.open(request)) {
      Archive.save(model, folder.resolve("saved.npz"));
    }
    Files.writeString(
        folder.resolve("model.YML"), Files.readString(request.file()).replace("\"", ""));
    for (String file : List.of("saved.npz", "model.YML")) {
      assertThat(Programs.peaks(ModelRequest.of(folder.resolve(file), notes), "cqc", false))
          .isEqualTo(peaks);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"five-storey.json", "eccentric.json", "cantilever/model.json"})
  void theSchemaTakesTheExamplesAndCatchesAMisspelling(String example) throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(
                Files.readString(Needs.root().resolve("schemas/model.schema.json")),
                InputFormat.JSON);
    String text = Files.readString(MODELS.resolve(example));
    assertThat(schema.validate(text, InputFormat.JSON)).isEmpty();
    assertThat(
            schema.validate(text.replace("\"length-unit\"", "\"length-units\""), InputFormat.JSON))
        .isNotEmpty();
    assertThat(schema.validate(text.replace("\"mass\"", "\"mas\""), InputFormat.JSON)).isNotEmpty();
  }
}
