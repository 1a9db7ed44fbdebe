package org.modecomb.spi;

/** Work stopped because its thread was interrupted. The thread's interrupt status stays set. */
public final class CancelledException extends FailureException {
  private static final long serialVersionUID = 1;

  /** Makes the exception. */
  public CancelledException() {
    super("the work was interrupted");
  }

  /**
   * Lets a host cancel long work. Rules, sources and solvers call this several times a second.
   *
   * @throws CancelledException if the current thread is interrupted
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancelledException();
    }
  }
}
