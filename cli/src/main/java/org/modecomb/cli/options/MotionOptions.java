package org.modecomb.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Damping;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.spi.Axis;
import picocli.CommandLine.Option;

/** The directions of the motion, and the damping that it meets. */
public final class MotionOptions {
  @Option(
      names = "--directions",
      order = 220,
      split = ",",
      paramLabel = "AXIS",
      description =
          "The axes to excite. Default: the horizontal ones that carry mass, and the vertical one if it has a spectrum.")
  List<Axis> directions = new ArrayList<>();

  @Option(
      names = "--vertical",
      order = 221,
      paramLabel = "AXIS",
      description = "The model's vertical axis. Default: z, or y in a 2D OpenSees model.")
  @Nullable Axis vertical;

  @Option(
      names = "--damping",
      order = 222,
      paramLabel = "RATIO",
      description =
          "A ratio such as 0.05; a list, one for each mode; or rayleigh:ratio=0.05,t1=1.2,t2=0.2. Default: the model's, else 0.05.")
  @Nullable Damping damping;

  public void addTo(Settings settings) {
    settings.directions = Set.copyOf(directions);
    settings.vertical = vertical;
    settings.damping = damping;
  }
}
