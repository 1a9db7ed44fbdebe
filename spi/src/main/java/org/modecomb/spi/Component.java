package org.modecomb.spi;

/** A component of ground motion, and the direction along which it acts when it is not turned. */
public enum Component {
  /** The first horizontal component: along x, unless x is vertical. */
  FIRST,
  /** The second horizontal component: along y where z is vertical, else along z. */
  SECOND,
  /** The vertical component. */
  VERTICAL;

  /** Returns this component's axis in a model with the given vertical axis. */
  public Axis axis(Axis vertical) {
    return switch (this) {
      case FIRST -> vertical == Axis.X ? Axis.Y : Axis.X;
      case SECOND -> vertical == Axis.Z ? Axis.Y : Axis.Z;
      case VERTICAL -> vertical;
    };
  }
}
