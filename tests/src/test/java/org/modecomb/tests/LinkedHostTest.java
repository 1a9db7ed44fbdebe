package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A host that embeds the engine, linked by jlink into a runtime of its own. */
class LinkedHostTest {
  private static final String HOST =
      """
      package linked;

      import java.nio.file.Path;
      import java.util.List;
      import org.modecomb.engine.*;
      import org.modecomb.spi.*;

      public class Host {
        public static void main(String[] args) {
          NoteLog notes = new NoteLog();
          Analysis analysis = Analysis.builder(notes).spectrum(Spectra.parse("flat:sa=0.5", notes)).build();
          ModeSet modes = ModeSet.of(new double[] {10}, new double[][] {{2, 0, 0}}, 9.80665).withMass(4, 0, 0);
          ModalModel model =
              args.length > 0
                  ? Models.open(analysis.request(Path.of(args[0])))
                  : ArrayModel.builder(modes, List.of(ResponseInfo.of("base/fx", Quantity.FORCE)))
                      .mode(0, new double[] {200})
                      .build();
          System.out.print(analysis.run(model).get("base/fx").peak().orElseThrow());
        }
      }
      """;

  /** One mass of 4 under 0.5 g. */
  private static final double BASE_SHEAR = 4 * 0.5 * 9.80665;

  @TempDir static Path folder;

  @BeforeAll
  static void link() throws IOException {
    Path tools = Path.of(System.getProperty("java.home"), "bin");
    String libraries =
        Cli.installation().resolve("lib")
            + File.pathSeparator
            + Cli.installation().resolve("rules");
    Files.writeString(folder.resolve("Host.java"), HOST);
    Files.writeString(
        folder.resolve("module-info.java"), "module linked { requires org.modecomb.engine; }");
    run(tools.resolve("javac"), "-p", libraries, "-d", "host", "Host.java", "module-info.java");
    run(
        tools.resolve("jlink"),
        "--module-path",
        "host" + File.pathSeparator + libraries,
        "--add-modules",
        "linked,java.desktop,java.logging,org.modecomb.rules.modal.cqc,org.modecomb.rules.spatial.srss",
        "--output",
        "image");
  }

  private static String run(Object... command) {
    return Cli.process(folder, Map.of(), command).ok().out();
  }

  @Test
  void analysesItsOwnModes() {
    assertThat(
            Double.parseDouble(run(folder.resolve("image/bin/java"), "-m", "linked/linked.Host")))
        .isCloseTo(BASE_SHEAR, withinPercentage(1e-10));
  }

  /** EJML is no named module, so it and the sources that need it stay beside the image. */
  @Test
  void findsTheModalSourcesOnItsModulePath() throws IOException {
    Files.writeString(
        folder.resolve("one.json"),
        """
        {"type": "storeys", "length-unit": "m", "storeys": [{"height": 3, "mass": 4, "kx": 400}]}""");
    String sources =
        Jars.shipped("lib", "{modecomb-bridge,ejml,jna}-*.jar").stream()
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(
            Double.parseDouble(
                run(
                    folder.resolve("image/bin/java"),
                    "-p",
                    sources,
                    "-m",
                    "linked/linked.Host",
                    "one.json")))
        .isCloseTo(BASE_SHEAR, withinPercentage(1e-10));
  }
}
