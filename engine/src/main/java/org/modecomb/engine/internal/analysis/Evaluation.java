package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.kernel.Kernel;
import org.modecomb.engine.internal.kernel.Panels;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.files.Parallel;
import org.modecomb.simd.Tiles;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.SpatialPeak;

/** Runs one modal rule, and every spatial rule after it, over the outputs, block by block. */
final class Evaluation {
  /** A block of this many values stays in the processor's cache between forms. */
  private static final int BLOCK_VALUES = 1 << 17;

  /** Below this many multiplications, plain Java is done before the vector code has compiled. */
  private static final double LEAST_VECTOR_WORK = 3e8;

  private final PreparedModalRule rule;
  private final List<PreparedSpatialRule> spatial;
  private final Outputs outputs;
  private final Settings settings;
  private final RequiredForms required;
  private final Signs signs;
  private final Map<Component, ResultColumn> directional = new EnumMap<>(Component.class);
  private final Map<Component, CompositeKernels> composites = new EnumMap<>(Component.class);
  private final List<ResultColumn> peaks;
  private final List<ResultColumn> angles;

  private Evaluation(
      PreparedModalRule rule,
      List<PreparedSpatialRule> spatial,
      Outputs outputs,
      Settings settings) {
    this.rule = rule;
    this.spatial = spatial;
    this.outputs = outputs;
    this.settings = settings;
    this.signs = new Signs(rule, settings.signMode, outputs.count());
    boolean keepDirections = settings.directionalPeaks || settings.signMode.isPresent();
    this.required = new RequiredForms(rule, spatial, keepDirections);
    if (keepDirections) {
      required
          .ownSquares()
          .forEach(direction -> directional.put(direction, new ResultColumn(outputs.count())));
    }
    this.peaks = spatial.stream().map(s -> new ResultColumn(outputs.count())).toList();
    this.angles = spatial.stream().map(s -> new ResultColumn(outputs.count())).toList();
  }

  /** Returns the peaks under each spatial rule, in their order. */
  static List<CombinedPeaks> run(
      PreparedModalRule rule,
      List<PreparedSpatialRule> spatial,
      Outputs outputs,
      Settings settings,
      Notes notes) {
    return rule.supportRule().isPresent()
        ? new SupportEvaluation(rule, spatial, outputs, settings).run(notes)
        : new Evaluation(rule, spatial, outputs, settings).run(notes);
  }

  /** Returns the quicker code for so many passes of the kernel over the outputs. */
  static Tiles tiles(Outputs outputs, int passes) {
    double rows = outputs.responses().modalRows();
    return outputs.count() * rows * rows * passes / 2 < LEAST_VECTOR_WORK
        ? Tiles.plain()
        : Tiles.fastest();
  }

  /** Returns how many outputs of so many rows make a block. */
  static int blockSize(int rows) {
    return Panels.stride(Math.max(64, Math.min(512, BLOCK_VALUES / rows)));
  }

  private List<CombinedPeaks> run(Notes notes) {
    Coverage coverage = new Coverage(rule, outputs);
    List<Kernel> kernels =
        !rule.isQuadratic()
            ? List.of()
            : Parallel.map(
                required.forms(),
                settings.threads,
                form -> Kernel.of(Folding.fold(rule, form), outputs.count()));
    if (rule.isComposite()) {
      required
          .ownSquares()
          .forEach(k -> composites.put(k, new CompositeKernels(rule, k, outputs, settings)));
    }
    int passes =
        kernels.size() + composites.values().stream().mapToInt(CompositeKernels::formCount).sum();
    Tiles tiles = tiles(outputs, passes);
    int size = blockSize(outputs.responses().modalRows());
    int blocks = (outputs.count() - 1) / size + 1;
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        blocks,
        settings.threads,
        () -> {
          BlockEvaluator worker = new BlockEvaluator(kernels, new Panels(tiles), coverage);
          return b -> {
            worker.evaluate(b * size, Math.min(size, outputs.count() - b * size));
            settings.progress.update("combining " + rule.label(), done.incrementAndGet(), blocks);
          };
        });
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
                            peaks.get(s), angles.get(s), directional, signs, composites, null)))
            .toList();
    signs.report(notes);
    all.forEach(result -> result.reportEmpty(notes));
    return all;
  }

  /** One thread's share of the work. */
  private final class BlockEvaluator {
    private final List<Kernel> kernels;
    private final Panels panels;
    private final Coverage coverage;
    private final ResponseBlock block = new ResponseBlock(outputs, rule.usesStatic());
    private final double[] values = new double[required.forms().size()];
    private final double[] norms = new double[values.length];
    private double[][] columnValues = new double[0][];
    private double[][] columnNorms = new double[0][];

    BlockEvaluator(List<Kernel> kernels, Panels panels, Coverage coverage) {
      this.kernels = kernels;
      this.panels = panels;
      this.coverage = coverage;
    }

    void evaluate(int first, int count) {
      block.read(first, count);
      columnValues = new double[values.length][block.stride()];
      columnNorms = new double[values.length][block.stride()];
      for (int f = 0; f < values.length; f++) {
        if (rule.isQuadratic()) {
          kernels
              .get(f)
              .evaluate(block.values(), block.stride(), columnValues[f], columnNorms[f], panels);
          if (f < required.ownSquares().size()) {
            clearNoise(required.ownSquares().get(f), columnValues[f]);
          }
        } else {
          applyRule(required.ownSquares().get(f), first, count, columnValues[f]);
        }
      }
      for (int i = 0; i < count; i++) {
        if (coverage.covers(first + i)) {
          collect(block.start(i), block.start(i + 1));
          finish(first + i);
          signs.record(first + i, block, block.start(i), first + i < outputs.linearCount());
        }
      }
    }

    private void clearNoise(Component direction, double[] squares) {
      Projection projection = rule.projection(direction, direction);
      double[] gains = projection.gains();
      for (int i = 0; i < squares.length; i++) {
        int column = i;
        if (squares[i] < 0
            && StrayCoupling.explains(
                squares[i],
                IntStream.range(0, gains.length)
                    .mapToDouble(j -> block.at(projection.firstRow() + j, column)),
                Arrays.stream(gains))) {
          squares[i] = 0;
        }
      }
    }

    private void applyRule(Component direction, int first, int count, double[] squares) {
      CompositeKernels composite = composites.get(direction);
      if (composite != null) {
        composite.evaluate(block, first, count, coverage, panels, squares);
        return;
      }
      Projection projection = rule.projection(direction, direction);
      double[] gains = projection.gains();
      double[] modalPeaks = new double[gains.length];
      for (int i = 0; i < count; i++) {
        int output = first + i;
        if (coverage.covers(output)) {
          CancelledException.check();
          for (int j = 0; j < gains.length; j++) {
            modalPeaks[j] = gains[j] * block.at(projection.firstRow() + j, i);
          }
          double staticPeak =
              rule.usesStatic() ? projection.staticGain() * block.at(projection.staticRow(), i) : 0;
          double peak = rule.peak(direction, modalPeaks, staticPeak, () -> outputs.name(output));
          squares[i] = peak * peak;
        }
      }
    }

    /** A norm's square is the sum of its columns' squares. */
    private void collect(int firstColumn, int endColumn) {
      for (int f = 0; f < values.length; f++) {
        values[f] = 0;
        norms[f] = 0;
        for (int column = firstColumn; column < endColumn; column++) {
          values[f] += columnValues[f][column];
          norms[f] += columnNorms[f][column];
        }
      }
    }

    private void finish(int output) {
      // A direction that does not drive the response leaves only round-off, of either sign. So its
      // square is judged against the size of all directions together.
      double norm = 0;
      for (int f = 0; f < required.ownSquares().size(); f++) {
        norm += norms[f];
      }
      boolean defined = true;
      for (int f = 0; f < required.ownSquares().size(); f++) {
        double peak = root(values[f], norm);
        defined &= !Double.isNaN(peak);
        values[f] = Math.max(0, values[f]);
        ResultColumn column = directional.get(required.ownSquares().get(f));
        if (column != null) {
          column.set(output, peak);
        }
      }
      for (int s = 0; s < spatial.size(); s++) {
        if (defined) {
          combineDirections(s, output);
        } else {
          peaks.get(s).set(output, Double.NaN);
        }
      }
    }

    private void combineDirections(int s, int output) {
      double[][] weights = required.weights(s);
      double[] sums = new double[weights.length];
      double norm = 0;
      for (int m = 0; m < sums.length; m++) {
        for (int f = 0; f < values.length; f++) {
          sums[m] += weights[m][f] * values[f];
          norm += Math.abs(weights[m][f]) * norms[f];
        }
        if (!Double.isFinite(sums[m])) {
          throw new InputException(
              "the peak of '"
                  + outputs.name(output)
                  + "' is too large to compute: check the input's units");
        }
      }
      SpatialPeak peak = spatial.get(s).combine(sums);
      peaks.get(s).set(output, root(peak.square(), norm));
      angles.get(s).set(output, peak.angle().orElse(Double.NaN));
    }
  }

  /** Returns a square's root: 0 for round-off below zero, and NaN for anything further below. */
  private static double root(double square, double norm) {
    return square < -QuadraticForm.ROUND_OFF * norm ? Double.NaN : Math.sqrt(Math.max(0, square));
  }
}
