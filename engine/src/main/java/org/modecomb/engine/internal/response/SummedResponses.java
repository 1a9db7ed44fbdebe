package org.modecomb.engine.internal.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.StaticCase;

/** A set of responses followed by the user's weighted sums of them, formed mode by mode. */
public final class SummedResponses implements ResponseSet {
  private record Sum(ResponseInfo info, int[] terms, double[] weights) {}

  private final ResponseSet base;
  private final List<Sum> sums = new ArrayList<>();

  private SummedResponses(ResponseSet base) {
    this.base = base;
  }

  /**
   * Appends sums to a set.
   *
   * @param sums by name, the weight of each pattern of names
   */
  public static ResponseSet of(ResponseSet base, Map<String, Map<String, Double>> sums) {
    if (sums.isEmpty()) {
      return base;
    }
    Set<String> taken = base.find(sums.keySet()).keySet();
    if (!taken.isEmpty()) {
      throw new InputException(
          "the sum '"
              + taken.iterator().next()
              + "' has the name of an existing response: rename it");
    }
    SummedResponses all = new SummedResponses(base);
    sums.forEach((name, terms) -> all.sums.add(resolve(base, name, terms)));
    return all;
  }

  private static Sum resolve(ResponseSet base, String name, Map<String, Double> terms) {
    if (terms.isEmpty() || !terms.values().stream().allMatch(Double::isFinite)) {
      throw new InputException(
          "the sum '"
              + name
              + "' needs terms with finite weights, as in "
              + name
              + ":floor/2/ux=1,floor/1/ux=-1");
    }
    Map<Integer, Double> weights = new TreeMap<>();
    terms.forEach(
        (pattern, weight) ->
            Arrays.stream(base.matching(new Glob(pattern)))
                .forEach(i -> weights.merge(i, weight, Double::sum)));
    return new Sum(
        describe(base, name, weights),
        weights.keySet().stream().mapToInt(i -> i).toArray(),
        weights.values().stream().mapToDouble(w -> w).toArray());
  }

  /**
   * Gives a sum what all its terms have in common. A weight other than ±1 may have a unit, as a
   * lever arm does, so the quantity is then unknown.
   */
  private static ResponseInfo describe(
      ResponseSet base, String name, Map<Integer, Double> weights) {
    List<ResponseInfo> terms = weights.keySet().stream().map(base::info).toList();
    ResponseKind kind = common(terms, ResponseInfo::kind, ResponseKind.OTHER);
    boolean plain = weights.values().stream().allMatch(weight -> Math.abs(weight) == 1);
    return ResponseInfo.of(name, kind)
        .withQuantity(
            plain ? common(terms, ResponseInfo::quantity, Quantity.UNKNOWN) : Quantity.UNKNOWN)
        .at(plain ? common(terms, ResponseInfo::place, Place.UNKNOWN) : Place.UNKNOWN);
  }

  private static <T> T common(
      List<ResponseInfo> terms, Function<ResponseInfo, T> property, T otherwise) {
    List<T> values = terms.stream().map(property).distinct().limit(2).toList();
    return values.size() == 1 ? values.get(0) : otherwise;
  }

  @Override
  public int count() {
    return base.count() + sums.size();
  }

  @Override
  public String name(int response) {
    return response < base.count() ? base.name(response) : sum(response).info().name();
  }

  @Override
  public ResponseKind kind(int response) {
    return response < base.count() ? base.kind(response) : sum(response).info().kind();
  }

  @Override
  public ResponseInfo info(int response) {
    return response < base.count() ? base.info(response) : sum(response).info();
  }

  @Override
  public List<StaticCase> staticCases() {
    return base.staticCases();
  }

  @Override
  public void readCase(int staticCase, int first, int count, double[] into) {
    read((from, length, to) -> base.readCase(staticCase, from, length, to), 1, first, count, into);
  }

  @Override
  public OptionalDouble preload(int response) {
    if (response < base.count()) {
      return base.preload(response);
    }
    Sum sum = sum(response);
    double total =
        IntStream.range(0, sum.terms().length)
            .mapToDouble(t -> sum.weights()[t] * base.preload(sum.terms()[t]).orElse(Double.NaN))
            .sum();
    return Double.isNaN(total) ? OptionalDouble.empty() : OptionalDouble.of(total);
  }

  @Override
  public int modalRows() {
    return base.modalRows();
  }

  @Override
  public boolean hasStatic() {
    return base.hasStatic();
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    read(base::readModal, modalRows(), first, count, into);
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    read(base::readStatic, 3, first, count, into);
  }

  private interface Reader {
    void read(int first, int count, double[] into);
  }

  private void read(Reader reader, int rows, int first, int count, double[] into) {
    if (first + count <= base.count()) {
      reader.read(first, count, into);
      return;
    }
    Arrays.fill(into, 0, rows * count, 0);
    double[] column = new double[rows];
    for (int i = 0; i < count; i++) {
      boolean plain = first + i < base.count();
      int[] terms = plain ? new int[] {first + i} : sum(first + i).terms();
      for (int t = 0; t < terms.length; t++) {
        double weight = plain ? 1 : sum(first + i).weights()[t];
        reader.read(terms[t], 1, column);
        for (int r = 0; r < rows; r++) {
          into[r * count + i] += weight * column[r];
        }
      }
    }
  }

  private Sum sum(int response) {
    return sums.get(response - base.count());
  }
}
