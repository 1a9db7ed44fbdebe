package org.modecomb.assessment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.ResponseKind;

/** Scores and ranks the rules, by kind of response. */
final class Scoring {
  /** A peak below this share of the largest of its kind under the same record is round-off. */
  static final double ROUND_OFF = 1e-8;

  private final ResponseKind[] kinds;
  private final Map<String, Integer> records = new LinkedHashMap<>();
  private final int[] eventOfRecord;
  private final int eventCount;

  /** For each record and kind, the largest exact peak. */
  private final double[][] largest;

  private Scoring(Outputs responses, List<Series> all) {
    kinds =
        IntStream.range(0, responses.count())
            .mapToObj(responses::kind)
            .toArray(ResponseKind[]::new);
    all.forEach(series -> records.putIfAbsent(series.record(), records.size()));
    eventOfRecord = new int[records.size()];
    largest = new double[records.size()][ResponseKind.values().length];
    Map<List<String>, Integer> events = new HashMap<>();
    for (Series series : all) {
      // A record with no event named is an event of its own.
      List<String> event =
          series.event().isEmpty() ? List.of("", series.record()) : List.of(series.event());
      eventOfRecord[recordOf(series)] = events.computeIfAbsent(event, unused -> events.size());
      double[] byKind = largest[recordOf(series)];
      for (int i = 0; i < kinds.length; i++) {
        if (series.exact()[i] > byKind[kinds[i].ordinal()]) {
          byKind[kinds[i].ordinal()] = series.exact()[i];
        }
      }
    }
    eventCount = events.size();
  }

  static List<Score> of(Outputs responses, List<Series> all) {
    Scoring scoring = new Scoring(responses, all);
    Map<List<String>, List<Series>> byRules =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    s -> List.of(s.rule(), s.spatial(), s.basis()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Score> sorted =
        byRules.values().parallelStream()
            .flatMap(scoring::scores)
            .sorted(Comparator.comparing(Score::kind).thenComparingDouble(Score::meanAbsoluteError))
            .toList();
    Map<ResponseKind, Integer> places = new EnumMap<>(ResponseKind.class);
    List<Score> ranked = new ArrayList<>();
    sorted.forEach(score -> ranked.add(score.ranked(places.merge(score.kind(), 1, Integer::sum))));
    return ranked;
  }

  private int recordOf(Series series) {
    return Objects.requireNonNull(records.get(series.record()));
  }

  private Stream<Score> scores(List<Series> ofRules) {
    Map<ResponseKind, Tally> tallies = new EnumMap<>(ResponseKind.class);
    int[] recordOf = ofRules.stream().mapToInt(this::recordOf).toArray();
    ofRules.get(0).covered().stream()
        .forEach(
            i ->
                add(
                    tallies.computeIfAbsent(kinds[i], unused -> new Tally()),
                    ofRules,
                    recordOf,
                    i));
    return tallies.entrySet().stream()
        .filter(entry -> !entry.getValue().isEmpty())
        .map(entry -> entry.getValue().score(entry.getKey(), ofRules.get(0)));
  }

  /** For the split by event, a record's angles are averaged first: they are not independent. */
  private void add(Tally tally, List<Series> ofRules, int[] recordOf, int response) {
    double[] logs = new double[records.size()];
    int[] angles = new int[logs.length];
    for (int s = 0; s < recordOf.length; s++) {
      Series series = ofRules.get(s);
      double roundOff = ROUND_OFF * largest[recordOf[s]][kinds[response].ordinal()];
      double log = tally.add(series.exact()[response], series.estimate()[response], roundOff);
      if (!Double.isNaN(log)) {
        logs[recordOf[s]] += log;
        angles[recordOf[s]]++;
      }
    }
    if (eventCount > 1 && eventCount < logs.length) {
      Arrays.setAll(logs, r -> angles[r] == 0 ? Double.NaN : logs[r] / angles[r]);
      tally.effects().add(logs, eventOfRecord, eventCount);
    }
  }
}
