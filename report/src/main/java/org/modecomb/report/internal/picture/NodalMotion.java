package org.modecomb.report.internal.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;

/** How the nodes or the levels of a model move in one mode, by their numbers. */
public record NodalMotion(Map<Integer, Xyz> displacements, Map<Integer, Xyz> rotations) {
  private static final int BLOCK_VALUES = 1 << 18;

  /** Reads the motion in each of some modes, in one pass over the responses. */
  public static List<NodalMotion> read(ModalModel model, Place.Type type, List<Integer> modes) {
    List<NodalMotion> motions = new ArrayList<>();
    modes.forEach(mode -> motions.add(new NodalMotion(new HashMap<>(), new HashMap<>())));
    int block = Math.max(1, BLOCK_VALUES / model.modes().count());
    for (int first = 0; first < model.responseCount(); first += block) {
      CancelledException.check();
      int[] wanted =
          IntStream.range(first, Math.min(model.responseCount(), first + block))
              .filter(response -> isMotion(model, response, type))
              .toArray();
      if (wanted.length > 0) {
        int count = wanted[wanted.length - 1] - wanted[0] + 1;
        double[] values = new double[count * model.modes().count()];
        model.readModal(wanted[0], count, values);
        for (int response : wanted) {
          for (int m = 0; m < modes.size(); m++) {
            motions
                .get(m)
                .set(model, response, values[modes.get(m) * count + response - wanted[0]]);
          }
        }
      }
    }
    return motions;
  }

  /** Returns whether the model gives no displacement of this type of place. */
  public boolean isEmpty() {
    return displacements.isEmpty();
  }

  /** Returns a displacement, which is 0 where the model gives none. */
  public double displacement(int number, Axis axis) {
    return displacements.getOrDefault(number, Xyz.ZERO).along(axis);
  }

  /** Only a level's rotation is wanted, since it moves the corners of a drawn floor. */
  private static boolean isMotion(ModalModel model, int response, Place.Type type) {
    Quantity quantity = model.quantity(response);
    return (quantity == Quantity.LENGTH
            || (quantity == Quantity.ROTATION && type == Place.Type.LEVEL))
        && model.place(response).type() == type
        && model.place(response).axis().isPresent();
  }

  private void set(ModalModel model, int response, double value) {
    Place place = model.place(response);
    Axis axis = place.axis().orElseThrow();
    Map<Integer, Xyz> vectors =
        model.quantity(response) == Quantity.LENGTH ? displacements : rotations;
    Xyz old = vectors.getOrDefault(place.number(), Xyz.ZERO);
    vectors.put(place.number(), old.plus(value - old.along(axis), Xyz.unit(axis)));
  }
}
