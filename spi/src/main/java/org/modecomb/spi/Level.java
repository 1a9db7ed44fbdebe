package org.modecomb.spi;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A floor of a building, with the storey under it, in the model's units. Immutable. Levels are
 * numbered from 1, the first above the base, in the order of their elevations. Towers on one podium
 * have levels of their own, so a storey reaches down by its {@link #height()}, which need not be to
 * the level before.
 */
public final class Level {
  private final int number;
  private final double elevation;
  private final double height;
  private final double mass;
  private final Map<Axis, Double> plan;
  private final OptionalDouble gravity;

  private Level(
      int number,
      double elevation,
      double height,
      double mass,
      Map<Axis, Double> plan,
      OptionalDouble gravity) {
    this.number = number;
    this.elevation = elevation;
    this.height = height;
    this.mass = mass;
    this.plan = plan;
    this.gravity = gravity;
  }

  /**
   * Returns a level with no plan dimensions and no gravity load stated.
   *
   * @param elevation its coordinate along the vertical axis, or NaN where the model has none
   * @param height of the storey under it, or NaN where the model has none
   * @param mass that moves with the level
   */
  public static Level of(int number, double elevation, double height, double mass) {
    return new Level(number, elevation, height, mass, Map.of(), OptionalDouble.empty());
  }

  /** Returns this level with its plan dimension along a horizontal axis. */
  public Level withPlanDimension(Axis axis, double length) {
    Map<Axis, Double> more = new EnumMap<>(Axis.class);
    more.putAll(plan);
    more.put(axis, length);
    return new Level(number, elevation, height, mass, more, gravity);
  }

  /** Returns this level with the downward load that the storey under it carries under gravity. */
  public Level withGravityLoad(double load) {
    return new Level(number, elevation, height, mass, plan, OptionalDouble.of(load));
  }

  /** Returns the number of the level, and of the storey under it. */
  public int number() {
    return number;
  }

  /** Returns the coordinate along the vertical axis, or NaN where the model has none. */
  public double elevation() {
    return elevation;
  }

  /** Returns the height of the storey under the level, or NaN where the model has none. */
  public double height() {
    return height;
  }

  /** Returns the mass that moves with the level. */
  public double mass() {
    return mass;
  }

  /** Returns the plan dimension along a horizontal axis, where the source knows it. */
  public OptionalDouble planDimension(Axis axis) {
    Double length = plan.get(axis);
    return length == null ? OptionalDouble.empty() : OptionalDouble.of(length);
  }

  /** Returns the downward load on the storey under gravity, where the model was so loaded. */
  public OptionalDouble gravityLoad() {
    return gravity;
  }
}
