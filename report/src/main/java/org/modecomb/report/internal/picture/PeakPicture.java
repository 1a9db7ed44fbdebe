package org.modecomb.report.internal.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.modecomb.report.internal.page.Drawing;
import org.modecomb.report.internal.page.Wording;
import org.modecomb.report.internal.picture.Patch.Spot;
import org.modecomb.report.internal.picture.Wireframe.Piece;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.Place;

/** A structure coloured by peaks, in fifths of the largest, with the governing places labelled. */
final class PeakPicture {
  /** Each band is darker and wider than the one before, so that a grey copy reads too. */
  private static final int[] COLOURS = {0xCBD3DC, 0xF2B24E, 0xE5772E, 0xB92F1E, 0x4D0619};

  private static final double[] WIDTHS = {1, 1.4, 1.9, 2.5, 3.2};
  private static final int HEAVY = 3;
  private static final int LABELLED = 3;
  private static final int LABEL_WIDTH = 96;
  private static final int LABEL_HEIGHT = 28;
  private static final int LEGEND_HEIGHT = 26;
  private static final int BAND_WIDTH = 52;

  /** A governing node or element, and where it lies on the page. */
  private record Callout(int tag, double peak, Spot spot) {}

  private final Wireframe wireframe;
  private final Place.Type type;
  private final Map<Integer, Double> peaks;
  private final double largest;

  PeakPicture(Wireframe wireframe, Place.Type type, Map<Integer, Double> peaks) {
    this.wireframe = wireframe;
    this.type = type;
    this.peaks = peaks;
    largest = peaks.values().stream().mapToDouble(peak -> peak).max().orElse(0);
  }

  Drawing draw(Viewpoint view, int width, String title) {
    Canvas canvas =
        new Canvas(
            wireframe,
            view,
            wireframe.points(),
            new Canvas.Room(width, 290, LABEL_WIDTH, LEGEND_HEIGHT),
            List.of(title));
    for (Piece piece : wireframe.pieces()) {
      double peak = peakOf(piece);
      int band = (int) Math.min(COLOURS.length - 1, COLOURS.length * peak / largest);
      if (Double.isNaN(peak)) {
        canvas.addGhost(piece);
      } else if (piece.isFace()) {
        // A heavily loaded wall shows through the floors in front of it.
        double order =
            canvas.nearness(piece, wireframe.points())
                + (band >= HEAVY && piece.isShell() ? band : 0);
        canvas.add(piece, wireframe.points(), canvas.face(COLOURS[band]), order);
      } else {
        // A member that carries more is never hidden by one that carries less.
        Pen pen = new Pen(COLOURS[band], canvas.thinned(WIDTHS[band]), Pen.NONE);
        canvas.add(piece, wireframe.points(), pen, COLOURS.length + 1 + peak / largest);
      }
    }
    canvas.paint();
    label(canvas);
    drawLegend(canvas.drawing());
    return canvas.drawing();
  }

  /** Returns an element's own peak, or the largest at the nodes of a piece; NaN for none. */
  private double peakOf(Piece piece) {
    Geometry.Element element = piece.element();
    if (element == null) {
      return Double.NaN;
    }
    Stream<Integer> tags =
        type == Place.Type.ELEMENT
            ? Stream.of(element.tag())
            : piece.nodes().stream().map(node -> wireframe.geometry().nodes().get(node).tag());
    return tags.filter(peaks::containsKey).mapToDouble(peaks::get).max().orElse(Double.NaN);
  }

  /** Labels stand in a column at the right, in the order of their places, so none can collide. */
  private void label(Canvas canvas) {
    List<Callout> callouts =
        peaks.entrySet().stream()
            .filter(peak -> peak.getValue() > 0)
            .sorted(
                Map.Entry.<Integer, Double>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(LABELLED)
            .flatMap(
                peak ->
                    nodesOf(peak.getKey())
                        .map(nodes -> canvas.spot(wireframe.centre(nodes)))
                        .map(spot -> new Callout(peak.getKey(), peak.getValue(), spot)))
            .sorted(Comparator.comparingDouble(callout -> callout.spot().y()))
            .toList();
    Drawing drawing = canvas.drawing();
    double left = canvas.rightEdge() + 14;
    double lowest = drawing.height() - LEGEND_HEIGHT - 16.0;
    double y = 0;
    for (int i = 0; i < callouts.size(); i++) {
      Callout callout = callouts.get(i);
      double wished = Math.max(callout.spot().y(), y + LABEL_HEIGHT);
      y = Math.min(wished, lowest - LABEL_HEIGHT * (callouts.size() - 1.0 - i));
      String at = Drawing.point(callout.spot().x(), callout.spot().y());
      String leader = "M" + Drawing.point(left - 3, y - 3) + "L" + at;
      drawing.stroke("casing", leader);
      drawing.stroke("leader", leader);
      drawing.stroke("pin", Drawing.marker(0, callout.spot().x(), callout.spot().y()));
      drawing.label("", left, y, type + " " + callout.tag());
      drawing.label("title", left, y + Drawing.LINE_HEIGHT, Wording.number(callout.peak()));
    }
  }

  private Stream<List<Integer>> nodesOf(int tag) {
    Geometry geometry = wireframe.geometry();
    return type == Place.Type.ELEMENT
        ? geometry.elements().stream()
            .filter(element -> element.tag() == tag)
            .limit(1)
            .map(Geometry.Element::corners)
        : geometry.node(tag).stream().map(node -> List.of(tag));
  }

  private void drawLegend(Drawing drawing) {
    double left = (drawing.width() - BAND_WIDTH * COLOURS.length) / 2.0;
    double top = drawing.height() - (double) LEGEND_HEIGHT;
    for (int band = 0; band <= COLOURS.length; band++) {
      double x = left + BAND_WIDTH * band;
      if (band < COLOURS.length) {
        String ink = new Pen(Pen.NONE, 0, COLOURS[band]).css();
        drawing.stroke("band", ink, Drawing.box(x, top + 2, x + BAND_WIDTH, top + 9));
      }
      drawing.label("small middle", x, top + 20, 100 * band / COLOURS.length + " %");
    }
  }
}
