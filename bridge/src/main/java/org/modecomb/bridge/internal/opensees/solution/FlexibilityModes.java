package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.FreeMass;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.ModeSelection;
import org.modecomb.spi.Progress;

/**
 * Finds modes from static solutions alone, for the models on which OpenSees's eigen solver fails.
 *
 * <p>This is the block Lanczos method. It builds motions v that are orthonormal in the mass, each
 * from the deflection w = K⁻¹ M v under an earlier one. The eigenvalues of H = Vᵀ M W tend to 1/ω²,
 * and are exact once the motions span all the mass.
 */
final class FlexibilityModes {
  /** Past this ratio of ω² to the first mode's, a mode is lost in round-off: it is rigid. */
  private static final double RESOLVED = 1e-9;

  /** A motion is new if this share of it is left when the earlier ones are taken out. */
  private static final double NEW = 1e-6;

  private static final double CONVERGED = 1e-9;
  private static final int FIRST_BLOCK = 3;

  /** An eigenvalue of H, and its vector: the weight of each motion in a mode. */
  private record Pair(double value, double[] weights) {}

  private final StructureAtRest structure;
  private final SparseMatrix mass;
  private final Kinematics kinematics;
  private final FreeMass free;
  private final Progress progress;
  private final SplittableRandom random = new SplittableRandom(3);
  private final List<double[]> motions = new ArrayList<>();
  private final List<double[]> deflections = new ArrayList<>();
  private final List<double[]> lowerRows = new ArrayList<>();

  /** How many sequences of motions run side by side. A repeated mode is found so many times. */
  private int block = FIRST_BLOCK;

  private boolean spansAll;

  FlexibilityModes(StructureAtRest structure, Kinematics kinematics, Progress progress) {
    this.structure = structure;
    this.kinematics = kinematics;
    this.progress = progress;
    mass = structure.mass();
    free = new FreeMass(mass, kinematics);
  }

  /** Returns the lowest modes: at least so many, or all. A later call goes on from here. */
  ModeShapes lowest(int count) {
    for (int size = 2 * count + 4 * block; ; size += size / 3) {
      while (motions.size() < size && !spansAll) {
        extend();
        progress.update("Finding modes", motions.size(), Math.min(size, free.dofs().length));
      }
      List<Pair> pairs =
          resolved(eigenpairs()).stream()
              .takeWhile(pair -> spansAll || hasConverged(pair))
              .toList();
      if (spansAll || pairs.size() >= count) {
        ModeShapes shapes = shapes(pairs);
        if (spansAll || mostRepeats(shapes.omega()) < block) {
          return shapes;
        }
        block *= 2;
        List.of(motions, deflections, lowerRows).forEach(List::clear);
      }
    }
  }

  private void extend() {
    int parent = motions.size() - block;
    double[] motion = parent < 0 ? new double[0] : newPart(deflections.get(parent));
    motion = motion.length > 0 ? motion : newPart(randomMotion());
    if (motion.length == 0) {
      spansAll = true;
      return;
    }
    double[] deflection = structure.probe().deflection(mass.times(motion));
    motions.add(motion);
    deflections.add(deflection);
    double[] forces = mass.times(deflection);
    lowerRows.add(motions.stream().mapToDouble(other -> Vectors.dot(other, forces)).toArray());
  }

  /** Light DOFs move further, so that each takes an equal part. */
  private double[] randomMotion() {
    double[] motion = new double[mass.height()];
    for (int dof : free.dofs()) {
      motion[dof] = random.nextGaussian() / Math.sqrt(free.scale(dof));
    }
    return motion;
  }

  /** Returns the part of a motion that the earlier ones lack, normalised, or else nothing. */
  private double[] newPart(double[] candidate) {
    double[] rest = remainder(candidate);
    double size = Math.sqrt(mass.energy(rest));
    return size > NEW * Math.sqrt(mass.energy(allowed(candidate)))
        ? Vectors.times(1 / size, rest)
        : new double[0];
  }

  /** Taking the earlier motions out twice leaves no round-off of them. */
  private double[] remainder(double[] motion) {
    double[] rest = allowed(motion);
    takeOut(motions, rest);
    takeOut(motions, rest);
    return rest;
  }

  /** Keeps the DOFs that have mass, and makes the others obey the restraints. */
  private double[] allowed(double[] motion) {
    double[] independent = new double[motion.length];
    for (int dof : free.dofs()) {
      independent[dof] = motion[dof];
    }
    return kinematics.spread(independent);
  }

  private void takeOut(List<double[]> orthonormal, double[] motion) {
    double[] forces = mass.times(motion);
    orthonormal.forEach(other -> Vectors.add(motion, -Vectors.dot(other, forces), other));
  }

  /** Only the last block's deflections reach outside the motions so far. */
  private boolean hasConverged(Pair pair) {
    double[] residual = new double[mass.height()];
    for (int i = Math.max(0, motions.size() - block); i < motions.size(); i++) {
      Vectors.add(residual, pair.weights()[i], deflections.get(i));
    }
    return Math.sqrt(mass.energy(remainder(residual))) <= CONVERGED * pair.value();
  }

  private List<Pair> resolved(List<Pair> pairs) {
    double largest = pairs.get(0).value();
    Pair least = pairs.get(pairs.size() - 1);
    if (!(least.value() > -1e-4 * largest)) {
      throw structure.givesWay(combined(least));
    }
    return pairs.stream().filter(pair -> pair.value() > RESOLVED * largest).toList();
  }

  private ModeShapes shapes(List<Pair> pairs) {
    List<double[]> shapes = new ArrayList<>();
    for (Pair pair : pairs) {
      double[] shape = combined(pair);
      // Round-off leaves traces of the lower modes, which a static solution would magnify.
      takeOut(shapes, shape);
      shapes.add(Vectors.times(1 / Math.sqrt(mass.energy(shape)), shape));
    }
    return new ModeShapes(
        pairs.stream().mapToDouble(pair -> 1 / Math.sqrt(pair.value())).toArray(), shapes);
  }

  /** Deflections, unlike motions, hold the DOFs without mass too. */
  private double[] combined(Pair pair) {
    double[] sum = new double[mass.height()];
    for (int i = 0; i < deflections.size(); i++) {
      Vectors.add(sum, pair.weights()[i], deflections.get(i));
    }
    return sum;
  }

  private static int mostRepeats(double[] omega) {
    return IntStream.range(0, omega.length)
        .map(mode -> ModeSelection.withRepeats(omega, mode + 1) - mode)
        .max()
        .orElse(0);
  }

  /** Returns the eigenpairs of H, largest first. */
  private List<Pair> eigenpairs() {
    int size = motions.size();
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.set(i, j, lowerRows.get(i)[j]);
        matrix.set(j, i, lowerRows.get(i)[j]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(size, true, true);
    if (!solver.decompose(matrix)) {
      throw new FailureException("the eigenvalues of the model's flexibility do not converge");
    }
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                new Pair(
                    solver.getEigenvalue(i).real,
                    Objects.requireNonNull(solver.getEigenVector(i)).data))
        .sorted(Comparator.comparingDouble(Pair::value).reversed())
        .toList();
  }
}
