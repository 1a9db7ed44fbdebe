package org.modecomb.engine.internal.table;

import org.modecomb.spi.Axis;

/**
 * A row of a table of peaks.
 *
 * @param mode its number, {@link #STATIC}, or {@link #UNNUMBERED}
 */
record Entry(int row, Axis axis, int mode) {
  static final int STATIC = -1;
  static final int UNNUMBERED = -2;

  boolean isStatic() {
    return mode == STATIC;
  }
}
