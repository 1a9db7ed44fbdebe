package org.modecomb.motion.internal.oscillator;

/** Packs a size and an index into one long, so that indices sort by size with no boxing. */
public final class SortKey {
  private SortKey() {}

  /** Returns the key of a size that is not negative. */
  public static long key(double size, int index) {
    return (((Double.doubleToRawLongBits(size) >>> 32) + 1) << 32) | index;
  }

  /** Returns the size, rounded up a little. */
  public static double ceiling(long key) {
    return Double.longBitsToDouble((key >>> 32) << 32);
  }

  /**
   * Sorts the first keys by Shell's method. On a few hundred it matches {@link
   * java.util.Arrays#sort}, whose compilation alone takes longer than a whole suite's sorting.
   */
  public static void sort(long[] keys, int count) {
    for (int gap = count / 4 | 1; gap > 0; gap = gap == 1 ? 0 : gap / 3 | 1) {
      for (int i = gap; i < count; i++) {
        long key = keys[i];
        int at = i;
        for (; at >= gap && keys[at - gap] > key; at -= gap) {
          keys[at] = keys[at - gap];
        }
        keys[at] = key;
      }
    }
  }

  public static int index(long key) {
    return (int) key;
  }
}
