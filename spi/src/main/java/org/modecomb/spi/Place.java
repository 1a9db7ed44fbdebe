package org.modecomb.spi;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Where in the structure a response is measured, so that nothing has to guess it from the name.
 * Immutable. For example, {@code node/12/ux} is at {@code Place.of(Type.NODE, 12).along(Axis.X)}.
 */
public final class Place {
  /** The place of a response whose source does not say. */
  public static final Place UNKNOWN = of(Type.UNKNOWN, 0);

  /** What a place's number counts. Later releases may add types. */
  public enum Type {
    /** The source does not say. */
    UNKNOWN,
    /** A node, by its tag: its motion, or a stress there. */
    NODE,
    /** A supported node, by its tag: its reaction. */
    SUPPORT,
    /**
     * An element, by its tag. The position runs from 0 at a member's end i to 1 at its end j, and
     * the axis is the member's own, with x along it.
     */
    ELEMENT,
    /** All supports together. The number is 0. */
    BASE,
    /** A {@link Level}, by its number: its motion at the centre of mass. */
    LEVEL,
    /** The storey under the level of this number: its shear, or its drift at the centre of mass. */
    STOREY,
    /**
     * A vertical line through the storey under the level of this number: its drift there. The
     * position is the line's coordinate across the axis of the drift. A line of another length than
     * the storey gives its drift in proportion, over the storey's height.
     */
    STOREY_LINE;

    /** Returns the name in lower case with hyphens, such as {@code storey-line}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Type type;
  private final int number;
  private final @Nullable Axis axis;
  private final double position;

  private Place(Type type, int number, @Nullable Axis axis, double position) {
    this.type = type;
    this.number = number;
    this.axis = axis;
    this.position = position;
  }

  /** Returns the place with this tag or number, and with no axis or position. */
  public static Place of(Type type, int number) {
    return new Place(type, number, null, Double.NaN);
  }

  /** Returns this place for a response that acts along an axis, or about it. */
  public Place along(Axis direction) {
    return new Place(type, number, direction, position);
  }

  /** Returns this place at a position, whose meaning the {@link Type} gives. */
  public Place at(double where) {
    return new Place(type, number, axis, where);
  }

  /** Returns what {@link #number()} counts. */
  public Type type() {
    return type;
  }

  /** Returns the tag of the node or the element, or the number of the level or the storey. */
  public int number() {
    return number;
  }

  /** Returns the axis that the response acts along or about, where it has one. */
  public Optional<Axis> axis() {
    return Optional.ofNullable(axis);
  }

  /** Returns the position within the place, where it has one. */
  public OptionalDouble position() {
    return Double.isNaN(position) ? OptionalDouble.empty() : OptionalDouble.of(position);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place
        && type == place.type
        && number == place.number
        && axis == place.axis
        && Double.compare(position, place.position) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, number, axis, position);
  }

  @Override
  public String toString() {
    return type
        + " "
        + number
        + (Double.isNaN(position) ? "" : " at " + position)
        + (axis == null ? "" : " along " + axis);
  }
}
