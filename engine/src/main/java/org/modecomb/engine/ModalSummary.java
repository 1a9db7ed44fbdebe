package org.modecomb.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modecomb.engine.internal.analysis.Participation;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;

/**
 * The modes of an analysis, with their damping, mass ratios and spectral ordinates. Immutable.
 * Modes count from 0.
 */
public final class ModalSummary {
  private final List<Mode> modes;
  private final Optional<ModeSet> modeSet;

  private final Map<Axis, double[]> accelerations;

  ModalSummary(List<Mode> modes, Optional<ModeSet> modeSet, Map<Axis, double[]> accelerations) {
    this.modes = modes;
    this.modeSet = modeSet;
    this.accelerations = accelerations;
  }

  /** Returns the modes with the damping in use. A table of directional peaks has none. */
  public List<Mode> modes() {
    return modes;
  }

  /** Returns the model's participation factors, masses and units. A table has none. */
  public Optional<ModeSet> modeSet() {
    return modeSet;
  }

  /**
   * Returns a mode's effective mass over the mass that is free to move along an axis, where there
   * is some and the model states it.
   */
  public OptionalDouble massRatio(int mode, Axis axis) {
    return carriesMass(axis) ? modeSet.orElseThrow().massRatio(mode, axis) : OptionalDouble.empty();
  }

  /** Returns the sum of that ratio over all the modes kept. */
  public OptionalDouble massRatio(Axis axis) {
    return carriesMass(axis)
        ? Participation.ratio(modeSet.orElseThrow(), axis)
        : OptionalDouble.empty();
  }

  /**
   * Returns a mode's pseudo-acceleration in g along an excited axis, before any scaling, where it
   * is known.
   */
  public OptionalDouble acceleration(int mode, Axis axis) {
    double[] ordinates = accelerations.get(axis);
    return ordinates == null ? OptionalDouble.empty() : OptionalDouble.of(ordinates[mode]);
  }

  private boolean carriesMass(Axis axis) {
    return modeSet.isPresent() && modeSet.get().carriesMass(axis);
  }
}
