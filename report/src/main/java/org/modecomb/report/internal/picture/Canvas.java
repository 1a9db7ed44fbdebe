package org.modecomb.report.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.report.internal.picture.Patch.Spot;
import org.modecomb.report.internal.picture.Wireframe.Piece;
import org.modecomb.spi.Axis;

/** Fits a structure into a drawing, and paints its pieces so that near ones cover far ones. */
final class Canvas {
  /** Past this many patches, a picture is a bitmap, and so no larger than one of this many. */
  private static final int MOST_PATHS = 2000;

  private static final int MOST_DOTTED = 30;
  private static final int NAVY = 0x17365D;
  private static final int PALE_BLUE = 0xDCE7F4;
  private static final int GHOST = 0xD3D7DD;
  private static final int SHADES = 6;
  private static final int SIDE = 14;
  private static final int LEAST_HEIGHT = 80;

  /**
   * The room for a picture, in pixels.
   *
   * @param height the most that it may take
   * @param right what is kept free at its right, for labels
   * @param below what is kept free below it, for a legend
   */
  record Room(int width, int height, int right, int below) {}

  private final Wireframe wireframe;
  private final Viewpoint view;
  private final Drawing drawing;
  private final DoubleSummaryStatistics depths;
  private final double scale;
  private final Spot origin;
  private final double rightEdge;
  private final List<Patch> patches = new ArrayList<>();

  /** Makes a drawing with a line for each title, which holds all these points. */
  Canvas(Wireframe wireframe, Viewpoint view, List<Xyz> held, Room room, List<String> titles) {
    this.wireframe = wireframe;
    this.view = view;
    DoubleSummaryStatistics across = range(held, view.right());
    DoubleSummaryStatistics up = range(held, view.up());
    depths = range(held, view.near());
    // The axes stand at the left.
    double left = 3.0 * SIDE;
    double width = room.width() - room.right() - SIDE - left;
    double top = SIDE + Drawing.LINE_HEIGHT * titles.size() + 4;
    double height = room.height() - room.below() - SIDE - top;
    double fit = Math.min(width / span(across), height / span(up));
    scale = Double.isFinite(fit) ? fit : 1;
    double foot = top + Math.max(LEAST_HEIGHT, scale * span(up));
    origin =
        new Spot(left + width / 2 - scale * middle(across), (top + foot) / 2 + scale * middle(up));
    rightEdge = origin.x() + scale * across.getMax();
    drawing =
        new Drawing(room.width(), (int) foot + SIDE + room.below(), String.join("; ", titles));
    for (int line = 0; line < titles.size(); line++) {
      drawing.label(
          line == 0 ? "title middle" : "middle",
          room.width() / 2.0,
          (line + 1) * (Drawing.LINE_HEIGHT + 1),
          Wording.clip(titles.get(line), room.width() / 6));
    }
    drawAxes(new Spot(Math.max(SIDE, origin.x() + scale * across.getMin() - 4 * SIDE), foot - 4));
  }

  Drawing drawing() {
    return drawing;
  }

  /** Returns how far to the right the structure reaches on the page. */
  double rightEdge() {
    return rightEdge;
  }

  Spot spot(Xyz point) {
    return new Spot(
        origin.x() + scale * point.dot(view.right()), origin.y() - scale * point.dot(view.up()));
  }

  /** Returns how near to the reader a piece's centre is, from 0 to 1. */
  double nearness(Piece piece, List<Xyz> points) {
    double depth =
        piece.nodes().stream().mapToDouble(n -> points.get(n).dot(view.near())).sum()
            / piece.nodes().size();
    return view.flat() ? 1 : (depth - depths.getMin()) / Math.max(span(depths), Double.MIN_NORMAL);
  }

  /** Returns a line's width, which thins as the pieces crowd. */
  double thinned(double width) {
    return width * Math.max(0.3, Math.min(1, Math.pow(150.0 / wireframe.pieces().size(), 0.25)));
  }

  /** Returns the pen of a face. Its edges are left out where they would blacken the picture. */
  Pen face(int fill) {
    return wireframe.pieces().size() > 3 * MOST_PATHS
        ? new Pen(Pen.NONE, 0, fill)
        : new Pen(Pen.mix(fill, 0, 0.4), thinned(0.6), fill);
  }

  void add(Piece piece, List<Xyz> points, Pen pen, double order) {
    patches.add(
        new Patch(piece.nodes().stream().map(n -> spot(points.get(n))).toList(), pen, order));
  }

  /** Adds every piece, in blue. Far members are paler, and faces are lit from the upper left. */
  void addPlain(List<Xyz> points) {
    if (view.flat() && points.size() <= MOST_DOTTED) {
      drawing.stroke(
          "joint",
          points.stream()
              .map(this::spot)
              .map(spot -> "M" + Drawing.point(spot.x(), spot.y()) + "z")
              .collect(Collectors.joining()));
    }
    Xyz light = view.near().times(0.6).plus(0.7, view.up()).plus(-0.39, view.right());
    for (Piece piece : wireframe.pieces()) {
      double near = nearness(piece, points);
      if (piece.isFace()) {
        Xyz normal = normal(piece.nodes().stream().map(points::get).toList());
        double lit = Math.abs(normal.dot(light)) / Math.max(normal.length(), Double.MIN_NORMAL);
        add(piece, points, face(Pen.mix(PALE_BLUE, NAVY, 0.5 * stepped(1 - lit))), near);
      } else {
        int colour = Pen.mix(NAVY, Pen.WHITE, 0.65 * stepped(1 - near));
        double width = thinned(piece.nodes().size() == 1 ? 4 : 1.4);
        add(piece, points, new Pen(colour, width, Pen.NONE), Math.nextUp(near));
      }
    }
  }

  /** Adds a piece at rest, in pale grey and behind all else. */
  void addGhost(Piece piece) {
    Pen pen = new Pen(GHOST, thinned(0.8), Pen.NONE);
    add(piece, wireframe.points(), pen, Double.NEGATIVE_INFINITY);
  }

  /** Paints the pieces, and the supports over them. */
  void paint() {
    patches.sort(Comparator.comparingDouble(Patch::order));
    if (patches.size() > MOST_PATHS) {
      drawing.background(Bitmap.png(drawing.width(), drawing.height(), patches));
    } else {
      patches.forEach(patch -> drawing.stroke("piece", patch.pen().css(), patch.path()));
    }
    drawSupports();
  }

  /** Draws a triangle under each support, but for those that would hide each other. */
  private void drawSupports() {
    List<Integer> supports = wireframe.geometry().supports();
    String triangle = supports.size() > 40 ? "l2.4 4h-4.8z" : "l4 7h-8z";
    Set<List<Long>> taken = new HashSet<>();
    StringBuilder path = new StringBuilder();
    for (int tag : supports) {
      Spot spot = spot(wireframe.points().get(wireframe.indexOf(tag)));
      if (taken.add(List.of(Math.round(spot.x() / 6), Math.round(spot.y() / 6)))) {
        path.append('M').append(Drawing.point(spot.x(), spot.y())).append(triangle);
      }
    }
    drawing.stroke("support", path);
  }

  private void drawAxes(Spot from) {
    for (Axis axis : Axis.values()) {
      double right = Xyz.unit(axis).dot(view.right());
      double up = Xyz.unit(axis).dot(view.up());
      double length = Math.hypot(right, up);
      if (length > 0.1) {
        drawing.stroke(
            "frame",
            "M" + Drawing.point(from.x(), from.y()) + "l" + Drawing.point(16 * right, -16 * up));
        double reach = 16 + 6 / length;
        drawing.label("middle", from.x() + reach * right, from.y() - reach * up + 3, "" + axis);
      }
    }
  }

  /** Rounds a share to a few steps, which keeps a bitmap's palette small. */
  private static double stepped(double share) {
    return Math.rint(SHADES * Math.max(0, Math.min(1, share))) / SHADES;
  }

  private static Xyz normal(List<Xyz> corners) {
    Xyz diagonal = corners.get(2).plus(-1, corners.get(0));
    return diagonal.cross(corners.get(corners.size() - 1).plus(-1, corners.get(1)));
  }

  private static DoubleSummaryStatistics range(List<Xyz> points, Xyz direction) {
    return points.stream().mapToDouble(direction::dot).summaryStatistics();
  }

  private static double span(DoubleSummaryStatistics range) {
    return range.getMax() - range.getMin();
  }

  private static double middle(DoubleSummaryStatistics range) {
    return (range.getMax() + range.getMin()) / 2;
  }
}
