package org.modecomb.files;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.modecomb.spi.CancelledException;

/**
 * A loop whose numbered tasks are shared among threads. No thread outlives the call.
 *
 * <p>An interrupt of the caller is passed on to every thread, and no further task starts. A task
 * that can take more than a fraction of a second should call {@link CancelledException#check()}.
 */
public final class Parallel {
  private Parallel() {}

  /**
   * Runs the tasks from 0 to {@code tasks - 1}. If some fail, it throws the failure of the lowest,
   * so that the message does not depend on the number of threads.
   *
   * @param workers makes each thread's worker, which may keep its own buffers
   * @throws CancelledException if the calling thread is interrupted
   */
  public static void forEach(int tasks, int threads, Supplier<IntConsumer> workers) {
    CancelledException.check();
    AtomicInteger next = new AtomicInteger();
    NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    Runnable share =
        () -> {
          int task = -1;
          try {
            IntConsumer worker = workers.get();
            for (task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
              CancelledException.check();
              worker.accept(task);
            }
          } catch (RuntimeException | Error e) {
            next.set(tasks);
            failures.put(task, e);
          }
        };
    int count = Math.min(threads, tasks);
    if (count > 1) {
      runOnPool(share, count, () -> next.set(tasks));
    } else {
      share.run();
    }
    // This comes first, as an interrupt also makes reads fail in ways that would blame the file.
    CancelledException.check();
    if (!failures.isEmpty()) {
      if (failures.firstEntry().getValue() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failures.firstEntry().getValue();
    }
  }

  /** Applies a function to each item, and returns the results in the items' order. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> function) {
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    forEach(items.size(), threads, () -> i -> results.put(i, function.apply(items.get(i))));
    return List.copyOf(results.values());
  }

  private static void runOnPool(Runnable share, int count, Runnable dropRemainingTasks) {
    List<Thread> threads = new CopyOnWriteArrayList<>();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            count,
            work -> {
              Thread thread = new Thread(work, "modecomb-" + (threads.size() + 1));
              threads.add(thread);
              return thread;
            });
    try {
      for (int t = 0; t < count; t++) {
        pool.execute(share);
      }
    } finally {
      pool.shutdown();
    }
    // A pool counts as terminated just before its threads end, so the threads are joined.
    awaitEnd(
        threads,
        () -> {
          dropRemainingTasks.run();
          pool.shutdownNow();
        });
  }

  /**
   * Waits for threads to end, even if the caller is interrupted meanwhile. It is then left
   * interrupted.
   *
   * @param onInterrupt should make the threads end soon
   */
  public static void awaitEnd(List<Thread> threads, Runnable onInterrupt) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          onInterrupt.run();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
