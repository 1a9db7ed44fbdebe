package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.modecomb.tests.Scripts.COLUMN_STIFFNESS;
import static org.modecomb.tests.Scripts.FIXED_COLUMN;
import static org.modecomb.tests.Scripts.G;
import static org.modecomb.tests.Scripts.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.OpenSees;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;

/** What users' scripts do besides building a model, on real OpenSees. */
class OpenSeesScriptsTest {
  private static final double DEFLECTION = 10 * G / COLUMN_STIFFNESS;
  static final String TCL_COLUMN =
      """
      model basic -ndm 2 -ndf 3
      geomTransf Linear 1
      node 1 0 0; fix 1 1 1 1
      node 2 0 3 -mass 10 0 0
      element elasticBeamColumn 1 1 2 0.1 3e7 1e-3 1
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"jna", "pipe"})
  void pythonHabitsAreBorne(String transport) {
    Path home = folder.resolve("Tom's \"best\" $model");
    Scripts.write(home.resolve("mass.txt"), "10.0");
    Scripts.write(
        home.resolve("parts.py"), "from opensees import *\n" + FIXED_COLUMN.replace("ops.", ""));
    Path script =
        Scripts.write(
            home.resolve("my model.py"),
            """
            from openseespy.opensees import *
            model("basic", "-ndm", 1); node(2, 0.0); wipe()
            if __name__ == "__main__":
                import parts
                mass(2, float(open("mass.txt").read()), 0.0, 0.0)
            recorder("Node", "-file", "top.out", "-node", 2, "-dof", 1, "disp")
            record()
            print("response,peak")
            wipe()
            assert open("top.out").read().split() == ["0"]
            exit()
            """);
    Cli.Run run = Scripts.overJna(script, "--source-option", "transport=" + transport);
    assertClose(run.peak("node/2/ux"), DEFLECTION, 1e-9);
    assertThat(home.resolve("top.out")).content().hasLineCount(1);
  }

  @Test
  void plotsAreSkippedWhereTheirPackageIsMissing() {
    String plots =
        """
        import opsvis, vfo.vfo as viewer
        from openseespy.postprocessing.gone import draw
        figure, (left, middle, right) = opsvis.plot_model()
        left.lines[0].set_title(f"{draw(2):.2f}"); viewer.plot_modeshape(1)
        """;
    Cli.Run run = Scripts.flat(Scripts.python(folder, FIXED_COLUMN + plots));
    assertClose(run.peak("node/2/ux"), DEFLECTION, 1e-9);
    assertThat(run.err()).contains("plots were skipped", "opsvis; vfo; openseespy.postprocessing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if opsvis.inside(1): ops.mass(2, 1.0, 0.0, 0.0)",
        "for tag in opsvis.tags(): ops.mass(tag, 1.0, 0.0, 0.0)",
        "ops.mass(2, opsvis.area(), 0.0, 0.0)",
        "opsvis.fib_sec_list_to_cmds([])"
      })
  void aMissingPlottingPackageNeverShapesTheModel(String use) {
    Path script = Scripts.python(folder, FIXED_COLUMN + "import opsvis\n" + use);
    assertThat(Scripts.flat(script).refusal()).contains("No module named 'opsvis'", "line 10");
  }

  @Test
  void tclHabitsAreBorne() {
    Path home = folder.resolve("Tom's {best} $model");
    Scripts.write(home.resolve("parts.tcl"), TCL_COLUMN);
    Path script =
        Scripts.write(
            home.resolve("my model.tcl"),
            """
            model basic -ndm 1 -ndf 1; node 2 0; wipe
            source parts.tcl
            model basic -ndm 2 -ndf 2
            pattern Plain 3 Linear {}
            puts stdout "Press a key"; gets stdin
            wipe
            exit
            """);
    Cli.Run run = Scripts.overJna(script);
    assertClose(run.peak("node/2/ux"), DEFLECTION, 1e-9);
    assertThat(run.err()).contains("pattern 3");
  }

  @Test
  void aNotebookRunsWithoutJupyterAndItsErrorsNameTheCell() {
    Scripts.write(
        folder.resolve("column.py"), "import openseespy.opensees as ops\n" + FIXED_COLUMN);
    String cells =
        """
        {"cells": [
          {"cell_type": "markdown", "source": "# A column"},
          {"cell_type": "code", "source": ["!pip install openseespy\\n", "%matplotlib inline\\n", "%run column.py"]},
          {"cell_type": "code", "source": "%%bash\\nexit 1"},
          {"cell_type": "code", "source": "%%time\\nm = (47\\n  % 27)\\nif m:\\n  !ls\\n  %time ops.mass(2, m, 0, 0)\\nops.mass?\\ndisplay(m)"}
        ]}
        """;
    Cli.Run run = Scripts.flat(Scripts.write(folder.resolve("a.ipynb"), cells));
    assertClose(run.peak("node/2/ux"), 2 * DEFLECTION, 1e-9);
    assertThat(run.err()).contains("'!pip install openseespy'");
    Path faulty = Scripts.write(folder.resolve("b.ipynb"), cells.replace("display", "show"));
    assertThat(Scripts.flat(faulty).refusal()).contains("b.ipynb, cell 3, line 8: show(m)");
    assertThat(Scripts.flat(Scripts.write(folder.resolve("c.ipynb"), "{")).refusal())
        .contains("not a notebook");
  }

  @Test
  void aFunctionIsCalledAndArgumentsArePassed() {
    Path python =
        Scripts.python(
            folder,
            """
            import argparse
            parser = argparse.ArgumentParser(); parser.add_argument("--mass", type=float, required=True)
            mass = parser.parse_args().mass
            input("Press Enter")
            def build(factor=1):
            """
                + (FIXED_COLUMN + "ops.mass(2, factor * mass, 0.0, 0.0)").indent(4)
                + "if __name__ == '__main__': raise SystemExit('a long study')");
    assertClose(
        Scripts.flat(python, "--call=build(3)", "--script-arg=--mass", "--script-arg=20")
            .peak("node/2/ux"),
        6 * DEFLECTION,
        1e-9);
    assertThat(Scripts.flat(python).refusal()).contains("required: --mass", "--script-arg");
    assertThat(Scripts.flat(python, "--call=bild", "--script-arg=--mass=1").refusal())
        .contains("no function 'bild'", "It has build");
    Path tcl =
        Scripts.write(
            folder.resolve("model.tcl"),
            "proc build {n} {\n"
                + TCL_COLUMN
                + "mass 2 [expr {$n * [lindex $::argv 1]}] 0 0}\nexit");
    assertClose(
        Scripts.flat(tcl, "--call=build 3", "--script-arg=a b", "--script-arg=20")
            .peak("node/2/ux"),
        6 * DEFLECTION,
        1e-9);
  }

  @Test
  void whatTheScriptImportsSourcesOrReadsIsAnInput() throws IOException {
    Path home = folder.toRealPath();
    Path data = Scripts.write(home.resolve("data/mass.txt"), "10");
    Path module = Scripts.write(home.resolve("parts.py"), "import numpy");
    Path python =
        Scripts.python(
            home,
            FIXED_COLUMN
                + "import parts; parts.numpy.loadtxt('data/mass.txt'); open('log', 'w'); open('log')");
    Path part = Scripts.write(home.resolve("parts.tcl"), TCL_COLUMN);
    Path tcl =
        Scripts.write(
            home.resolve("model.tcl"),
            "source parts.tcl; open data/mass.txt; open log w; open log");
    for (String transport : List.of("jna", "pipe")) {
      try (ModalModel model =
          Scripts.open(python, new NoteLog(), r -> r.withOption("transport", transport))) {
        assertThat(model.inputs()).containsExactly(python, data, module);
      }
    }
    assertThat(
            Scripts.open(tcl, new NoteLog(), r -> r.withOption("opensees", Needs.tclOpenSees()))
                .inputs())
        .containsExactly(tcl, data, part);
  }

  /** The script writes down its process and the folder of the runner, and then never ends. */
  @ParameterizedTest
  @ValueSource(strings = {"jna", "pipe", "tcl"})
  void anInterruptLeavesNoProcessAndNoScratchFolder(String way) throws Exception {
    Path script =
        way.equals("tcl")
            ? Scripts.write(
                folder.resolve("model.tcl"),
                "set f [open part w]; puts $f [pid]; puts $f $::modecomb::runner::home; close $f\n"
                    + "file rename part started; while 1 {after 100}")
            : Scripts.python(
                folder,
                """
                import os, time, modecomb_stub
                with open("part", "w") as f: print(os.getpid(), os.path.dirname(modecomb_stub.__file__), sep="\\n", file=f)
                os.rename("part", "started"); time.sleep(600)
                """);
    FutureTask<ModalModel> work =
        new FutureTask<>(
            () ->
                Scripts.open(
                    script,
                    new NoteLog(),
                    r ->
                        r.withOption("opensees", Needs.tclOpenSees())
                            .withOption("transport", way.equals("jna") ? way : "pipe")));
    Thread host = new Thread(work);
    host.start();
    while (host.isAlive() && !Files.exists(folder.resolve("started"))) {
      host.join(50);
    }
    List<String> started = Files.readAllLines(folder.resolve("started"));
    host.interrupt();
    assertThatThrownBy(() -> work.get(1, TimeUnit.SECONDS))
        .hasCauseInstanceOf(CancelledException.class);
    assertThat(ProcessHandle.of(Long.parseLong(started.get(0)))).isEmpty();
    assertThat(Path.of(started.get(1))).doesNotExist();
  }

  /** Windows gives a pipe the encoding cp1252, and users have folders such as C:\Müller. */
  @Test
  void greekOutputAndAwkwardFoldersAreBorne() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("Müller's files"));
    Scripts.python(folder, FIXED_COLUMN + "print('ω = 18.3')");
    Scripts.write(folder.resolve("model.tcl"), TCL_COLUMN);
    Map<String, String> variables =
        Map.of(
            "LC_ALL",
            "C.UTF-8",
            "PYTHONIOENCODING",
            "cp1252",
            "JDK_JAVA_OPTIONS",
            "\"-Djava.io.tmpdir=" + temporary + "\"",
            "MODECOMB_OPENSEES",
            Needs.tclOpenSees(),
            "MODECOMB_PYTHON",
            Needs.python());
    for (String model : List.of("model.py", "model.tcl")) {
      Path launcher = Cli.installation().resolve("bin/modecomb");
      Cli.Run run =
          Cli.process(
              folder,
              variables,
              launcher,
              "modes",
              "--model",
              model,
              "--length-unit=m",
              "--format=csv");
      assertClose(
          run.number("period", "mode", "1"), 2 * Math.PI * Math.sqrt(10 / COLUMN_STIFFNESS), 1e-9);
    }
  }

  @Test
  void aTclReleaseBefore35IsRefusedByName() {
    Path old =
        Scripts.write(
            folder.resolve("old.py"),
            """
            import sys, tkinter
            tcl = tkinter.Tcl(); tcl.eval("proc version {} {return 3.4.0}"); tcl.evalfile(sys.argv[1])
            """);
    Path script = Scripts.write(folder.resolve("model.tcl"), TCL_COLUMN);
    String program = '"' + Needs.python() + "\" \"" + old + '"';
    assertThat(
            Cli.run("modes", "--model", script, "--length-unit=m", "--opensees", program).refusal())
        .contains("OpenSees 3.4.0", "before 3.5");
  }

  /** One iteration cannot meet the tolerance. */
  @Test
  void anAnalysisThatFailedIsReported() {
    String python =
        "ops.timeSeries('Linear', 1); ops.pattern('Plain', 1, 1); ops.load(2, 0.0, -1.0, 0.0)\n"
            + Scripts.ANALYSE.replace("1e-12, 30", "1e-12, 1");
    String tcl =
        """
        pattern Plain 1 Linear {load 2 0 -1 0}
        test NormDispIncr 1e-12 1; algorithm Newton; integrator LoadControl 1; analysis Static; analyze 1
        """;
    for (Path script :
        List.of(
            Scripts.python(folder, FIXED_COLUMN + python),
            Scripts.write(folder.resolve("model.tcl"), TCL_COLUMN + tcl))) {
      assertThat(Scripts.flat(script).ok().err()).contains("last analysis failed");
    }
  }

  @Test
  void aPythonErrorComesWithItsLineAndWithOpenSeesOwnWords() {
    assertThat(Scripts.overJna(Scripts.python(folder, "ops.mass(2, storey_mass)")).refusal())
        .contains("name 'storey_mass' is not defined", "model.py, line 3");
    assertThat(
            Scripts.flat(
                    Scripts.python(
                        folder,
                        FIXED_COLUMN
                            + "ops.element('elasticBeamColumn', 2, 1, 77, 1.0, 1.0, 1.0, 1)"))
                .refusal())
        .contains("no Node 77");
    assertThat(
            Scripts.flat(Scripts.python(folder, FIXED_COLUMN + "exit('no soil data')")).refusal())
        .contains("no soil data");
  }

  @Test
  void aTclErrorComesWithItsLineAndWithOpenSeesOwnWords() {
    Path script = Scripts.write(folder.resolve("model.tcl"), TCL_COLUMN + "node 1 5 5\n");
    assertThat(Scripts.overJna(script).refusal())
        .contains("line 6", "already exists", "PyPI's opensees");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jna  | 60 | import os; os._exit(0)              | exited with status 0
          jna  | 60 | import ctypes; ctypes.string_at(0)  | crashed (SIGSEGV)
          jna  | 2  | import time; time.sleep(600)        | time limit of 2 s
          pipe | 60 | import os; os.abort()               | exited or crashed
          pipe | 2  | import time; time.sleep(600)        | time limit of 2 s
          """)
  void thisJvmOutlivesTheSolver(String transport, int seconds, String body, String message) {
    Cli.Run run =
        Scripts.overJna(
            Scripts.python(folder, body),
            "--source-option",
            "transport=" + transport,
            "--timeout",
            seconds);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void aPythonWithoutOpenSeesPyIsToldHowToGetIt() {
    Path bare = folder.resolve("bare env");
    Cli.process(folder, Map.of(), Needs.python(), "-m", "venv", "--without-pip", bare).ok();
    Cli.Run run =
        Cli.run(
            "modes",
            "--model",
            Scripts.python(folder, ""),
            "--length-unit",
            "m",
            "--python",
            bare.resolve("bin/python"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("has no OpenSeesPy", "-m pip install openseespy");
  }

  /** A cantilever's tip moves by m g / k. */
  @Test
  void tclNeedsNoOptionWherePythonHasOpenSees() {
    Map<String, String> variables =
        Map.of("MODECOMB_OPENSEES", "", "MODECOMB_PYTHON", Needs.python());
    Scripts.write(folder.resolve("column.tcl"), TCL_COLUMN);
    Cli.Run run =
        Cli.process(
            folder,
            variables,
            Cli.installation().resolve("bin/modecomb"),
            "run",
            "--model=column.tcl",
            "--length-unit=m",
            "--spectrum=flat:sa=1",
            "--format=csv");
    assertClose(run.peak("node/2/ux"), DEFLECTION, 1e-9);
  }

  /** OpenSeesPy's package hides the loader's error behind one of its own. */
  @Test
  void aBrokenOpenSeesPyShowsTheRealCause() {
    Scripts.write(
        folder.resolve("openseespylinux/__init__.py"),
        "raise ImportError('libblas.so.3: cannot open')");
    Scripts.write(
        folder.resolve("openseespymac/__init__.py"),
        "raise ImportError('libblas.so.3: cannot open')");
    assertThat(Scripts.flat(Scripts.python(folder, "")).refusal())
        .contains("libblas.so.3: cannot open", "pip install openseespy");
  }

  @Test
  void aJavaHostBuildsAModelByCommands() {
    ModelRequest request =
        ModelRequest.of(Path.of("oscillator"), new NoteLog())
            .withLengthUnit(LengthUnit.M)
            .withOption("python", Needs.python());
    try (OpenSees ops = OpenSees.start(request)) {
      ops.send("model", "basic", "-ndm", 1, "-ndf", 1);
      ops.send("node", 1, 0.0);
      ops.send("node", 2, 0.0, "-mass", 4.0);
      ops.send("fix", 1, 1);
      ops.send("uniaxialMaterial", "Elastic", 1, 100.0);
      assertThatThrownBy(() -> ops.send("element", "zeroLength", 1, 1, 2, "-mat", 44, "-dir", 1))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("no material 44");
      ops.send("element", "zeroLength", 1, new int[] {1, 2}, "-mat", 1, "-dir", 1);
      assertThat(ops.send("getNodeTags")).containsExactly(1, 2);
      assertClose(ops.modalModel().modes().omega(0), 5, 1e-9);
      ops.send("mass", 2, 1.0);
      assertClose(ops.modalModel().modes().omega(0), 10, 1e-9);
    }
  }

  /** Stock OpenSees prints numbers as %35.20f, with no space between them. */
  @Test
  void tclNumbersThatRunTogetherAreSplit() {
    String printing =
        """
        rename nodeReaction realReaction
        proc nodeReaction {tag} {
            foreach value [realReaction $tag] {append text [format %35.20f $value]}
            return $text
        }
        """;
    Path script =
        Scripts.write(
            folder.resolve("model.tcl"),
            TCL_COLUMN.replace("3e7", "3e16") + printing + "mass 2 1e10 1e10 0\n");
    assertClose(Scripts.overJna(script).peak("base/fx"), 1e10 * G, 1e-8);
  }
}
