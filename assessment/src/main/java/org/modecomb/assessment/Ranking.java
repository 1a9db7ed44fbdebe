package org.modecomb.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.assessment.ErrorStatistics.RunningMean;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.files.Digits;
import org.modecomb.files.Parallel;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.ResponseKind;

/**
 * Ranks the rules by their mean absolute error, within each kind of response.
 *
 * <p>Another record would give other errors, so a small lead means nothing. A rule is tied with the
 * best rule of a rank unless it is worse by more than chance would explain at 95 % confidence: a
 * paired t test. Its samples are the earthquakes where there are enough, and else the records.
 */
final class Ranking {
  /** A peak below this share of the largest of its kind under the same record is round-off. */
  private static final double ROUND_OFF = 1e-8;

  /** Fewer samples than this cannot show their own scatter... */
  private static final int ENOUGH_SAMPLES = 5;

  /** ...so the difference of two rules' errors is taken to scatter by this much between records. */
  private static final double USUAL_SCATTER = 0.05;

  /** Errors this close are equal, to the accuracy of the exact peaks. */
  private static final double EQUAL = 3e-4;

  private final ResponseKind[] kinds;
  private final Map<String, Integer> records = new LinkedHashMap<>();
  private final int[] eventOfRecord;
  private final int eventCount;

  /** For each record and kind, the largest exact peak. */
  private final double[][] largest;

  private final List<Score> scores = new ArrayList<>();

  Ranking(Outputs responses, List<Comparison> all, int threads) {
    kinds =
        IntStream.range(0, responses.count())
            .mapToObj(responses::kind)
            .toArray(ResponseKind[]::new);
    all.forEach(one -> records.putIfAbsent(one.record(), records.size()));
    eventOfRecord = new int[records.size()];
    largest = new double[records.size()][ResponseKind.values().length];
    Map<List<String>, Integer> events = new HashMap<>();
    for (Comparison one : all) {
      CancelledException.check();
      // A record with no event named is an event of its own.
      List<String> event = one.event().isEmpty() ? List.of("", one.record()) : List.of(one.event());
      eventOfRecord[recordOf(one)] = events.computeIfAbsent(event, unused -> events.size());
      double[] byKind = largest[recordOf(one)];
      for (int i = 0; i < kinds.length; i++) {
        if (one.exact(i) > byKind[kinds[i].ordinal()]) {
          byKind[kinds[i].ordinal()] = one.exact(i);
        }
      }
    }
    eventCount = events.size();
    Map<List<Object>, List<Comparison>> byRules =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    one -> List.of(one.rule(), one.spatial(), one.isCritical()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Parallel.map(List.copyOf(byRules.values()), threads, this::errorsByKind).stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingDouble(ErrorStatistics::meanAbsoluteError))
        .collect(Collectors.groupingBy(errors -> errors.kind, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(this::rank);
  }

  List<Score> scores() {
    return List.copyOf(scores);
  }

  /** Says how far the ranks can be trusted, where any kind of response has several. */
  Optional<String> caveat() {
    if (scores.stream().map(Score::kind).distinct().count() == scores.size()) {
      return Optional.empty();
    }
    int count = records.size();
    if (count >= ENOUGH_SAMPLES) {
      return Optional.of(
          "rules share a rank where the "
              + (byEvent() ? eventCount + " earthquakes" : count + " records")
              + " cannot tell their mean absolute errors apart at 95 % confidence");
    }
    return Optional.of(
        "the ranking rests on "
            + (count == 1 ? "one record" : count + " records")
            + ", and others may order the rules differently. Rules share a rank where their mean absolute errors are within "
            + Digits.significant(100 * marginOfFew(count), 2)
            + " percentage points. To tell them apart, give "
            + ENOUGH_SAMPLES
            + " or more records with --suite");
  }

  private boolean byEvent() {
    return eventCount >= ENOUGH_SAMPLES;
  }

  private void rank(List<ErrorStatistics> bestFirst) {
    for (int first = 0, end; first < bestFirst.size(); first = end) {
      end = first + 1;
      while (end < bestFirst.size() && isTied(bestFirst.get(end), bestFirst.get(first))) {
        end++;
      }
      for (ErrorStatistics errors : bestFirst.subList(first, end)) {
        scores.add(new Score(errors, first + 1, end - first > 1));
      }
    }
  }

  private static boolean isTied(ErrorStatistics worse, ErrorStatistics better) {
    RunningMean excess = worse.excessOver(better);
    long n = excess.count();
    double margin =
        n >= ENOUGH_SAMPLES
            ? studentsT((double) (n - 1)) * excess.deviation() / Math.sqrt((double) n)
            : marginOfFew(n);
    return !(excess.mean() > Math.max(EQUAL, margin));
  }

  private static double marginOfFew(long samples) {
    return 2 * USUAL_SCATTER / Math.sqrt((double) samples);
  }

  /** Returns the 97.5 % point of Student's t by its series, to 0.3 % from 4 degrees of freedom. */
  private static double studentsT(double freedom) {
    return 1.96 + (2.372 + (2.823 + 2.556 / freedom) / freedom) / freedom;
  }

  private int recordOf(Comparison one) {
    return Objects.requireNonNull(records.get(one.record()));
  }

  private List<ErrorStatistics> errorsByKind(List<Comparison> ofRules) {
    Map<ResponseKind, ErrorStatistics> byKind = new EnumMap<>(ResponseKind.class);
    int[] recordOf = ofRules.stream().mapToInt(this::recordOf).toArray();
    Comparison first = ofRules.get(0);
    for (int i : first.covered().toArray()) {
      CancelledException.check();
      ErrorStatistics errors =
          byKind.computeIfAbsent(
              kinds[i], kind -> new ErrorStatistics(kind, first, records.size()));
      add(errors, ofRules, recordOf, i);
    }
    List<ErrorStatistics> scored = byKind.values().stream().filter(one -> one.count > 0).toList();
    scored.forEach(ErrorStatistics::fitEvents);
    return scored;
  }

  /** For the split by event, a record's angles are averaged first: they are not independent. */
  private void add(ErrorStatistics errors, List<Comparison> ofRules, int[] recordOf, int response) {
    double[] logs = new double[records.size()];
    int[] angles = new int[logs.length];
    for (int c = 0; c < recordOf.length; c++) {
      Comparison one = ofRules.get(c);
      int record = recordOf[c];
      double log =
          errors.add(
              byEvent() ? eventOfRecord[record] : record,
              one.exact(response),
              one.estimate(response),
              ROUND_OFF * largest[record][kinds[response].ordinal()]);
      if (!Double.isNaN(log)) {
        logs[record] += log;
        angles[record]++;
      }
    }
    if (eventCount > 1 && eventCount < logs.length) {
      Arrays.setAll(logs, r -> angles[r] == 0 ? Double.NaN : logs[r] / angles[r]);
      errors.effects.add(logs, eventOfRecord, eventCount);
    }
  }
}
