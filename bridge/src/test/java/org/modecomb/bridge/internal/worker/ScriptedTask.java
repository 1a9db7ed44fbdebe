package org.modecomb.bridge.internal.worker;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.modecomb.bridge.internal.model.TestModels;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;

/** Behaves as the option {@code act} says, in all the ways that a solver may. */
public final class ScriptedTask implements WorkerTask {
  @Override
  public ModalModel run(ModelRequest request, Path scratch) {
    System.out.println("chatter on standard output");
    System.err.println("the solver's last words");
    switch (request.option("act").orElseThrow()) {
      case "refuse" -> throw new InputException("node 7 is loose\nsecond line");
      case "fail" -> throw new FailureException("no convergence");
      case "exit" ->
          NativeLibrary.getInstance("c").getFunction("exit").invokeVoid(new Object[] {0});
      case "crash" ->
          NativeLibrary.getInstance("c").getFunction("strlen").invokeInt(new Object[] {8L});
      case "leave a file open" -> writeWithoutClosing();
      case "hang" -> hang(request);
      default -> request.notes().assume(describe(request));
    }
    request.notes().warn("größer");
    request.progress().update("modes", 1, 2);
    return TestModels.random(3, 50, 2);
  }

  static String describe(ModelRequest request) {
    return List.of(
            request.file().toAbsolutePath(),
            request.lengthUnit(),
            request.modes(),
            request.vertical(),
            new TreeSet<>(request.directions()),
            request.verticalExcited(),
            request.options())
        .toString();
  }

  private static void writeWithoutClosing() {
    NativeLibrary c = NativeLibrary.getInstance("c");
    Pointer file = c.getFunction("fopen").invokePointer(new Object[] {"log.txt", "w"});
    c.getFunction("fputs").invokeInt(new Object[] {"still in the buffer", file});
  }

  private static void hang(ModelRequest request) {
    try {
      Process child = new ProcessBuilder("sleep", "600").start();
      request.notes().warn(ProcessHandle.current().pid() + " " + child.pid());
      child.waitFor();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A host that runs this task, or a plain program, and prints the warnings. */
  public static void main(String[] args) {
    if (args[0].equals("program")) {
      Subprocess.of("sleep", List.of("sh", "-c", "echo $$; exec sleep 600"))
          .onLine(System.out::println)
          .run();
      return;
    }
    Notes printing =
        new Notes() {
          @Override
          public void warn(String message) {
            System.out.println(message);
          }

          @Override
          public void assume(String message) {}
        };
    Worker.of("Solver", ScriptedTask.class)
        .run(ModelRequest.of(Path.of("model"), printing).withOption("act", args[0]))
        .close();
  }
}
