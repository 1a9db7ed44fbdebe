package org.modecomb.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicReference;
import org.modecomb.spi.CancelledException;

/** Holds long work to the promise that an interrupt stops it. */
public final class Interrupts {
  private Interrupts() {}

  /** Interrupts work that is still running, which must end within a second, threads and all. */
  public static void assertStops(int afterMillis, Runnable work) throws InterruptedException {
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    ThreadGroup group = new ThreadGroup("host");
    Thread host = new Thread(group, work);
    host.setUncaughtExceptionHandler((thread, e) -> thrown.set(e));
    host.start();
    host.join(afterMillis);
    assertThat(host.isAlive()).as("still at work, not ended by %s", thrown.get()).isTrue();
    host.interrupt();
    host.join(1000);
    assertThat(host.isAlive()).as("at work a second after the interrupt").isFalse();
    assertThat(thrown.get()).isInstanceOf(CancelledException.class);
    assertThat(group.activeCount()).as("threads left").isZero();
  }
}
