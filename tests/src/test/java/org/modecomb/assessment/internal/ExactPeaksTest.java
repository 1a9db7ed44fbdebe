package org.modecomb.assessment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.internal.oscillator.RungeKutta;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;

/** The pruned search against whole histories from Runge-Kutta steps, on random truncated models. */
class ExactPeaksTest {
  private static final double DT = 0.02;
  private static final int PARTS = 200;
  private static final int POINTS = 150;
  private static final int DEEPEST = 6;

  /** Odd responses are absolute accelerations. The last output is a norm of the first and third. */
  private static final class Case implements ResponseSet {
    final List<Mode> modes;
    final ModeSet modeSet;
    final double[][] rows;
    final Map<Component, Accelerogram> motion = new EnumMap<>(Component.class);
    final List<List<RungeKutta>> histories = new ArrayList<>();

    Case(long seed, int responses) {
      this(seed, responses, POINTS);
    }

    Case(long seed, int responses, int points) {
      SplittableRandom random = new SplittableRandom(seed);
      modes =
          random
              .doubles(random.nextInt(1, 5))
              .mapToObj(r -> new Mode(8 * Math.pow(40, r), 0.05 + 0.1 * r))
              .toList();
      modeSet =
          ModeSet.of(
              modes.stream().mapToDouble(Mode::omega).toArray(),
              modes.stream()
                  .map(mode -> random.doubles(3, -1, 1).toArray())
                  .toArray(double[][]::new),
              9.81);
      rows = new double[modes.size() + 3][];
      Arrays.setAll(
          rows,
          j ->
              random
                  .doubles(responses, -1, 1)
                  .map(r -> j < modes.size() ? r * Math.pow(modes.get(j).omega(), 2) : r)
                  .toArray());
      for (Component role : List.of(Component.values()).subList(0, random.nextInt(1, 4))) {
        double[] padded = RungeKutta.burst(random, points, 200);
        motion.put(role, Accelerogram.of("noise", DT, Arrays.copyOf(padded, points)));
        histories.add(modes.stream().map(mode -> RungeKutta.of(padded, DT, mode, PARTS)).toList());
      }
    }

    /**
     * Makes the kept modes the only ones. The ground's corners then leave no ripples on a crest,
     * whose count as peaks would depend on how finely one looks.
     */
    Case complete() {
      for (Axis axis : Axis.values()) {
        Arrays.setAll(
            rows[modes.size() + axis.ordinal()],
            i ->
                IntStream.range(0, modes.size())
                    .mapToDouble(
                        j ->
                            rows[j][i]
                                * modeSet.participation(j, axis)
                                / Math.pow(modes.get(j).omega(), 2))
                    .sum());
      }
      return this;
    }

    ExactPeaks search(int deepest, int threads) {
      ResponseNorm norm =
          new ResponseNorm(
              "norm", ResponseKind.STRESS, new int[] {0, 2}, new double[][] {{1, 0}, {0, 2}});
      return new ExactPeaks(
          Outputs.select(this, List.of(norm), List.of()),
          modeSet,
          modes,
          new AppliedMotion(motion, Axis.Z),
          deepest,
          threads);
    }

    /** The kept modes respond dynamically, and the others follow the ground. */
    double[] history(int response, double degrees) {
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      double[][] directions = {{cos, sin, 0}, {-sin, cos, 0}, {0, 0, 1}};
      double[] sum = new double[histories.get(0).get(0).u().length];
      for (int c = 0; c < histories.size(); c++) {
        for (Axis axis : Axis.values()) {
          add(sum, response, histories.get(c), axis, 9.81 * directions[c][axis.ordinal()]);
        }
      }
      return sum;
    }

    private void add(
        double[] sum, int response, List<RungeKutta> ofModes, Axis axis, double share) {
      for (int j = 0; j < modes.size(); j++) {
        Mode mode = modes.get(j);
        RungeKutta q = ofModes.get(j);
        double square = mode.omega() * mode.omega();
        double weight = share * rows[j][response] * modeSet.participation(j, axis) / square;
        double rigid = j == 0 ? share * rows[modes.size() + axis.ordinal()][response] : 0;
        for (int t = 0; t < sum.length; t++) {
          double dynamic =
              response % 2 == 1 ? RungeKutta.force(mode, q.u()[t], q.v()[t]) : square * q.u()[t];
          sum[t] += weight * (dynamic - q.ground()[t]) + rigid * q.ground()[t];
        }
      }
    }

    @Override
    public int count() {
      return rows[0].length;
    }

    @Override
    public String name(int response) {
      return "r" + response;
    }

    @Override
    public ResponseKind kind(int response) {
      return response % 2 == 1 ? ResponseKind.ACCELERATION : ResponseKind.FORCE;
    }

    @Override
    public ResponseInfo info(int response) {
      return ResponseInfo.of(name(response), kind(response));
    }

    @Override
    public OptionalDouble preload(int response) {
      return OptionalDouble.empty();
    }

    @Override
    public int modalRows() {
      return modes.size();
    }

    @Override
    public boolean hasStatic() {
      return true;
    }

    @Override
    public void readModal(int first, int count, double[] into) {
      IntStream.range(0, modes.size())
          .forEach(j -> System.arraycopy(rows[j], first, into, j * count, count));
    }

    @Override
    public void readStatic(int first, int count, double[] into) {
      IntStream.range(0, 3)
          .forEach(k -> System.arraycopy(rows[modes.size() + k], first, into, k * count, count));
    }
  }

  private static double[] orderedPeaks(double[] history) {
    double[] size = Arrays.stream(history).map(Math::abs).toArray();
    return IntStream.range(0, size.length - 1)
        .filter(t -> (t == 0 || size[t] > size[t - 1]) && size[t] >= size[t + 1])
        .mapToDouble(t -> -size[t])
        .sorted()
        .limit(DEEPEST)
        .map(Math::abs)
        .toArray();
  }

  private static double[] found(ExactPeaks exact, double angle, int response) {
    return IntStream.rangeClosed(1, DEEPEST)
        .mapToDouble(order -> exact.at(angle, order)[response])
        .toArray();
  }

  @Property(tries = 15, seed = "7")
  void orderedPeaksAtAnAngle(@ForAll long seed) {
    Case model = new Case(seed, 4).complete();
    ExactPeaks exact = model.search(DEEPEST, 1);
    for (int response = 0; response < 4; response++) {
      double[] expected = orderedPeaks(model.history(response, 35));
      assertThat(found(exact, 35, response)).containsExactly(expected, within(3e-4 * expected[0]));
      assertThat(model.search(1, 1).at(35, 1)[response]).isEqualTo(exact.at(35, 1)[response]);
    }
    double[] a = model.history(0, 35);
    double[] b = model.history(2, 35);
    double norm =
        IntStream.range(0, a.length)
            .mapToDouble(t -> Math.hypot(a[t], 2 * b[t]))
            .max()
            .orElseThrow();
    assertThat(exact.at(35, 1)[4]).isCloseTo(norm, withinPercentage(0.03));
  }

  @Property(tries = 10, seed = "11")
  void theModesLeftOutFollowTheGround(@ForAll long seed) {
    Case model = new Case(seed, 4);
    double[] peaks = model.search(1, 1).at(-110, 1);
    for (int response = 0; response < 4; response++) {
      assertThat(peaks[response])
          .isCloseTo(orderedPeaks(model.history(response, -110))[0], withinPercentage(0.03));
    }
  }

  /** A long record takes the search through many rounds of dropping responses. */
  @Property(tries = 12, seed = "12")
  void aLongRecordLosesNoPeak(@ForAll long seed) {
    Case model = new Case(seed, 12, 3000).complete();
    ExactPeaks ordered = model.search(DEEPEST, 1);
    double[] largest = model.search(1, 1).at(70, 1);
    for (int response = 0; response < 12; response++) {
      double[] expected = orderedPeaks(model.history(response, 70));
      assertThat(found(ordered, 70, response))
          .containsExactly(expected, within(3e-4 * expected[0]));
      assertThat(largest[response]).isCloseTo(expected[0], withinPercentage(0.03));
    }
  }

  /** Responses are screened in groups of 8 or 16, and these fill several with some left over. */
  @Property(tries = 3, seed = "13")
  void everyResponseOfALargeBlockHasItsOwnPeak(@ForAll long seed) {
    Case model = new Case(seed, 75, 600);
    double[] peaks = model.search(1, 1).at(20, 1);
    for (int response = 0; response < 75; response++) {
      assertThat(peaks[response])
          .isCloseTo(orderedPeaks(model.history(response, 20))[0], withinPercentage(0.03));
    }
  }

  @Property(tries = 8, seed = "8")
  void theCriticalPeakIsReachedAtItsAngleAndAtNoOtherExceeded(@ForAll long seed) {
    Case model = new Case(seed, 4).complete();
    ExactPeaks exact = model.search(DEEPEST, 1);
    for (int response = 0; response < 4; response++) {
      double[] expected = orderedPeaks(model.history(response, exact.criticalAngles()[response]));
      assertThat(found(exact, Double.NaN, response))
          .containsExactly(expected, within(3e-4 * expected[0]));
      for (int angle = 0; angle < 360; angle += 10) {
        assertThat(exact.at(angle, 1)[response])
            .isLessThan(1.0003 * exact.at(Double.NaN, 1)[response]);
      }
    }
  }

  @Property(tries = 2, seed = "9")
  void threadsChangeNothing(@ForAll long seed, @ForAll @IntRange(min = 2, max = 7) int threads) {
    Case model = new Case(seed, 5000);
    assertThat(model.search(1, threads).at(0, 1)).isEqualTo(model.search(1, 1).at(0, 1));
  }
}
