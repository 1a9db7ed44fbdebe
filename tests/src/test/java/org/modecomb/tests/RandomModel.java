package org.modecomb.tests;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;
import org.modecomb.spi.Spectrum;

/**
 * A seeded model of random numbers, with a calculation of its peaks that shares no code with the
 * engine.
 */
final class RandomModel implements ModalModel {
  static final double GRAVITY = 9.80665;

  final double[] omega;
  final double[][] participation;
  final double[][] values;
  final double[][] statics;
  List<ResponseNorm> norms = List.of();

  RandomModel(long seed, int modes, int responses) {
    Random random = new Random(seed);
    omega = random.doubles(modes).map(u -> 3 * Math.pow(60, u)).toArray();
    participation = gaussian(random, modes, 3, 1);
    values = gaussian(random, responses, modes, 1);
    statics = gaussian(random, responses, 3, 0.01);
  }

  private static double[][] gaussian(Random random, int rows, int columns, double scale) {
    return Stream.generate(
            () ->
                DoubleStream.generate(() -> scale * random.nextGaussian()).limit(columns).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  /** Returns r Γ Sa / ω² for motion along a unit vector, with Sa in g as a function of period. */
  double[] modalPeaks(double[] response, DoubleUnaryOperator sa, double... along) {
    return IntStream.range(0, omega.length)
        .mapToDouble(
            j ->
                response[j]
                    * GRAVITY
                    * sa.applyAsDouble(2 * Math.PI / omega[j])
                    / (omega[j] * omega[j])
                    * IntStream.range(0, 3).mapToDouble(k -> participation[j][k] * along[k]).sum())
        .toArray();
  }

  /**
   * Returns the double sum with CQC's correlation for equal damping of 5 %: Chopra, equation
   * 13.7.10.
   */
  double cqc(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < omega.length; i++) {
      for (int j = 0; j < omega.length; j++) {
        double b = omega[i] / omega[j];
        sum +=
            left[i]
                * right[j]
                * 8
                * 0.0025
                * (1 + b)
                * Math.pow(b, 1.5)
                / (Math.pow(1 - b * b, 2) + 4 * 0.0025 * b * Math.pow(1 + b, 2));
      }
    }
    return sum;
  }

  double square(double[] response, DoubleUnaryOperator sa, double... along) {
    double[] peaks = modalPeaks(response, sa, along);
    return cqc(peaks, peaks);
  }

  static Spectrum spectrum(DoubleUnaryOperator sa) {
    return new Spectrum() {
      @Override
      public String description() {
        return "a formula";
      }

      @Override
      public double acceleration(double period, double damping) {
        return sa.applyAsDouble(period);
      }
    };
  }

  @Override
  public ModeSet modes() {
    return ModeSet.of(omega, participation, GRAVITY);
  }

  @Override
  public int responseCount() {
    return values.length;
  }

  @Override
  public String name(int response) {
    return "r" + response;
  }

  @Override
  public ResponseKind kind(int response) {
    return ResponseKind.FORCE;
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    transpose(values, first, count, into);
  }

  @Override
  public boolean hasStatic() {
    return true;
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    transpose(statics, first, count, into);
  }

  @Override
  public List<ResponseNorm> norms() {
    return norms;
  }

  private static void transpose(double[][] byResponse, int first, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      for (int row = 0; row < byResponse[0].length; row++) {
        into[row * count + i] = byResponse[first + i][row];
      }
    }
  }
}
