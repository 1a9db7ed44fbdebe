package org.modecomb.motion.internal;

import java.util.Objects;
import java.util.function.Supplier;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Rule;

/** Calls design spectra and record formats, so that a fault in one is blamed on it. */
public final class Plugins {
  private Plugins() {}

  /**
   * Returns the result of a call into a plugin. What it says of the user's input passes through.
   */
  public static <T> T call(Rule plugin, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (InputException | FailureException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new FailureException(
          "the plugin '%s' (%s) failed: %s"
              .formatted(plugin.info().id(), plugin.getClass().getName(), e),
          e);
    }
  }
}
