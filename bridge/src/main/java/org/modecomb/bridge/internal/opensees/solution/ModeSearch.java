package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Rows;
import org.modecomb.bridge.internal.opensees.domain.FreeMass;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.spi.Axis;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ModelRequest;

/** Finds the modes that a request needs, by OpenSees's eigen solver wherever that can. */
public final class ModeSearch {
  private static final int MOST_BY_DEFAULT = 1_000;

  /** Each shape is checked against so many of those before it. */
  private static final int NEIGHBOURS = 3;

  /** OpenSees gives ARPACK this many vectors more than modes, and each needs a DOF with mass. */
  private static final int ARPACK_VECTORS = 8;

  /**
   * ARPACK can skip a repeated mode. Up to so many DOFs with mass, it is cheap to find them all.
   */
  private static final int SMALL = 300;

  private static final double ORTHONORMAL = 1e-6;

  private final StructureAtRest structure;
  private final ModelRequest request;
  private final Restraints listed;
  private final int[] massDofs;
  private Restraints restraints;
  private long nanos;
  private boolean condensed;

  public ModeSearch(StructureAtRest structure, Restraints restraints, ModelRequest request) {
    this.structure = structure;
    this.request = request;
    this.listed = restraints;
    this.restraints = restraints;
    massDofs = freeMass().dofs();
  }

  /** Returns the restraints, with each tie of the kind that the modes show. */
  public Restraints restraints() {
    return restraints;
  }

  public double seconds() {
    return nanos / 1e9;
  }

  public boolean condensed() {
    return condensed;
  }

  public ModeShapes find(Axis vertical) {
    List<ModeShapes> last = new ArrayList<>();
    int count =
        ModeSelection.search(
            request,
            MOST_BY_DEFAULT,
            wanted -> {
              last.clear();
              last.add(atLeast(wanted));
              return modeSet(last.get(0), vertical);
            });
    return last.get(0).first(count);
  }

  private ModeSet modeSet(ModeShapes shapes, Axis vertical) {
    Inertia inertia = new Inertia(structure.nodes(), structure.mass(), freeMass());
    double[][] participation = new double[shapes.omega().length][3];
    for (Axis axis : Axis.values()) {
      double[] gamma = shapes.participation(inertia.load(axis));
      for (int mode = 0; mode < gamma.length; mode++) {
        participation[mode][axis.ordinal()] = gamma[mode];
      }
    }
    return ModeSet.of(shapes.omega(), participation, request.requireLengthUnit().gravity())
        .withMass(inertia.free(Axis.X), inertia.free(Axis.Y), inertia.free(Axis.Z))
        .withVertical(vertical);
  }

  private FreeMass freeMass() {
    return new FreeMass(structure.mass(), new Kinematics(structure.nodes(), restraints));
  }

  private ModeShapes atLeast(int asked) {
    Optional<ModeShapes> found =
        asked + ARPACK_VECTORS < massDofs.length && structure.state().allowsEigen()
            ? arpack(asked)
            : Optional.empty();
    found.ifPresent(shapes -> restraints = listed.fittedTo(shapes.vectors(), structure.nodes()));
    return found.orElseGet(() -> condense(asked));
  }

  private Optional<ModeShapes> arpack(int count) {
    request.progress().update("Finding modes", 0, 0);
    long start = System.nanoTime();
    double[] values =
        structure.ops().attempt("eigen", count).map(Rows::values).orElse(new double[0]);
    nanos += System.nanoTime() - start;
    structure.state().refactor();
    if (values.length != count
        || !Arrays.stream(values).allMatch(v -> v > 0 && Double.isFinite(v))) {
      if (values.length > 0 && massDofs.length > Condensation.MOST_DOFS) {
        ModeShapes.omega(values[0], 0);
      }
      return Optional.empty();
    }
    Nodes nodes = structure.nodes();
    List<double[]> vectors = new ArrayList<>();
    for (int mode = 1; mode <= count; mode++) {
      double[] shape = structure.ops().run("nodeEigenvector", nodes.tags(), mode);
      vectors.add(nodes.checked(shape, "nodeEigenvector"));
    }
    double[] omega = Arrays.stream(values).map(Math::sqrt).toArray();
    return Optional.of(new ModeShapes(omega, vectors, false))
        .filter(this::isOrthonormal)
        .filter(shapes -> massDofs.length > SMALL || !repeats(shapes.omega()));
  }

  private static boolean repeats(double[] omega) {
    return IntStream.range(1, omega.length).anyMatch(n -> ModeSelection.withRepeats(omega, n) > n);
  }

  /** Some releases count an element's mass twice where a constraint joins its ends. */
  private boolean isOrthonormal(ModeShapes shapes) {
    List<double[]> vectors = shapes.vectors();
    for (int j = 0; j < vectors.size(); j++) {
      double[] inertia = structure.mass().times(vectors.get(j));
      for (int i = Math.max(0, j - NEIGHBOURS); i <= j; i++) {
        if (!(Math.abs(Vectors.dot(vectors.get(i), inertia) - (i == j ? 1 : 0)) <= ORTHONORMAL)) {
          return false;
        }
      }
    }
    return true;
  }

  private ModeShapes condense(int wanted) {
    if (massDofs.length > Condensation.MOST_DOFS) {
      throw new FailureException(
          "OpenSees's eigen solver did not give "
              + wanted
              + " sound modes, and with "
              + massDofs.length
              + " DOFs that have mass the model is past the limit of "
              + Condensation.MOST_DOFS
              + " for finding all of them. Ask for fewer modes, and give the mass of elements"
              + " whose ends are tied by equalDOF to their nodes instead");
    }
    long start = System.nanoTime();
    double force = structure.amplitudes().force(structure.stir());
    Condensation condensation =
        new Condensation(massDofs, dof -> deflection(dof, force), request.progress());
    restraints = listed.fittedTo(condensation.deflections(), structure.nodes());
    ModeShapes shapes = condensation.modes(freeMass(), structure.mass());
    nanos += System.nanoTime() - start;
    condensed = true;
    return shapes;
  }

  private double[] deflection(int dof, double force) {
    double[] unit = new double[structure.nodes().dofCount()];
    unit[dof] = 1;
    double arm = structure.nodes().isTranslation(dof) ? 1 : structure.amplitudes().metre();
    return structure.probe().respond(unit, force * arm).displacements();
  }
}
