package org.modecomb.bridge.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.modecomb.spi.ModelRequest;

/** Divides a model's supported nodes into the sets that a request wants moved apart. */
public final class SupportSets {
  /** Each set adds two static cases to a model, so a larger base is saved support by support. */
  private static final int MOST_NODES_SAVED_APART = 50;

  private SupportSets() {}

  /**
   * Returns the part of each requested set that is held along one axis. The held nodes that no set
   * has come last, as a set of their own, so that an analysis can name them. For later use each
   * node is a set, so that a later analysis can divide the nodes in another way.
   */
  public static List<Set<Integer>> of(ModelRequest request, Set<Integer> held) {
    Set<Integer> rest = new TreeSet<>(held);
    if (request.isForLaterUse() && held.size() <= MOST_NODES_SAVED_APART) {
      return rest.stream().map(Set::of).toList();
    }
    List<Set<Integer>> sets = new ArrayList<>();
    for (Set<Integer> asked : request.supports()) {
      Set<Integer> own = new TreeSet<>(asked);
      own.retainAll(rest);
      rest.removeAll(own);
      sets.add(own);
    }
    sets.add(rest);
    sets.removeIf(Set::isEmpty);
    return sets;
  }
}
