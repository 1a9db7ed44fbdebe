package org.modecomb.assessment.internal;

import java.util.Collection;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.Participation;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;

/** Tells the user whether the modes left out make the exact answer less than exact. */
public final class Truncation {
  private static final double ALL_MASS = 1 - 1e-6;

  /**
   * Ground motion has little energy at shorter periods, in seconds, so such modes just follow it.
   */
  private static final double RIGID_PERIOD = 0.03;

  private Truncation() {}

  /** Says so for a motion along these axes, of an answer that messages call {@code what}. */
  public static void explain(ModalModel model, Collection<Axis> excited, String what, Notes notes) {
    ModeSet modes = model.modes();
    boolean complete =
        excited.stream()
            .filter(axis -> modes.carriesMass(axis))
            .allMatch(axis -> Participation.ratio(modes, axis).orElse(0) >= ALL_MASS);
    double shortest =
        2
            * Math.PI
            / IntStream.range(0, modes.count()).mapToDouble(modes::omega).max().orElseThrow();
    String kept =
        what
            + " has "
            + modes.count()
            + (modes.count() == 1 ? " mode" : " modes")
            + ", down to "
            + Digits.brief(shortest)
            + " s";
    if (complete) {
      notes.assume(kept + ", which hold all the excited mass: truncation does not affect it");
    } else if (!model.hasStatic()) {
      notes.warn(
          kept
              + ", and the model has no static responses to stand for any modes left out. If there are such modes,"
              + " it lacks their forces and their share of the ground's own acceleration");
    } else if (shortest <= RIGID_PERIOD) {
      notes.assume(
          kept
              + ", and the static response of the rest, which are too stiff for truncation to matter much");
    } else {
      notes.warn(
          kept
              + ", and only the static response of the rest. Those may still resonate, which affects accelerations most:"
              + " to check, keep more with --modes");
    }
  }
}
