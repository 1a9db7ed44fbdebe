package org.modecomb.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.ModelResponses;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseKind;

/** Finds the accelerations of a model that can have a floor spectrum, and reads them. */
final class FloorPoints {
  private final ModalModel model;
  private final ModelResponses responses;
  private final Notes notes;

  FloorPoints(ModalModel model, Notes notes) {
    this.model = model;
    this.notes = notes;
    responses = new ModelResponses(model);
  }

  /** Returns the indices of all the model's accelerations along an axis. */
  int[] all() {
    int[] all = IntStream.range(0, model.responseCount()).filter(this::isAcceleration).toArray();
    if (all.length == 0) {
      throw new InputException(
          "floor spectra need absolute accelerations, but the model has no response of that kind: add some to it");
    }
    return all;
  }

  /** Returns the indices of those that match a pattern, or says why none does. */
  int[] matching(String pattern) {
    Outputs matched = Outputs.select(responses, model.norms(), List.of(pattern));
    int[] accelerations =
        IntStream.range(0, matched.linearCount())
            .map(matched::response)
            .filter(this::isAcceleration)
            .toArray();
    if (accelerations.length == 0) {
      throw new InputException(
          "a floor spectrum needs an absolute acceleration along an axis, but '"
              + matched.name(0)
              + "' is "
              + (matched.kind(0) == ResponseKind.ACCELERATION
                  ? "not along an axis"
                  : "of the kind " + matched.kind(0))
              + ". Select an acceleration, such as '"
              + model.name(all()[0])
              + "'");
    }
    if (accelerations.length < matched.count()) {
      notes.assume(
          "of the "
              + matched.count()
              + " responses that match '"
              + pattern
              + "', only the "
              + accelerations.length
              + " that are accelerations along an axis have floor spectra");
    }
    return accelerations;
  }

  private boolean isAcceleration(int response) {
    return model.kind(response) == ResponseKind.ACCELERATION
        && model.quantity(response) != Quantity.ANGULAR_ACCELERATION;
  }

  /** Reads responses. Without static values, the modes left out are taken to move nothing. */
  List<FloorPoint> read(int[] indices) {
    ModeSet modes = model.modes();
    int n = modes.count();
    List<FloorPoint> points = new ArrayList<>();
    for (int response : indices) {
      CancelledException.check();
      double[] rows = ResponseBlock.column(responses, response, model.hasStatic());
      double[] shape = new double[n];
      Arrays.setAll(shape, j -> rows[j] / (modes.omega(j) * modes.omega(j)));
      double[] rigid = new double[3];
      for (Axis axis : Axis.values()) {
        rigid[axis.ordinal()] =
            model.hasStatic()
                ? rows[n + axis.ordinal()]
                : IntStream.range(0, n)
                    .mapToDouble(j -> shape[j] * modes.participation(j, axis))
                    .sum();
      }
      points.add(new FloorPoint(shape, rigid));
    }
    return points;
  }
}
