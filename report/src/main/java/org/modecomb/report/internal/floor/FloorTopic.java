package org.modecomb.report.internal.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.modecomb.files.Digits;
import org.modecomb.floor.FloorSpectra;
import org.modecomb.floor.FloorSpectrum;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.model.ModeList;
import org.modecomb.report.internal.model.ModesTopic;
import org.modecomb.report.internal.page.Chart;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Scale;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.ModalModel;

/** Floor spectra: their ordinates, their peaks and their plots. */
public final class FloorTopic implements Topic {
  private static final String SHEET = "floor-spectra";

  /** People get every ordinate where there are no more than this, and else each curve's peak. */
  private static final int MOST_LISTED = 60;

  private static final int MOST_PLOTTED = 24;
  private static final int MOST_ON_FIRST_PAGE = 6;
  private static final int CHARTS_IN_A_FIGURE = 4;

  private final FloorSpectra spectra;
  private final double[] frequencies;
  private final boolean broadened;
  private final ModesTopic modes;

  public FloorTopic(ModalModel model, FloorSpectra spectra) {
    this.spectra = spectra;
    frequencies = spectra.frequencies();
    broadened = spectra.broadening() > 0;
    modes = ModesTopic.beside(Optional.of(model), ModeList.of(spectra.modes(), spectra.modeSet()));
  }

  @Override
  public Map<String, String> facts(UnitLabels units) {
    Map<String, String> facts = new LinkedHashMap<>(modes.facts(units));
    facts.put("method", spectra.method());
    if (broadened) {
      facts.put("broadening", broadening());
    }
    return facts;
  }

  private String broadening() {
    return Digits.brief(100 * spectra.broadening())
        + " % either way"
        + (spectra.reducesPeaks() ? ", after narrow peaks are cut to 85 %" : "");
  }

  @Override
  public List<Sheet> sheets() {
    List<String> columns =
        new ArrayList<>(List.of("response", "damping", "frequency", "period", "psa"));
    if (broadened) {
      columns.add("broadened");
    }
    Sheet all =
        Sheet.of(
            SHEET,
            "Floor spectra, in g; damping and frequency are the equipment's",
            columns,
            rows -> {
              for (FloorSpectrum spectrum : spectra.all()) {
                for (double damping : spectra.dampings()) {
                  double[] raw = spectrum.ordinates(damping);
                  double[] wide = spectrum.broadened(damping).orElse(raw);
                  for (int f = 0; f < raw.length; f++) {
                    Object[] row = {
                      spectrum.name(), damping, frequencies[f], 1 / frequencies[f], raw[f], wide[f]
                    };
                    rows.accept(Arrays.copyOf(row, columns.size()));
                  }
                }
              }
            });
    long count = (long) spectra.all().size() * spectra.dampings().size() * frequencies.length;
    String title =
        "The peak of each floor spectrum, in g (for every ordinate, use --format csv or --out)";
    return List.of(count <= MOST_LISTED ? all : all.withSummary(peaks(title, spectra.all())));
  }

  private Sheet peaks(String title, List<FloorSpectrum> some) {
    int last = frequencies.length - 1;
    return Sheet.of(
        SHEET,
        title,
        List.of(
            "response",
            "damping",
            "peak",
            "frequency",
            "at " + Digits.brief(frequencies[last]) + " Hz"),
        rows -> {
          for (FloorSpectrum spectrum : some) {
            for (double damping : spectra.dampings()) {
              double[] raw = spectrum.ordinates(damping);
              int top =
                  IntStream.range(0, raw.length)
                      .reduce((a, b) -> raw[b] > raw[a] ? b : a)
                      .orElseThrow();
              rows.accept(
                  Sheet.row(spectrum.name(), damping, raw[top], frequencies[top], raw[last]));
            }
          }
        });
  }

  @Override
  public void addTo(Page page) {
    page.offerKind("Floor response spectra");
    page.firstPage().line("Method", Wording.sentence(spectra.method()));
    if (broadened) {
      page.firstPage().line("Broadening", broadening());
    }
    modes.addTo(page);
    page.summary()
        .add(
            PageTable.of(
                peaks(
                    "The highest floor spectra, in g, before any broadening",
                    highest(MOST_ON_FIRST_PAGE))));
    page.section(Page.Part.METHOD, "Method")
        .say(
            "An ordinate is the peak pseudo-acceleration of an oscillator that stands on the structure and is too light to act back on it. "
                + "The structure is linear, and its modes left out follow the ground. A spectrum from several records, or from a ground spectrum, is a mean and not a bound.");
    Section section = page.section(Page.Part.RESULTS, "Floor spectra");
    spectra.all().stream()
        .filter(spectrum -> !spectrum.members().isEmpty())
        .limit(MOST_PLOTTED)
        .forEach(
            envelope ->
                section.say(
                    "“"
                        + Wording.name(envelope.name())
                        + "” is the envelope of "
                        + Wording.clip(String.join(", ", envelope.members()), 300)
                        + "."));
    if (frequencies.length > 1) {
      addPlots(section);
    }
    section.add(
        PageTable.of(
            peaks(
                "The peak of each spectrum, in g. Every ordinate is in " + SHEET + ".csv",
                spectra.all())));
  }

  /** Returns the envelopes and then the spectra with the highest peaks, in their own order. */
  private List<FloorSpectrum> highest(int most) {
    List<FloorSpectrum> all = spectra.all();
    double damping = spectra.dampings().get(0);
    double[] peaks =
        all.stream()
            .mapToDouble(one -> Arrays.stream(one.ordinates(damping)).max().orElseThrow())
            .toArray();
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(i -> all.get(i).members().isEmpty())
                .thenComparingDouble(i -> -peaks[i]))
        .limit(most)
        .sorted()
        .map(all::get)
        .toList();
  }

  private void addPlots(Section section) {
    List<Double> dampings =
        spectra.dampings().stream().limit(Drawing.SERIES / (broadened ? 2 : 1)).toList();
    List<String> keys = new ArrayList<>();
    for (double damping : dampings) {
      String meaning = Digits.brief(100 * damping) + " % damping";
      keys.addAll(broadened ? List.of(meaning + ", broadened", meaning) : List.of(meaning));
    }
    List<FloorSpectrum> plotted = highest(MOST_PLOTTED);
    int width = plotted.size() == 1 ? Chart.WIDE : Chart.HALF;
    List<Chart> charts = plotted.stream().map(one -> chart(one, dampings, width)).toList();
    String caption =
        "Floor spectra against the equipment's frequency."
            + (plotted.size() < spectra.all().size()
                ? " Only the "
                    + plotted.size()
                    + " highest of "
                    + spectra.all().size()
                    + " are drawn."
                : "")
            + (dampings.size() < spectra.dampings().size()
                ? " Only the first " + dampings.size() + " dampings are drawn."
                : "");
    for (int first = 0; first < charts.size(); first += CHARTS_IN_A_FIGURE) {
      section.add(
          Figure.of(
              first == 0 ? caption : "Floor spectra, continued.",
              charts.subList(first, Math.min(charts.size(), first + CHARTS_IN_A_FIGURE)),
              Figure.keys(keys, Figure.Key::line)));
    }
  }

  private Chart chart(FloorSpectrum spectrum, List<Double> dampings, int width) {
    List<List<Chart.Point>> curves = new ArrayList<>();
    for (double damping : dampings) {
      spectrum.broadened(damping).ifPresent(wide -> curves.add(curve(wide)));
      curves.add(curve(spectrum.ordinates(damping)));
    }
    Chart chart =
        new Chart(
            width,
            240,
            Wording.name(spectrum.name()),
            Scale.logarithmic(
                "Frequency", "Hz", frequencies[0], frequencies[frequencies.length - 1]),
            Scale.linear(
                "Pseudo-acceleration", "g", 0, 1.05 * Chart.largest(curves, Chart.Point::y), 6));
    IntStream.range(0, curves.size()).forEach(c -> chart.line(c, curves.get(c)));
    return chart;
  }

  private List<Chart.Point> curve(double[] ordinates) {
    return Chart.points(ordinates.length, f -> frequencies[f], f -> ordinates[f]);
  }
}
