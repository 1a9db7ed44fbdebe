package org.modecomb.assessment.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Spectrum;

/** What the user asks of an assessment, beyond the {@link Settings} of its analyses. */
public final class Study {
  /** The axis of each component in turn. Empty for the horizontal ones, then the vertical. */
  public List<Axis> directions = List.of();

  /** Whether a pair is first turned to its principal axes. */
  public boolean principal;

  /** Degrees by which the horizontal components are turned, from the first axis to the second. */
  public double angle;

  /** The degrees between the angles of a sweep. */
  public OptionalDouble sweep = OptionalDouble.empty();

  /** Whether every rule is set against the exact critical response. */
  public boolean critical;

  public boolean correlation;

  /** Gives spectra for a record's estimates in place of its own, or none. */
  public Function<SuiteEntry, Map<Component, Spectrum>> predicted = entry -> Map.of();

  void check() {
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

  /** Returns the turns to assess. Half a turn repeats itself, unless there is a vertical motion. */
  double[] turns(boolean hasVertical) {
    double range = hasVertical ? 360 : 180;
    double step = sweep.orElse(range);
    return IntStream.range(0, (int) Math.ceil(range / step - 1e-9))
        .mapToDouble(i -> angle + i * step)
        .toArray();
  }
}
