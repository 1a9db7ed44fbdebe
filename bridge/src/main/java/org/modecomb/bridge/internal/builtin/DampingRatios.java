package org.modecomb.bridge.internal.builtin;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Collections;
import java.util.List;
import org.modecomb.files.Node;
import org.modecomb.spi.Mode;

/** A model file's damping: one ratio for all modes, or a list with one for each, lowest first. */
record DampingRatios(Node given) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static DampingRatios read(Node given) {
    given.itemsOrSelf().forEach(ratio -> ratio.at(() -> new Mode(1, ratio.number())));
    return new DampingRatios(given);
  }

  double[] forModes(int count) {
    List<Node> ratios = given.isList() ? given.items() : Collections.nCopies(count, given);
    if (ratios.size() < count) {
      throw given.error(
          "has "
              + ratios.size()
              + " ratios for "
              + count
              + " modes: give one for each, or one number for all, or keep fewer with --modes");
    }
    return ratios.stream().limit(count).mapToDouble(Node::number).toArray();
  }
}
