package org.modecomb.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.modecomb.design.StoreyResult;
import org.modecomb.design.StoreyTable;
import org.modecomb.report.Sheet;
import org.modecomb.report.internal.page.Page;
import org.modecomb.report.internal.page.Topic;

/** A building's storey table. */
public final class StoreysTopic implements Topic {
  private static final List<String> COLUMNS =
      List.of(
          "storey",
          "direction",
          "rule",
          "spatial",
          "elevation",
          "height",
          "mass",
          "shear",
          "drift",
          "drift-max",
          "drift-ratio",
          "drift-limit",
          "within-limit",
          "torsion-ratio",
          "gravity",
          "theta",
          "theta-ec8");

  private final StoreyTable table;

  public StoreysTopic(StoreyTable table) {
    this.table = table;
  }

  @Override
  public List<Sheet> sheets() {
    Sheet whole =
        Sheet.of(
            "storeys",
            "Storeys",
            COLUMNS,
            out -> table.rows().forEach(row -> out.accept(cells(row))));
    List<String> kept = new ArrayList<>(COLUMNS);
    kept.removeAll(List.of("elevation", "mass", "gravity", "drift-limit"));
    if (table.rows().stream().map(row -> List.of(row.rule(), row.spatial())).distinct().count()
        == 1) {
      kept.removeAll(List.of("rule", "spatial"));
    }
    return List.of(whole.withSummary(whole.select(kept)));
  }

  @Override
  public void addTo(Page page) {
    new StoreySection(table, page.units()).addTo(page);
  }

  private @Nullable Object[] cells(StoreyResult row) {
    OptionalDouble limit = table.criteria().limit();
    return Sheet.row(
        row.level().number(),
        row.direction(),
        row.rule(),
        row.spatial(),
        row.level().elevation(),
        row.level().height(),
        row.level().mass(),
        row.shear(),
        row.drift(),
        row.largestDrift(),
        row.driftRatio(),
        limit.orElse(Double.NaN),
        limit.isEmpty() || Double.isNaN(row.driftRatio())
            ? null
            : row.exceedsLimit() ? "no" : "yes",
        row.torsionRatio(),
        row.gravityLoad(),
        row.theta(),
        row.thetaEurocode());
  }
}
