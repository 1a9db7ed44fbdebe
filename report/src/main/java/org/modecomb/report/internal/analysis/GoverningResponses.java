package org.modecomb.report.internal.analysis;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/**
 * Finds the largest responses of each family, in one pass and in memory that does not grow with
 * their number. A family is one thing measured at many places, such as every node's motion along x.
 * Responses are given by their indices.
 */
public final class GoverningResponses {
  private static final int MOST_FAMILIES = 60;
  private static final int MOST_OF_A_FAMILY = 20;
  private static final int SHARED_ROWS = 60;

  /**
   * What the responses of a family share.
   *
   * @param component the axis, or for a response that has none its name with a star for its number
   */
  private record Family(ResponseKind kind, Quantity quantity, Place.Type type, String component) {}

  private record Ranked(int response, double size) {}

  private final List<ResponseInfo> responses;
  private final IntToDoubleFunction size;
  private final Map<Family, PriorityQueue<Ranked>> families = new LinkedHashMap<>();
  private final Map<Quantity, Double> largestByQuantity = new EnumMap<>(Quantity.class);

  /** Takes the size by which each response is ranked, which is NaN for one that has none. */
  public GoverningResponses(List<ResponseInfo> responses, IntToDoubleFunction size) {
    this.responses = responses;
    this.size = size;
    for (int i = 0; i < responses.size(); i++) {
      CancelledException.check();
      Ranked ranked = new Ranked(i, size.applyAsDouble(i));
      if (!Double.isNaN(ranked.size())) {
        rank(responses.get(i), ranked);
      }
    }
    largestOfEach(1)
        .forEach(
            i ->
                largestByQuantity.merge(
                    responses.get(i).quantity(), size.applyAsDouble(i), Math::max));
    largestByQuantity.remove(Quantity.UNKNOWN);
  }

  /** Returns some of each family, largest first. */
  Stream<Integer> largestOfEach(int count) {
    Comparator<Ranked> order =
        Comparator.comparingDouble(Ranked::size).reversed().thenComparing(Ranked::response);
    return families.values().stream()
        .flatMap(family -> family.stream().sorted(order).limit(count))
        .map(Ranked::response);
  }

  /** Returns how many of each family fit in one table. */
  int perFamily() {
    return Math.max(1, Math.min(MOST_OF_A_FAMILY, SHARED_ROWS / Math.max(1, families.size())));
  }

  /** Returns responses worth a plot: base shears first, then the largest of each family. */
  public Stream<Integer> leading() {
    return Stream.concat(
            largestOfEach(1).sorted(Comparator.comparing(i -> !isBaseShear(responses.get(i)))),
            families.size() > 3 ? Stream.empty() : largestOfEach(MOST_OF_A_FAMILY))
        .distinct()
        .filter(this::matters);
  }

  /** Returns whether a response is more than round-off. */
  boolean matters(int response) {
    return size.applyAsDouble(response) > PageTable.ROUND_OFF * largestLike(response);
  }

  /** Returns the largest size among the responses of the same quantity, or 0 if that is unknown. */
  double largestLike(int response) {
    return largestByQuantity.getOrDefault(responses.get(response).quantity(), 0.0);
  }

  private static boolean isBaseShear(ResponseInfo response) {
    return response.place().type() == Place.Type.BASE && response.quantity() == Quantity.FORCE;
  }

  private void rank(ResponseInfo response, Ranked ranked) {
    Place place = response.place();
    String component = place.axis().map(Axis::toString).orElseGet(() -> starred(response.name()));
    Family family = new Family(response.kind(), response.quantity(), place.type(), component);
    if (families.size() >= MOST_FAMILIES && !families.containsKey(family)) {
      family = new Family(response.kind(), response.quantity(), Place.Type.UNKNOWN, "");
    }
    PriorityQueue<Ranked> largest =
        families.computeIfAbsent(
            family, absent -> new PriorityQueue<>(Comparator.comparingDouble(Ranked::size)));
    if (largest.size() < MOST_OF_A_FAMILY) {
      largest.add(ranked);
    } else if (ranked.size() > largest.element().size()) {
      largest.remove();
      largest.add(ranked);
    }
  }

  /** Returns a name with a star for its first number. */
  private static String starred(String name) {
    int start = 0;
    while (start < name.length() && !Character.isDigit(name.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < name.length() && Character.isDigit(name.charAt(end))) {
      end++;
    }
    return start == end ? name : name.substring(0, start) + "*" + name.substring(end);
  }
}
