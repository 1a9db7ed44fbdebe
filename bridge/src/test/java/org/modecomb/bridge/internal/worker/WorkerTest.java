package org.modecomb.bridge.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modecomb.bridge.internal.model.TestModels;
import org.modecomb.spi.Axis;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;

@EnabledOnOs(OS.LINUX)
@Timeout(120)
class WorkerTest {
  @TempDir Path folder;
  private final NoteLog notes = new NoteLog();

  private ModelRequest request(String act) {
    return ModelRequest.of(Path.of("a \"model\".py"), notes).withOption("act", act);
  }

  private ModalModel run(ModelRequest request) {
    return Worker.of("Solver", ScriptedTask.class).directory(folder).run(request);
  }

  /** A zombie has ended, though nobody may be there to collect it. */
  private static void awaitEndOf(String processIds) throws InterruptedException {
    for (String id : processIds.split(" ", -1)) {
      while (ProcessHandle.of(Long.parseLong(id))
          .flatMap(process -> process.info().command())
          .isPresent()) {
        Thread.sleep(20);
      }
    }
  }

  @Test
  void carriesTheRequestThereAndTheModelBack() {
    List<String> steps = new ArrayList<>();
    ModelRequest request =
        request("solve")
            .withModes(3)
            .withLengthUnit(LengthUnit.FT)
            .withVertical(Axis.Y)
            .withVerticalExcited()
            .withDirections(Set.of(Axis.X, Axis.Z))
            .withOption("odd =key", " ü\n\\")
            .withProgress((task, done, total) -> steps.add(task + done + total));
    try (ModalModel model = run(request)) {
      assertThat(TestModels.contents(model, 8))
          .isEqualTo(TestModels.contents(TestModels.random(3, 50, 2), 8));
      assertThat(model.inputs()).containsExactly(request.file().toAbsolutePath());
    }
    assertThat(notes.assumptions()).containsExactly(ScriptedTask.describe(request));
    assertThat(notes.warnings()).containsExactly("größer");
    assertThat(steps).containsExactly("modes12");
  }

  @Test
  void aFileThatTheSolverLeftOpenIsWritten() {
    run(request("leave a file open")).close();
    assertThat(folder.resolve("log.txt")).hasContent("still in the buffer");
  }

  @Test
  void relaysErrors() {
    assertThatThrownBy(() -> run(request("refuse")))
        .isInstanceOf(InputException.class)
        .hasMessage("node 7 is loose\nsecond line");
    assertThatThrownBy(() -> run(request("fail")))
        .isInstanceOf(FailureException.class)
        .hasMessage("no convergence");
  }

  @Test
  void statusZeroIsNotSuccessAndTheJvmAddsNoWarnings() {
    assertThatThrownBy(() -> run(request("exit")))
        .isInstanceOf(FailureException.class)
        .hasMessage(
            """
        Solver exited with status 0 before it gave a result. Its last output:
          chatter on standard output
          the solver's last words""");
  }

  @Test
  void aCrashShowsTheSolversWordsAndLeavesNoFile() {
    assertThatThrownBy(() -> run(request("crash")))
        .isInstanceOf(FailureException.class)
        .hasMessageStartingWith("Solver crashed (SIGSEGV) in libc")
        .hasMessageEndingWith("the solver's last words");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theTimeLimitEndsAProgramAndItsChildren() throws InterruptedException {
    List<String> children = Collections.synchronizedList(new ArrayList<>());
    Launch launch =
        Subprocess.of("ccx", List.of("sh", "-c", "sleep 600 & echo $!; wait"))
            .onLine(children::add)
            .timeLimit(request("").withOption("timeout", "1"));
    assertThatThrownBy(launch::run)
        .isInstanceOf(FailureException.class)
        .hasMessageContainingAll("ccx", "time limit of 1 s", "--timeout");
    awaitEndOf(children.get(0));
  }

  @Test
  void theTimeLimitEndsAWorker() {
    assertThatThrownBy(() -> run(request("hang").withOption("timeout", "0.5")))
        .isInstanceOf(FailureException.class)
        .hasMessageContaining("time limit of 0.5 s");
    assertThatThrownBy(() -> run(request("hang").withOption("timeout", "soon")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'soon'");
  }

  @Test
  void endlessOutputIsCutToItsTail() {
    assertThat(Subprocess.of("seq", List.of("seq", "200000")).run().tail().lines())
        .hasSize(20)
        .endsWith("200000");
  }

  @ParameterizedTest
  @CsvSource({"hang, true", "hang, false", "program, true"})
  void nothingOutlivesTheParent(String act, boolean killed) throws Exception {
    Process parent =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                ScriptedTask.class.getName(),
                act)
            .start();
    String processIds = parent.inputReader(UTF_8).readLine();
    assertThat(processIds).matches("[0-9 ]+");
    (killed ? parent.destroyForcibly() : stopped(parent)).waitFor();
    awaitEndOf(processIds);
    assertThat(folder).isEmptyDirectory();
  }

  private static Process stopped(Process process) {
    process.destroy();
    return process;
  }
}
