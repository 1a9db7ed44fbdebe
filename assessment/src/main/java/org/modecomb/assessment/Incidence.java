package org.modecomb.assessment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;

/** How the records strike the model. {@link Assessor.Builder} explains each part. */
record Incidence(
    List<Axis> directions,
    boolean principal,
    double angle,
    OptionalDouble sweep,
    boolean critical) {
  Incidence {
    if (!Double.isFinite(angle)) {
      throw new InputException("--angle must be a number of degrees, but is " + angle);
    }
    if (sweep.isPresent() && !(sweep.getAsDouble() >= 0.1 && sweep.getAsDouble() <= 180)) {
      throw new InputException(
          "--sweep is the step between angles, from 0.1 to 180 degrees, but is "
              + sweep.getAsDouble());
    }
    if (sweep.isPresent() && critical) {
      throw new InputException(
          "--critical and --sweep set rules against different exact values: choose one. A sweep also lists the critical response");
    }
    if (Set.copyOf(directions).size() < directions.size()) {
      throw new InputException("--directions names an axis twice: name one for each component");
    }
  }

  /** Returns whether a record acts anywhere but along the model's axes. */
  boolean isTurned() {
    return angle != 0 || sweep.isPresent() || critical;
  }

  /** Returns the turns to assess. Half a turn repeats itself, unless there is a vertical motion. */
  double[] turns(boolean hasVertical) {
    double range = hasVertical ? 360 : 180;
    double step = sweep.orElse(range);
    return IntStream.range(0, (int) Math.ceil(range / step - 1e-9))
        .mapToDouble(i -> angle + i * step)
        .toArray();
  }
}
