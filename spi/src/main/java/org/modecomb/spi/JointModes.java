package org.modecomb.spi;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Applies the modal rule to modal peaks that several supports cause together. Those of one group
 * are added with their signs. Several groups are then added by absolute value, mode by mode.
 */
final class JointModes {
  /** Rules that differ by less than this are one rule, prepared for spectra of one shape. */
  private static final double ALIKE = 1e-6;

  private final SupportContext context;
  private final List<List<ShakenSupport>> groups;
  private final boolean absolute;
  private final int count;

  /** One support for each way in which the rule was prepared. */
  private final List<ShakenSupport> kinds;

  /** Turns each mode's row, or its absolute value, into the joint periodic peak. */
  private final double[] gains;

  JointModes(SupportContext context, List<List<ShakenSupport>> groups) {
    this.context = context;
    this.groups = groups;
    absolute = groups.size() > 1;
    count = context.modes().size();
    Map<ModalCombination, ShakenSupport> byRule =
        groups.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(ShakenSupport::strength).reversed())
            .collect(
                Collectors.toMap(s -> s.rule, s -> s, (first, next) -> first, LinkedHashMap::new));
    kinds = List.copyOf(byRule.values());
    gains = new double[context.rowCount()];
    for (List<ShakenSupport> group : groups) {
      for (int j = 0; j < count; j++) {
        double sum = 0;
        for (ShakenSupport support : group) {
          sum += support.shares[j] * support.gains[j];
        }
        gains[j] += absolute ? Math.abs(sum) : sum;
      }
    }
  }

  SupportTerm term() {
    return kinds.stream().allMatch(ShakenSupport::isQuadratic) ? quadratic() : general();
  }

  private SupportTerm quadratic() {
    boolean alike = kinds.stream().skip(1).allMatch(this::correlatesAsStrongest);
    if (!alike) {
      noteSharedRule("the mean of the correlations that their spectra give");
    }
    boolean definite =
        kinds.stream().allMatch(kind -> ((QuadraticForm) kind.rule).isNeverNegative());
    List<ShakenSupport> used =
        alike && !kinds.get(0).rule.usesStatic() ? kinds.subList(0, 1) : kinds;
    QuadraticForm.Entries entries =
        (i, j) -> Math.signum(gains[i]) * Math.signum(gains[j]) * correlation(used, i, j);
    return SupportTerm.rootOf(
        new RowForm(
            Arrays.stream(gains).map(Math::abs).toArray(), entries, absolute, definite && alike));
  }

  /**
   * A support under which a mode is rigid says nothing of its correlation, and so has no weight.
   */
  private static double correlation(List<ShakenSupport> supports, int i, int j) {
    double sum = 0;
    double weight = 0;
    for (ShakenSupport support : supports) {
      sum += support.periodic(i, j);
      weight += support.shares[i] * support.shares[j];
    }
    return sum / weight;
  }

  private boolean correlatesAsStrongest(ShakenSupport other) {
    ShakenSupport first = kinds.get(0);
    for (int i = 0; i < count; i++) {
      CancelledException.check();
      for (int j = 0; j < i; j++) {
        double gap =
            first.periodic(i, j) * other.shares[i] * other.shares[j]
                - other.periodic(i, j) * first.shares[i] * first.shares[j];
        if (Math.abs(gap) > ALIKE) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A rule with no matrix cannot be divided, so it is used as prepared for the strongest support.
   */
  private SupportTerm general() {
    ShakenSupport strongest = kinds.get(0);
    ModalCombination rule = strongest.rule;
    if (kinds.stream().skip(1).anyMatch(other -> !combinesAlike(rule, other.rule))) {
      noteSharedRule(
          "the rule as it is for the spectrum of '" + strongest.motion.name() + "', the strongest");
    }
    // The rule will take the kept modes' part off the static peak by this one spectrum. Adding that
    // part to the true missing mass beforehand leaves the true missing mass.
    double[] keptPart = new double[count];
    List<SupportTerm> missing = List.of();
    if (rule.usesStatic()) {
      double zpa = strongest.motion.zeroPeriodAcceleration(context.spectrumNotes());
      double[] sa = strongest.motion.accelerations(context.modes());
      Arrays.setAll(keptPart, j -> sa[j] > 0 ? zpa / sa[j] : 0);
      missing =
          groups.stream()
              .map(g -> context.linear(g.stream().map(ShakenSupport::missingMass).toList()))
              .toList();
    }
    SupportTerm missingMass =
        absolute ? SupportTerm.absoluteSum(missing) : SupportTerm.sum(missing);
    return SupportTerm.ofRows(
        rows -> {
          double[] peaks = new double[count];
          double staticPeak = missingMass.valueOf(rows, form -> 0);
          for (int j = 0; j < count; j++) {
            peaks[j] = gains[j] * (absolute ? Math.abs(rows[j]) : rows[j]);
            staticPeak += keptPart[j] * peaks[j];
          }
          return rule.peak(peaks, staticPeak);
        });
  }

  private boolean combinesAlike(ModalCombination first, ModalCombination second) {
    double[] trial = IntStream.range(0, count).mapToDouble(j -> 1.0 / (j + 1)).toArray();
    try {
      double peak = first.peak(trial, 0);
      return Math.abs(peak - second.peak(trial, 0)) <= ALIKE * peak;
    } catch (NegativeSquareException noPeak) {
      return false;
    }
  }

  private void noteSharedRule(String remedy) {
    context
        .notes()
        .assume(
            "the modal rule depends on the spectrum, which differs among the supports "
                + groups.stream()
                    .flatMap(List::stream)
                    .map(s -> "'" + s.motion.name() + "'")
                    .collect(Collectors.joining(", "))
                + ". Their modes are combined together, by "
                + remedy);
  }
}
