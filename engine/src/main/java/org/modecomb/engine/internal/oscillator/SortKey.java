package org.modecomb.engine.internal.oscillator;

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

  public static int index(long key) {
    return (int) key;
  }
}
