package org.modecomb.floor;

import java.util.List;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;

/** A way from the ground's motion to the peaks of oscillators that stand on a structure. */
interface FloorMethod {
  /**
   * What is to be computed.
   *
   * @param modes the model's modes, with the damping in use
   * @param directions the axes that the user named, or none
   * @param oscillators the equipment, at every damping and frequency
   */
  record Work(
      ModalModel model,
      List<Mode> modes,
      Axis vertical,
      List<Axis> directions,
      List<FloorPoint> points,
      List<Mode> oscillators,
      int threads,
      Progress progress,
      Notes notes) {}

  /** Returns the pseudo-acceleration in g, for each point (rows) and oscillator (columns). */
  double[][] ordinates(Work work);

  /** Returns whether the ground moves vertically. */
  boolean hasVertical();

  /** Returns the lowest frequency, in hertz, at which the method has a result. */
  double lowestFrequency();

  /** Returns one line on the method and its input. */
  String description();
}
