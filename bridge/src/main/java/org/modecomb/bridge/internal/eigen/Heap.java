package org.modecomb.bridge.internal.eigen;

import org.modecomb.spi.InputException;

/** Lets the solver refuse work that cannot fit in Java's memory, before it begins. */
final class Heap {
  /** The rest is for the matrices themselves, and for the garbage collector. */
  private static final long USABLE = (long) (0.7 * Runtime.getRuntime().maxMemory());

  private Heap() {}

  static boolean holds(double bytes) {
    return bytes <= USABLE;
  }

  static InputException tooSmall(String what, String otherRemedy) {
    return new InputException(
        "%s would not fit in Java's memory limit of %d MB. Raise the limit with Java's -Xmx option, or %s"
            .formatted(what, Runtime.getRuntime().maxMemory() >> 20, otherRemedy));
  }
}
