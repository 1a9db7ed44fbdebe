package org.modecomb.bridge.internal.calculix;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.modecomb.spi.InputException;

/**
 * The modes that are kept, with all else that is known of their model.
 *
 * @param statics the responses to a unit acceleration along x, y and z, or none
 * @param finished whether the user ran ccx
 */
record CcxSolution(
    Path file,
    Mesh mesh,
    Joints joints,
    List<ResultFrame> modes,
    List<ResultFrame> statics,
    Optional<DeckStructure> structure,
    Optional<DatFile> dat,
    boolean finished) {

  /** Below this ratio to the highest frequency, a frequency is the round-off of zero. */
  private static final double RIGID = 1e-5;

  /** Refuses modes without strain. All that were computed serve to tell what zero is. */
  static void checkStable(Path file, List<ResultFrame> modes) {
    double highest = modes.stream().mapToDouble(mode -> mode.omega).max().orElse(0);
    for (ResultFrame mode : modes) {
      if (mode.omega <= RIGID * highest) {
        throw new InputException(
            file
                + ": mode "
                + mode.mode
                + " has a zero or imaginary frequency. Part of the model is free to move"
                + " as a rigid body, or buckles under its preload. An earthquake acts through the supports: add those that are missing");
      }
    }
  }

  /** Returns this solution with only its lowest modes. */
  CcxSolution first(int count) {
    return new CcxSolution(
        file,
        mesh,
        joints,
        List.copyOf(modes.subList(0, count)),
        statics,
        structure,
        dat,
        finished);
  }

  boolean preloaded() {
    return structure.filter(known -> known.step().preloaded()).isPresent();
  }

  double[] omega() {
    return modes.stream().mapToDouble(mode -> mode.omega).toArray();
  }

  /** Returns whether every mode has a quantity at all of some nodes. */
  boolean has(ResultFrame.FieldName quantity, int... nodes) {
    return modes.stream()
        .allMatch(mode -> Arrays.stream(nodes).allMatch(mode.field(quantity)::has));
  }
}
