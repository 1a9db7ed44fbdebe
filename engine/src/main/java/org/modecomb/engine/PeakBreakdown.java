package org.modecomb.engine;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.CrossTerms;
import org.modecomb.engine.internal.analysis.PreparedModalRule;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.SpatialPeak;

/**
 * What makes up one response's peak under one pair of rules: its signed modal peaks, the share of
 * each mode and pair of modes, and its value at other angles. Thread-safe.
 */
public final class PeakBreakdown {
  private static final double STEP = 1e-5;

  /**
   * A part of the peak's square. Modes count from 0, and the index after the last is the static
   * response.
   *
   * @param mode the lower mode of a pair
   * @param with the other mode, which equals {@code mode} for a mode's own part
   * @param square the part, which is negative for a pair that cancels
   */
  public record Part(int mode, int with, double square) {}

  private final PreparedModalRule rule;
  private final double[] rows;
  private final CrossTerms terms;
  private final CrossSum tangent;
  private final SpatialPeak peak;

  PeakBreakdown(CombinedPeaks peaks, int response) {
    this.rule = peaks.rule();
    this.rows = ResponseBlock.column(rule.loading().responses(), response, rule.usesStatic());
    this.terms = new CrossTerms(rule, List.of(rows));
    this.tangent = terms.tangent(peaks.spatial(), 1);
    this.peak = peaks.spatial().combine(terms.sums(peaks.spatial(), 1));
  }

  /** Returns the square of the peak. */
  public double square() {
    return peak.square();
  }

  /**
   * Returns the signed peak of each mode under one axis, followed by the static response at the
   * zero-period acceleration, which is 0 unless the rule uses it.
   *
   * @throws IllegalArgumentException if the axis is not excited
   */
  public double[] modalPeaks(Axis axis) {
    return modalPeaks(
        rule.loading()
            .direction(axis)
            .orElseThrow(() -> new IllegalArgumentException(axis + " is not excited")));
  }

  private double[] modalPeaks(Component direction) {
    return rule.projection(direction, direction).apply(rows);
  }

  /**
   * Returns the largest parts, which with the rest add up to {@link #square()}. A quadratic rule
   * has a part for each mode and each pair. Any other has one for each mode: R · ∂(square)/∂R / 2.
   */
  public List<Part> largestParts(int most) {
    Comparator<Part> bySize = Comparator.comparingDouble(part -> Math.abs(part.square()));
    PriorityQueue<Part> largest = new PriorityQueue<>(bySize);
    Consumer<Part> keep =
        part -> {
          if (part.square() != 0) {
            largest.add(part);
          }
          if (largest.size() > most) {
            largest.remove();
          }
        };
    if (rule.isQuadratic()) {
      pairs(keep);
    } else {
      modes(keep);
    }
    return largest.stream()
        .sorted(bySize.reversed().thenComparing(Part::mode).thenComparing(Part::with))
        .toList();
  }

  private void pairs(Consumer<Part> parts) {
    List<CrossSum.Term> acting = terms.acting(tangent);
    List<double[]> left =
        acting.stream().map(t -> rule.projection(t.spectrum(), t.along()).apply(rows)).toList();
    List<double[]> right =
        acting.stream().map(t -> rule.projection(t.spectrum(), t.and()).apply(rows)).toList();
    for (int i = 0; i <= rule.loading().modes().size(); i++) {
      CancelledException.check();
      for (int j = 0; j <= i; j++) {
        double square = 0;
        for (int t = 0; t < acting.size(); t++) {
          double product =
              left.get(t)[i] * right.get(t)[j] + (i == j ? 0 : left.get(t)[j] * right.get(t)[i]);
          square +=
              acting.get(t).weight()
                  * rule.form(acting.get(t).spectrum()).coefficient(i, j)
                  * product;
        }
        parts.accept(new Part(j, i, square));
      }
    }
  }

  private void modes(Consumer<Part> parts) {
    double[] squares = new double[rule.loading().modes().size() + 1];
    for (CrossSum.Term term : terms.acting(tangent)) {
      double[] peaks = modalPeaks(term.spectrum());
      for (int j = 0; j < squares.length; j++) {
        CancelledException.check();
        double[] moved = peaks.clone();
        moved[j] = peaks[j] * (1 + STEP);
        double above = terms.ownSquare(term.spectrum(), moved);
        moved[j] = peaks[j] * (1 - STEP);
        squares[j] +=
            term.weight() * (above - terms.ownSquare(term.spectrum(), moved)) / (4 * STEP);
      }
    }
    IntStream.range(0, squares.length).forEach(j -> parts.accept(new Part(j, j, squares[j])));
  }

  /**
   * Returns the peak with the ground motion at another angle of incidence, in degrees. It is empty
   * unless the spatial rule gives an angle, and where the square is negative.
   */
  public synchronized OptionalDouble atAngle(double degrees) {
    if (peak.angle().isEmpty() || !rule.isQuadratic()) {
      return OptionalDouble.empty();
    }
    double turn = Math.toRadians(degrees - peak.angle().getAsDouble());
    double[][] rotation = {
      {Math.cos(turn), Math.sin(turn), 0}, {-Math.sin(turn), Math.cos(turn), 0}, {0, 0, 1}
    };
    CrossSum turned = CrossSum.ZERO;
    for (CrossSum.Term term : tangent.terms()) {
      for (Component k : Component.values()) {
        for (Component l : Component.values()) {
          double weight =
              term.weight()
                  * rotation[term.along().ordinal()][k.ordinal()]
                  * rotation[term.and().ordinal()][l.ordinal()];
          turned = weight == 0 ? turned : turned.plus(weight, term.spectrum(), k, l);
        }
      }
    }
    double square = terms.square(turned, 1);
    return square < -QuadraticForm.ROUND_OFF * square()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(Math.max(0, square)));
  }
}
