package org.modecomb.engine.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modecomb.engine.internal.response.Outputs;

/**
 * All the results of an analysis.
 *
 * @param peaks for each modal rule in turn, those of each spatial rule
 */
public record Outcome(Loading loading, Outputs outputs, List<CombinedPeaks> peaks) {
  /** Returns the index of every output by its name. It takes memory for each. */
  public Map<String, Integer> index() {
    Map<String, Integer> index = new HashMap<>();
    for (int i = 0; i < outputs.count(); i++) {
      index.put(outputs.name(i), i);
    }
    return index;
  }
}
