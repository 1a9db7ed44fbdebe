package org.modecomb.bridge;

import java.util.Arrays;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.Extraction;
import org.modecomb.bridge.internal.opensees.Interpreter;
import org.modecomb.bridge.internal.opensees.script.ScriptHistory;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelFinisher;
import org.modecomb.spi.ModelRequest;

/**
 * Builds an OpenSees model from Java, command by command, and returns its modal model.
 *
 * <pre>{@code
 * try (OpenSees ops = OpenSees.start(request)) {
 *   ops.send("model", "basic", "-ndm", 1, "-ndf", 1);
 *   ops.send("node", 1, 0.0);
 *   ...
 *   ModalModel model = ops.modalModel();
 * }
 * }</pre>
 *
 * <p>OpenSeesPy runs in a process of its own, so its exit or crash is a {@link FailureException}
 * here. An instance is for one thread at a time.
 */
public final class OpenSees implements AutoCloseable {
  private final ModelRequest request;
  private final Interpreter interpreter;

  private OpenSees(ModelRequest request) {
    this.request = request;
    interpreter = Interpreter.python(request);
  }

  /**
   * Starts OpenSeesPy with an empty model.
   *
   * @param request gives the length unit, the modes and the options, such as {@code python} and
   *     {@code timeout}. Its file only names the model, and need not exist
   * @throws FailureException if there is no Python with OpenSeesPy
   */
  public static OpenSees start(ModelRequest request) {
    request.requireLengthUnit();
    return new OpenSees(request);
  }

  /**
   * Runs a command as OpenSeesPy spells it, and returns any numbers that it gives.
   *
   * @param arguments numbers and strings. An {@code int[]} or {@code double[]} stands for its items
   * @throws InputException with OpenSees's own message, if it refuses the command
   */
  public double[] send(String command, Object... arguments) {
    return interpreter
        .commands()
        .run(command, Stream.of(arguments).flatMap(OpenSees::items).toArray());
  }

  /**
   * Returns the modal model of what has been built, which outlives this object. The OpenSees model
   * loses its recorders and its analysis, and its loads become constant.
   *
   * @throws InputException if the model is faulty
   */
  public ModalModel modalModel() {
    return ModelFinisher.finish(
        request, asked -> Extraction.run(interpreter.commands(), asked, ScriptHistory.unknown()));
  }

  @Override
  public void close() {
    interpreter.close();
  }

  private static Stream<?> items(Object argument) {
    if (argument instanceof int[] integers) {
      return Arrays.stream(integers).boxed();
    }
    return argument instanceof double[] reals ? Arrays.stream(reals).boxed() : Stream.of(argument);
  }
}
