package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.modecomb.tests.Scripts.assertClose;
import static org.modecomb.tests.Scripts.resource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An eccentric building gives the same peaks by every route as by the built-in solver. */
class OneStructureTest {
  private static final String SPECTRUM = "ec8:type=1,ground=B,ag=0.3";
  private static final String SPATIAL = "cqc3:gamma=0.85";
  private static final List<String> OPTIONS =
      List.of("--spectrum", SPECTRUM, "--spatial", SPATIAL, "--modes", "6");

  /** The built-in solver's names, and those of the same responses in OpenSees. */
  private static final Map<String, String> NAMES =
      Map.of(
          "base/fx", "base/fx",
          "base/fy", "base/fy",
          "base/mz", "base/mz",
          "floor/2/ux", "node/3/ux",
          "floor/2/rz", "node/3/rz",
          "floor/1/ay", "node/2/ay",
          "storey/2/drift-x", "storey/2/drift-x",
          "storey/2/shear-y", "storey/2/shear-y");

  @TempDir Path folder;

  private static Cli.Run builtIn(Object... more) {
    return Cli.csvRun(
        Stream.of(
                Stream.of("run", "--model", resource("building.json")),
                OPTIONS.stream(),
                Stream.of(more))
            .flatMap(s -> s)
            .toArray());
  }

  private static void assertSamePeaks(ToDoubleFunction<String> openSees) {
    Cli.Run expected = builtIn();
    NAMES.forEach(
        (own, theirs) -> assertClose(openSees.applyAsDouble(theirs), expected.peak(own), 1e-8));
  }

  /** Reads lines of "peak NAME VALUE". */
  private static ToDoubleFunction<String> printed(Cli.Run run) {
    String output = run.ok().out() + run.err();
    return name -> {
      Matcher line = Pattern.compile("peak " + name + " (\\S+)").matcher(output);
      assertThat(line.find()).as(output).isTrue();
      return Double.parseDouble(line.group(1));
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"building.py", "building.tcl"})
  void throughAModelScript(String script) {
    Stream<String> more = Stream.of("--length-unit", "m", "--levels", "0,3,6");
    assertSamePeaks(
        Scripts.run(resource(script), Stream.concat(OPTIONS.stream(), more).toArray())::peak);
  }

  @Test
  void throughTheCInterface() {
    Cli.Run expected = builtIn();
    Cli.Run actual = builtIn("--solver-library", Needs.solverLibrary());
    NAMES.keySet().forEach(name -> assertClose(actual.peak(name), expected.peak(name), 1e-8));
  }

  /** The package is laid out as its wheel is. The plugin's own tests run on the wheel itself. */
  @Test
  void throughThePythonPlugin() throws IOException {
    String python = Needs.python();
    Path plugin = Files.createDirectory(folder.resolve("modecomb"));
    try (Stream<Path> sources = Files.list(Needs.root().resolve("plugin/src/modecomb"))) {
      for (Path source : sources.filter(Files::isRegularFile).toList()) {
        Files.copy(source, plugin.resolve(source.getFileName()));
      }
    }
    Path home = Files.createSymbolicLink(plugin.resolve("home"), Cli.installation());
    String call =
        """
        import modecomb
        result = modecomb.run(ops, length_unit="m", spectrum="%s", spatial="%s", modes=6, levels=[0, 3, 6])
        for name in result:
            print("peak", name, result[name])
        """;
    Path script =
        Scripts.write(
            folder.resolve("user.py"),
            Files.readString(resource("building.py")) + call.formatted(SPECTRUM, SPATIAL));
    assertSamePeaks(printed(Cli.process(folder, Map.of(), python, script)));
    Files.delete(home);
  }

  @Test
  void throughTheTclPackage() throws IOException {
    String call =
        """
        lappend auto_path $env(MODECOMB_TCL)
        package require modecomb
        catch {modecomb::run -length-unit m -spectrum %1$s -rule cqq} message
        puts "caught $message"
        set peaks [modecomb::run -length-unit m -spectrum %1$s -spatial %2$s -modes 6 -levels 0,3,6]
        dict for {name peak} $peaks {puts "peak $name $peak"}
        puts "modes [llength [modecomb::modes -length-unit m -modes 4]]"
        """;
    Scripts.write(
        folder.resolve("user.tcl"),
        Files.readString(resource("building.tcl")) + call.formatted(SPECTRUM, SPATIAL));
    Map<String, String> variables =
        Map.of("MODECOMB_TCL", Cli.installation().resolve("tcl").toString());
    Cli.Run run = Cli.process(folder, variables, "sh", "-c", Needs.tclOpenSees() + " user.tcl");
    assertSamePeaks(printed(run));
    assertThat(run.out() + run.err())
        .contains("caught unknown modal rule 'cqq'", "warning: Tcl cannot fork", "modes 4");
  }
}
