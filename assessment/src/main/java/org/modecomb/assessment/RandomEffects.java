package org.modecomb.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modecomb.spi.CancelledException;

/**
 * Splits scatter into its parts between and within earthquakes, by maximum likelihood. Each
 * response has its own intercept, so that a rule's bias on one response is not taken for scatter,
 * and all share the two variances.
 */
final class RandomEffects {
  /** The search for the ratio of the two variances covers e to the power of ± this. */
  private static final double LOG_RANGE = 25;

  private final List<Events> responses = new ArrayList<>();
  private double within;
  private long observations;

  /**
   * The fit of ln(exact / estimate) = a + ηe + ηr: equations 9 and 10 of Pozos-Estrada, Hong and
   * García-Soto. All are NaN without two events, of which one has several records.
   *
   * @param intercept a, averaged over the responses
   * @param interEvent the standard deviation of ηe, which an event's records share
   * @param intraEvent that of ηr
   */
  record EventSplit(double intercept, double interEvent, double intraEvent) {
    static final EventSplit NONE = new EventSplit(Double.NaN, Double.NaN, Double.NaN);
  }

  /** One response's count and mean in each event. */
  private record Events(int[] counts, double[] means) {}

  /** Sums that depend on the ratio λ of inter-event to intra-event variance. */
  private record Fit(double intercept, double squares, double slope) {}

  /**
   * Adds one response.
   *
   * @param values one for each record, NaN where there is none
   * @param events each record's event, counted from 0
   */
  void add(double[] values, int[] events, int eventCount) {
    int[] counts = new int[eventCount];
    double[] means = new double[eventCount];
    long before = observations;
    for (int r = 0; r < values.length; r++) {
      if (!Double.isNaN(values[r])) {
        int e = events[r];
        double change = values[r] - means[e];
        means[e] += change / ++counts[e];
        within += change * (values[r] - means[e]);
        observations++;
      }
    }
    if (observations > before) {
      responses.add(new Events(counts, means));
    }
  }

  EventSplit fit() {
    long groups =
        responses.stream()
            .mapToLong(r -> Arrays.stream(r.counts()).filter(n -> n > 0).count())
            .sum();
    if (groups == responses.size() || groups == observations) {
      return EventSplit.NONE;
    }
    double ratio = bestRatio();
    Fit fit = at(ratio);
    double intra = fit.squares() / observations;
    return new EventSplit(fit.intercept(), Math.sqrt(ratio * intra), Math.sqrt(intra));
  }

  private double bestRatio() {
    if (!(at(Math.exp(-LOG_RANGE)).slope() < 0)) {
      return 0;
    }
    if (at(Math.exp(LOG_RANGE)).slope() <= 0) {
      return Math.exp(LOG_RANGE);
    }
    double low = -LOG_RANGE;
    double high = LOG_RANGE;
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      boolean falling = at(Math.exp(middle)).slope() < 0;
      low = falling ? middle : low;
      high = falling ? high : middle;
    }
    return Math.exp(low);
  }

  /** An event's mean has weight n / (1 + nλ). The slope is that of −2 ln L, times 1 + λ. */
  private Fit at(double ratio) {
    double intercepts = 0;
    double squares = within;
    double weights = 0;
    double pull = 0;
    for (Events events : responses) {
      CancelledException.check();
      double total = 0;
      double sum = 0;
      for (int e = 0; e < events.counts().length; e++) {
        double weight = events.counts()[e] / (1 + events.counts()[e] * ratio);
        total += weight;
        sum += weight * events.means()[e];
      }
      for (int e = 0; e < events.counts().length; e++) {
        double weight = events.counts()[e] / (1 + events.counts()[e] * ratio);
        double residual = events.means()[e] - sum / total;
        squares += weight * residual * residual;
        pull += weight * weight * residual * residual;
      }
      intercepts += sum / total;
      weights += total;
    }
    return new Fit(
        intercepts / responses.size(),
        squares,
        (weights - observations * pull / squares) * (1 + ratio));
  }
}
