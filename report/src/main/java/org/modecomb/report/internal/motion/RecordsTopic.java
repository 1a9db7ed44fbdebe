package org.modecomb.report.internal.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.motion.Accelerogram;
import org.modecomb.motion.Intensity;
import org.modecomb.motion.PrincipalAxes;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.Topic;
import org.modecomb.report.internal.page.UnitLabels;

/** The measures of a ground motion's components, and of its principal axes. */
public final class RecordsTopic implements Topic {
  private static final List<String> COLUMNS =
      List.of(
          "component",
          "points",
          "dt",
          "pga",
          "arias",
          "duration",
          "start",
          "end",
          "mean-period",
          "angle",
          "format",
          "channel",
          "file");

  private final List<@Nullable Object[]> rows = new ArrayList<>();

  public RecordsTopic(List<Accelerogram> components, Optional<PrincipalAxes> principal) {
    components.forEach(one -> addRow("" + (rows.size() + 1), one, Double.NaN, one.origin()));
    principal.ifPresent(
        axes -> {
          double across = axes.angle() + (axes.angle() > 0 ? -90 : 90);
          addRow("major", axes.major(), axes.angle(), Optional.empty());
          addRow("minor", axes.minor(), across, Optional.empty());
        });
  }

  @Override
  public Map<String, String> facts(UnitLabels units) {
    return Map.of(
        "units",
        "pga in g, Arias intensity in m/s, times in s, angles in degrees; the duration runs from start (5 % of the Arias intensity) to end (95 %)");
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(
        Sheet.of("record", "Record", COLUMNS, out -> rows.forEach(row -> out.accept(row.clone()))));
  }

  @Override
  public void addTo(Page page) {
    page.offerKind("Ground motion record");
    Topic.super.addTo(page);
  }

  private void addRow(
      String component, Accelerogram motion, double angle, Optional<Accelerogram.Origin> origin) {
    Intensity intensity = motion.intensity();
    rows.add(
        Sheet.row(
            component,
            motion.points(),
            motion.dt(),
            motion.pga(),
            intensity.arias(),
            intensity.duration(),
            intensity.strongStart(),
            intensity.strongEnd(),
            intensity.meanPeriod().orElse(Double.NaN),
            angle,
            origin.map(Accelerogram.Origin::format).orElse(""),
            origin.map(o -> o.channel() + (o.label().isEmpty() ? "" : ": " + o.label())).orElse(""),
            origin.map(o -> o.file().toString()).orElse("")));
  }
}
