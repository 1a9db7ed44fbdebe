package org.modecomb.bridge.internal.builtin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.eigen.Flexibility;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.model.SupportMass;
import org.modecomb.bridge.internal.model.SupportSets;
import org.modecomb.files.Digits;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.StaticCase;
import org.modecomb.spi.SupportInput;

/**
 * Makes the modal model of a matrices model that has {@link HeldDofs}: its usual responses, the
 * reactions K u − M a, and the cases of each support that a request wants moved.
 */
final class SupportedModel {
  /** The movements along an axis must add up to its influence vector, to within this share. */
  private static final double TOLERANCE = 1e-3;

  private final HeldDofs held;
  private final LinearStructure whole;
  private final ModelRequest request;
  private final ModeSet modes;
  private final List<double[]> shapes;
  private final List<ResponseRow> rows;
  private final List<HeldDofs.Held> reactions;
  private final ArrayModel.Builder model;
  private final List<SupportInput> inputs = new ArrayList<>();

  private SupportedModel(
      HeldDofs held, ModeSet modes, ModalSolution solution, ModelRequest request) {
    this.held = held;
    this.request = request;
    whole = held.whole();
    double[] masses = whole.masses();
    this.modes = modes.withTotalMass(masses[0], masses[1], masses[2]);
    shapes = Arrays.asList(solution.shapes()).subList(0, modes.count());
    rows = List.copyOf(whole.responses());
    Set<String> taken = rows.stream().map(row -> row.info().name()).collect(Collectors.toSet());
    reactions = held.all().stream().filter(one -> !taken.contains(reaction(one).name())).toList();
    model =
        ArrayModel.builder(
            this.modes,
            Stream.concat(
                    rows.stream().map(ResponseRow::info),
                    reactions.stream().map(SupportedModel::reaction))
                .toList());
  }

  static ModalModel of(
      HeldDofs held,
      ModeSet modes,
      ModalSolution solution,
      ModelRequest request,
      List<Path> files) {
    return new SupportedModel(held, modes, solution, request).fill(solution).inputs(files).build();
  }

  private static ResponseInfo reaction(HeldDofs.Held one) {
    return ResponseInfo.of("reaction/" + one.node() + "/f" + one.axis(), Quantity.FORCE)
        .at(Place.of(Place.Type.SUPPORT, one.node()).along(one.axis()));
  }

  private ArrayModel.Builder fill(ModalSolution solution) {
    for (int j = 0; j < modes.count(); j++) {
      model.mode(
          j, values(shapes.get(j), Vectors.times(modes.omega(j) * modes.omega(j), shapes.get(j))));
    }
    double[][] statics = solution.statics();
    if (statics != null) {
      double[][] translations = whole.influence();
      model.statics(
          values(statics[0], translations[0]),
          values(statics[1], translations[1]),
          values(statics[2], translations[2]));
    }
    Flexibility flexibility = solution.flexibility();
    if (flexibility != null && !request.supports().isEmpty()) {
      Stream.of(Axis.values()).forEach(axis -> moveSupports(axis, flexibility));
    }
    return model.supportInputs(inputs);
  }

  private void moveSupports(Axis axis, Flexibility flexibility) {
    Map<Integer, Integer> dofByNode =
        held.all().stream()
            .filter(one -> one.axis() == axis)
            .collect(Collectors.toMap(HeldDofs.Held::node, HeldDofs.Held::dof));
    List<Set<Integer>> sets = SupportSets.of(request, dofByNode.keySet());
    List<double[]> movements = new ArrayList<>();
    for (Set<Integer> nodes : sets) {
      double[] imposed = new double[whole.size()];
      dofByNode.forEach((node, dof) -> imposed[dof] = nodes.contains(node) ? 1 : 0);
      // ψ = e − K_ff⁻¹ K_fs e
      double[] movement =
          Vectors.plus(
              imposed,
              -1,
              flexibility.displacements(held.onFreeDofs(whole.stiffness().times(imposed)))[0]);
      double[] inertia = held.onFreeDofs(whole.mass().times(movement));
      model.staticCase(
          new StaticCase(StaticCase.Type.SUPPORT_MOVEMENT, inputs.size()),
          values(movement, new double[whole.size()]));
      model.staticCase(
          new StaticCase(StaticCase.Type.SUPPORT_INERTIA, inputs.size()),
          values(flexibility.displacements(inertia)[0], movement));
      inputs.add(
          SupportInput.of(
              nodes,
              axis,
              shapes.stream().mapToDouble(shape -> Vectors.dot(shape, inertia)).toArray()));
      movements.add(movement);
    }
    requireTranslation(axis, movements);
    if (request.excitedAxes(modes.vertical()).contains(axis) && modes.carriesMass(axis)) {
      new SupportMass(request, axis, sets, movements, whole.mass(), held::freePart).check(shapes);
    }
  }

  private void requireTranslation(Axis axis, List<double[]> movements) {
    double[] influence = whole.influence()[axis.ordinal()];
    double[] sum = new double[influence.length];
    movements.forEach(movement -> Vectors.add(sum, 1, movement));
    double allowed = TOLERANCE * Vectors.peak(influence);
    for (int dof = 0; dof < sum.length; dof++) {
      if (!(Math.abs(sum[dof] - influence[dof]) <= allowed)) {
        throw new InputException(
            "%s: when all the supports move by 1 along %s, %s moves by %s, but its 'influence' is %s. Every DOF that is held along %s must be in the matrices, and in the model's 'supports'"
                .formatted(
                    request.file(),
                    axis,
                    whole.dofName().apply(dof),
                    Digits.brief(sum[dof]),
                    Digits.brief(influence[dof]),
                    axis));
      }
    }
  }

  /** Returns every response in a state of these displacements and absolute accelerations. */
  private double[] values(double[] displacements, double[] accelerations) {
    double[] values = new double[rows.size() + reactions.size()];
    for (int i = 0; i < rows.size(); i++) {
      ResponseRow row = rows.get(i);
      values[i] =
          row.weights()
              .dot(row.basis() == ResponseRow.Basis.ACCELERATIONS ? accelerations : displacements);
    }
    for (int i = 0; i < reactions.size(); i++) {
      int dof = reactions.get(i).dof();
      values[rows.size() + i] =
          whole.stiffness().row(dof).dot(displacements) - whole.mass().row(dof).dot(accelerations);
    }
    return values;
  }
}
