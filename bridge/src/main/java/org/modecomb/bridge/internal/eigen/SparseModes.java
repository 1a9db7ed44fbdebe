package org.modecomb.bridge.internal.eigen;

import static org.modecomb.simd.StripKernels.WIDTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Digits;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Progress;

/**
 * Finds the lowest modes of a large structure by runs of {@link BlockLanczos}, and proves that none
 * was skipped: a Sturm count, just above the last mode, must equal the number found below it. While
 * it does not, a further run looks for the missing ones. What is found is kept for the next call.
 *
 * <p>The runs work on K − σ M, so an eigenvalue θ stands for ω² = σ + 1/θ. The shift σ is 0, unless
 * the lowest frequencies crowd together, as on an elastic foundation.
 */
final class SparseModes {
  /** The Sturm count is taken this share above the last mode, or further if round-off demands. */
  private static final double MARGIN = 1e-4;

  private static final double WIDEST_MARGIN = 0.2;

  /** The most modes that may share the last frequency. */
  private static final int MOST_REPEATS = 1000;

  /** Strips in the basis, beyond twice those that the wanted modes fill. */
  private static final int SPARE_STRIPS = 12;

  private static final int MOST_STALLS = 6;

  private final Pencil pencil;
  private final SparseMatrix mass;
  private final int modeCount;
  private final StripAlgebra algebra;
  private final Progress progress;
  private final int size;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The eigenpairs of Wᵀ M W so far, largest first. */
  private final List<Eigenpair> found = new ArrayList<>();

  private CholeskyRoot root;
  private double shift;
  private int spareStrips = SPARE_STRIPS;
  private int stalls;

  /** Takes M in the order of the root's places, and its rank. */
  SparseModes(
      Pencil pencil,
      CholeskyRoot root,
      SparseMatrix mass,
      int modeCount,
      StripAlgebra algebra,
      Progress progress) {
    this.pencil = pencil;
    this.root = root;
    this.mass = mass;
    this.modeCount = modeCount;
    this.algebra = algebra;
    this.progress = progress;
    size = mass.height();
  }

  /**
   * Returns at least so many modes, unless the rest are rigid, with mass-normalised shapes. Returns
   * nothing if they are so large a part of all modes that the dense method is the better one.
   */
  Optional<List<Eigenpair>> lowest(int count) {
    double widening = 1;
    boolean restAreRigid = false;
    while (true) {
      double margin = widening * Math.max(MARGIN, 10 * root.roundOff());
      int missing = count - found.size();
      double floor = 0;
      if (missing <= 0 || restAreRigid) {
        floor = found.get(Math.min(count, found.size()) - 1).value() / (1 + margin);
        int above = countAbove(floor);
        missing = found.size() == modeCount ? 0 : pencil.modesBelow(shift + 1 / floor) - above;
        if (missing == 0) {
          return Optional.of(modes(found.subList(0, above)));
        }
        refuseIfCountless(missing, floor, margin, count);
      }
      int wanted = Math.min(Math.min(missing, count + WIDTH), modeCount - found.size());
      int before = countAbove(floor);
      int stallsBefore = stalls;
      if (wanted > 0) {
        int strips = 2 * StripAlgebra.stripsFor(wanted) + spareStrips;
        if (2 * (found.size() + strips * WIDTH) > size) {
          return Optional.empty();
        }
        search(wanted, margin, floor, strips, count);
      }
      if (stalls == stallsBefore && countAbove(floor) == before) {
        // Nothing new was found. With a count to meet, round-off has spoilt that count.
        restAreRigid |= floor == 0;
        widening *= floor == 0 ? 1 : 7;
        if (margin > WIDEST_MARGIN || found.isEmpty()) {
          throw new FailureException(
              "the built-in eigensolver could not prove that it skipped no mode. Soften any nearly rigid springs, or try --solver-library");
        }
      }
    }
  }

  private int countAbove(double value) {
    return (int) found.stream().filter(pair -> pair.value() > value).count();
  }

  private void search(int wanted, double margin, double floor, int strips, int total) {
    double vectors = (strips + 3) * WIDTH + 2.0 * (found.size() + wanted);
    if (!Heap.holds(2.0 * pencil.factorBytes() + vectors * size * Double.BYTES)) {
      throw ModeSolver.tooMany(size);
    }
    double[] motion = StripAlgebra.newStrip(size);
    double negligible = found.isEmpty() ? 0 : Eigenpair.RIGID * found.get(0).value();
    BlockLanczos.Outcome outcome =
        new BlockLanczos(
                (strip, into) -> {
                  System.arraycopy(strip, 0, motion, 0, strip.length);
                  root.multiply(motion);
                  algebra.multiply(mass, motion, into);
                  root.multiplyTransposed(into);
                },
                size,
                found.stream().map(Eigenpair::vector).toList(),
                algebra,
                random)
            .run(
                new BlockLanczos.Goal(wanted, margin, floor, negligible),
                strips,
                done ->
                    progress.update(
                        ModeSolver.SOLVING, Math.min(found.size() + done, total), total));
    outcome.pairs().stream().filter(pair -> pair.value() > negligible).forEach(found::add);
    found.sort(Comparator.comparingDouble(pair -> -pair.value()));
    found.subList(Math.min(modeCount, found.size()), found.size()).clear();
    if (outcome.stalled()) {
      recover(outcome.estimates()[0], outcome.estimates()[wanted + WIDTH]);
    }
  }

  /**
   * Answers a run that stalled between two estimates. A shift to just under the lowest mode pulls
   * crowded frequencies apart, and a larger basis helps wherever they crowd.
   */
  private void recover(double first, double last) {
    if (++stalls > MOST_STALLS) {
      throw new FailureException(
          "the built-in eigensolver did not converge, as very many modes have nearly the same period. Keep fewer with --modes, or try --solver-library");
    }
    double lowest = 1 / (found.isEmpty() ? first : found.get(0).value());
    for (double gap = Math.max(1 / last - lowest, 1e-6 * lowest); gap < lowest / 4; gap *= 4) {
      try {
        root = pencil.root(shift + lowest - gap);
        shift += lowest - gap;
        found.clear();
        return;
      } catch (SingularStiffnessException e) {
        // The lowest mode lies further below its estimate, so the gap must widen.
      }
    }
    spareStrips *= 2;
  }

  /** Refuses if the modes that are missing are a great many copies of the last one. */
  private void refuseIfCountless(int missing, double floor, double margin, int count) {
    if (missing > MOST_REPEATS && size > ModeSolver.MOST_DENSE / 2) {
      int lower = pencil.modesBelow(shift + 1 / (floor * (1 + margin) * (1 + margin)));
      if (lower < count) {
        throw new InputException(
            "over %d modes, from mode %d on, have the period %s s: too many for the built-in solver. Model identical parts that are not connected only once%s"
                .formatted(
                    MOST_REPEATS,
                    lower + 1,
                    Digits.brief(2 * Math.PI / Math.sqrt(shift + 1 / floor)),
                    lower > 0 ? ", or keep fewer modes with --modes" : ""));
      }
    }
  }

  /** Turns eigenpairs of Wᵀ M W into 1/ω² and φ = W y / √θ. */
  private List<Eigenpair> modes(List<Eigenpair> pairs) {
    List<double[]> strips = StripAlgebra.pack(pairs.stream().map(Eigenpair::vector).toList());
    algebra.inParallel(strips.size(), s -> root.multiply(strips.get(s)));
    List<Eigenpair> modes = new ArrayList<>();
    for (Eigenpair pair : pairs) {
      double[] shape = StripAlgebra.column(strips, modes.size(), size);
      double value = 1 / (shift + 1 / pair.value());
      removeFarLowerModes(
          shape,
          modes.stream().filter(lower -> lower.value() * Eigenpair.RESOLVED > value).toList());
      modes.add(new Eigenpair(value, Vectors.times(1 / Math.sqrt(pair.value()), shape)));
    }
    return modes;
  }

  /** Round-off leaves a trace of each mode in the others, which matters only in far higher ones. */
  private void removeFarLowerModes(double[] shape, List<Eigenpair> lower) {
    CancelledException.check();
    if (!lower.isEmpty()) {
      double[] inertia = mass.times(shape);
      lower.forEach(
          mode -> Vectors.add(shape, -Vectors.dot(mode.vector(), inertia), mode.vector()));
    }
  }
}
