package org.modecomb.bridge.internal.eigen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Progress;

/**
 * Solves K φ = ω² M φ and K u = f, for a positive definite K and a positive semi-definite M. Both
 * must be symmetric, and stored whole. Results do not depend on the number of threads, and an
 * interrupt ends any call with a {@link CancelledException}.
 *
 * <pre>{@code
 * ModeSolver solver = ModeSolver.of(k, m, dof -> "DOF " + (dof + 1), progress);
 * NaturalModes modes = solver.lowest(50);
 * double[][] displacements = solver.flexibility().displacements(loads);
 * }</pre>
 */
public final class ModeSolver {
  /** A mode past this ratio to the first frequency keeps too few digits, and counts as rigid. */
  public static final double WIDEST_RANGE = 1e10;

  static final String SOLVING = "solving for the modes";

  /** The dense method takes minutes at this size, and its time grows as the cube. */
  static final int MOST_DENSE = 10_000;

  private final FlexibilityRoot root;
  private final SparseMatrix placedMass;
  private final int modeCount;
  private final StripAlgebra algebra;
  private final Progress progress;
  private final @Nullable SparseModes sparse;

  /** Shapes are in the order of the DOFs. */
  private List<Eigenpair> modes = List.of();

  private boolean restAreRigid;

  private ModeSolver(
      FlexibilityRoot root,
      SparseMatrix placedMass,
      int modeCount,
      @Nullable SparseModes sparse,
      StripAlgebra algebra,
      Progress progress) {
    this.root = root;
    this.placedMass = placedMass;
    this.modeCount = modeCount;
    this.sparse = sparse;
    this.algebra = algebra;
    this.progress = progress;
  }

  /**
   * Factorises K.
   *
   * @param dofName names a DOF in a message
   * @throws SingularStiffnessException if K is singular or indefinite
   * @throws InputException if some motion has a negative mass, or the factor would be too large
   */
  public static ModeSolver of(
      SparseMatrix stiffness, SparseMatrix mass, IntFunction<String> dofName, Progress progress) {
    return of(stiffness, mass, dofName, progress, StripAlgebra.forSize(mass.height()));
  }

  static ModeSolver of(
      SparseMatrix stiffness,
      SparseMatrix mass,
      IntFunction<String> dofName,
      Progress progress,
      StripAlgebra algebra) {
    Pencil pencil = new Pencil(stiffness, mass, dofName, algebra, progress);
    CholeskyRoot root = pencil.root(0);
    int modeCount = pencil.massRank();
    if (modeCount > 0) {
      double[] k = stiffness.diagonal();
      double[] m = mass.diagonal();
      requireInRange(
          IntStream.range(0, k.length).mapToDouble(i -> m[i] / k[i]).max().orElseThrow());
    }
    SparseMatrix placed = mass.renumbered(root.places());
    SparseModes sparse = new SparseModes(pencil, root, placed, modeCount, algebra, progress);
    return new ModeSolver(root, placed, modeCount, sparse, algebra, progress);
  }

  /**
   * Takes a small structure whose flexibility is known without adding up K, which would lose a soft
   * spring beside a nearly rigid one.
   *
   * @param rootColumns the columns of a square W with K⁻¹ = W Wᵀ
   * @param masses the diagonal of a lumped M
   */
  public static ModeSolver ofFlexibility(
      double[][] rootColumns, double[] masses, Progress progress) {
    SparseMatrix mass = SparseMatrix.ofDiagonal(masses);
    requireInRange(Arrays.stream(rootColumns).mapToDouble(mass::energy).max().orElseThrow());
    StripAlgebra algebra = StripAlgebra.forSize(masses.length);
    return new ModeSolver(
        new DenseRoot(rootColumns, algebra), mass, mass.entryCount(), null, algebra, progress);
  }

  /** Returns the number of modes that the structure has: the rank of M. */
  public int modeCount() {
    return modeCount;
  }

  /** Returns K⁻¹, which does not keep the rest of the solver in memory. */
  public Flexibility flexibility() {
    return root;
  }

  /**
   * Returns at least so many of the lowest modes, and all that share the last one's frequency. It
   * returns fewer only if there are no more, or the rest are past {@link #WIDEST_RANGE}. A later
   * call goes on from what the earlier ones found.
   *
   * @throws InputException if so many modes would take too much time or memory
   */
  public NaturalModes lowest(int count) {
    int wanted = Math.min(count, modeCount);
    if (modes.size() < wanted && !restAreRigid) {
      modes =
          Optional.ofNullable(sparse)
              .flatMap(method -> method.lowest(wanted))
              .orElseGet(() -> dense(wanted))
              .stream()
              .sorted(Comparator.comparingDouble(mode -> -mode.value()))
              .limit(modeCount)
              .map(mode -> new Eigenpair(mode.value(), root.byDof(mode.vector())))
              .toList();
      restAreRigid = modes.size() < wanted;
      progress.update(SOLVING, wanted, wanted);
    }
    return new NaturalModes(
        modes.stream().mapToDouble(mode -> 1 / Math.sqrt(mode.value())).toArray(),
        modes.stream().map(Eigenpair::vector).toArray(double[][]::new));
  }

  private List<Eigenpair> dense(int count) {
    int size = placedMass.height();
    if (size > MOST_DENSE) {
      throw new InputException(
          "%d modes of %d DOFs are too many for the built-in solver: keep fewer with --modes"
              .formatted(count, size));
    }
    if (!Heap.holds(DenseModes.bytesFor(size))) {
      throw tooMany(size);
    }
    return new DenseModes(root, placedMass, algebra, progress).lowest(count);
  }

  static InputException tooMany(int size) {
    return Heap.tooSmall("so many modes of " + size + " DOFs", "keep fewer with --modes");
  }

  /** Refuses a ratio of mass to stiffness whose square would overflow or vanish. */
  private static void requireInRange(double massOverStiffness) {
    if (!(massOverStiffness > 1e-100 && massOverStiffness < 1e100)) {
      throw new InputException(
          "the masses and stiffnesses are too far apart to give a period: check their units");
    }
  }
}
