package org.modecomb.engine.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.internal.kernel.Kernel;
import org.modecomb.engine.internal.kernel.Panels;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.files.Parallel;
import org.modecomb.spi.Component;
import org.modecomb.spi.CompositeForm;
import org.modecomb.spi.CrossSum;

/**
 * Evaluates a {@link CompositeForm} under one direction: each of its forms by the fast kernel, and
 * then the rule's function of their values.
 */
final class CompositeKernels {
  private final PreparedModalRule rule;
  private final CompositeForm composite;
  private final Outputs outputs;
  private final List<Kernel> kernels;

  /** Each form's value for every output, from which statistics are computed; or else none. */
  private final List<ResultColumn> kept;

  CompositeKernels(
      PreparedModalRule rule, Component direction, Outputs outputs, Settings settings) {
    this.rule = rule;
    this.outputs = outputs;
    composite = rule.composite(direction);
    List<CrossSum.Term> square = List.of(new CrossSum.Term(1, direction, direction, direction));
    kernels =
        Parallel.map(
            composite.forms(),
            settings.threads,
            form -> Kernel.of(Folding.fold(rule, square, unused -> form), outputs.count()));
    boolean keep = settings.directionalPeaks && !composite.statistics().isEmpty();
    kept =
        Stream.generate(() -> new ResultColumn(outputs.count()))
            .limit(keep ? kernels.size() : 0)
            .toList();
  }

  int formCount() {
    return kernels.size();
  }

  /** Gives the squared peak of each output of a block that the rule covers. */
  void evaluate(
      ResponseBlock block,
      int first,
      int count,
      Coverage coverage,
      Panels panels,
      double[] squares) {
    double[][] columns = new double[kernels.size()][block.stride()];
    double[] unusedNorms = new double[block.stride()];
    for (int f = 0; f < columns.length; f++) {
      kernels.get(f).evaluate(block.values(), block.stride(), columns[f], unusedNorms, panels);
    }
    double[] values = new double[columns.length];
    for (int i = 0; i < count; i++) {
      int output = first + i;
      if (coverage.covers(output)) {
        for (int f = 0; f < values.length; f++) {
          boolean clamped = composite.forms().get(f).isNeverNegative();
          values[f] = clamped ? Math.max(0, columns[f][i]) : columns[f][i];
          if (!kept.isEmpty()) {
            kept.get(f).set(output, values[f]);
          }
        }
        double peak = rule.checkedPeak(() -> composite.peakOf(values), () -> outputs.name(output));
        squares[i] = peak * peak;
      }
    }
  }

  /** Returns the names of the statistics that were kept. */
  List<String> statisticNames() {
    return kept.isEmpty() ? List.of() : List.copyOf(composite.statistics().keySet());
  }

  /** Returns an output's statistics by name, in the rule's order. */
  Map<String, Double> statistics(int output) {
    Map<String, Double> statistics = new LinkedHashMap<>();
    if (!kept.isEmpty()) {
      double[] values =
          IntStream.range(0, kept.size()).mapToDouble(f -> kept.get(f).get(output)).toArray();
      composite
          .statistics()
          .forEach(
              (name, statistic) ->
                  statistics.put(
                      name,
                      rule.choice().orElseThrow().call(() -> statistic.applyAsDouble(values))));
    }
    return statistics;
  }
}
