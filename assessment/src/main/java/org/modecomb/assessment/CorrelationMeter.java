package org.modecomb.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.assessment.internal.AppliedMotion;
import org.modecomb.assessment.internal.ModalHistories;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.PreparedModalRule;
import org.modecomb.motion.Accelerogram;
import org.modecomb.spi.Component;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;

/** Gathers a {@link ModalCorrelation}, record by record. */
final class CorrelationMeter {
  /** The cost and the size of the table grow with the square of this. */
  static final int MOST_MODES = 60;

  private final int[] chosen;
  private final List<Mode> modes;
  private final double[][] sums;
  private final double[][] squares;
  private final Map<String, double[][]> ruleSums = new LinkedHashMap<>();
  private int components;

  CorrelationMeter(List<Mode> all, Notes notes) {
    chosen =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingDouble(j -> all.get(j).omega()))
            .limit(MOST_MODES)
            .mapToInt(j -> j)
            .sorted()
            .toArray();
    if (chosen.length < all.size()) {
      notes.assume("the correlation is measured for the lowest " + MOST_MODES + " modes");
    }
    modes = Arrays.stream(chosen).mapToObj(all::get).toList();
    sums = new double[chosen.length][chosen.length];
    squares = new double[chosen.length][chosen.length];
  }

  /** Adds the components that excite the model in one analysis. */
  void add(AppliedMotion applied, Outcome outcome) {
    for (Component component : outcome.loading().excited()) {
      Accelerogram motion = applied.components().get(component);
      if (motion != null && motion.pga() > 0) {
        components++;
        addMeasured(new ModalHistories(List.of(motion.samples()), motion.dt(), modes).products(0));
        outcome.peaks().stream()
            .map(CombinedPeaks::rule)
            .filter(PreparedModalRule::isQuadratic)
            .forEach(rule -> addRule(rule.label(), rule.form(component)));
      }
    }
  }

  private void addMeasured(double[][] products) {
    for (int i = 0; i < chosen.length; i++) {
      for (int j = 0; j < chosen.length; j++) {
        double correlation = products[i][j] / Math.sqrt(products[i][i]) / Math.sqrt(products[j][j]);
        sums[i][j] += correlation;
        squares[i][j] += correlation * correlation;
      }
    }
  }

  private void addRule(String label, QuadraticForm form) {
    double[][] sum =
        ruleSums.computeIfAbsent(label, unused -> new double[chosen.length][chosen.length]);
    for (int i = 0; i < chosen.length; i++) {
      for (int j = 0; j < chosen.length; j++) {
        double scale =
            Math.sqrt(
                form.coefficient(chosen[i], chosen[i]) * form.coefficient(chosen[j], chosen[j]));
        sum[i][j] += scale > 0 ? form.coefficient(chosen[i], chosen[j]) / scale : Double.NaN;
      }
    }
  }

  ModalCorrelation result() {
    Map<String, double[][]> rules = new LinkedHashMap<>();
    ruleSums.forEach((label, sum) -> rules.put(label, each((i, j) -> sum[i][j] / components)));
    return new ModalCorrelation(
        modes,
        Arrays.stream(chosen).map(j -> j + 1).toArray(),
        components,
        each((i, j) -> sums[i][j] / components),
        each(this::deviation),
        rules);
  }

  private double deviation(int i, int j) {
    double spread = Math.max(0, squares[i][j] - sums[i][j] * sums[i][j] / components);
    return components > 1 ? Math.sqrt(spread / (components - 1)) : Double.NaN;
  }

  private double[][] each(QuadraticForm.Entries entries) {
    double[][] matrix = new double[chosen.length][chosen.length];
    for (int i = 0; i < matrix.length; i++) {
      int row = i;
      Arrays.setAll(matrix[i], j -> entries.at(row, j));
    }
    return matrix;
  }
}
