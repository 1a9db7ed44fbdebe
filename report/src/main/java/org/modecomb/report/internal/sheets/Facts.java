package org.modecomb.report.internal.sheets;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.engine.internal.analysis.ChosenRule;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.Outcome;
import org.modecomb.engine.internal.analysis.Participation;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.files.Digits;
import org.modecomb.files.Spec;
import org.modecomb.report.internal.output.Document;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;

/** The lines that every run states. */
public final class Facts {
  private Facts() {}

  /** States the units, and the modes with their mass participation. */
  public static void ofModel(ModeSet modes, List<Mode> damped, Document document) {
    String length = modes.lengthUnit().map(LengthUnit::toString).orElse("the model's unit");
    document.fact(
        "units",
        "length in "
            + length
            + " (g = "
            + Digits.significant(modes.gravity(), 6)
            + "), time in s, force and mass in the model's own");
    ofModes(damped, document);
    String ratios =
        Arrays.stream(Axis.values())
            .filter(axis -> Participation.ratio(modes, axis).isPresent())
            .map(
                axis ->
                    Participation.percent(Participation.ratio(modes, axis).orElseThrow())
                        + " % along "
                        + axis)
            .collect(Collectors.joining(", "));
    document.fact(
        "mass participation",
        ratios.isEmpty() ? "not known" : ratios + ", of the mass that is free to move");
  }

  /** States the spectra, the directions and the rules. */
  public static void ofOutcome(Outcome outcome, Settings settings, Document document) {
    Loading loading = outcome.loading();
    loading
        .modeSet()
        .ifPresentOrElse(
            modes -> ofModel(modes, loading.modes(), document),
            () -> {
              document.fact("units", "those of the table");
              ofModes(loading.modes(), document);
              document.fact("mass participation", "not known from a table");
            });
    settings.spectra.forEach(
        (component, spectrum) ->
            document.fact(Loading.option(component).substring(2), spectrum.description()));
    document.fact(
        "directions",
        loading.directionsText() + " (" + loading.axis(Component.VERTICAL) + " is vertical)");
    String modal =
        outcome.peaks().stream()
            .map(peaks -> peaks.rule().choice().map(Facts::withDefaults).orElse("none"))
            .distinct()
            .collect(Collectors.joining("; "));
    document.fact("modal rule", modal + (settings.missingMass ? ", with missing mass" : ""));
    document.fact(
        "spatial rule",
        outcome.peaks().stream()
            .map(peaks -> withDefaults(peaks.spatial().choice()))
            .distinct()
            .collect(Collectors.joining("; ")));
  }

  private static void ofModes(List<Mode> modes, Document document) {
    if (!modes.isEmpty()) {
      document.fact(
          "modes",
          modes.size()
              + " kept, with periods of "
              + range(modes, Mode::period)
              + " s and damping of "
              + range(modes, Mode::damping));
    }
  }

  private static String range(List<Mode> modes, ToDoubleFunction<Mode> value) {
    java.util.DoubleSummaryStatistics all = modes.stream().mapToDouble(value).summaryStatistics();
    return Stream.of(all.getMin(), all.getMax())
        .map(Digits::brief)
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private static String withDefaults(ChosenRule<?> choice) {
    return new Spec(choice.info().id(), choice.arguments().asMap()).toString();
  }
}
