package org.modecomb.spi;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A prepared rule of the form R² = vᵀ Q v, where v holds the n modal peaks and then, at index n,
 * the static response at zero-period acceleration. Immutable.
 */
public final class QuadraticForm implements ModalCombination {
  /** A square this far below zero, as a share of its diagonal terms, is round-off. */
  public static final double ROUND_OFF = 1e-10;

  /** Gives the entry of Q for two modes, counted from 0. */
  @FunctionalInterface
  public interface Entries {
    /** Returns Qᵢⱼ. */
    double at(int i, int j);
  }

  private final double[][] lower;
  private final boolean neverNegative;
  private final boolean usesStatic;

  private QuadraticForm(double[][] lower, boolean neverNegative) {
    this.lower = lower;
    this.neverNegative = neverNegative;
    this.usesStatic = Arrays.stream(lower[lower.length - 1]).anyMatch(entry -> entry != 0);
  }

  /**
   * Returns the form Σᵢ Σⱼ Qᵢⱼ Rᵢ Rⱼ, asking only for entries with j ≤ i.
   *
   * @throws IllegalArgumentException if an entry is not finite
   */
  public static QuadraticForm symmetric(int modeCount, Entries entries) {
    return build(modeCount, (i, j) -> i < modeCount ? entries.at(i, j) : 0, false);
  }

  /** Returns the same double sum for entries that are not symmetric, by their symmetric part. */
  public static QuadraticForm of(int modeCount, Entries entries) {
    return symmetric(modeCount, (i, j) -> (entries.at(i, j) + entries.at(j, i)) / 2);
  }

  /**
   * Returns a form that reads the static response too. The entries are asked for with j ≤ i ≤
   * {@code modeCount}, where the index {@code modeCount} stands for the static response.
   *
   * @throws IllegalArgumentException if an entry is not finite
   */
  public static QuadraticForm includingStatic(int modeCount, Entries entries) {
    return build(modeCount, entries, false);
  }

  private static QuadraticForm build(int modeCount, Entries entries, boolean neverNegative) {
    double[][] lower = new double[modeCount + 1][];
    for (int i = 0; i <= modeCount; i++) {
      CancelledException.check();
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[i][j] = entries.at(i, j);
        if (!Double.isFinite(lower[i][j])) {
          throw new IllegalArgumentException(
              "the coefficient of modes " + (j + 1) + " and " + (i + 1) + " is " + lower[i][j]);
        }
      }
    }
    return new QuadraticForm(lower, neverNegative);
  }

  /** Returns this form applied to the modal peaks times {@code factors}, one for each mode. */
  public QuadraticForm ofScaledPeaks(double[] factors) {
    double[] f = withStatic(factors, 1);
    return build(modeCount(), (i, j) -> f[i] * f[j] * lower[i][j], neverNegative);
  }

  /** Returns this form plus (Σ weightⱼ Rⱼ + staticWeight · static)². */
  public QuadraticForm plusSquare(double[] weights, double staticWeight) {
    double[] w = withStatic(weights, staticWeight);
    return build(modeCount(), (i, j) -> lower[i][j] + w[i] * w[j], neverNegative);
  }

  /**
   * Returns this form with the author's word that Q is positive semidefinite. The engine may then
   * add the directions in one pass, with no check of each for a negative square.
   */
  public QuadraticForm neverNegative() {
    return new QuadraticForm(lower, true);
  }

  /** Returns whether the author has promised that Q is positive semidefinite. */
  public boolean isNeverNegative() {
    return neverNegative;
  }

  /** Returns the number of modes, n. */
  public int modeCount() {
    return lower.length - 1;
  }

  /** Returns Qᵢⱼ. The index {@link #modeCount()} stands for the static response. */
  public double coefficient(int i, int j) {
    return i >= j ? lower[i][j] : lower[j][i];
  }

  @Override
  public boolean usesStatic() {
    return usesStatic;
  }

  /** Returns vᵀ Q v, which an indefinite Q can make negative. */
  public double square(double[] modalPeaks, double staticPeak) {
    double[] v = withStatic(modalPeaks, staticPeak);
    double sum = 0;
    for (int i = 0; i < v.length; i++) {
      double row = lower[i][i] * v[i];
      for (int j = 0; j < i; j++) {
        row += 2 * lower[i][j] * v[j];
      }
      sum += v[i] * row;
    }
    return sum;
  }

  /**
   * Returns the root of {@link #square}.
   *
   * @throws NegativeSquareException if the square is negative beyond round-off
   */
  @Override
  public double peak(double[] modalPeaks, double staticPeak) {
    double square = square(modalPeaks, staticPeak);
    if (square < 0) {
      double[] v = withStatic(modalPeaks, staticPeak);
      double diagonal =
          IntStream.range(0, v.length).mapToDouble(i -> Math.abs(lower[i][i]) * v[i] * v[i]).sum();
      if (square < -ROUND_OFF * diagonal) {
        throw new NegativeSquareException();
      }
    }
    return Math.sqrt(Math.max(0, square));
  }

  private double[] withStatic(double[] modal, double last) {
    if (modal.length != modeCount()) {
      throw new IllegalArgumentException(modal.length + " values for " + modeCount() + " modes");
    }
    double[] all = Arrays.copyOf(modal, lower.length);
    all[modal.length] = last;
    return all;
  }
}
