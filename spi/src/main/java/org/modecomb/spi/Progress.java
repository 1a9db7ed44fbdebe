package org.modecomb.spi;

/** Follows long work. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores all progress. */
  Progress NONE = (task, done, total) -> {};

  /** Reports that {@code done} of {@code total} steps are finished; a total of 0 is unknown. */
  void update(String task, long done, long total);
}
