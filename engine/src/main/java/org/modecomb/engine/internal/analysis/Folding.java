package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.kernel.ScaledMatrix;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.Mode;
import org.modecomb.spi.QuadraticForm;

/**
 * Builds the matrix that the kernel applies to a response's rows. Participation factors, spectral
 * ordinates and the modal rule's coefficients are all multiplied into it beforehand, so that one
 * quadratic form gives a whole sum of cross terms.
 */
final class Folding {
  private Folding() {}

  /** A cross term, with its two projections spread over the matrix's rows. */
  private record Spread(double halfWeight, QuadraticForm form, double[] left, double[] right) {}

  static ScaledMatrix fold(PreparedModalRule rule, List<CrossSum.Term> terms) {
    return fold(rule, terms, rule::form);
  }

  /** Folds the terms with these modal coefficients for each spectrum, in place of the rule's. */
  static ScaledMatrix fold(
      PreparedModalRule rule, List<CrossSum.Term> terms, Function<Component, QuadraticForm> forms) {
    int modalRows = rule.loading().responses().modalRows();
    List<Mode> modes = rule.loading().modes();
    int[] modeOfRow =
        IntStream.range(0, modalRows + (rule.usesStatic() ? 3 : 0))
            .map(row -> row < modalRows ? row % modes.size() : modes.size())
            .toArray();
    double[] scaleOfRow =
        IntStream.range(0, modeOfRow.length)
            .mapToDouble(row -> scale(rule, terms, forms, row, modeOfRow[row]))
            .toArray();
    int[] rows =
        IntStream.range(0, modeOfRow.length)
            .filter(row -> scaleOfRow[row] > 0)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    row ->
                        row < modalRows
                            ? modes.get(modeOfRow[row]).omega()
                            : Double.POSITIVE_INFINITY))
            .mapToInt(row -> row)
            .toArray();
    int[] mode = Arrays.stream(rows).map(row -> modeOfRow[row]).toArray();
    Function<Projection, double[]> spread =
        projection ->
            Arrays.stream(rows)
                .mapToDouble(row -> projection.gainAt(row) / scaleOfRow[row])
                .toArray();
    Spread[] spreads =
        terms.stream()
            .map(
                term ->
                    new Spread(
                        term.weight() / 2,
                        forms.apply(term.spectrum()),
                        spread.apply(rule.projection(term.spectrum(), term.along())),
                        spread.apply(rule.projection(term.spectrum(), term.and()))))
            .toArray(Spread[]::new);
    return new ScaledMatrix(
        rows,
        Arrays.stream(rows).mapToDouble(row -> scaleOfRow[row]).toArray(),
        (a, b) -> {
          double entry = 0;
          for (Spread s : spreads) {
            entry +=
                s.halfWeight
                    * (s.left[a] * s.right[b] + s.right[a] * s.left[b])
                    * s.form.coefficient(mode[a], mode[b]);
          }
          return entry;
        });
  }

  /** Returns the size of a row's modal peaks for a unit value. */
  private static double scale(
      PreparedModalRule rule,
      List<CrossSum.Term> terms,
      Function<Component, QuadraticForm> forms,
      int row,
      int mode) {
    double square = 0;
    for (CrossSum.Term term : terms) {
      double left = rule.projection(term.spectrum(), term.along()).gainAt(row);
      double right = rule.projection(term.spectrum(), term.and()).gainAt(row);
      double diagonal = Math.abs(forms.apply(term.spectrum()).coefficient(mode, mode));
      square +=
          Math.abs(term.weight())
              * (diagonal > 0 ? diagonal : 1)
              * (left * left + right * right)
              / 2;
    }
    return Math.sqrt(square);
  }
}
