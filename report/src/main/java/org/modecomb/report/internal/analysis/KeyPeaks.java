package org.modecomb.report.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.BaseShearScale;
import org.modecomb.engine.EquivalentLateralForce;
import org.modecomb.engine.Results;
import org.modecomb.engine.RuleResults;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.FirstPage;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.PageTable;
import org.modecomb.report.internal.page.Section;
import org.modecomb.report.internal.page.UnitLabels;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** The peaks on the first page: the forces at the base, and how they were scaled. */
final class KeyPeaks {
  private static final int MOST_LEADING = 8;

  private final FirstPage first;
  private final Results base;
  private final RuleResults rules;
  private final UnitLabels units;

  private KeyPeaks(FirstPage first, Results base, RuleResults rules, UnitLabels units) {
    this.first = first;
    this.base = base;
    this.rules = rules;
    this.units = units;
  }

  static void addTo(Page page, ReportedPeaks reported) {
    List<String> names =
        reported.results().availableResponses().stream()
            .filter(one -> one.place().type() == Place.Type.BASE && one.place().axis().isPresent())
            .map(ResponseInfo::name)
            .toList();
    Results base = names.isEmpty() ? reported.results() : reported.results().forResponses(names);
    RuleResults rules =
        base.byRules().stream()
            .filter(one -> one.covers(0))
            .findFirst()
            .orElse(base.byRules().get(0));
    KeyPeaks key = new KeyPeaks(page.firstPage(), base, rules, page.units());
    if (names.isEmpty()) {
      addLeading(page.summary(), reported);
    } else {
      key.addBaseForces();
    }
    key.addScaling();
    if (base.byRules().size() > 1) {
      page.firstPage()
          .remark(
              "Forces are by %s, which is one of %s cases."
                  .formatted(
                      Wording.name(Wording.rules(rules.rule(), rules.spatial())),
                      base.byRules().size()));
    }
    page.firstPage().remark(page.units().key());
  }

  /** Where no response is known to be the base shear, the largest of each family stand for it. */
  private static void addLeading(Section section, ReportedPeaks reported) {
    List<@Nullable Object[]> rows =
        reported
            .governing()
            .leading()
            .limit(MOST_LEADING)
            .map(
                i ->
                    Sheet.row(
                        reported.title(i),
                        reported.unit(i),
                        reported.firstFor(i).map(reported::label).orElse(""),
                        reported.firstPeak(i)))
            .toList();
    if (!rows.isEmpty()) {
      section.add(
          PageTable.of(
              "Some of the peaks. The input does not say which response is the base shear.",
              List.of("Response", "Unit", "Rules", "Peak"),
              rows));
    }
  }

  private void addBaseForces() {
    String force = units.of(Quantity.FORCE);
    first.row("Base shear", force, axis -> shear(axis, rules::peak));
    base.modalSummary()
        .modeSet()
        .ifPresent(
            set -> first.row("Base shear over the weight", "%", axis -> overWeight(set, axis)));
    Function<Axis, Double> alone = axis -> shear(axis, i -> rules.peak(i, axis));
    if (base.directions().stream()
        .anyMatch(axis -> Math.abs(alone.apply(axis) / shear(axis, rules::peak) - 1) > 1e-5)) {
      first.row("Base shear under that direction alone", force, alone::apply);
    }
    first.row(
        "Vertical force at the base",
        force,
        axis -> isVertical(axis) ? peak(Quantity.FORCE, axis, rules::peak) : Double.NaN);
    first.row(
        "Base moment about the axis",
        units.of(Quantity.MOMENT),
        axis -> peak(Quantity.MOMENT, axis, rules::peak));
  }

  private void addScaling() {
    String force = units.of(Quantity.FORCE);
    addCoefficient("Lateral force: period T", "s", EquivalentLateralForce.Coefficient::period);
    addCoefficient("Lateral force: coefficient Cs", "", EquivalentLateralForce.Coefficient::value);
    addScale("Base shear before scaling", force, BaseShearScale::shear);
    addScale("Least base shear required", force, BaseShearScale::minimum);
    addScale("Scale factor", "", BaseShearScale::factor);
    first.line(
        "Scaling",
        rules.scaling().isEmpty()
            ? "none, as no least base shear was given"
            : rules.beforeScaling().isPresent()
                ? "forces are scaled by the factors below; displacements and drifts are not"
                : "all peaks are scaled by the factors below");
    if (base.model().filter(model -> !model.levels().isEmpty()).isPresent()) {
      first.line(
          "Accidental torsion",
          rules.hasAccidentalTorsion() ? "included in the peaks" : "not included");
    }
  }

  private void addCoefficient(
      String label, String unit, Function<EquivalentLateralForce.Coefficient, Double> value) {
    addScale(label, unit, scale -> scale.coefficient().map(value).orElse(Double.NaN));
  }

  private void addScale(String label, String unit, Function<BaseShearScale, Double> value) {
    first.row(
        label,
        unit,
        axis ->
            rules.scaling().stream()
                .filter(scale -> scale.axis() == axis)
                .map(value)
                .findFirst()
                .orElse(Double.NaN));
  }

  private Object overWeight(ModeSet set, Axis axis) {
    double mass = set.totalMass(axis).orElse(set.mass(axis).orElse(Double.NaN));
    return PageTable.percent(
        set.carriesMass(axis) ? shear(axis, rules::peak) / (mass * set.gravity()) : Double.NaN);
  }

  private double shear(Axis axis, IntToDoubleFunction value) {
    return isVertical(axis) ? Double.NaN : peak(Quantity.FORCE, axis, value);
  }

  private boolean isVertical(Axis axis) {
    return axis == base.axis(Component.VERTICAL);
  }

  /** Returns a value of the base's response along an axis; NaN for none, and for round-off. */
  private double peak(Quantity quantity, Axis axis, IntToDoubleFunction value) {
    List<ResponseInfo> responses = base.responses();
    int[] alike =
        IntStream.range(0, responses.size())
            .filter(i -> responses.get(i).quantity() == quantity)
            .toArray();
    double largest =
        IntStream.of(alike).mapToDouble(rules::peak).filter(Double::isFinite).max().orElse(0);
    return IntStream.of(alike)
        .filter(i -> responses.get(i).place().axis().equals(Optional.of(axis)))
        .mapToDouble(value)
        .filter(peak -> peak > PageTable.ROUND_OFF * largest)
        .findFirst()
        .orElse(Double.NaN);
  }
}
