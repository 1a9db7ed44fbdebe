package org.modecomb.bridge.internal.opensees.responses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.model.SupportMass;
import org.modecomb.bridge.internal.model.SupportSets;
import org.modecomb.bridge.internal.opensees.domain.FreeMass;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.bridge.internal.opensees.domain.Tie;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.ModeSearch;
import org.modecomb.bridge.internal.opensees.solution.ModeShapes;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.bridge.internal.opensees.solution.StructureAtRest;
import org.modecomb.bridge.internal.opensees.solution.SupportMover;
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

  private static final double BROKEN_TIE = 1e-9;

  private record Movement(Set<Integer> tags, Axis axis, LoadCase response) {}

  private final ModelRequest request;
  private final Axis vertical;
  private final List<Movement> movements = new ArrayList<>();
  private final List<SupportMass> masses = new ArrayList<>();
  private final List<SupportInput> inputs = new ArrayList<>();

  public SupportCases(ModelRequest request, Axis vertical) {
    this.request = request;
    this.vertical = vertical;
  }

  /** Returns the modes, with more if their number was not given and the supports need them. */
  public ModeShapes withEnoughModes(
      ModeShapes shapes, ModeSearch search, StructureAtRest structure) {
    if (request.supports().isEmpty() || request.modes().isPresent()) {
      return shapes;
    }
    move(structure, search.restraints());
    return search.extend(
        shapes, modes -> masses.stream().mapToInt(mass -> mass.modesNeeded(modes)).max().orElse(0));
  }

  @Override
  public Map<StaticCase, LoadCase> staticCases(SolvedStructure structure) {
    move(structure.atRest(), structure.restraints());
    masses.forEach(mass -> mass.check(structure.shapes().vectors()));
    Map<StaticCase, LoadCase> cases = new HashMap<>();
    for (Movement movement : movements) {
      LoadCase inertia = structure.cases().accelerated(movement.response().displacements());
      cases.put(
          new StaticCase(StaticCase.Type.SUPPORT_MOVEMENT, inputs.size()), movement.response());
      cases.put(new StaticCase(StaticCase.Type.SUPPORT_INERTIA, inputs.size()), inertia);
      inputs.add(
          SupportInput.of(
              movement.tags(), movement.axis(), structure.shapes().participation(inertia.loads())));
    }
    return cases;
  }

  @Override
  public void describe(SolvedStructure structure, ArrayModel.Builder model) {
    model.supportInputs(inputs);
  }

  /** Solves the movements, unless that is done or none is asked for. */
  private void move(StructureAtRest structure, Restraints restraints) {
    if (request.supports().isEmpty() || !movements.isEmpty()) {
      return;
    }
    Nodes nodes = structure.nodes();
    Kinematics kinematics = new Kinematics(nodes, restraints);
    FreeMass freeMass = new FreeMass(structure.mass(), kinematics);
    Inertia inertia = new Inertia(nodes, structure.mass(), freeMass);
    for (Axis axis : Axis.values()) {
      List<Set<Integer>> sets = separable(axis, nodes, restraints, kinematics);
      if (!sets.isEmpty()) {
        List<LoadCase> responses =
            new SupportMover(structure, kinematics, axis).move(sets, request.progress());
        requireTranslation(responses, axis, nodes);
        if (request.excitedAxes(vertical).contains(axis) && inertia.free(axis) > 0) {
          List<double[]> shapes = responses.stream().map(LoadCase::displacements).toList();
          masses.add(
              new SupportMass(request, axis, sets, shapes, structure.mass(), freeMass::project));
        }
        for (int k = 0; k < sets.size(); k++) {
          movements.add(new Movement(sets.get(k), axis, responses.get(k)));
        }
      }
    }
  }

  /** Returns the sets of nodes to move. Those that would break the same tie are joined into one. */
  private List<Set<Integer>> separable(
      Axis axis, Nodes nodes, Restraints restraints, Kinematics kinematics) {
    Map<Integer, Integer> dofByTag =
        nodes
            .along(axis)
            .filter(kinematics::isSupport)
            .boxed()
            .collect(Collectors.toMap(dof -> nodes.tag(nodes.owner(dof)), dof -> dof));
    record Joined(Set<Integer> tags, Set<Tie> broken) {}
    List<Joined> sets = new ArrayList<>();
    for (Set<Integer> tags : SupportSets.of(request, dofByTag.keySet())) {
      double[] imposed = new double[nodes.dofCount()];
      dofByTag.forEach((tag, dof) -> imposed[dof] = tags.contains(tag) ? 1 : 0);
      Joined next =
          new Joined(
              new TreeSet<>(tags), brokenTies(kinematics.spread(imposed), restraints, nodes));
      List<Joined> tied =
          sets.stream()
              .filter(other -> !Collections.disjoint(other.broken(), next.broken()))
              .toList();
      for (Joined other : tied) {
        next.tags().addAll(other.tags());
        next.broken().addAll(other.broken());
      }
      sets.removeAll(tied);
      sets.add(next);
    }
    return sets.stream().map(Joined::tags).toList();
  }

  private static Set<Tie> brokenTies(double[] motion, Restraints restraints, Nodes nodes) {
    Set<Tie> broken = new HashSet<>();
    for (Tie tie : restraints.ties()) {
      for (int i = 0; i < tie.dofs().length; i++) {
        if (Math.abs(Tie.gap(tie.equation(i, nodes), motion)) > BROKEN_TIE) {
          broken.add(tie);
        }
      }
    }
    return broken;
  }

  private static void requireTranslation(List<LoadCase> responses, Axis axis, Nodes nodes) {
    double[] misfit = nodes.translation(axis);
    responses.forEach(response -> Vectors.add(misfit, -1, response.displacements()));
    for (int dof = 0; dof < misfit.length; dof++) {
      if (nodes.isTranslation(dof) && !(Math.abs(misfit[dof]) <= TOLERANCE)) {
        throw new InputException(
            "the supports cannot be moved apart: their movements of 1 along %s should add up to a rigid translation, but %s is off by %s. Look near the supports for a joint element, a constraint or a material that is not linear"
                .formatted(axis, nodes.describe(dof), Digits.brief(Math.abs(misfit[dof]))));
      }
    }
  }
}
