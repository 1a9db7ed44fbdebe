package org.modecomb.bridge.internal.builtin;

import java.util.Arrays;
import java.util.function.Function;
import org.modecomb.bridge.internal.eigen.Flexibility;
import org.modecomb.bridge.internal.eigen.ModeSolver;
import org.modecomb.bridge.internal.eigen.NaturalModes;
import org.modecomb.files.Digits;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;

/** Solves a structure in this JVM, for as many modes as a request calls for. */
final class BuiltInSolver {
  static final int MOST_DOFS = 1_000_000;

  /** A model of up to so many DOFs keeps all of its modes by default. */
  private static final int MOST_DOFS_FOR_ALL_MODES = 2000;

  /** Where a larger model's search for its mass gives up. */
  private static final int MOST_MODES_BY_DEFAULT = 300;

  private BuiltInSolver() {}

  /**
   * Returns the modes that are to be kept, with any that share the last one's frequency.
   *
   * @param participation gives the share of the mass that some modes hold
   */
  static ModalSolution solve(
      LinearStructure structure,
      ModelRequest request,
      Function<NaturalModes, ModeSet> participation) {
    ModeSolver solver = structure.solver(request.progress());
    int wanted = request.modes().orElse(solver.modeCount());
    if (request.modes().isEmpty() && structure.size() > MOST_DOFS_FOR_ALL_MODES) {
      wanted =
          ModeSelection.search(
              request, MOST_MODES_BY_DEFAULT, count -> participation.apply(solver.lowest(count)));
      request
          .notes()
          .assume(
              "the lowest %d of the model's %d modes are kept, in a search of up to %d modes for %s %% of the mass. Set the number with --modes"
                  .formatted(
                      wanted,
                      solver.modeCount(),
                      MOST_MODES_BY_DEFAULT,
                      Digits.brief(100 * ModelRequest.MASS_TARGET)));
    }
    NaturalModes modes = solver.lowest(wanted);
    int found = modes.omega().length;
    if (found < Math.min(wanted, solver.modeCount())) {
      request
          .notes()
          .warn(
              "the modes above mode "
                  + found
                  + " are rigid, at over "
                  + Digits.brief(ModeSolver.WIDEST_RANGE)
                  + " times the first frequency, and are left out. --missing-mass adds what they carry");
    }
    int kept = ModeSelection.withRepeats(modes.omega(), Math.min(wanted, found));
    Flexibility flexibility = solver.flexibility();
    ModalSolution solution =
        new ModalSolution(
            Arrays.copyOf(modes.omega(), kept),
            Arrays.copyOf(modes.shapes(), kept),
            flexibility.displacements(structure.loads()),
            flexibility);
    if (structure.flexibilityRoot() == null) {
      SolutionCheck.conditioning(structure, solution, request.notes());
    }
    return solution;
  }
}
