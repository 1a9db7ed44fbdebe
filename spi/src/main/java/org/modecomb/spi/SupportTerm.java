package org.modecomb.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A number that every response has, such as its anchor part under one support. A {@link
 * SupportRule} gets its first terms from {@link SupportContext}, and joins them by the methods
 * here. Immutable.
 */
public final class SupportTerm {
  /** Computes the term from one response's rows, and from the values of its quadratic forms. */
  @FunctionalInterface
  interface Formula {
    double valueOf(double[] rows, ToDoubleFunction<RowForm> squares);
  }

  private final Formula formula;
  private final List<RowForm> forms;

  /** Where the term is a root of a sum of squares: the forms and the other terms in that sum. */
  private final List<RowForm> summedForms;

  private final List<SupportTerm> summedTerms;

  private SupportTerm(
      Formula formula,
      List<RowForm> forms,
      List<RowForm> summedForms,
      List<SupportTerm> summedTerms) {
    this.formula = formula;
    this.forms = forms;
    this.summedForms = summedForms;
    this.summedTerms = summedTerms;
  }

  /** Returns the sum of the terms with their signs. */
  public static SupportTerm sum(List<SupportTerm> terms) {
    return of(
        terms,
        values -> {
          double sum = 0;
          for (double value : values) {
            sum += value;
          }
          return sum;
        });
  }

  /** Returns the sum of the terms' absolute values. */
  public static SupportTerm absoluteSum(List<SupportTerm> terms) {
    return of(
        terms,
        values -> {
          double sum = 0;
          for (double value : values) {
            sum += Math.abs(value);
          }
          return sum;
        });
  }

  /** Returns the square root of the sum of the terms' squares. */
  public static SupportTerm srss(List<SupportTerm> terms) {
    List<RowForm> forms = new ArrayList<>();
    List<SupportTerm> others = new ArrayList<>();
    for (SupportTerm term : terms) {
      forms.addAll(term.summedForms);
      boolean isRoot = !term.summedForms.isEmpty() || !term.summedTerms.isEmpty();
      others.addAll(isRoot ? term.summedTerms : List.of(term));
    }
    List<RowForm> joined = forms.stream().filter(RowForm::canJoinSum).toList();
    if (!joined.isEmpty()) {
      forms.removeIf(RowForm::canJoinSum);
      forms.add(RowForm.sum(joined));
    }
    return root(List.copyOf(forms), List.copyOf(others));
  }

  /**
   * Returns any function of some terms.
   *
   * @param function receives their values in order. It is called from many threads
   */
  public static SupportTerm of(List<SupportTerm> terms, ToDoubleFunction<double[]> function) {
    List<SupportTerm> parts = List.copyOf(terms);
    Formula formula =
        (rows, squares) -> {
          double[] values = new double[parts.size()];
          for (int t = 0; t < values.length; t++) {
            values[t] = parts.get(t).valueOf(rows, squares);
          }
          return function.applyAsDouble(values);
        };
    return new SupportTerm(formula, formsOf(parts).toList(), List.of(), List.of());
  }

  static SupportTerm ofRows(ToDoubleFunction<double[]> function) {
    return new SupportTerm(
        (rows, squares) -> function.applyAsDouble(rows), List.of(), List.of(), List.of());
  }

  static SupportTerm rootOf(RowForm form) {
    return root(List.of(form), List.of());
  }

  private static SupportTerm root(List<RowForm> forms, List<SupportTerm> terms) {
    Formula formula =
        (rows, squares) -> {
          double sum = 0;
          for (RowForm form : forms) {
            double square = squares.applyAsDouble(form);
            if (square < 0) {
              throw new NegativeSquareException();
            }
            sum += square;
          }
          for (SupportTerm term : terms) {
            double value = term.valueOf(rows, squares);
            sum += value * value;
          }
          return Math.sqrt(sum);
        };
    return new SupportTerm(
        formula, Stream.concat(forms.stream(), formsOf(terms)).toList(), forms, terms);
  }

  static Stream<RowForm> formsOf(List<SupportTerm> terms) {
    return terms.stream().flatMap(term -> term.forms.stream());
  }

  double valueOf(double[] rows, ToDoubleFunction<RowForm> squares) {
    return formula.valueOf(rows, squares);
  }
}
