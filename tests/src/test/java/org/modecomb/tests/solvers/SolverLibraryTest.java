package org.modecomb.tests.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.engine.Models;
import org.modecomb.spi.Axis;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.tests.Interrupts;
import org.modecomb.tests.Needs;

/** Real libraries that are small, built from the example with one fault each. */
class SolverLibraryTest {
  private static final Path NATIVE = Needs.root().resolve("native");
  private final NoteLog notes = new NoteLog();
  @TempDir Path folder;

  private ModelRequest request(String sound, String faulty) throws IOException {
    String source = Files.readString(NATIVE.resolve("examples/oscillator.c"));
    assertThat(source).contains(sound);
    Files.writeString(folder.resolve("solver.c"), source.replace(sound, faulty));
    Programs.run(
        folder,
        Needs.program("cc"),
        "-shared",
        "-fPIC",
        "-I",
        NATIVE.resolve("include"),
        "solver.c",
        "-o",
        "lib mine.so",
        "-lm");
    // The extension is another source's, which must stand back.
    Path model = Files.writeString(folder.resolve("own format.json"), "4 900\n");
    return ModelRequest.of(model, notes)
        .withLengthUnit(LengthUnit.M)
        .withOption("solver-library", folder.resolve("lib mine.so").toString());
  }

  @Test
  void optionalFunctionsGivePlacesInertiaAndGeometry() throws IOException {
    String more =
        """
        int32_t modecomb_read_places(modecomb_model *m, int32_t first, int32_t count,
                                     modecomb_place *places, char *message) {
          places[0] = (modecomb_place){MODECOMB_QUANTITY_LENGTH, MODECOMB_AT_NODE, 7, 0};
          places[1].quantity = MODECOMB_QUANTITY_FORCE;
          return MODECOMB_OK;
        }
        int32_t modecomb_read_inertia(modecomb_model *m, double *participation, double *inertia,
                                      double *total, char *message) {
          participation[2] = 1, inertia[2] = 4, total[0] = total[1] = total[2] = 5;
          return MODECOMB_OK;
        }
        int32_t modecomb_read_geometry(modecomb_model *m, int32_t *counts, modecomb_node *nodes,
                                       modecomb_element *elements, char *message) {
          counts[0] = 2, counts[1] = 1;
          if (!nodes) return MODECOMB_OK;
          nodes[0] = (modecomb_node){{0, 0, 0}, 6, 1};
          nodes[1] = (modecomb_node){{1, 2, 3}, 7, 0};
          elements[0] = (modecomb_element){9, MODECOMB_LINE, {6, 7}};
          return MODECOMB_OK;
        }
        void modecomb_close""";
    try (ModalModel model = Models.open(request("void modecomb_close", more))) {
      assertThat(model.response(0))
          .isEqualTo(
              ResponseInfo.of("mass/ux", Quantity.LENGTH)
                  .at(Place.of(Place.Type.NODE, 7).along(Axis.X)));
      assertThat(model.response(1)).isEqualTo(ResponseInfo.of("base/fx", Quantity.FORCE));
      assertThat(model.modes().torsionRatio(0)).hasValue(0.25);
      assertThat(model.modes().rotationalInertia(Axis.X)).isEmpty();
      assertThat(model.modes().totalMass(Axis.Y)).hasValue(5);
      Geometry geometry = model.geometry().orElseThrow();
      assertThat(geometry.node(7)).hasValue(new Geometry.Node(7, 1, 2, 3));
      assertThat(geometry.supports()).containsExactly(6);
      assertThat(geometry.elements())
          .containsExactly(new Geometry.Element(9, Geometry.Shape.LINE, List.of(6, 7)));
    }
  }

  @Test
  void anInterruptStopsALibraryThatNeverReturns() throws IOException, InterruptedException {
    ModelRequest request = request("info->modes = 1;", "for (volatile int i = 0;; i = 0) {}");
    Interrupts.assertStops(1500, () -> Models.open(request).close());
  }

  /** The period of 0.42 s is on the plateau, where Sa = 2.5 × 1.2 × 0.3 g. */
  @Test
  void aLibraryReadsItsOwnFormatAndSeesTheRequest() throws IOException {
    ModelRequest request =
        request(
                "info->modes = 1;",
                """
        info->modes = 1;
        sprintf(message, "%s %g %d %d %d %d", request->options, request->mass_target, request->modes,
                request->vertical, request->directions, request->vertical_excited);""")
            .withModes(1)
            .withVertical(Axis.Y)
            .withDirections(Set.of(Axis.X, Axis.Z))
            .withVerticalExcited()
            .withOption("solver-options", "größe=2");
    assertThat(Programs.peaks(request, "cqc", false).get("base/fx"))
        .isCloseTo(4 * 0.9 * 9.80665, within(1e-12));
    assertThat(notes.warnings()).contains("lib mine.so: größe=2 0.9 1 1 5 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      return MODECOMB_VERSION;  | return 2;                          | implements version 2
      modecomb_read_modal(      | other_name(                        | does not export modecomb_read_modal
      info->modes = 1;          | info->modes = info->has_static = 1; | does not export modecomb_read_static
      info->modes = 1;          | *(volatile int *)8 = 1;            | crashed (SIGSEGV) in lib mine.so
      info->modes = 1;          | puts("licence expired"); exit(0);  | licence expired
      numbers != 2              | 1                                  | own format.json: expected a positive mass
      values[i] = response      | (void)response                     | left response 1 unset
      info->modes = 1;          | info->modes = 1; info->gravity = 386; | contradicts --length-unit m
      """)
  void aFaultIsAClearError(String sound, String faulty, String message) throws IOException {
    ModelRequest request = request(sound, faulty);
    assertThatThrownBy(() -> Models.open(request))
        .isInstanceOfAny(InputException.class, FailureException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFileThatIsNoLibraryIsRefused() throws IOException {
    Path text = Files.writeString(folder.resolve("text.so"), "not a library");
    assertThatThrownBy(
            () ->
                Models.open(
                    ModelRequest.of(text, notes).withOption("solver-library", text.toString())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot load the solver library");
  }

  @Test
  void theWorkerAlsoStartsFromTheModulePath() throws IOException {
    ModelRequest request = request("", "");
    Files.writeString(
        folder.resolve("Host.java"),
        """
        import java.nio.file.Path;
        import java.util.ServiceLoader;
        import org.modecomb.spi.*;
        class Host {
          public static void main(String[] args) {
            var request = ModelRequest.of(Path.of(args[0]), new NoteLog()).withLengthUnit(LengthUnit.M).withOption("solver-library", "lib mine.so");
            for (ModalSource source : ServiceLoader.load(ModalSource.class)) {
              if (source.accepts(request)) {
                System.out.println(source.getClass().getModule() + " " + source.open(request).modes().omega(0));
              }
            }
          }
        }""");
    Pattern needed =
        Pattern.compile(
            "(modecomb-|/)(spi|simd|files|bridge)(/target|-)|/(ejml|jna|jackson-(core|databind|annotations)|fastcsv)[^/]*jar");
    String modules =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> needed.matcher(entry.replace(Needs.root().toString(), "")).find())
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            Programs.run(
                folder,
                Programs.java(),
                "-p",
                modules,
                "--add-modules",
                "org.modecomb.bridge",
                "Host.java",
                request.file()))
        .isEqualTo("module org.modecomb.bridge 15.0");
  }
}
