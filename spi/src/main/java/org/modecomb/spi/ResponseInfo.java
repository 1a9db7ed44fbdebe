package org.modecomb.spi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says what a response is and where it is measured, without its values. Immutable.
 *
 * <pre>{@code
 * ResponseInfo.of("node/12/ux", Quantity.LENGTH).at(Place.of(Place.Type.NODE, 12).along(Axis.X))
 * }</pre>
 */
public final class ResponseInfo {
  private final String name;
  private final ResponseKind kind;
  private final Quantity quantity;
  private final Place place;
  private final String label;

  ResponseInfo(String name, ResponseKind kind, Quantity quantity, Place place, String label) {
    this.name = name;
    this.kind = kind;
    this.quantity = quantity;
    this.place = place;
    this.label = label;
  }

  /** Returns a response of a known quantity, from which its kind follows. */
  public static ResponseInfo of(String name, Quantity quantity) {
    ResponseKind kind =
        switch (quantity) {
          case LENGTH, ROTATION -> ResponseKind.DISPLACEMENT;
          case ACCELERATION, ANGULAR_ACCELERATION -> ResponseKind.ACCELERATION;
          case FORCE, MOMENT, FORCE_PER_LENGTH, MOMENT_PER_LENGTH -> ResponseKind.FORCE;
          case STRESS -> ResponseKind.STRESS;
          case UNKNOWN -> ResponseKind.OTHER;
        };
    return new ResponseInfo(name, kind, quantity, Place.UNKNOWN, "");
  }

  /** Returns a response of which only the kind is known, such as a force or else a moment. */
  public static ResponseInfo of(String name, ResponseKind kind) {
    Quantity quantity = kind == ResponseKind.STRESS ? Quantity.STRESS : Quantity.UNKNOWN;
    return new ResponseInfo(name, kind, quantity, Place.UNKNOWN, "");
  }

  /** Returns this response with another quantity, and the same kind. */
  public ResponseInfo withQuantity(Quantity dimension) {
    return new ResponseInfo(name, kind, dimension, place, label);
  }

  /** Returns this response, measured at a place. */
  public ResponseInfo at(Place where) {
    return new ResponseInfo(name, kind, quantity, where, label);
  }

  /** Returns this response with what engineers call it, such as "Mz at end i". */
  public ResponseInfo withLabel(String text) {
    return new ResponseInfo(name, kind, quantity, place, text);
  }

  /** Returns the name, which is unique in a model, such as {@code node/12/ux}. */
  public String name() {
    return name;
  }

  /** Returns the kind, by which rules tell accelerations from other responses. */
  public ResponseKind kind() {
    return kind;
  }

  /** Returns the physical dimension, or {@link Quantity#UNKNOWN}. */
  public Quantity quantity() {
    return quantity;
  }

  /** Returns where the response is measured, or {@link Place#UNKNOWN}. */
  public Place place() {
    return place;
  }

  /** Returns what engineers call the response, or else an empty string. */
  public String label() {
    return label;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResponseInfo info
        && name.equals(info.name)
        && kind == info.kind
        && quantity == info.quantity
        && place.equals(info.place)
        && label.equals(info.label);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, kind, quantity, place, label);
  }

  @Override
  public String toString() {
    return "%s (%s, %s, %s%s)"
        .formatted(name, kind, quantity, place, label.isEmpty() ? "" : ", " + label);
  }
}
