package org.modecomb.report.internal.model;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.ModalSummary;
import org.modecomb.files.Digits;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.model.ModeList.MassShares;
import org.modecomb.report.internal.page.FirstPage;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.picture.StructurePictures;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;

/** The structure and its modes, with which the report of any model begins. */
public final class ModesTopic implements Topic {
  /** The title of the section on modes, to which other topics add. */
  public static final String SECTION = "Modes";

  private static final int MOST_BESIDE_PEAKS = 12;

  private final Optional<ModalModel> model;
  private final ModeList modes;
  private final int mostInSummary;

  private ModesTopic(Optional<ModalModel> model, ModeList modes, int mostInSummary) {
    this.model = model;
    this.modes = modes;
    this.mostInSummary = mostInSummary;
  }

  /** Presents the modes beside other results. A table of modal peaks has no model. */
  public static ModesTopic beside(Optional<ModalModel> model, ModeList modes) {
    return new ModesTopic(model, modes, MOST_BESIDE_PEAKS);
  }

  /** Presents the modes as the only result, so that the summary lists them all. */
  public static ModesTopic alone(ModalModel model, ModalSummary modes) {
    return new ModesTopic(Optional.of(model), ModeList.of(modes), Integer.MAX_VALUE);
  }

  @Override
  public Map<String, String> facts(UnitLabels units) {
    Map<String, String> facts = new LinkedHashMap<>(Map.of("units", units.statement()));
    if (!modes.modes().isEmpty()) {
      facts.put("modes", kept());
    }
    String ratios =
        Stream.of(Axis.values())
            .map(modes::along)
            .filter(MassShares::isKnown)
            .map(share -> percent(share) + " % along " + share.name())
            .collect(Collectors.joining(", "));
    facts.put(
        "mass participation",
        ratios.isEmpty()
            ? "not known" + (modes.modeSet().isPresent() ? "" : " from a table")
            : ratios
                + ", of the mass that is free to move"
                + (modes.torsion().isKnown()
                    ? "; " + percent(modes.torsion()) + " % in torsion"
                    : ""));
    return facts;
  }

  @Override
  public List<Sheet> sheets() {
    return modes.modes().isEmpty() ? List.of() : List.of(modes.sheet(mostInSummary));
  }

  @Override
  public void addTo(Page page) {
    addTo(page, model.flatMap(StructurePictures::of));
  }

  /** Adds to the page with pictures that the caller goes on to use. */
  public void addTo(Page page, Optional<StructurePictures> pictures) {
    page.offerKind("Periods and mass participation");
    if (modes.modes().isEmpty()) {
      return;
    }
    page.firstPage().line("Modes", kept());
    modes.modeSet().ifPresent(set -> addKeyResults(page.firstPage(), set, page.units()));
    Section section = page.section(Page.Part.MODES, SECTION);
    ModeTable table = new ModeTable(modes);
    table.addTable(section);
    pictures.ifPresent(
        drawn -> {
          StructureFigures.addAtRest(page, drawn);
          StructureFigures.addModes(section, drawn, modes);
        });
    table.addMassPlot(section);
  }

  private void addKeyResults(FirstPage first, ModeSet set, UnitLabels units) {
    Function<Axis, Double> free =
        a -> set.carriesMass(a) ? set.mass(a).orElse(Double.NaN) : Double.NaN;
    Function<Axis, Double> total =
        a -> set.carriesMass(a) ? set.totalMass(a).orElse(Double.NaN) : Double.NaN;
    first.row("Total mass", units.mass(), total::apply);
    if (Stream.of(Axis.values())
        .anyMatch(a -> free.apply(a) > 0 && !(total.apply(a) <= (1 + 1e-5) * free.apply(a)))) {
      first.row("Total mass that is free to move", units.mass(), free::apply);
    }
    addOfMainMode(first, "Main mode, which has the most mass", "", (share, j) -> j + 1);
    addOfMainMode(first, "Its period", "s", (share, j) -> modes.modes().get(j).period());
    addOfMainMode(first, "Its mass", "%", (share, j) -> PageTable.percent(share.ratios()[j]));
    addByShare(first, "Mass in all modes kept", "%", share -> PageTable.percent(share.total()));
  }

  private void addOfMainMode(
      FirstPage first, String label, String unit, BiFunction<MassShares, Integer, Object> cell) {
    addByShare(
        first, label, unit, share -> share.mainMode().map(j -> cell.apply(share, j)).orElse(null));
  }

  private void addByShare(
      FirstPage first, String label, String unit, Function<MassShares, @Nullable Object> cell) {
    first.row(label, unit, axis -> cell.apply(modes.along(axis)), cell.apply(modes.torsion()));
  }

  private String kept() {
    return "%s kept, with periods of %s s and damping of %s"
        .formatted(modes.modes().size(), range(Mode::period), range(Mode::damping));
  }

  private String range(ToDoubleFunction<Mode> value) {
    DoubleSummaryStatistics all = modes.modes().stream().mapToDouble(value).summaryStatistics();
    return Stream.of(all.getMin(), all.getMax())
        .map(Digits::brief)
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  private static String percent(MassShares share) {
    return Digits.brief(Digits.toDecimals(100 * share.total(), 2));
  }
}
