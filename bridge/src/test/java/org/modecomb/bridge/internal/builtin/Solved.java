package org.modecomb.bridge.internal.builtin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.model.TestModels;
import org.modecomb.files.Scratch;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;

/** Solves a model that is given as text, with single quotes for double ones. */
final class Solved {
  private Solved() {}

  static ModalModel json(String text) {
    return json(text, UnaryOperator.identity(), new NoteLog());
  }

  static ModalModel json(String text, UnaryOperator<ModelRequest> options, Notes notes) {
    try (Scratch scratch = Scratch.create()) {
      Path file = Files.writeString(scratch.resolve("model.json"), text.replace('\'', '"'));
      return new BuiltInSource().open(options.apply(ModelRequest.of(file, notes)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String storeys(String list) {
    return "{'type': 'storeys', 'length-unit': 'm', 'storeys': [" + list + "]}";
  }

  static String matrices(String fields) {
    return "{'type': 'matrices', 'length-unit': 'm', " + fields + "}";
  }

  static String matrices(double[][] k, double[][] m, double[] influence) {
    return matrices(
        "'stiffness': "
            + Arrays.deepToString(k)
            + ", 'mass': "
            + Arrays.deepToString(m)
            + ", 'influence': {'x': "
            + Arrays.toString(influence)
            + "}");
  }

  /** Returns the sum over the modes of r Γ / ω². */
  static double modalSum(ModalModel model, String name, Axis axis) {
    double[] r = TestModels.modal(model, name);
    ModeSet modes = model.modes();
    return IntStream.range(0, r.length)
        .mapToDouble(j -> r[j] * modes.participation(j, axis) / Math.pow(modes.omega(j), 2))
        .sum();
  }
}
