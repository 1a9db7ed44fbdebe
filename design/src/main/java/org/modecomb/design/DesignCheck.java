package org.modecomb.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.engine.ResponseEnvelope;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/**
 * The sets of values for which to check one group under one pair of rules. Immutable.
 *
 * <p>It follows Nie, Morante, Miranda and Braverman (2010) on the correct application of the
 * 100-40-40 rule. Equation and table numbers are theirs.
 */
public final class DesignCheck {
  /** ASCE 4-98's share of the other two directions: equation 1. */
  private static final double COMPANION_SHARE = 0.4;

  private static final int ENVELOPE_POINTS = 72;

  private final String name;
  private final Results results;
  private final RuleResults rules;
  private final int first;
  private final double[] statics;
  private final Optional<LoadCombination> combination;

  DesignCheck(
      String name,
      Results results,
      RuleResults rules,
      int first,
      double[] statics,
      Optional<LoadCombination> combination) {
    this.combination = combination;
    this.name = name;
    this.results = results;
    this.rules = rules;
    this.first = first;
    this.statics = statics;
  }

  /** Returns the group's name, followed by the text that its wildcards stand for here. */
  public String name() {
    return name;
  }

  /** Returns the load combination that the sets lie about, if any. */
  public Optional<LoadCombination> combination() {
    return combination;
  }

  /** Returns the group's responses. A <i>member</i> is an index in this list. */
  public List<ResponseInfo> responses() {
    return results.responses().subList(first, first + statics.length);
  }

  /** Returns a member's value without the earthquake. */
  public double staticValue(int member) {
    return statics[member];
  }

  /**
   * Returns a member's peak under the earthquake alone, times the combination's factor on it, or
   * NaN if it is empty.
   */
  public double peak(int member) {
    return earthquakeFactor() * rules.peak(first + Objects.checkIndex(member, statics.length));
  }

  /** Returns a member's factored peak under one axis, with that axis's accidental torsion. */
  private double peak(int member, Axis axis) {
    return earthquakeFactor()
        * (rules.peak(first + member, axis) + Math.abs(rules.accidental(first + member, axis)));
  }

  private double earthquakeFactor() {
    return combination.map(LoadCombination::earthquake).orElse(1.0);
  }

  private double[] point(ResponseEnvelope envelope, double[] normal) {
    return Arrays.stream(envelope.point(normal)).map(value -> earthquakeFactor() * value).toArray();
  }

  /** Returns whether some members are scaled to a minimum base shear, and others are not. */
  boolean mixesScales() {
    return rules.beforeScaling().isPresent()
        && responses().stream()
                .map(one -> one.kind() == ResponseKind.DISPLACEMENT)
                .distinct()
                .count()
            > 1;
  }

  /**
   * Returns the pair of rules. Its indices of responses are not those of the analysis: use {@link
   * #peak}.
   */
  public RuleResults rules() {
    return rules;
  }

  /**
   * Returns the sets of one kind. Concurrent values and envelopes need a quadratic rule, or are
   * none.
   */
  public List<DesignSet> sets(DesignSet.Kind kind) {
    return switch (kind) {
      case DESIGN -> designSets();
      case PERMUTATION -> permutations();
      case CONCURRENT -> jointEnvelope().map(this::concurrent).orElse(List.of());
      case ENVELOPE ->
          IntStream.range(0, statics.length)
              .boxed()
              .flatMap(
                  a ->
                      IntStream.range(a + 1, statics.length)
                          .boxed()
                          .flatMap(b -> envelope(a, b).stream()))
              .toList();
    };
  }

  /** The paper's column-first approach: each response's extreme first, then all signs. */
  private List<DesignSet> designSets() {
    int size = statics.length;
    return IntStream.range(0, 1 << size)
        .mapToObj(
            bits -> {
              int[] signs =
                  IntStream.range(0, size)
                      .map(a -> (bits >> (size - 1 - a) & 1) == 0 ? 1 : -1)
                      .toArray();
              String title =
                  Arrays.stream(signs)
                      .mapToObj(sign -> sign > 0 ? "max" : "min")
                      .collect(Collectors.joining(" "));
              return aboutStatics(DesignSet.Kind.DESIGN, title, a -> signs[a] * peak(a));
            })
        .toList();
  }

  /** Equation 1, in the order of the paper's table 2. */
  private List<DesignSet> permutations() {
    List<DesignSet> sets = new ArrayList<>();
    for (int row = 0; row < 24; row++) {
      double[] factors = new double[3];
      StringBuilder title = new StringBuilder().append(row + 1).append(": ");
      for (int place = 0; place < 3; place++) {
        int axis = (row / 8 + place) % 3;
        boolean negative = (row >> (2 - place) & 1) == 1;
        factors[axis] = (negative ? -1 : 1) * (place == 0 ? 1 : COMPANION_SHARE);
        title
            .append(negative ? "-" : place == 0 ? "" : "+")
            .append(place == 0 ? "" : COMPANION_SHARE)
            .append(Axis.values()[axis].name());
      }
      sets.add(
          aboutStatics(
              DesignSet.Kind.PERMUTATION,
              title.toString(),
              a ->
                  results.directions().stream()
                      .mapToDouble(axis -> factors[axis.ordinal()] * peak(a, axis))
                      .sum()));
    }
    return sets;
  }

  /** X_ab / √X_aa, on either side. */
  private List<DesignSet> concurrent(ResponseEnvelope envelope) {
    List<DesignSet> sets = new ArrayList<>();
    for (int a = 0; a < statics.length; a++) {
      double[] normal = new double[statics.length];
      normal[a] = 1;
      double[] point = point(envelope, normal);
      String response = responses().get(a).name();
      sets.add(aboutStatics(DesignSet.Kind.CONCURRENT, "max " + response, b -> point[b]));
      sets.add(aboutStatics(DesignSet.Kind.CONCURRENT, "min " + response, b -> -point[b]));
    }
    return sets;
  }

  /** Returns points around the envelope of two of the group's responses, in order. */
  public List<DesignSet> envelope(int a, int b) {
    return jointEnvelope().map(envelope -> around(envelope, a, b)).orElse(List.of());
  }

  private List<DesignSet> around(ResponseEnvelope envelope, int a, int b) {
    return IntStream.range(0, ENVELOPE_POINTS)
        .mapToObj(
            step -> {
              int degrees = step * 360 / ENVELOPE_POINTS;
              // Normals are even in the plane where both peaks are 1, whatever the two responses'
              // units.
              double[] normal = new double[statics.length];
              normal[a] = peak(a) > 0 ? Math.cos(Math.toRadians(degrees)) / peak(a) : 0;
              normal[b] = peak(b) > 0 ? Math.sin(Math.toRadians(degrees)) / peak(b) : 0;
              double[] point = point(envelope, normal);
              return aboutStatics(
                  DesignSet.Kind.ENVELOPE,
                  "responses " + (a + 1) + " and " + (b + 1) + " at " + degrees,
                  c -> point[c]);
            })
        .toList();
  }

  private Optional<ResponseEnvelope> jointEnvelope() {
    return rules.envelope(IntStream.range(first, first + statics.length).toArray());
  }

  private DesignSet aboutStatics(DesignSet.Kind kind, String title, IntToDoubleFunction seismic) {
    return new DesignSet(
        kind,
        title,
        IntStream.range(0, statics.length)
            .mapToDouble(a -> statics[a] + seismic.applyAsDouble(a))
            .toArray());
  }
}
