package org.modecomb.bridge.internal.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.spi.Progress;

/** Builds K and M for a test. The DOFs are shuffled, and each gets a unit of its own. */
final class SpringModel {
  final int size;
  private final SparseMatrix.Builder stiffness;
  private final SparseMatrix.Builder mass;
  private final List<Integer> shuffled;
  private final double[] units;

  /** The units are powers of two, which change no digit of the matrices. */
  SpringModel(int size, long seed) {
    this.size = size;
    stiffness = new SparseMatrix.Builder(size, size);
    mass = new SparseMatrix.Builder(size, size);
    Random random = new Random(seed);
    shuffled = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(shuffled, random);
    units = random.ints(size, -20, 20).mapToDouble(power -> Math.scalb(1.0, power)).toArray();
  }

  /** Returns unit masses on unit springs, in a box of any dimension that is held on every face. */
  static SpringModel lattice(long seed, int... counts) {
    SpringModel model = new SpringModel(Arrays.stream(counts).reduce(1, (a, b) -> a * b), seed);
    for (int dof = 0; dof < model.size; dof++) {
      model.mass(dof, dof, 1).stiffness(dof, dof, 2 * counts.length);
      for (int axis = 0, stride = 1; axis < counts.length; stride *= counts[axis++]) {
        if (dof / stride % counts[axis] > 0) {
          model.stiffness(dof, dof - stride, -1);
        }
      }
    }
    return model;
  }

  /** Returns that lattice's ω², the sums over its axes of 4 sin²(j π / (2n + 2)). */
  static double[] latticeEigenvalues(int... counts) {
    double[] sums = {0};
    for (int n : counts) {
      double[] before = sums;
      sums =
          IntStream.rangeClosed(1, n)
              .mapToDouble(j -> 4 * Math.pow(Math.sin(j * Math.PI / (2 * n + 2)), 2))
              .flatMap(own -> Arrays.stream(before).map(sum -> sum + own))
              .sorted()
              .toArray();
    }
    return sums;
  }

  SpringModel stiffness(int i, int j, double value) {
    return add(stiffness, i, j, value);
  }

  SpringModel mass(int i, int j, double value) {
    return add(mass, i, j, value);
  }

  /** Joins two DOFs, or the first to the ground if the second is negative. */
  SpringModel spring(int i, int j, double k) {
    return j < 0 ? stiffness(i, i, k) : stiffness(i, i, k).stiffness(j, j, k).stiffness(i, j, -k);
  }

  private SpringModel add(SparseMatrix.Builder matrix, int i, int j, double value) {
    matrix.add(shuffled.get(i), shuffled.get(j), value * units[i] * units[j]);
    if (i != j) {
      matrix.add(shuffled.get(j), shuffled.get(i), value * units[i] * units[j]);
    }
    return this;
  }

  SparseMatrix k() {
    return stiffness.build();
  }

  SparseMatrix m() {
    return mass.build();
  }

  /** Returns a DOF's number before the shuffle. */
  int original(int dof) {
    return shuffled.indexOf(dof);
  }

  /** Returns a unit force on one DOF. Its product with a motion is that DOF's displacement. */
  double[] unitLoad(int dof) {
    double[] load = new double[size];
    load[shuffled.get(dof)] = units[dof];
    return load;
  }

  ModeSolver solver() {
    return solver(Progress.NONE);
  }

  ModeSolver solver(Progress progress) {
    return ModeSolver.of(k(), m(), dof -> "DOF " + original(dof), progress);
  }
}
