package org.modecomb.bridge.internal.builtin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.MatrixMarket;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.model.Gravity;
import org.modecomb.files.Node;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelFinisher;
import org.modecomb.spi.ModelRequest;

/** A storeys or matrices model, read and checked, and waiting for a solver's modes. */
public final class ModelFile {
  static final List<String> COMMON_KEYS =
      List.of("type", "length-unit", "damping", "title", "description", "$schema");

  private static final String STOREYS = "storeys";
  private static final String MATRICES = "matrices";

  private final ModelRequest request;
  private final Node root;
  private final List<Path> inputs = new ArrayList<>();
  private final double gravity;
  private final Axis vertical;
  private final Structure structure;

  private ModelFile(ModelRequest request, Node root, IntConsumer sizeCheck) {
    this.request = request;
    this.root = root;
    inputs.add(request.file());
    boolean storeys = type(root).equals(STOREYS);
    root.allowOnly(
        Stream.concat(COMMON_KEYS.stream(), (storeys ? Building.KEYS : Matrices.KEYS).stream())
            .toList());
    gravity = gravity(root, request);
    vertical =
        request
            .vertical()
            .or(() -> root.find("vertical").map(node -> parsed(node, Axis::parse)))
            .orElse(Axis.Z);
    if (storeys && vertical != Axis.Z) {
      throw new InputException(
          request.file()
              + ": a storey model's vertical axis is z, so leave out --vertical "
              + vertical);
    }
    root.find("damping").ifPresent(node -> node.itemsOrSelf().forEach(ModelFile::ratio));
    structure =
        storeys
            ? Building.read(root, request.notes())
            : Matrices.read(
                root, new MatrixFields(request.file(), request.notes(), inputs), sizeCheck);
    requireMass();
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
    boolean ours =
        root.isMap()
            && root.find("type")
                .filter(Node::isScalar)
                .filter(
                    type ->
                        List.of(STOREYS, MATRICES).contains(type.text().toLowerCase(Locale.ROOT)))
                .isPresent();
    return ours ? Optional.of(new ModelFile(request, root, size -> {})) : Optional.empty();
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

  /**
   * Returns the modal model for another solver's solution, once that has been checked against K and
   * M.
   */
  public ModalModel adopt(Solution solution) {
    return located(
        () -> {
          SolutionCheck.conditioning(structure, solution, request.notes());
          SolutionCheck.equations(structure, solution);
          return solution;
        });
  }

  ModalModel solve() {
    return located(() -> DenseSolver.solve(structure, request));
  }

  private ModalModel located(Supplier<Solution> solver) {
    Solution solution;
    try {
      solution = solver.get();
    } catch (InputException e) {
      throw new InputException(request.file() + ": " + e.getMessage(), e);
    }
    SolutionCheck.period(solution, request.notes());
    double[][] loads = structure.loads();
    int kept = ModeSelection.ofSolved(solution.omega(), request);
    double[][] participation = new double[kept][3];
    for (int j = 0; j < kept; j++) {
      double[] shape = solution.shapes()[j];
      Arrays.setAll(participation[j], axis -> Vectors.dot(shape, loads[axis]));
    }
    double[] mass = masses();
    ModeSet modes =
        ModeSet.of(Arrays.copyOf(solution.omega(), kept), participation, gravity)
            .withMass(mass[0], mass[1], mass[2])
            .withVertical(vertical);
    // The file's damping ratios go by the numbers of the modes once they are aligned and counted.
    return ModelFinisher.finish(
        request,
        asked -> new SolvedModel(modes, structure, solution, List.copyOf(inputs)),
        finished ->
            root.find("damping")
                .map(node -> finished.withDamping(damping(node, finished.count())))
                .orElse(finished));
  }

  /** Parses a value, and gives an error its place in the file. */
  static <T> T parsed(Node node, Function<String, T> parser) {
    String text = node.text();
    try {
      return parser.apply(text);
    } catch (InputException e) {
      throw new InputException(node.where() + ": " + e.getMessage(), e);
    }
  }

  private static String type(Node root) {
    if (root.find("type").isEmpty()) {
      throw root.error("'type' is missing: a model's type is " + STOREYS + " or " + MATRICES);
    }
    return parsed(
        root.get("type"),
        text ->
            Stream.of(STOREYS, MATRICES)
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () ->
                        InputException.unknown("type of model", text, List.of(STOREYS, MATRICES))));
  }

  private static double gravity(Node root, ModelRequest request) {
    Optional<Node> node = root.find("length-unit");
    if (node.isEmpty()) {
      return request.requireLengthUnit().gravity();
    }
    LengthUnit unit = parsed(node.get(), LengthUnit::parse);
    return Gravity.agreed(
        unit.gravity(), node.get().where() + ": the model is in " + unit, request);
  }

  private static double ratio(Node node) {
    double value = node.number();
    return parsed(node, text -> new Mode(1, value)).damping();
  }

  private static double[] damping(Node node, int count) {
    List<Node> ratios = node.isList() ? node.items() : Collections.nCopies(count, node);
    if (ratios.size() < count) {
      throw node.error(
          "has "
              + ratios.size()
              + " ratios for "
              + count
              + " modes: give one for each, or one number for all, or keep fewer with --modes");
    }
    return ratios.stream().limit(count).mapToDouble(Node::number).toArray();
  }

  /** Returns ιᵀ M ι along each axis. */
  private double[] masses() {
    double[][] loads = structure.loads();
    return IntStream.range(0, 3)
        .mapToDouble(axis -> Math.max(0, Vectors.dot(structure.influence()[axis], loads[axis])))
        .toArray();
  }

  private void requireMass() {
    if (!Arrays.stream(masses()).allMatch(Double::isFinite)) {
      throw root.error("the total mass is too large to add up: check the units");
    }
    if (Arrays.stream(masses()).allMatch(mass -> mass == 0)) {
      throw new InputException(
          request.file()
              + ": the model has no mass that the ground can move: give 'mass'"
              + (root.find("influence").isPresent() ? " on the DOFs that 'influence' names" : ""));
    }
  }
}
