package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.ModalSummary;
import org.modecomb.engine.Results;
import org.modecomb.files.Digits;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Mode;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.SupportMotion;

/** The spectra, with the ordinate of each mode marked. */
final class SpectrumPlot {
  private static final int SAMPLES = 400;
  private static final int MOST_NUMBERED = 12;

  /** Past this ratio of the longest period to the shortest, periods are drawn in logarithm. */
  private static final double WIDE_RANGE = 30;

  private record Trace(String meaning, List<Chart.Point> curve, List<Chart.Point> modes) {}

  private SpectrumPlot() {}

  static void add(Section section, Results results) {
    List<Mode> modes = results.modes();
    ModalSummary summary = results.modalSummary();
    Scale periods = periods(modes);
    Map<List<Chart.Point>, List<Axis>> alike = new LinkedHashMap<>();
    for (Axis axis : results.directions()) {
      if (summary.acceleration(0, axis).isPresent()) {
        List<Chart.Point> points =
            Chart.points(
                modes.size(),
                j -> modes.get(j).period(),
                j -> summary.acceleration(j, axis).orElseThrow());
        alike.computeIfAbsent(points, absent -> new ArrayList<>()).add(axis);
      }
    }
    List<Trace> traces = new ArrayList<>();
    alike.forEach(
        (points, axes) ->
            traces.add(
                new Trace(
                    axes.stream()
                        .map(Axis::toString)
                        .collect(Collectors.joining(" and ", "along ", "")),
                    results
                        .spectrum(axes.get(0))
                        .map(spectrum -> curve(spectrum, periods, modes.get(0).damping()))
                        .orElse(List.of()),
                    points)));
    if (!traces.isEmpty()) {
      section.add(figure(traces, periods, modes, "The spectrum"));
    }
  }

  /** Adds the supports' spectra, in as many figures as it takes to tell them apart. */
  static void addOfSupports(Section section, Results results) {
    List<Mode> modes = results.modes();
    Scale periods = periods(modes);
    Map<Spectrum, Map<String, List<String>>> users = new LinkedHashMap<>();
    for (Axis axis : results.directions()) {
      for (SupportMotion motion : results.supportMotions(axis)) {
        motion
            .spectrum()
            .ifPresent(
                spectrum ->
                    users
                        .computeIfAbsent(spectrum, absent -> new LinkedHashMap<>())
                        .computeIfAbsent(motion.name(), absent -> new ArrayList<>())
                        .add(axis.toString()));
      }
    }
    List<Trace> traces = new ArrayList<>();
    users.forEach(
        (spectrum, axesBySupport) -> {
          double[] sa = spectrum.accelerations(modes);
          traces.add(
              new Trace(
                  axesBySupport.entrySet().stream()
                      .map(
                          user -> user.getKey() + " along " + String.join(" and ", user.getValue()))
                      .collect(Collectors.joining("; ")),
                  curve(spectrum, periods, modes.get(0).damping()),
                  Chart.points(modes.size(), j -> modes.get(j).period(), j -> sa[j])));
        });
    for (int first = 0; first < traces.size(); first += Drawing.SERIES) {
      List<Trace> some = traces.subList(first, Math.min(traces.size(), first + Drawing.SERIES));
      section.add(figure(some, periods, modes, "Each support's spectrum"));
    }
  }

  private static Figure figure(
      List<Trace> traces, Scale periods, List<Mode> modes, String subject) {
    double most =
        traces.stream()
            .flatMap(trace -> Stream.concat(trace.curve().stream(), trace.modes().stream()))
            .mapToDouble(Chart.Point::y)
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    Chart chart =
        new Chart(
            Chart.WIDE,
            240,
            "",
            periods,
            Scale.linear("Pseudo-acceleration Sa", "g", 0, 1.1 * most, 6));
    for (int k = 0; k < traces.size(); k++) {
      chart.line(k, traces.get(k).curve());
      chart.marks(k, traces.get(k).modes().stream());
    }
    IntStream.range(0, Math.min(MOST_NUMBERED, modes.size()))
        .forEach(j -> chart.note(traces.get(0).modes().get(j), Integer.toString(j + 1)));
    boolean uniform = modes.stream().map(Mode::damping).distinct().count() == 1;
    String caption =
        traces.get(0).curve().isEmpty()
            ? "The ordinate of each mode, as the table gives it."
            : subject
                + " at "
                + Digits.brief(100 * modes.get(0).damping())
                + " % damping, with each mode marked"
                + (uniform ? "." : " at its own damping, and so not always on the curve.");
    return Figure.of(
        caption + " The lowest modes are numbered.",
        List.of(chart),
        Figure.keys(traces.stream().map(Trace::meaning).toList(), Figure.Key::markedLine));
  }

  private static Scale periods(List<Mode> modes) {
    double shortest = modes.stream().mapToDouble(Mode::period).min().orElseThrow();
    double longest = modes.stream().mapToDouble(Mode::period).max().orElseThrow();
    double end = Math.max(1.5 * longest, 2);
    return end / shortest > WIDE_RANGE
        ? Scale.logarithmic("Period", "s", shortest / 1.1, end)
        : Scale.linear("Period", "s", 0, end, 8);
  }

  /** Samples the spectrum only where it is itself defined. */
  private static List<Chart.Point> curve(Spectrum spectrum, Scale axis, double damping) {
    double first =
        Math.max(
            spectrum.shortestPeriod() * (1 + 1e-9),
            axis.logarithmic() ? axis.low() : axis.high() / 1000);
    double last = Math.min(spectrum.longestPeriod() * (1 - 1e-9), axis.high());
    if (!(last > first)) {
      return List.of();
    }
    List<Mode> samples =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToDouble(i -> first * Math.pow(last / first, (double) i / SAMPLES))
            .mapToObj(period -> new Mode(2 * Math.PI / period, damping))
            .toList();
    double[] sa = spectrum.accelerations(samples);
    return Chart.points(samples.size(), i -> samples.get(i).period(), i -> sa[i]);
  }
}
