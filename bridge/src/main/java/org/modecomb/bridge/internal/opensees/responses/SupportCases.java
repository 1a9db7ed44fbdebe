package org.modecomb.bridge.internal.opensees.responses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.bridge.internal.opensees.solution.SupportMovement;
import org.modecomb.files.Digits;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.StaticCase;
import org.modecomb.spi.SupportInput;

/**
 * What an analysis with several supports needs of each: the response to its movement ψ, the
 * response to the inertia M ψ, and the participation factors φᵀ M ψ. M is the whole mass matrix, so
 * the mass on supports and its coupling to the free DOFs are counted.
 */
public final class SupportCases implements ModelPart {
  /** The movements along an axis must add up to a translation, to within this. */
  private static final double TOLERANCE = 1e-3;

  private final ModelRequest request;
  private final List<SupportInput> inputs = new ArrayList<>();

  public SupportCases(ModelRequest request) {
    this.request = request;
  }

  @Override
  public Map<StaticCase, LoadCase> staticCases(SolvedStructure structure) {
    Map<StaticCase, LoadCase> cases = new HashMap<>();
    if (!request.supports().isEmpty()) {
      for (Axis axis : Axis.values()) {
        solveAlong(axis, structure, cases);
      }
    }
    return cases;
  }

  private void solveAlong(Axis axis, SolvedStructure structure, Map<StaticCase, LoadCase> cases) {
    List<SupportMovement> movements = SupportMovement.along(axis, structure.atRest(), structure.restraints(), request);
    double[] misfit = structure.nodes().translation(axis);
    for (int k = 0; k < movements.size(); k++) {
      request.progress().update("Moving the supports along " + axis, k, movements.size());
      LoadCase moved = movements.get(k).solve(structure.cases());
      LoadCase inertia = structure.cases().accelerated(moved.displacements());
      cases.put(new StaticCase(StaticCase.Type.SUPPORT_MOVEMENT, inputs.size()), moved);
      cases.put(new StaticCase(StaticCase.Type.SUPPORT_INERTIA, inputs.size()), inertia);
      inputs.add(SupportInput.of(movements.get(k).tags(), axis, structure.shapes().participation(inertia.loads())));
      Vectors.add(misfit, -1, moved.displacements());
    }
    if (!movements.isEmpty()) {
      requireTranslation(misfit, axis, structure.nodes());
    }
  }

  private static void requireTranslation(double[] misfit, Axis axis, Nodes nodes) {
    nodes.dofs()
        .filter(dof -> nodes.isTranslation(dof) && !(Math.abs(misfit[dof]) <= TOLERANCE))
        .findFirst()
        .ifPresent(dof -> {
          throw new InputException(
              "the supports cannot be moved apart: when all move by 1 along %s, the model should follow as a rigid body, but %s is off by %s. Look near the supports for a joint element, a constraint or a material that is not linear"
                  .formatted(axis, nodes.describe(dof), Digits.brief(Math.abs(misfit[dof]))));
        });
  }

  @Override
  public void describe(SolvedStructure structure, ArrayModel.Builder model) {
    model.supportInputs(inputs);
  }
}
