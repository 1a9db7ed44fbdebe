package org.modecomb.spi;

/**
 * A static load case whose responses a model gives through {@link ModalModel#readCase}, beside
 * those of its modes.
 *
 * @param type what the load is
 * @param number which one of its type, as the {@link Type} says
 */
public record StaticCase(Type type, int number) {
  /** What a static load is. Later releases may add types. */
  public enum Type {
    /** The gravity load pattern with this tag, at the factor with which it was analysed. */
    GRAVITY_PATTERN,
    /** A torque of 1 about the vertical axis, on the {@link Level} with this number. */
    LEVEL_TORQUE,
    /**
     * A movement of 1 of the {@link SupportInput} with this index, the other supports being held.
     */
    SUPPORT_MOVEMENT,
    /**
     * The inertia of that movement at an acceleration of 1, with every support held. It has the
     * sign of {@link ModalModel#readStatic}, which it adds up to over all the inputs of one axis.
     */
    SUPPORT_INERTIA
  }
}
