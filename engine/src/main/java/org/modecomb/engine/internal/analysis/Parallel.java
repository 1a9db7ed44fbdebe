package org.modecomb.engine.internal.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modecomb.spi.FailureException;

/** Shares numbered tasks among threads. */
public final class Parallel {
  private Parallel() {}

  /**
   * Runs every task, and throws the failure of the lowest one that fails.
   *
   * @param workers makes each thread's worker, which may keep its own buffers
   */
  public static void forEach(int tasks, int threads, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    TreeMap<Integer, Throwable> failures = new TreeMap<>();
    Runnable work =
        () -> {
          int task = -1;
          try {
            IntConsumer worker = workers.get();
            for (task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
              worker.accept(task);
            }
          } catch (RuntimeException | Error e) {
            next.set(tasks);
            synchronized (failures) {
              failures.put(task, e);
            }
          }
        };
    List<Thread> others =
        IntStream.range(1, Math.min(threads, tasks))
            .mapToObj(t -> new Thread(work, "modecomb-" + t))
            .toList();
    others.forEach(Thread::start);
    work.run();
    for (Thread other : others) {
      join(other, () -> next.set(tasks));
    }
    if (!failures.isEmpty()) {
      if (failures.firstEntry().getValue() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failures.firstEntry().getValue();
    }
  }

  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> function) {
    Map<Integer, R> results = new java.util.concurrent.ConcurrentSkipListMap<>();
    forEach(items.size(), threads, () -> i -> results.put(i, function.apply(items.get(i))));
    return List.copyOf(results.values());
  }

  private static void join(Thread thread, Runnable cancel) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      cancel.run();
      Thread.currentThread().interrupt();
      throw new FailureException("the analysis was interrupted", e);
    }
  }
}
