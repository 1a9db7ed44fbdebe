package org.modecomb.bridge.internal.builtin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.MatrixMarket;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.model.Gravity;
import org.modecomb.files.Binder;
import org.modecomb.files.Node;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelFinisher;
import org.modecomb.spi.ModelRequest;

/** A storeys or matrices model, read and checked, and waiting for a solver's modes. */
public final class ModelFile {
  private final ModelRequest request;
  private final List<Path> inputs = new ArrayList<>();
  private final ModelSettings settings;
  private final double gravity;
  private final Axis vertical;
  private final LinearStructure structure;
  private final @Nullable StoreyResponses storeys;
  private final @Nullable HeldDofs held;

  private ModelFile(ModelRequest request, Node root, IntConsumer sizeCheck) {
    this.request = request;
    inputs.add(request.file());
    if (root.find("type").isEmpty()) {
      throw root.error("'type' is missing: a model's type is storeys or matrices");
    }
    if (Binder.bind(root.get("type"), ModelSettings.Type.class) == ModelSettings.Type.STOREYS) {
      if (!request.supports().isEmpty()) {
        throw new InputException(
            request.file()
                + ": 'supports' cannot be used with a storeys model, which stands on one base. Use a matrices or an OpenSees model");
      }
      StoreyModel model = StoreyModel.read(root, request.notes());
      settings = model.settings();
      gravity = gravity(settings, root, request);
      vertical = request.vertical().orElse(Axis.Z);
      if (vertical != Axis.Z) {
        throw new InputException(
            request.file()
                + ": a storey model's vertical axis is z, so leave out --vertical "
                + vertical);
      }
      Building building = new Building(model.storeys());
      storeys = new StoreyResponses(building);
      structure = building.structure(storeys);
      held = null;
    } else {
      storeys = null;
      MatrixModel model = Binder.bind(root, MatrixModel.class);
      settings = model.settings();
      gravity = gravity(settings, root, request);
      vertical = request.vertical().orElse(Objects.requireNonNullElse(model.vertical(), Axis.Z));
      LinearStructure whole =
          model.structure(new MatrixFields(request.file(), request.notes(), inputs), sizeCheck);
      held = model.held(whole);
      if (held == null && !request.supports().isEmpty()) {
        throw root.error(
            "the job has 'supports', but this model does not say which DOFs are held. Keep those DOFs in the matrices, and list them under its own key 'supports' (see docs/supports.md)");
      }
      structure = held == null ? whole : held.onSupports();
    }
    requireMass(root);
  }

  static boolean hasItsExtension(ModelRequest request) {
    return Stream.of("json", "yaml", "yml").anyMatch(request::hasExtension);
  }

  /** Reads a model. The check sees the number of DOFs as early as it is known. */
  static ModelFile read(ModelRequest request, IntConsumer sizeCheck) {
    return new ModelFile(request, Node.read(request.file(), request.notes()), sizeCheck);
  }

  /**
   * Reads a model of any size, unless the file is not ours but some solver's own.
   *
   * @param unreadable is told why a file with one of our extensions cannot be parsed
   */
  public static Optional<ModelFile> readIfOurs(ModelRequest request, Consumer<String> unreadable) {
    if (!hasItsExtension(request)) {
      return Optional.empty();
    }
    Node root;
    try {
      root = Node.read(request.file(), request.notes());
    } catch (InputException e) {
      unreadable.accept(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
    return root.isMap() && root.find("type").filter(ModelFile::isOurType).isPresent()
        ? Optional.of(new ModelFile(request, root, size -> {}))
        : Optional.empty();
  }

  private static boolean isOurType(Node type) {
    return type.isScalar()
        && Stream.of(ModelSettings.Type.values())
            .anyMatch(ours -> ours.name().equalsIgnoreCase(type.text()));
  }

  public int dofCount() {
    return structure.size();
  }

  public Axis vertical() {
    return vertical;
  }

  /** Writes K, M and the influence vectors for a solver library. */
  public void writeMatrices(Path folder) throws IOException {
    SparseMatrix.Builder influence = new SparseMatrix.Builder(dofCount(), 3);
    for (int axis = 0; axis < 3; axis++) {
      for (int dof = 0; dof < dofCount(); dof++) {
        influence.add(dof, axis, structure.influence()[axis][dof]);
      }
    }
    MatrixMarket.write(structure.stiffness(), true, folder.resolve("stiffness.mtx"));
    MatrixMarket.write(structure.mass(), true, folder.resolve("mass.mtx"));
    MatrixMarket.write(influence.build(), false, folder.resolve("influence.mtx"));
  }

  /** Returns the modal model for another solver's solution, once checked against K and M. */
  public ModalModel adopt(ModalSolution solution) {
    return modalModel(
        () -> {
          SolutionCheck.conditioning(structure, solution, request.notes());
          SolutionCheck.equations(structure, solution);
          return solution;
        });
  }

  ModalModel solve() {
    return modalModel(
        () ->
            BuiltInSolver.solve(
                structure, request, found -> modeSet(found.omega(), found.shapes())));
  }

  private ModalModel modalModel(Supplier<ModalSolution> solver) {
    ModalSolution solution;
    try {
      solution = solver.get();
    } catch (InputException e) {
      throw new InputException(request.file() + ": " + e.getMessage(), e);
    }
    SolutionCheck.period(solution, request.notes());
    int kept = ModeSelection.ofSolved(solution.omega(), request);
    ModeSet modes = modeSet(Arrays.copyOf(solution.omega(), kept), solution.shapes());
    DampingRatios damping = settings.damping();
    // The file's damping ratios go by the numbers of the modes once they are aligned and counted.
    return ModelFinisher.finish(
        request,
        asked ->
            held != null
                ? SupportedModel.of(held, modes, solution, asked, inputs)
                : new SolvedModel(modes, structure, solution, List.copyOf(inputs), storeys),
        finished ->
            damping == null ? finished : finished.withDamping(damping.forModes(finished.count())));
  }

  private ModeSet modeSet(double[] omega, double[][] shapes) {
    return structure.modes(omega, shapes, gravity).withVertical(vertical);
  }

  private static double gravity(ModelSettings settings, Node root, ModelRequest request) {
    LengthUnit unit = settings.lengthUnit();
    return unit == null
        ? request.requireLengthUnit().gravity()
        : Gravity.agreed(
            unit.gravity(), root.get("length-unit").where() + ": the model is in " + unit, request);
  }

  private void requireMass(Node root) {
    double[] masses = structure.masses();
    if (!Arrays.stream(masses).allMatch(Double::isFinite)) {
      throw root.error("the total mass is too large to add up: check the units");
    }
    if (Arrays.stream(masses).allMatch(mass -> mass == 0)) {
      throw new InputException(
          request.file()
              + ": the model has no mass that the ground can move: give 'mass'"
              + (settings.type() == ModelSettings.Type.MATRICES
                  ? " on the DOFs that 'influence' names"
                  : ""));
    }
  }
}
