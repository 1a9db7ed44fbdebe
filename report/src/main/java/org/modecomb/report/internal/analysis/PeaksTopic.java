package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleInUse;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.model.CorrelationPlot;
import org.modecomb.report.internal.model.ModeList;
import org.modecomb.report.internal.model.ModesTopic;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.report.internal.picture.StructurePictures;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.ResultFile;

/** An analysis: its method, its modes and its peaks. */
public final class PeaksTopic implements Topic {
  private static final Map<Component, String> SPECTRUM_LABELS =
      Map.of(
          Component.FIRST,
          "spectrum",
          Component.SECOND,
          "spectrum-y",
          Component.VERTICAL,
          "spectrum-z");

  private final Results results;
  private final ModeList modeList;
  private final ModesTopic modes;

  public PeaksTopic(Results results) {
    this.results = results;
    modeList = ModeList.of(results.modalSummary());
    modes = ModesTopic.beside(results.model(), modeList);
  }

  @Override
  public Map<String, String> facts(UnitLabels units) {
    Map<String, String> facts = new LinkedHashMap<>(modes.facts(units));
    facts.putAll(spectra());
    facts.put(
        "directions",
        results.directions().stream().map(Axis::toString).collect(Collectors.joining(", "))
            + " ("
            + results.axis(Component.VERTICAL)
            + " is vertical)");
    facts.put("modal rule", modalRules());
    facts.put("spatial rule", spatialRules());
    return facts;
  }

  @Override
  public List<Sheet> sheets() {
    return Stream.concat(Stream.of(new PeakSheet(results).sheet()), modes.sheets().stream())
        .toList();
  }

  @Override
  public List<ResultFile> files(Notes notes) {
    List<ResultFile> files = new ArrayList<>(results.resultFiles());
    PeakFields.onGeometry(results, modeList.main())
        .ifPresent(
            file -> {
              files.add(file);
              if (results.byRules().size() > 1) {
                notes.assume(file.name() + " holds the peaks by the first pair of rules alone");
              }
            });
    return files;
  }

  @Override
  public void addTo(Page page) {
    page.offerKind(
        results.model().isPresent() ? "Response spectrum analysis" : "Combination of modal peaks");
    ReportedPeaks reported =
        new ReportedPeaks(results, page.units(), ReportedPeaks.governingIn(results));
    spectra().forEach((label, text) -> page.firstPage().line(Wording.sentence(label), text));
    page.firstPage().line("Rules", "Modal: " + modalRules() + ". Spatial: " + spatialRules());
    Optional<StructurePictures> pictures = results.model().flatMap(StructurePictures::of);
    modes.addTo(page, pictures);
    KeyPeaks.addTo(page, reported);
    addMethod(page.section(Page.Part.METHOD, "Method"), reported);
    if (!results.modes().isEmpty()) {
      Section section = page.section(Page.Part.MODES, ModesTopic.SECTION);
      SpectrumPlot.add(section, results);
      addCorrelation(section);
    }
    ProfilePlots.add(page.section(Page.Part.RESULTS, ProfilePlots.SECTION), reported);
    Section peaks = page.section(Page.Part.RESULTS, "Peaks").say(page.units().key());
    pictures.ifPresent(drawn -> PeakFigures.add(peaks, drawn, reported));
    PeakTables.addGoverning(peaks, reported);
    AnglePlots.add(peaks, reported);
    if (results.byRules().size() > 1) {
      PeakTables.addComparison(page.section(Page.Part.RESULTS, "Rules side by side"), reported);
    }
    WorkedExample.add(page.section(Page.Part.DETAIL, WorkedExample.SECTION), reported);
  }

  private Map<String, String> spectra() {
    Map<String, String> spectra = new LinkedHashMap<>();
    new TreeMap<>(results.spectra())
        .forEach(
            (component, spectrum) ->
                spectra.put(SPECTRUM_LABELS.get(component), spectrum.description()));
    return spectra;
  }

  private String modalRules() {
    return distinct(rules -> rules.modalRule().map(RuleInUse::toString).orElse("none"))
        + (results.hasMissingMass() ? ", with missing mass" : "");
  }

  private String spatialRules() {
    return distinct(rules -> rules.spatialRule().toString());
  }

  private String distinct(Function<RuleResults, String> label) {
    return results.byRules().stream().map(label).distinct().collect(Collectors.joining("; "));
  }

  private void addMethod(Section section, ReportedPeaks reported) {
    List<RuleResults> cases = results.byRules();
    section.say(
        (results.model().isPresent()
                ? "A response's signed peak in a mode, under motion along one axis, is R = r Γ Sa g / ω², where r is its value in the mode's shape, Γ the participation factor and Sa the ordinate at the mode's period and damping. Drifts, shears and other sums are formed mode by mode."
                : "The signed peaks are taken from the table.")
            + (results.modes().isEmpty()
                ? " The spatial rule combines the directions."
                : !results.supports().isEmpty()
                    ? " Each support has its own Γ and Sa, and its anchor movement adds a static part. Along each axis the support rule combines the supports, and applies the modal rule to the modes. The spatial rule then combines the directions."
                    : " The modal rule combines the modes, and the spatial rule then combines the directions.")
            + " Peaks have no sign, and do not occur at the same time.");
    if (cases.size() > 1) {
      section.add(
          PageTable.of(
              "The cases: each modal rule with each spatial rule.",
              List.of("Case", "Modal rule", "Spatial rule"),
              cases.stream()
                  .limit(PageTable.MOST_ROWS)
                  .map(rules -> Sheet.row(reported.number(rules), rules.rule(), rules.spatial()))
                  .toList()));
    }
    RuleDescriptions.addTo(
        section,
        Stream.concat(
            cases.stream()
                .flatMap(rules -> rules.modalRule().stream())
                .map(rule -> RuleDescriptions.Used.of("Modal", rule)),
            cases.stream().map(rules -> RuleDescriptions.Used.of("Spatial", rules.spatialRule()))));
  }

  private void addCorrelation(Section section) {
    Axis axis = results.directions().get(0);
    List<RuleResults> quadratic =
        results.byRules().stream().filter(RuleResults::isQuadratic).toList();
    Map<String, QuadraticForm.Entries> matrices = new LinkedHashMap<>();
    for (RuleResults rules : quadratic) {
      rules
          .form(axis)
          .ifPresent(
              form ->
                  matrices.computeIfAbsent(rules.rule(), label -> CorrelationPlot.ofModes(form)));
    }
    if (!matrices.isEmpty() && results.modes().size() > 1) {
      section.add(
          CorrelationPlot.figure(
              "Correlation of the modes along "
                  + axis
                  + ": each rule's matrix, scaled to a unit diagonal."
                  + (quadratic.stream().anyMatch(RuleResults::usesStatic)
                      ? " A rule's rigid or missing-mass part is left out, so a wholly rigid mode is blank."
                      : ""),
              results.modes().size(),
              matrices));
    }
  }
}
