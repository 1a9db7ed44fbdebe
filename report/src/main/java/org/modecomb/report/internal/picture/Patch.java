package org.modecomb.report.internal.picture;

import java.util.List;
import org.modecomb.report.internal.page.Drawing;

/**
 * A piece of a structure as it lies on the page: a dot, a line or a polygon.
 *
 * @param order patches of a higher order cover those of a lower one
 */
record Patch(List<Spot> corners, Pen pen, double order) {
  /** A point on the page, in pixels from the top left corner. */
  record Spot(double x, double y) {}

  /** Returns the outline as an SVG path. */
  String path() {
    StringBuilder path = new StringBuilder();
    for (Spot corner : corners) {
      path.append(path.isEmpty() ? 'M' : 'L').append(Drawing.point(corner.x(), corner.y()));
    }
    return corners.size() == 2 ? path.toString() : path + "z";
  }
}
