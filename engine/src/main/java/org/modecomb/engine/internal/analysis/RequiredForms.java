package org.modecomb.engine.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;

/**
 * Decides which quadratic forms the kernel must evaluate, so that it evaluates as few as it can.
 *
 * <p>A spatial rule asks for <i>sums</i> of cross terms, such as X<sub>xx</sub> + X<sub>yy</sub>
 * for SRSS. A <i>form</i> is a list of cross terms that is folded into one matrix, and costs one
 * pass over the responses. If each direction's own peak is wanted, X<sub>xx</sub> and
 * X<sub>yy</sub> are two forms, and SRSS adds their values. If not, the whole sum is one form, at
 * half the cost.
 */
final class RequiredForms {
  private final PreparedModalRule rule;
  private final List<List<CrossSum.Term>> forms = new ArrayList<>();
  private final List<Component> ownSquares;
  private final List<double[][]> weights;

  RequiredForms(
      PreparedModalRule rule, List<PreparedSpatialRule> spatial, boolean directionalPeaks) {
    this.rule = rule;
    // An indefinite matrix can hide one direction's negative square in a positive total.
    boolean separate = directionalPeaks || !rule.isNeverNegative();
    ownSquares = separate ? List.copyOf(rule.loading().excited()) : List.of();
    ownSquares.forEach(k -> forms.add(List.of(new CrossSum.Term(1, rule.canonical(k), k, k))));
    List<List<Map<Integer, Double>>> sparse =
        spatial.stream()
            .map(s -> s.combination().sums().stream().map(this::decompose).toList())
            .toList();
    weights =
        sparse.stream()
            .map(
                sums ->
                    sums.stream()
                        .map(
                            sum ->
                                IntStream.range(0, forms.size())
                                    .mapToDouble(f -> sum.getOrDefault(f, 0.0))
                                    .toArray())
                        .toArray(double[][]::new))
            .toList();
  }

  List<List<CrossSum.Term>> forms() {
    return forms;
  }

  /** Returns the directions whose own squares are the first forms. */
  List<Component> ownSquares() {
    return ownSquares;
  }

  /** Returns, for each sum of a spatial rule, the weight of each form. */
  double[][] weights(int spatial) {
    return weights.get(spatial);
  }

  private Map<Integer, Double> decompose(CrossSum sum) {
    Map<Integer, Double> parts = new HashMap<>();
    List<CrossSum.Term> rest = new ArrayList<>();
    merge(sum)
        .forEach(
            (unit, weight) -> {
              int known = forms.indexOf(List.of(unit));
              if (known >= 0) {
                parts.put(known, weight);
              } else {
                rest.add(new CrossSum.Term(weight, unit.spectrum(), unit.along(), unit.and()));
              }
            });
    if (!rest.isEmpty()) {
      // With its first weight taken out, a form can serve sums that differ by a factor.
      double factor = rest.get(0).weight();
      List<CrossSum.Term> form =
          rest.stream()
              .map(t -> new CrossSum.Term(t.weight() / factor, t.spectrum(), t.along(), t.and()))
              .toList();
      if (!forms.contains(form)) {
        forms.add(form);
      }
      parts.put(forms.indexOf(form), factor);
    }
    return parts;
  }

  /** Returns the weight of each distinct term that acts. */
  private Map<CrossSum.Term, Double> merge(CrossSum sum) {
    Map<CrossSum.Term, Double> merged = new LinkedHashMap<>();
    for (CrossSum.Term term : sum.terms()) {
      if (rule.loading().acts(term)) {
        boolean ordered = term.along().compareTo(term.and()) <= 0;
        merged.merge(
            new CrossSum.Term(
                1,
                rule.canonical(term.spectrum()),
                ordered ? term.along() : term.and(),
                ordered ? term.and() : term.along()),
            term.weight(),
            Double::sum);
      }
    }
    merged.values().removeIf(weight -> weight == 0);
    return merged;
  }
}
