package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.FreeMass;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.ModelRequest;

/**
 * Finds the modes that a request needs. OpenSees's eigen solver, ARPACK, is the fastest way, so it
 * is used wherever it gives sound modes. {@link FlexibilityModes} serves the other models.
 */
public final class ModeSearch {
  private static final int MOST_BY_DEFAULT = 1_000;

  /** Each shape is checked against so many of those before it. */
  private static final int NEIGHBOURS = 3;

  /** OpenSees gives ARPACK this many vectors more than modes, and each needs a DOF with mass. */
  private static final int ARPACK_VECTORS = 8;

  /** ARPACK can skip a repeated mode. Up to so many DOFs with mass, the other way costs little. */
  private static final int SMALL = 300;

  /** A DOF with less than this share of the largest mass has a token one, which misleads ARPACK. */
  private static final double TOKEN = 1e-7;

  private static final double ORTHONORMAL = 1e-6;

  /** Below this share of the mass, what the modes leave over is too small to examine. */
  private static final double LEFT_OVER = 1e-3;

  private final StructureAtRest structure;
  private final ModelRequest request;
  private final Axis vertical;
  private final Restraints listed;
  private final long massDofs;
  private Restraints restraints;
  private ModeShapes found = new ModeShapes(new double[0], List.of());
  private @Nullable FlexibilityModes flexibility;

  /** Prepares a search, given the restraints as OpenSees lists them. */
  public ModeSearch(
      StructureAtRest structure, Restraints listed, ModelRequest request, Axis vertical) {
    this.structure = structure;
    this.request = request;
    this.vertical = vertical;
    this.listed = listed;
    restraints = listed;
    FreeMass free = freeMass();
    double[] masses =
        Arrays.stream(free.dofs())
            .mapToDouble(dof -> free.scale(dof) * Math.pow(structure.amplitudes().unit(dof), 2))
            .toArray();
    double least = TOKEN * Vectors.peak(masses);
    massDofs = Arrays.stream(masses).filter(mass -> mass > least).count();
  }

  /** Returns the restraints, with each tie of the kind that the model's motion shows. */
  public Restraints restraints() {
    return restraints;
  }

  /** Returns whether the modes came from OpenSees's eigen solver. */
  public boolean usedEigen() {
    return flexibility == null;
  }

  public ModeShapes find() {
    ModeShapes shapes = search();
    double factor =
        structure.analysis().penalty().map(p -> p.correction(found, restraints)).orElse(1.0);
    if (factor != 1) {
      structure.probe().rebase(() -> structure.analysis().scalePenalty(factor));
      flexibility = null;
      shapes = search();
    }
    if (usedEigen() && skipsAMode(shapes)) {
      flexibility();
      shapes = search();
    }
    return shapes;
  }

  /**
   * Returns the modes that {@link #find} gave, or more of them.
   *
   * @param needed gives how many of some shapes are enough, or more than all if they are not
   */
  public ModeShapes extend(ModeShapes shapes, ToIntFunction<List<double[]>> needed) {
    int count = needed.applyAsInt(found.vectors());
    // A spare mode shows whether the last one is repeated.
    while (count >= found.omega().length
        && found.omega().length < Math.min(massDofs, MOST_BY_DEFAULT)) {
      int known = found.omega().length;
      int wanted = Math.min(2 * known, MOST_BY_DEFAULT);
      found = byEigen(wanted).orElseGet(() -> flexibility().lowest(wanted));
      count = needed.applyAsInt(found.vectors());
      if (found.omega().length <= known) {
        break;
      }
    }
    count = Math.min(Math.max(count, shapes.omega().length), found.omega().length);
    return found.first(ModeSelection.withRepeats(found.omega(), count));
  }

  private ModeShapes search() {
    int count =
        ModeSelection.search(
            request,
            MOST_BY_DEFAULT,
            wanted -> {
              found = byEigen(wanted).orElseGet(() -> flexibility().lowest(wanted));
              return found.toModeSet(inertia(), structure.amplitudes().gravity(), vertical);
            });
    return found.first(count);
  }

  private FlexibilityModes flexibility() {
    if (flexibility == null) {
      restraints = listed.fittedTo(List.of(structure.probe().stirredMotion()), structure.nodes());
      flexibility =
          new FlexibilityModes(
              structure, new Kinematics(structure.nodes(), restraints), request.progress());
    }
    return flexibility;
  }

  private Optional<ModeShapes> byEigen(int count) {
    if (!usedEigen() || count + ARPACK_VECTORS >= massDofs) {
      return Optional.empty();
    }
    request.progress().update("Finding modes", 0, 0);
    double[] values = structure.analysis().eigenvalues(count);
    if (values.length != count
        || !Arrays.stream(values).allMatch(v -> v > 0 && Double.isFinite(v))) {
      return Optional.empty();
    }
    Nodes nodes = structure.nodes();
    List<double[]> vectors = new ArrayList<>();
    for (int mode = 1; mode <= count; mode++) {
      double[] shape = structure.ops().run("nodeEigenvector", nodes.tags(), mode);
      vectors.add(nodes.checked(shape, "nodeEigenvector"));
    }
    double[] omega = Arrays.stream(values).map(Math::sqrt).toArray();
    if (!areOrthonormal(vectors) || (massDofs <= SMALL && repeats(omega))) {
      return Optional.empty();
    }
    restraints = listed.fittedTo(vectors, nodes);
    return Optional.of(new ModeShapes(omega, vectors));
  }

  private static boolean repeats(double[] omega) {
    return IntStream.range(1, omega.length).anyMatch(n -> ModeSelection.withRepeats(omega, n) > n);
  }

  /** Some releases count an element's mass twice where a constraint joins its ends. */
  private boolean areOrthonormal(List<double[]> vectors) {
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

  /**
   * What the modes leave of a static deflection is made of those not kept, so its Rayleigh quotient
   * cannot lie below the last one's ω², unless a mode was skipped.
   */
  private boolean skipsAMode(ModeShapes shapes) {
    Inertia inertia = inertia();
    double last = shapes.omega()[shapes.omega().length - 1];
    for (Axis axis : Axis.values()) {
      double[] load = inertia.load(axis).clone();
      double[] gamma = shapes.participation(load);
      double mass = inertia.free(axis);
      if (mass > 0 && mass - Vectors.dot(gamma, gamma) > LEFT_OVER * mass) {
        for (int mode = 0; mode < gamma.length; mode++) {
          Vectors.add(load, -gamma[mode], structure.mass().times(shapes.vectors().get(mode)));
        }
        double[] rest = structure.probe().deflection(load);
        if (Vectors.dot(rest, load) / structure.mass().energy(rest) < 0.95 * last * last) {
          return true;
        }
      }
    }
    return false;
  }

  private Inertia inertia() {
    return new Inertia(structure.nodes(), structure.mass(), freeMass());
  }

  private FreeMass freeMass() {
    return new FreeMass(structure.mass(), new Kinematics(structure.nodes(), restraints));
  }
}
