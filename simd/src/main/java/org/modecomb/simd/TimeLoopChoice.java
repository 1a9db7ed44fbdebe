package org.modecomb.simd;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses between the plain and the vector loops, which give the same results. Vector code must be
 * loaded and compiled before it is fast, so it is used once there is enough work to repay that.
 */
final class TimeLoopChoice {
  /** Preparing the vector loops takes about as long as this many plain multiplications. */
  private static final long WORTHWHILE = 1_500_000_000;

  private static final TimeLoops PLAIN = new PlainTimeLoops();
  private static final AtomicLong WORK = new AtomicLong();

  private TimeLoopChoice() {}

  static void add(long multiplications) {
    WORK.addAndGet(multiplications);
  }

  static TimeLoops best() {
    return WORK.get() < WORTHWHILE ? PLAIN : Fastest.LOOPS;
  }

  private static final class Fastest {
    static final TimeLoops LOOPS =
        VectorModule.available() && VectorTiles.isWorthwhile() ? VectorTimeLoops.create() : PLAIN;
  }
}
