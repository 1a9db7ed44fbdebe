package org.modecomb.job.internal.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Analysis;
import org.modecomb.job.internal.values.DampingValue;
import org.modecomb.spi.Axis;

/** The directions of the motion, and the damping that it meets. */
public record MotionOptions(
    @Help(
            label = "AXIS",
            text =
                "The axes to excite, such as x,y. Default: the horizontal ones that carry mass, and the vertical one if it has a spectrum.")
        List<Axis> directions,
    @Help(
            label = "AXIS",
            text = "The model's vertical axis. Default: z, or y in a 2D OpenSees model.")
        @Nullable Axis vertical,
    @Help(
            label = "RATIO",
            text =
                "A ratio such as 0.05; a list, one for each mode; rayleigh:ratio=0.05,t1=1.2,t2=0.2; or model, which also reads an OpenSees script's. Default: the model's, else 0.05.")
        @Nullable DampingValue damping) {

  /** Adds these options to an analysis. */
  public void addTo(Analysis.Builder analysis) {
    analysis.directions(directions.toArray(Axis[]::new));
    if (vertical != null) {
      analysis.vertical(vertical);
    }
    if (damping != null) {
      analysis.damping(damping.damping());
    }
  }
}
