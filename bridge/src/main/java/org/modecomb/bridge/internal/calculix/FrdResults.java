package org.modecomb.bridge.internal.calculix;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A results file in CalculiX's text format: its mesh and its frames. */
record FrdResults(Mesh mesh, List<ResultFrame> frames) {
  /**
   * Reads a file.
   *
   * @param extraNodes positions of nodes to make room for, if the file lacks them
   * @param staticToo whether to keep the frames that are not modes
   */
  static FrdResults read(Path file, Map<Integer, double[]> extraNodes, boolean staticToo) {
    try (ResultLines lines = new ResultLines(file)) {
      return new FrdReader(file, lines, extraNodes, staticToo).read();
    }
  }

  List<Integer> frequencySteps() {
    return frames.stream()
        .filter(frame -> frame.mode > 0)
        .map(frame -> frame.step)
        .distinct()
        .toList();
  }

  List<ResultFrame> modes(int step) {
    return frames.stream().filter(frame -> frame.step == step && frame.mode > 0).toList();
  }

  List<ResultFrame> after(int step) {
    return frames.stream().filter(frame -> frame.step > step).toList();
  }
}
