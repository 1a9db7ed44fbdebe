package org.modecomb.engine;

import java.util.Optional;
import org.modecomb.engine.internal.analysis.BaseShearScaling;
import org.modecomb.spi.Axis;

/** How the response to one axis was scaled to reach a minimum base shear. Immutable. */
public final class BaseShearScale {
  private final Axis axis;
  private final BaseShearScaling.Scale scale;

  BaseShearScale(Axis axis, BaseShearScaling.Scale scale) {
    this.axis = axis;
    this.scale = scale;
  }

  /** Returns the axis of the ground motion. */
  public Axis axis() {
    return axis;
  }

  /** Returns the name of the response that is the base shear. */
  public String response() {
    return scale.response();
  }

  /** Returns the base shear under this axis alone, before scaling. */
  public double shear() {
    return scale.shear();
  }

  /** Returns the least base shear that was asked for. */
  public double minimum() {
    return scale.minimum();
  }

  /** Returns what gave the minimum, where that is the equivalent lateral force. */
  public Optional<EquivalentLateralForce.Coefficient> coefficient() {
    return scale.coefficient();
  }

  /** Returns the factor on every response to this axis. It is 1 where the minimum was met. */
  public double factor() {
    return scale.factor();
  }
}
