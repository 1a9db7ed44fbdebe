package org.modecomb.simd;

import java.util.concurrent.atomic.AtomicLong;

/** Chooses between the plain and the vector loops. */
final class TimeLoopChoice {
  /** Vector code crawls until it is compiled, which costs about as much as this much plain work. */
  private static final long WARM_UP = Long.getLong("modecomb.warmup", 1_000_000_000);

  private static final TimeLoops PLAIN = new PlainTimeLoops();
  private static final AtomicLong WORK = new AtomicLong();

  private TimeLoopChoice() {}

  static TimeLoops after(long multiplications) {
    boolean worthwhile = WORK.addAndGet(multiplications) > WARM_UP;
    return worthwhile && VectorModule.available() ? VectorTimeLoops.create() : PLAIN;
  }
}
