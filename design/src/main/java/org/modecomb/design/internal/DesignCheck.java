package org.modecomb.design.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.CrossTerms;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.PreparedModalRule;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;

/**
 * The sets of values for which to check one group, after Nie et al. NaN stands for an empty result.
 */
public final class DesignCheck {
  /** ASCE 4-98's share of the other two directions: equation 1. */
  private static final double COMPANION_SHARE = 0.4;

  private static final int ENVELOPE_POINTS = 72;

  /** A kind of set. */
  public enum Kind {
    /** All 2^M signs of each response's own extreme. */
    DESIGN,
    /** The values that go with one response's peak. */
    CONCURRENT,
    /** Points on the envelope of two responses. */
    ENVELOPE,
    /** The 24 permutations, which are never design cases. */
    PERMUTATION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One value for each of the group's responses, static value included. */
  public record ValueSet(Kind kind, String name, double[] values) {}

  private final Group group;
  private final CombinedPeaks peaks;
  private final int firstOutput;

  private DesignCheck(Group group, CombinedPeaks peaks, int firstOutput) {
    this.group = group;
    this.peaks = peaks;
    this.firstOutput = firstOutput;
  }

  /**
   * Returns each group's check under one pair of rules, whether or not its responses were selected.
   */
  public static List<DesignCheck> of(List<Group> groups, CombinedPeaks rules, Notes notes) {
    int[] responses =
        groups.stream().flatMapToInt(group -> Arrays.stream(group.responses())).toArray();
    CombinedPeaks peaks =
        rules.of(Outputs.of(rules.rule().loading().responses(), responses), notes);
    List<DesignCheck> checks = new ArrayList<>();
    int first = 0;
    for (Group group : groups) {
      if (IntStream.range(first, first + group.size()).allMatch(peaks::covers)) {
        checks.add(new DesignCheck(group, peaks, first));
      }
      first += group.size();
    }
    return checks;
  }

  public Group group() {
    return group;
  }

  /** Returns the results that hold the pair of rules. Their outputs are not the analysis's. */
  public CombinedPeaks rules() {
    return peaks;
  }

  /**
   * Returns the sets of one kind. Concurrent values and envelopes need a quadratic rule, or are
   * none.
   */
  public List<ValueSet> sets(Kind kind) {
    return switch (kind) {
      case DESIGN -> designSets();
      case PERMUTATION -> permutations();
      case CONCURRENT -> peaks.rule().isQuadratic() ? concurrent() : List.of();
      case ENVELOPE ->
          IntStream.range(0, group.size())
              .boxed()
              .flatMap(
                  a ->
                      IntStream.range(a + 1, group.size())
                          .boxed()
                          .flatMap(b -> envelope(a, b).stream()))
              .toList();
    };
  }

  /** The paper's column-first approach: each response's extreme first, then all signs. */
  private List<ValueSet> designSets() {
    int size = group.size();
    return IntStream.range(0, 1 << size)
        .mapToObj(
            bits -> {
              int[] signs =
                  IntStream.range(0, size)
                      .map(a -> (bits >> (size - 1 - a) & 1) == 0 ? 1 : -1)
                      .toArray();
              String name =
                  Arrays.stream(signs)
                      .mapToObj(sign -> sign > 0 ? "max" : "min")
                      .collect(Collectors.joining(" "));
              return aboutStatics(Kind.DESIGN, name, a -> signs[a] * peak(a));
            })
        .toList();
  }

  /** Equation 1, in the order of the paper's table 2. */
  private List<ValueSet> permutations() {
    Loading loading = peaks.rule().loading();
    List<Component> byAxis =
        Arrays.stream(Component.values()).sorted(Comparator.comparing(loading::axis)).toList();
    List<ValueSet> sets = new ArrayList<>();
    for (int row = 0; row < 24; row++) {
      double[] factors = new double[3];
      StringBuilder name = new StringBuilder().append(row + 1).append(": ");
      for (int place = 0; place < 3; place++) {
        int axis = (row / 8 + place) % 3;
        boolean negative = (row >> (2 - place) & 1) == 1;
        factors[axis] = (negative ? -1 : 1) * (place == 0 ? 1 : COMPANION_SHARE);
        name.append(negative ? "-" : place == 0 ? "" : "+")
            .append(place == 0 ? "" : COMPANION_SHARE)
            .append(Axis.values()[axis].name());
      }
      sets.add(
          aboutStatics(
              Kind.PERMUTATION,
              name.toString(),
              a ->
                  IntStream.range(0, 3)
                      .filter(k -> loading.excited().contains(byAxis.get(k)))
                      .mapToDouble(
                          k -> factors[k] * peaks.directional(byAxis.get(k), firstOutput + a))
                      .sum()));
    }
    return sets;
  }

  /** X_ab / √X_aa, on either side. */
  private List<ValueSet> concurrent() {
    CrossTerms terms = crossTerms();
    List<ValueSet> sets = new ArrayList<>();
    for (int a = 0; a < group.size(); a++) {
      double[] normal = new double[group.size()];
      normal[a] = 1;
      double[] point = supportPoint(terms, normal);
      String response = peaks.rule().loading().responses().name(group.responses()[a]);
      sets.add(aboutStatics(Kind.CONCURRENT, "max " + response, b -> point[b]));
      sets.add(aboutStatics(Kind.CONCURRENT, "min " + response, b -> -point[b]));
    }
    return sets;
  }

  /** Returns points around the envelope of two of the group's responses, in order. */
  public List<ValueSet> envelope(int a, int b) {
    if (!peaks.rule().isQuadratic()) {
      return List.of();
    }
    CrossTerms terms = crossTerms();
    return IntStream.range(0, ENVELOPE_POINTS)
        .mapToObj(
            step -> {
              int degrees = step * 360 / ENVELOPE_POINTS;
              // Normals are even in the plane where both peaks are 1, whatever the two responses'
              // units.
              double[] normal = new double[group.size()];
              normal[a] = peak(a) > 0 ? Math.cos(Math.toRadians(degrees)) / peak(a) : 0;
              normal[b] = peak(b) > 0 ? Math.sin(Math.toRadians(degrees)) / peak(b) : 0;
              double[] point = supportPoint(terms, normal);
              return aboutStatics(
                  Kind.ENVELOPE,
                  "responses " + (a + 1) + " and " + (b + 1) + " at " + degrees,
                  c -> point[c]);
            })
        .toList();
  }

  /** X n / √(nᵀ X n), with X as the spatial rule weighs the directions for the response n. */
  private double[] supportPoint(CrossTerms terms, double[] normal) {
    if (IntStream.range(0, group.size()).anyMatch(a -> Double.isNaN(peak(a)))) {
      return Arrays.stream(normal).map(n -> Double.NaN).toArray();
    }
    CrossSum sum = terms.tangent(peaks.spatial(), normal);
    double square = terms.square(sum, normal);
    double uncorrelated =
        IntStream.range(0, normal.length).mapToDouble(a -> Math.pow(normal[a] * peak(a), 2)).sum();
    boolean flat = Math.abs(square) <= QuadraticForm.ROUND_OFF * uncorrelated;
    return Arrays.stream(terms.times(sum, normal))
        .map(x -> flat ? 0 : x / Math.sqrt(square))
        .toArray();
  }

  private CrossTerms crossTerms() {
    PreparedModalRule rule = peaks.rule();
    return new CrossTerms(
        rule,
        Arrays.stream(group.responses())
            .mapToObj(r -> ResponseBlock.column(rule.loading().responses(), r, rule.usesStatic()))
            .toList());
  }

  private double peak(int member) {
    return peaks.peak(firstOutput + member);
  }

  private ValueSet aboutStatics(Kind kind, String name, IntToDoubleFunction seismic) {
    return new ValueSet(
        kind,
        name,
        IntStream.range(0, group.size())
            .mapToDouble(a -> group.statics()[a] + seismic.applyAsDouble(a))
            .toArray());
  }
}
