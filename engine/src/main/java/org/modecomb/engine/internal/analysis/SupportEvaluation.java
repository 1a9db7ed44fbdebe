package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.kernel.Kernel;
import org.modecomb.engine.internal.kernel.Panels;
import org.modecomb.engine.internal.kernel.ScaledMatrix;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.files.Parallel;
import org.modecomb.simd.Tiles;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.RowForm;
import org.modecomb.spi.SupportCombination;
import org.modecomb.spi.SupportCombination.Parts;

/**
 * Runs a support rule, and every spatial rule after it, over the outputs, block by block. The fast
 * kernel evaluates the rule's quadratic forms, and the rule then finishes each response.
 */
final class SupportEvaluation {
  /** The two parts of each output's peak. */
  record PartColumns(ResultColumn inertial, ResultColumn anchor) {}

  /** The rule along one direction, with a kernel for each of its forms. */
  private record Direction(
      Component component, int[] rows, SupportCombination rule, List<Kernel> kernels) {}

  private final PreparedModalRule rule;
  private final PreparedSupportRule supportRule;
  private final List<PreparedSpatialRule> spatial;
  private final Outputs outputs;
  private final Settings settings;
  private final Coverage coverage;
  private final Map<Component, ResultColumn> directional = new EnumMap<>(Component.class);
  private final List<ResultColumn> peaks;
  private final List<PartColumns> parts;

  SupportEvaluation(
      PreparedModalRule rule,
      List<PreparedSpatialRule> spatial,
      Outputs outputs,
      Settings settings) {
    this.rule = rule;
    this.supportRule = rule.supportRule().orElseThrow();
    this.spatial = spatial;
    this.outputs = outputs;
    this.settings = settings;
    coverage = new Coverage(rule, outputs);
    int count = outputs.count();
    if (settings.directionalPeaks) {
      rule.loading()
          .excited()
          .forEach(direction -> directional.put(direction, new ResultColumn(count)));
    }
    peaks = spatial.stream().map(s -> new ResultColumn(count)).toList();
    parts =
        spatial.stream()
            .map(s -> new PartColumns(new ResultColumn(count), new ResultColumn(count)))
            .toList();
  }

  List<CombinedPeaks> run(Notes notes) {
    List<Direction> directions =
        supportRule.loading().excitations().entrySet().stream()
            .map(e -> prepare(e.getKey(), e.getValue().rows()))
            .toList();
    int rows = outputs.responses().modalRows();
    Tiles tiles =
        Evaluation.tiles(outputs, directions.stream().mapToInt(d -> d.kernels().size()).sum());
    int size = Evaluation.blockSize(rows);
    // Norms come last, and are never covered.
    int count = outputs.linearCount();
    int blocks = (count - 1) / size + 1;
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        blocks,
        settings.threads,
        () -> {
          ResponseBlock block = new ResponseBlock(outputs, false);
          Panels panels = new Panels(tiles);
          return b -> {
            evaluate(directions, block, panels, b * size, Math.min(size, count - b * size));
            settings.progress.update("combining " + rule.label(), done.incrementAndGet(), blocks);
          };
        });
    Signs unsigned = new Signs(rule, OptionalInt.empty(), outputs.count());
    List<CombinedPeaks> all =
        IntStream.range(0, spatial.size())
            .mapToObj(
                s ->
                    new CombinedPeaks(
                        rule,
                        spatial.get(s),
                        outputs,
                        coverage,
                        new CombinedPeaks.Columns(
                            peaks.get(s), null, directional, unsigned, Map.of(), parts.get(s))))
            .toList();
    all.forEach(result -> result.reportEmpty(notes));
    return all;
  }

  private Direction prepare(Component direction, int[] rows) {
    SupportCombination combination = supportRule.combination(direction);
    return new Direction(
        direction,
        rows,
        combination,
        Parallel.map(
            combination.forms(),
            settings.threads,
            form -> Kernel.of(matrix(form, rows), outputs.count())));
  }

  private ScaledMatrix matrix(RowForm form, int[] blockRows) {
    List<Mode> modes = rule.loading().modes();
    int[] used =
        IntStream.range(0, blockRows.length)
            .filter(row -> form.scale(row) > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    row -> row < modes.size() ? modes.get(row).omega() : Double.POSITIVE_INFINITY))
            .mapToInt(row -> row)
            .toArray();
    return new ScaledMatrix(
        Arrays.stream(used).map(row -> blockRows[row]).toArray(),
        Arrays.stream(used).mapToDouble(form::scale).toArray(),
        (a, b) -> form.entry(used[a], used[b]));
  }

  private void evaluate(
      List<Direction> directions, ResponseBlock block, Panels panels, int first, int count) {
    block.read(first, count);
    double[] norms = new double[block.stride()];
    List<double[][]> squares =
        directions.stream().map(direction -> squares(direction, block, panels, norms)).toList();
    List<double[]> rows =
        directions.stream().map(direction -> new double[direction.rows().length]).toList();
    Map<Component, Parts> byDirection = new EnumMap<>(Component.class);
    for (int i = 0; i < count; i++) {
      int output = first + i;
      if (coverage.covers(output)) {
        CancelledException.check();
        for (int d = 0; d < directions.size(); d++) {
          Direction direction = directions.get(d);
          double[] own = rows.get(d);
          for (int row = 0; row < own.length; row++) {
            own[row] = block.at(direction.rows()[row], i);
          }
          double[] values = squares.get(d)[i];
          clearRoundOff(values, norms[i]);
          byDirection.put(
              direction.component(),
              supportRule.checked(
                  () -> direction.rule().evaluate(own, values), () -> outputs.name(output)));
        }
        store(output, byDirection);
      }
    }
  }

  /**
   * Returns, for each column of the block, the value of each form. Adds their ‖z‖² to {@code
   * sumOfNorms}.
   */
  private static double[][] squares(
      Direction direction, ResponseBlock block, Panels panels, double[] sumOfNorms) {
    int stride = block.stride();
    double[][] squares = new double[stride][direction.kernels().size()];
    double[] values = new double[stride];
    double[] norms = new double[stride];
    for (int f = 0; f < direction.kernels().size(); f++) {
      RowForm form = direction.rule().forms().get(f);
      double[] input =
          form.isAbsolute()
              ? Arrays.stream(block.values()).map(Math::abs).toArray()
              : block.values();
      direction.kernels().get(f).evaluate(input, stride, values, norms, panels);
      for (int i = 0; i < stride; i++) {
        int column = i;
        boolean noise =
            values[i] < 0
                && StrayCoupling.explains(
                    values[i],
                    Arrays.stream(direction.rows()).mapToDouble(row -> block.at(row, column)),
                    IntStream.range(0, direction.rows().length).mapToDouble(form::scale));
        squares[i][f] = noise ? 0 : values[i];
        sumOfNorms[i] += norms[i];
      }
    }
    return squares;
  }

  /**
   * The norm is that of all directions, since one of them may give a response nothing but
   * round-off.
   */
  private static void clearRoundOff(double[] squares, double norm) {
    for (int f = 0; f < squares.length; f++) {
      if (squares[f] < 0 && squares[f] >= -QuadraticForm.ROUND_OFF * norm) {
        squares[f] = 0;
      }
    }
  }

  private void store(int output, Map<Component, Parts> byDirection) {
    byDirection.forEach(
        (direction, own) -> {
          ResultColumn column = directional.get(direction);
          if (column != null) {
            column.set(output, own.total());
          }
        });
    for (int s = 0; s < spatial.size(); s++) {
      Parts combined = PreparedSupportRule.combineDirections(spatial.get(s), byDirection);
      peaks.get(s).set(output, combined.total());
      parts.get(s).inertial().set(output, combined.inertial());
      parts.get(s).anchor().set(output, combined.anchor());
    }
  }
}
