package org.modecomb.bridge.internal.opensees.script;

import java.util.List;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/**
 * Applies gravity that a script leaves to the first step of its earthquake or pushover. With a
 * Constant time series such loads act in full from that step on, so their size is known.
 */
final class PendingGravity {
  /** The time that the step takes. Some bearings divide by it, so it must not be zero. */
  private static final double INSTANT = 1e-12;

  /** The share of the first iteration's work that may be left, which suits any units. */
  private static final double CONVERGED = 1e-14;

  private static final int MOST_ITERATIONS = 50;

  private PendingGravity() {}

  /** Analyses the patterns in one static step. All other unapplied loads must have been removed. */
  static void apply(List<LoadPattern> gravity, Commands ops, ScriptHistory history, Notes notes) {
    ops.run("remove", "recorders");
    ops.run("wipeAnalysis");
    for (LoadPattern pattern : history.patterns()) {
      // A record's first sample would act as a static load.
      if (pattern.isUniformExcitation()) {
        ops.run("remove", "loadPattern", pattern.tag);
      }
    }
    ops.run("constraints", handler(history));
    ops.run("numberer", "RCM");
    ops.run("system", "BandGeneral");
    ops.run("test", "RelativeEnergyIncr", CONVERGED, MOST_ITERATIONS);
    ops.run("algorithm", "Newton");
    ops.run("integrator", "LoadControl", INSTANT);
    ops.run("analysis", "Static");
    String loads = "the constant vertical loads of " + LoadPattern.list(gravity);
    if (ops.attempt("analyze", 1).filter(status -> status.values()[0] == 0).isEmpty()) {
      throw new InputException(
          "one static step finds no equilibrium under "
              + loads
              + ", which the script leaves to "
              + history.stop
              + ". Analyse them in the script before that line");
    }
    history.analyses++;
    notes.assume(loads + ", which that analysis would have applied, were analysed as gravity");
  }

  /** Returns the words of the script's own {@code constraints} command. */
  private static Object[] handler(ScriptHistory history) {
    return history
        .find("constraints")
        .map(JournalEntry::arguments)
        .orElse(new Object[] {"Transformation"});
  }
}
