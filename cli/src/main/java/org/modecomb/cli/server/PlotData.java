package org.modecomb.cli.server;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.modecomb.engine.Results;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.Spectrum;

/** What Python's plots need that is in no sheet: the spectra's curves and the modes' shapes. */
final class PlotData {
  private static final int CURVE_POINTS = 120;
  private static final int MOST_SHAPES = 12;
  private static final int BLOCK = 256;

  /** An analysis of more modal values than this should not read them again for a picture. */
  private static final long MOST_VALUES_READ = 5_000_000;

  private PlotData() {}

  /** Returns each excited axis's periods and ordinates, at the first mode's damping. */
  static Map<String, Object> spectra(Results results) {
    Map<String, Object> curves = new LinkedHashMap<>();
    Map<Spectrum, List<double[]>> known = new HashMap<>();
    for (Axis axis : results.directions()) {
      results
          .spectrum(axis)
          .ifPresent(
              spectrum ->
                  curves.put(
                      axis.toString(),
                      known.computeIfAbsent(spectrum, s -> curve(s, results.modes()))));
    }
    return curves;
  }

  /** Returns no curve for a user's function, which is asked only for what the analysis needs. */
  private static List<double[]> curve(Spectrum spectrum, List<Mode> modes) {
    if (spectrum instanceof PythonSpectrum) {
      return List.of();
    }
    double longestMode = modes.stream().mapToDouble(Mode::period).max().orElseThrow();
    // Just inside a table's ends, which round-off would otherwise cross.
    double to = Math.min(spectrum.longestPeriod() * (1 - 1e-12), 2 * longestMode);
    double from = Math.max(spectrum.shortestPeriod() * (1 + 1e-12), to / 200);
    List<Mode> points =
        IntStream.range(0, CURVE_POINTS)
            .mapToDouble(i -> from * Math.pow(to / from, i / (CURVE_POINTS - 1.0)))
            .mapToObj(period -> new Mode(2 * Math.PI / period, modes.get(0).damping()))
            .toList();
    try {
      return List.of(
          points.stream().mapToDouble(Mode::period).toArray(), spectrum.accelerations(points));
    } catch (InputException undefinedThere) {
      return List.of();
    }
  }

  /**
   * Returns the lowest modes' translations at nodes, or else at levels, with the geometry.
   *
   * @param atAnySize whether to do so even for a large model
   */
  static Map<String, Object> shapes(ModalModel model, boolean atAnySize) {
    int modes = model.modes().count();
    if (!atAnySize && (long) modes * model.responseCount() > MOST_VALUES_READ) {
      return Map.of("large", true);
    }
    Place.Type type = model.geometry().isPresent() ? Place.Type.NODE : Place.Type.LEVEL;
    int[] responses =
        IntStream.range(0, model.responseCount())
            .filter(i -> model.quantity(i) == Quantity.LENGTH)
            .filter(i -> model.place(i).type() == type && model.place(i).axis().isPresent())
            .toArray();
    Map<String, Object> shapes = new HashMap<>();
    shapes.put(
        "numbers", Arrays.stream(responses).mapToDouble(i -> model.place(i).number()).toArray());
    shapes.put(
        "axes",
        Arrays.stream(responses)
            .mapToDouble(i -> model.place(i).axis().orElseThrow().ordinal())
            .toArray());
    shapes.put("values", List.of(values(model, responses, Math.min(modes, MOST_SHAPES))));
    shapes.put("vertical", model.modes().vertical().ordinal());
    model.geometry().ifPresent(geometry -> addGeometry(geometry, shapes));
    return shapes;
  }

  private static double[][] values(ModalModel model, int[] responses, int kept) {
    double[][] values = new double[kept][responses.length];
    double[] block = new double[model.modes().count() * BLOCK];
    for (int r = 0; r < responses.length; ) {
      int first = responses[r];
      int count = Math.min(BLOCK, model.responseCount() - first);
      model.readModal(first, count, block);
      for (; r < responses.length && responses[r] < first + count; r++) {
        for (int j = 0; j < kept; j++) {
          values[j][r] = block[j * count + responses[r] - first];
        }
      }
    }
    return values;
  }

  private static void addGeometry(Geometry geometry, Map<String, Object> shapes) {
    shapes.put(
        "nodes",
        geometry.nodes().stream()
            .flatMapToDouble(node -> DoubleStream.of(node.tag(), node.x(), node.y(), node.z()))
            .toArray());
    Map<String, Object> elements = new HashMap<>();
    for (Geometry.Shape shape : Geometry.Shape.values()) {
      elements.put(
          shape.name(),
          geometry.elements().stream()
              .filter(element -> element.shape() == shape)
              .flatMap(element -> element.corners().stream())
              .mapToDouble(tag -> tag)
              .toArray());
    }
    shapes.put("elements", elements);
  }
}
