package org.modecomb.bridge.internal.model;

import java.util.Optional;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModelRequest;

/** Reconciles a model's own unit of length with the user's. */
public final class Gravity {
  /** Wide enough for g = 10 m/s², and far from the next unit. */
  private static final double SAME_UNIT = 0.05;

  private Gravity() {}

  /**
   * Returns a model's own g.
   *
   * @param statement how the model states it, to open a message
   * @throws InputException if the user named another unit
   */
  public static double agreed(double own, String statement, ModelRequest request) {
    Optional<LengthUnit> other =
        request.lengthUnit().filter(unit -> Math.abs(own / unit.gravity() - 1) > SAME_UNIT);
    if (other.isPresent()) {
      throw new InputException(
          statement
              + ", which contradicts --length-unit "
              + other.get()
              + ". The option does not convert a model: leave it out, or correct the model");
    }
    return own;
  }
}
