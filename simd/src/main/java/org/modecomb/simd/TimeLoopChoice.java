package org.modecomb.simd;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses between the plain and the vector loops, which give the same results.
 *
 * <p>Vector code crawls until it is compiled. So once there is enough work to repay that, a thread
 * exercises it on the side, and the work moves over when it has become the faster of the two.
 */
final class TimeLoopChoice {
  /** Compiling the vector loops takes about as long as this many plain multiplications. */
  private static final long WORTHWHILE = 1_000_000_000;

  /** So many rounds get the loops compiled. Later ones only wait, and leave the compiler a core. */
  private static final int EXERCISE_ROUNDS = 20;

  private static final int MOST_ROUNDS = 2000;

  private static final TimeLoops PLAIN = new PlainTimeLoops();
  private static final AtomicLong WORK = new AtomicLong();
  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static volatile TimeLoops best = PLAIN;

  private TimeLoopChoice() {}

  static TimeLoops after(long multiplications) {
    if (WORK.addAndGet(multiplications) > WORTHWHILE) {
      prepare();
    }
    return best;
  }

  static void prepare() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(TimeLoopChoice::warmUp, "modecomb-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void warmUp() {
    if (!VectorModule.available()) {
      return;
    }
    TimeLoops vector = VectorTimeLoops.create();
    int wins = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      wins = nanos(vector) < nanos(PLAIN) ? wins + 1 : 0;
      // Twice running, since a pause can spoil one timing.
      if (wins == 2) {
        best = vector;
        return;
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(round < EXERCISE_ROUNDS ? 5 : 25));
    }
  }

  /** Times a little of each loop. */
  private static long nanos(TimeLoops loops) {
    OscillatorLanes lanes = new OscillatorLanes(16);
    double[] weights = new double[16];
    double[] out = new double[56];
    double[] span = new double[32];
    double[] rows = new double[weights.length * out.length];
    long start = System.nanoTime();
    for (int repeat = 0; repeat < 200; repeat++) {
      loops.advance(lanes, weights, 0, 3);
      loops.weightedSum(weights, rows, out);
      loops.weightedSum(weights, rows, span);
      loops.project(0, 0, rows, rows, out);
    }
    return System.nanoTime() - start;
  }
}
