package org.modecomb.bridge.internal.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.simd.StripKernels;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Progress;

/** Expected values are closed forms. The tests module also holds the solver to SciPy. */
class ModeSolverTest {
  /** A fixed-free chain of n unit masses and springs has ω² = 4 sin²((2j − 1) π / (4n + 2)). */
  private static double chain(int n, int mode) {
    return 4 * Math.pow(Math.sin((2 * mode + 1) * Math.PI / (4 * n + 2)), 2);
  }

  private static NaturalModes assertModes(
      SpringModel model, int count, IntToDoubleFunction omegaSquared) {
    return assertModes(model, count, omegaSquared, 1e-9);
  }

  /** Checks the frequencies, and that the shapes are orthogonal in M and in K. */
  private static NaturalModes assertModes(
      SpringModel model, int count, IntToDoubleFunction omegaSquared, double tolerance) {
    NaturalModes modes = model.solver().lowest(count);
    double[] omega = modes.omega();
    assertThat(omega).hasSizeGreaterThanOrEqualTo(count).isSorted();
    SparseMatrix k = model.k();
    SparseMatrix m = model.m();
    double worst = 0;
    for (int j = 0; j < omega.length; j++) {
      assertThat(omega[j] * omega[j] / omegaSquared.applyAsDouble(j))
          .as("mode %d", j + 1)
          .isCloseTo(1, within(tolerance));
      double[] inertia = m.times(modes.shapes()[j]);
      double[] force = k.times(modes.shapes()[j]);
      for (int i = j; i >= 0; i -= 1 + (j - i) / 8) {
        double expected = i == j ? 1 : 0;
        worst = Math.max(worst, Math.abs(Vectors.dot(modes.shapes()[i], inertia) - expected));
        worst =
            Math.max(
                worst,
                Math.abs(Vectors.dot(modes.shapes()[i], force) / omega[i] / omega[j] - expected));
      }
    }
    assertThat(worst).isLessThan(10 * tolerance);
    return modes;
  }

  @Property(tries = 15, seed = "1")
  void latticesOfAnyShape(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int dimension) {
    Random random = new Random(seed);
    int[] counts = random.ints(dimension, 1, new int[] {900, 50, 14}[dimension - 1]).toArray();
    double[] expected = SpringModel.latticeEigenvalues(counts);
    assertModes(
        SpringModel.lattice(seed, counts),
        1 + random.nextInt(Math.min(40, expected.length)),
        j -> expected[j]);
  }

  /** A cube has frequencies that six modes share, and a cube in four dimensions has up to 24. */
  @ParameterizedTest
  @CsvSource({"3, 13, 50", "4, 7, 90"})
  void findsEveryCopyOfARepeatedMode(int dimension, int side, int count) {
    int[] counts = IntStream.range(0, dimension).map(axis -> side).toArray();
    double[] expected = SpringModel.latticeEigenvalues(counts);
    int found = assertModes(SpringModel.lattice(2, counts), count, j -> expected[j]).omega().length;
    assertThat(expected[found]).isGreaterThan(expected[found - 1] * (1 + 1e-6));
  }

  /** A block of eight cannot see thirty copies, so only the Sturm count brings out the rest. */
  @Test
  void theSturmCountFindsWhatLanczosSkips() {
    int towers = 30;
    int storeys = 100;
    SpringModel model = new SpringModel(towers * storeys, 3);
    for (int dof = 0; dof < model.size; dof++) {
      model.spring(dof, dof % storeys == 0 ? -1 : dof - 1, 1).mass(dof, dof, 1);
    }
    assertThat(assertModes(model, 12, j -> chain(storeys, j / towers)).omega()).hasSize(towers);
  }

  /** Fifty springs in a row act as one, so the masses between them form a shorter chain. */
  @ParameterizedTest
  @CsvSource({"3, 500, 3", "60, 50, 20", "60, 50, 60", "40, 5, 40"})
  void masslessDofsGiveNoModes(int masses, int springs, int count) {
    SpringModel model = new SpringModel(masses * springs, 4);
    for (int dof = 0; dof < model.size; dof++) {
      model.spring(dof, dof - 1, springs).mass(dof, dof, (dof + 1) % springs == 0 ? 1 : 0);
    }
    assertModes(model, count, j -> chain(masses, j));
    assertThat(model.solver().lowest(1000).omega()).hasSize(masses);
  }

  /** A bar with consistent mass has ω² = (1 − cos θ) / (2 + cos θ), θ = (2j − 1) π / 2n. */
  @ParameterizedTest
  @CsvSource({"1500, 20", "450, 450"})
  void consistentMass(int n, int count) {
    SpringModel model = new SpringModel(n, 5);
    for (int dof = 0; dof < n; dof++) {
      model.spring(dof, dof - 1, 1).mass(dof, dof, dof < n - 1 ? 4 : 2);
      if (dof > 0) {
        model.mass(dof, dof - 1, 1);
      }
    }
    assertModes(
        model,
        count,
        j -> {
          double half = Math.pow(Math.sin((2 * j + 1) * Math.PI / (4 * n)), 2);
          return 2 * half / (3 - 2 * half);
        });
  }

  /** Each mass lies half way between two DOFs with springs of k, so M is singular and ω² = 2k/4. */
  @ParameterizedTest
  @CsvSource({"800, 10", "50, 50"})
  void aSingularMassWithNoZeroRow(int masses, int count) {
    SpringModel model = new SpringModel(2 * masses, 6);
    for (int i = 0; i < masses; i++) {
      model.spring(2 * i, -1, i + 1).spring(2 * i + 1, -1, i + 1);
      model.mass(2 * i, 2 * i, 1).mass(2 * i + 1, 2 * i + 1, 1).mass(2 * i, 2 * i + 1, 1);
    }
    assertThat(model.solver().modeCount()).isEqualTo(masses);
    assertModes(model, count, j -> (j + 1) / 2.0);
  }

  /** One real mass on the tip leaves the token masses as a chain that is fixed at both ends. */
  @ParameterizedTest
  @CsvSource({"1200, 10", "150, 150"})
  void tokenMassesKeepTheirDigits(int n, int count) {
    double token = 1e-13;
    SpringModel model = new SpringModel(n, 7);
    for (int dof = 0; dof < n; dof++) {
      model.spring(dof, dof - 1, 1).mass(dof, dof, dof == n - 1 ? 1 : token);
    }
    double[] between = SpringModel.latticeEigenvalues(n - 1);
    assertModes(model, count, j -> j == 0 ? 1.0 / n : between[j - 1] / token, 1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 1200})
  void rigidModesAreLeftOut(int n) {
    SpringModel model = new SpringModel(n, 8);
    for (int dof = 0; dof < n; dof++) {
      model.spring(dof, dof - 1, 1).mass(dof, dof, dof == n - 1 ? 1 : 1e-30);
    }
    assertThat(model.solver().lowest(5).omega())
        .containsExactly(new double[] {Math.sqrt(1.0 / n)}, within(1e-10));
  }

  /** An elastic foundation adds its stiffness to every ω², and so crowds the lowest together. */
  @Test
  void crowdedFrequenciesArePulledApart() {
    SpringModel model = SpringModel.lattice(9, 4000);
    IntStream.range(0, model.size).forEach(dof -> model.spring(dof, -1, 50));
    double[] expected = SpringModel.latticeEigenvalues(4000);
    assertModes(model, 10, j -> 50 + expected[j], 1e-12);
  }

  @Test
  void aLaterCallGoesOn() {
    ModeSolver solver = SpringModel.lattice(10, 40, 40).solver();
    double[] expected =
        Arrays.stream(SpringModel.latticeEigenvalues(40, 40)).map(Math::sqrt).toArray();
    for (int count : new int[] {5, 3, 40}) {
      assertThat(Arrays.copyOf(solver.lowest(count).omega(), count))
          .containsExactly(Arrays.copyOf(expected, count), within(1e-11));
    }
  }

  /** A unit force at DOF a of a fixed-free chain of unit springs moves DOF b by min(a, b) + 1. */
  @Test
  void solvesStaticLoads() {
    SpringModel model = new SpringModel(700, 11);
    IntStream.range(0, model.size).forEach(dof -> model.spring(dof, dof - 1, 1));
    double[][] loads =
        IntStream.range(0, 11).mapToObj(a -> model.unitLoad(60 * a)).toArray(double[][]::new);
    double[][] motions = model.solver().flexibility().displacements(loads);
    for (int a = 0; a < loads.length; a++) {
      assertThat(Vectors.dot(motions[a], model.unitLoad(333)))
          .isCloseTo(Math.min(60 * a, 333) + 1, within(1e-8));
    }
  }

  /** The loose part has no mass, so no mode would show it. */
  @Property(tries = 10, seed = "12")
  void aMechanismIsRefusedByOneOfItsDofs(@ForAll long seed) {
    Random random = new Random(seed);
    int held = 50;
    SpringModel model = new SpringModel(held + 3000, seed);
    for (int dof = 0; dof < model.size; dof++) {
      if (dof < held) {
        model.spring(dof, dof - 1, 1).mass(dof, dof, 1);
      }
      for (int step : new int[] {1, 50}) {
        if (dof - step >= held) {
          model.spring(dof, dof - step, Math.exp(3 * random.nextGaussian()));
        }
      }
    }
    assertThatThrownBy(model::solver)
        .isInstanceOfSatisfying(
            SingularStiffnessException.class,
            refusal -> assertThat(model.original(refusal.dof())).isGreaterThanOrEqualTo(held));
  }

  @Test
  void aNegativeMassIsRefusedByOneOfItsDofs() {
    assertThatThrownBy(SpringModel.lattice(13, 30, 30).mass(400, 401, 1.1)::solver)
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*not positive semi-definite at DOF 40[01]:.*");
  }

  @Test
  void refusesMoreModesThanItCanFind() {
    assertThatThrownBy(() -> SpringModel.lattice(14, 12_000).solver().lowest(5000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("keep fewer with --modes");
  }

  @Test
  void refusesCountlessCopiesOfOneMode() {
    SpringModel model = new SpringModel(12_000, 15);
    IntStream.range(0, model.size).forEach(dof -> model.spring(dof, -1, 4).mass(dof, dof, 1));
    assertThatThrownBy(() -> model.solver().lowest(5))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from mode 1 on, have the period 3.14");
  }

  @ParameterizedTest
  @CsvSource({"80, 12", "15, 225"})
  void threadsChangeNoDigit(int side, int count) {
    SpringModel model = SpringModel.lattice(16, side, side);
    List<NaturalModes> results =
        IntStream.of(1, 3)
            .mapToObj(threads -> new StripAlgebra(model.size, StripKernels.fastest(), threads))
            .map(algebra -> ModeSolver.of(model.k(), model.m(), dof -> "", Progress.NONE, algebra))
            .map(solver -> solver.lowest(count))
            .toList();
    assertThat(results.get(1).omega()).isEqualTo(results.get(0).omega());
    assertThat(Arrays.deepEquals(results.get(1).shapes(), results.get(0).shapes())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"ordering, 5", "factorising, 5", "solving, 5", "checking, 5", "solving, 900"})
  void anInterruptEndsEachStage(String stage, int count) {
    Thread caller = Thread.currentThread();
    int[] laterReports = {0};
    Progress interrupting =
        (task, done, total) -> {
          laterReports[0] += caller.isInterrupted() ? 1 : 0;
          if (task.startsWith(stage)) {
            caller.interrupt();
          }
        };
    try {
      assertThatThrownBy(() -> SpringModel.lattice(17, 30, 30).solver(interrupting).lowest(count))
          .isInstanceOf(CancelledException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(laterReports[0]).isZero();
  }

  /**
   * In its natural order, this lattice's factor fills a band of 900 rows, or 24 million entries.
   */
  @Test
  void theOrderKeepsALatticeSparse() {
    FactorPattern pattern = new FactorPattern(List.of(SpringModel.lattice(18, 30, 30, 30).k()), 1);
    assertThat(pattern.factorBytes() / Double.BYTES).isLessThan(5_000_000);
  }
}
