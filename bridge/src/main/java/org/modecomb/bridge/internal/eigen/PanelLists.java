package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;

/** For each panel, a list of other panels that wait for it. No panel is in two lists at once. */
final class PanelLists {
  private final int[] head;
  private final int[] next;

  PanelLists(int panels) {
    head = new int[panels];
    next = new int[panels];
    Arrays.fill(head, -1);
  }

  void add(int owner, int panel) {
    next[panel] = head[owner];
    head[owner] = panel;
  }

  /** Removes and returns one of an owner's panels, or -1 if it has none left. */
  int poll(int owner) {
    int panel = head[owner];
    if (panel >= 0) {
      head[owner] = next[panel];
    }
    return panel;
  }
}
