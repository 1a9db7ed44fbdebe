package org.modecomb.spi;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A prepared spatial rule: the sums of cross terms that it needs, and a function of their values.
 * The engine folds each sum into one matrix. Immutable. The function must be thread-safe, and
 * doubling every sum must double the square of its peak.
 */
public final class SpatialCombination {
  /** A rule that works from the peak of each direction. One that is not excited has peak 0. */
  @FunctionalInterface
  public interface OfPeaks {
    /** Returns one response's peak from those of the three directions, none of them negative. */
    double peak(double first, double second, double vertical);
  }

  private final List<CrossSum> sums;
  private final Function<double[], SpatialPeak> function;

  private SpatialCombination(List<CrossSum> sums, Function<double[], SpatialPeak> function) {
    this.sums = List.copyOf(sums);
    this.function = function;
  }

  /** Returns a rule that works from directional peaks, and so pairs with any modal rule. */
  public static SpatialCombination ofPeaks(OfPeaks rule) {
    return ofSums(
        Arrays.stream(Component.values()).map(CrossSum::squares).toList(),
        squares -> SpatialPeak.of(rule.peak(root(squares[0]), root(squares[1]), root(squares[2]))));
  }

  /** Returns the rule whose peak is the root of one sum. */
  public static SpatialCombination ofSquare(CrossSum square) {
    return new SpatialCombination(List.of(square), sums -> SpatialPeak.ofSquare(sums[0]));
  }

  /** Returns the same for components that act at a given angle, in degrees. */
  public static SpatialCombination ofSquare(CrossSum square, double degrees) {
    return new SpatialCombination(
        List.of(square), sums -> SpatialPeak.ofSquare(sums[0]).at(degrees));
  }

  /**
   * Returns a rule that works from several sums.
   *
   * @param function receives the sums' values in order, and must not modify or keep the array
   */
  public static SpatialCombination ofSums(
      List<CrossSum> sums, Function<double[], SpatialPeak> function) {
    return new SpatialCombination(sums, function);
  }

  /** Returns the sums of cross terms that the engine must work out for each response. */
  public List<CrossSum> sums() {
    return sums;
  }

  /** Returns one response's peak from the values of {@link #sums()}. */
  public SpatialPeak combine(double[] values) {
    return function.apply(values);
  }

  private static double root(double square) {
    return Math.sqrt(Math.max(0, square));
  }
}
