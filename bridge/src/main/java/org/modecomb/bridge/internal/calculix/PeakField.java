package org.modecomb.bridge.internal.calculix;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Peaks at the nodes of the mesh, for a viewer.
 *
 * @param values a row for each node, with NaN where there is no peak
 */
record PeakField(String frdName, List<String> components, double[][] values) {

  /** Returns the fields that have at least one peak. */
  static List<PeakField> all(CcxSolution solution, Function<String, OptionalDouble> peaks) {
    IntFunction<String> motion = node -> "node/" + solution.joints().of(node).id() + "/";
    IntFunction<String> reaction = node -> "reaction/" + solution.joints().of(node).id() + "/";
    IntFunction<String> stress = node -> "stress/" + StressPoints.number(solution, node) + "/";
    int size = solution.mesh().size();
    return Stream.of(
            of("PEAK_U", ResponseAssembly.DISPLACEMENTS, motion, size, peaks),
            of("PEAK_A", ResponseAssembly.ACCELERATIONS, motion, size, peaks),
            of("PEAK_RF", List.of("fy", "fz"), reaction, size, peaks),
            of("PEAK_S", ResponseAssembly.STRESSES, stress, size, peaks),
            of("MISES", List.of("mises"), stress, size, peaks))
        .filter(field -> IntStream.range(0, size).anyMatch(field::has))
        .toList();
  }

  boolean has(int node) {
    return Arrays.stream(values[node]).anyMatch(Double::isFinite);
  }

  private static PeakField of(
      String frdName,
      List<String> components,
      IntFunction<String> prefix,
      int size,
      Function<String, OptionalDouble> peaks) {
    double[][] values = new double[size][];
    Arrays.setAll(
        values,
        node ->
            components.stream()
                .mapToDouble(
                    component -> peaks.apply(prefix.apply(node) + component).orElse(Double.NaN))
                .toArray());
    return new PeakField(frdName, components, values);
  }
}
