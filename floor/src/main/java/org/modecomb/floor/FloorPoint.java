package org.modecomb.floor;

import org.modecomb.spi.Axis;
import org.modecomb.spi.ModeSet;

/**
 * How one absolute acceleration of the structure follows from its modes and from the ground.
 *
 * @param shape φ for each mode: the point's displacement for a unit modal coordinate
 * @param rigid ι for x, y and z: the acceleration under a steady unit one of the ground, which is 1
 *     along the response's own axis and 0 across it
 */
record FloorPoint(double[] shape, double[] rigid) {
  /**
   * Returns pⱼ = φⱼΓⱼ: how much of a mode's oscillator the point feels, for motion along an axis.
   */
  double share(ModeSet modes, int mode, Axis axis) {
    return shape[mode] * modes.participation(mode, axis);
  }
}
