package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.Figure;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.report.internal.picture.StructurePictures;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Place;
import org.modecomb.spi.ResponseInfo;

/** The structure coloured by its peaks: a picture for each kind of force or stress that it has. */
final class PeakFigures {
  /** What one picture shows. */
  private enum Effect {
    AXIAL_FORCE,
    SHEAR_FORCE,
    BENDING_MOMENT,
    SHELL_FORCE,
    SHELL_MOMENT,
    /** A norm of the stresses, such as von Mises stress. */
    EQUIVALENT_STRESS,
    STRESS_COMPONENT,
    DISPLACEMENT_COMPONENT;

    String title() {
      return Wording.sentence(name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
  }

  /** The largest peak of one effect at each node or element, and the response that governs. */
  private static final class Spread {
    private final Map<Integer, Double> peaks = new HashMap<>();
    private int governing = -1;
    private double largest = -1;

    void add(int response, int tag, double peak) {
      peaks.merge(tag, peak, Math::max);
      if (peak > largest) {
        largest = peak;
        governing = response;
      }
    }
  }

  private PeakFigures() {}

  static void add(Section section, StructurePictures pictures, ReportedPeaks reported) {
    if (pictures.depiction() == StructurePictures.Depiction.STOREYS) {
      return;
    }
    Map<Effect, Spread> spreads = spreads(reported);
    if (spreads.isEmpty()) {
      return;
    }
    List<Drawing> drawings = new ArrayList<>();
    List<@Nullable Object[]> rows = new ArrayList<>();
    Locations locations = new Locations(reported.results());
    spreads.forEach(
        (effect, spread) -> {
          ResponseInfo governing = reported.response(spread.governing);
          String unit = reported.unit(spread.governing);
          drawings.add(
              pictures.peaks(
                  effect.title() + " (" + unit + ")", governing.place().type(), spread.peaks));
          rows.add(
              Sheet.row(
                  effect.title(),
                  governing.name(),
                  governing.label(),
                  locations.of(governing.place()),
                  unit,
                  spread.largest));
        });
    section.add(
        new Figure(
            "Peaks on the structure, under the earthquake alone. Each element takes its largest value, at any point and in any direction, as a share of the largest of all. Darker is larger, and heavily loaded members and shells are drawn in front. The three largest are labelled."
                + (reported.cases().size() > 1 ? " Each is by the first case that applies." : ""),
            drawings,
            List.of()));
    section.add(
        PageTable.of(
            "The response that governs each picture. An element is located by its centre.",
            List.of("Picture", "Response", "Meaning", Locations.HEADING, "Unit", "Peak"),
            rows));
  }

  private static Map<Effect, Spread> spreads(ReportedPeaks reported) {
    Map<Effect, Spread> spreads = new EnumMap<>(Effect.class);
    for (int i = 0; i < reported.results().responses().size(); i++) {
      CancelledException.check();
      ResponseInfo response = reported.response(i);
      Effect effect = effectOf(response, reported.results().isNorm(i));
      double peak = effect == null ? Double.NaN : reported.firstPeak(i);
      if (!Double.isNaN(peak)) {
        spreads
            .computeIfAbsent(effect, absent -> new Spread())
            .add(i, response.place().number(), peak);
      }
    }
    spreads.values().removeIf(spread -> !reported.governing().matters(spread.governing));
    if (spreads.containsKey(Effect.EQUIVALENT_STRESS)) {
      spreads.remove(Effect.STRESS_COMPONENT);
    }
    if (spreads.size() > 4) {
      spreads.remove(Effect.DISPLACEMENT_COMPONENT);
    }
    return spreads;
  }

  private static @Nullable Effect effectOf(ResponseInfo response, boolean isNorm) {
    Place place = response.place();
    boolean ofElement = place.type() == Place.Type.ELEMENT;
    boolean ofMember = ofElement && place.axis().isPresent();
    boolean axial = place.axis().equals(Optional.of(Axis.X));
    if (!ofElement && place.type() != Place.Type.NODE) {
      return null;
    }
    return switch (response.quantity()) {
      case FORCE -> !ofMember ? null : axial ? Effect.AXIAL_FORCE : Effect.SHEAR_FORCE;
      case MOMENT -> ofMember && !axial ? Effect.BENDING_MOMENT : null;
      case FORCE_PER_LENGTH -> Effect.SHELL_FORCE;
      case MOMENT_PER_LENGTH -> Effect.SHELL_MOMENT;
      case STRESS -> isNorm ? Effect.EQUIVALENT_STRESS : Effect.STRESS_COMPONENT;
      case LENGTH -> ofElement ? null : Effect.DISPLACEMENT_COMPONENT;
      default -> null;
    };
  }
}
