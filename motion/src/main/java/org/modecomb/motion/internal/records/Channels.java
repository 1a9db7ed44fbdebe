package org.modecomb.motion.internal.records;

import java.util.Optional;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.RecordChannel;

/** Makes channels from what a header may or may not have stated. */
final class Channels {
  private Channels() {}

  /** Returns a channel, with no time step if {@code dt} is NaN. */
  static RecordChannel of(
      String label, double[] values, double dt, Optional<AccelerationUnit> unit) {
    RecordChannel bare = RecordChannel.of(values).withLabel(label);
    RecordChannel timed = Double.isNaN(dt) ? bare : bare.withDt(dt);
    return unit.map(timed::withUnit).orElse(timed);
  }
}
