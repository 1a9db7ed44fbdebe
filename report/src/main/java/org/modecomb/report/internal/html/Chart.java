package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plot on two axes. A value that is NaN or off the axes is not drawn. */
final class Chart {
  /** Widths that fill the page with one, two or three charts. */
  static final int WIDE = 680;

  static final int HALF = 336;
  static final int THIRD = 222;

  private static final double LETTER_WIDTH = 5.9;
  private static final int ROW_HEIGHT = 20;

  private final Drawing drawing;
  private final Scale x;
  private final Scale y;
  private final double left;
  private final double right;
  private final double top;
  private final double bottom;
  private final List<double[]> noted = new ArrayList<>();

  record Point(double x, double y) {}

  Chart(int width, int height, String title, Scale x, Scale y) {
    this.drawing =
        new Drawing(
            width,
            height,
            Stream.of(title, y.title(), x.title())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; ")));
    this.x = x;
    this.y = y;
    left =
        (y.title().isEmpty() ? 12 : 28)
            + LETTER_WIDTH
                * Math.max(
                    3, y.ticks().stream().mapToInt(tick -> tick.label().length()).max().orElse(0));
    right = width - 16.0;
    top = title.isEmpty() ? 10 : 24;
    bottom = height - 38.0;
    drawing.label(
        "title middle",
        (left + right) / 2,
        14,
        Words.clip(title, (int) ((right - left + 20) / 6.6)));
    drawAxes();
  }

  /** Returns a wide chart with a row for each name. */
  static Chart ofRows(String title, Scale x, List<String> names) {
    return new Chart(WIDE, 66 + ROW_HEIGHT * names.size(), title, x, Scale.rows(names));
  }

  static List<Point> points(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Point(x.applyAsDouble(i), y.applyAsDouble(i)))
        .toList();
  }

  /** Returns the largest coordinate on some curves, or 1 if they have no point to draw. */
  static double largest(List<List<Point>> curves, ToDoubleFunction<Point> coordinate) {
    return curves.stream()
        .flatMap(List::stream)
        .mapToDouble(coordinate)
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }

  Drawing drawing() {
    return drawing;
  }

  void line(int series, List<Point> points) {
    line("line s" + series, points);
  }

  void line(String style, List<Point> points) {
    StringBuilder path = new StringBuilder();
    boolean joined = false;
    for (Point point : points) {
      if (shows(point)) {
        path.append(joined ? "L" : "M").append(Drawing.point(across(point.x()), down(point.y())));
      }
      joined = shows(point);
    }
    drawing.stroke(style, path);
  }

  /** Marks points. Of those that would all but hide each other, only the first is drawn. */
  void marks(int series, Stream<Point> points) {
    BitSet taken = new BitSet();
    StringBuilder path = new StringBuilder();
    points
        .filter(this::shows)
        .forEach(
            point -> {
              int cell =
                  ((int) (across(point.x()) / 3)) * drawing.height() + (int) (down(point.y()) / 3);
              if (!taken.get(cell)) {
                taken.set(cell);
                path.append(Drawing.marker(series, across(point.x()), down(point.y())));
              }
            });
    drawing.stroke("marks s" + series, path);
  }

  void markedLine(int series, List<Point> points) {
    line(series, points);
    marks(series, points.stream());
  }

  /** Returns the outline of a rectangle, for {@link Drawing#stroke}. */
  String box(double fromX, double fromY, double toX, double toY) {
    return Drawing.box(across(fromX), down(fromY), across(toX), down(toY));
  }

  void level(double value) {
    line("guide", List.of(new Point(x.low(), value), new Point(x.high(), value)));
  }

  void plumb(double value) {
    line("guide", List.of(new Point(value, y.low()), new Point(value, y.high())));
  }

  void diagonal() {
    line("guide", List.of(new Point(x.low(), y.low()), new Point(x.high(), y.high())));
  }

  void write(Point point, String style, String text) {
    drawing.label("middle " + style, across(point.x()), down(point.y()) + 3.5, text);
  }

  /** Writes above a point, unless an earlier note is in the way. */
  void note(Point point, String text) {
    double half = LETTER_WIDTH * text.length() / 2 + 2;
    double[] place = {
      Math.max(left + half, Math.min(right - half, across(point.x()))), down(point.y()) - 8, half
    };
    if (shows(point)
        && noted.stream()
            .noneMatch(
                other ->
                    Math.abs(other[0] - place[0]) < other[2] + half
                        && Math.abs(other[1] - place[1]) < 11)) {
      noted.add(place);
      drawing.label("note middle", place[0], place[1], text);
    }
  }

  private void drawAxes() {
    for (Scale.Tick tick : x.ticks()) {
      double at = across(tick.value());
      drawing.stroke(
          gridStyle(tick), "M" + Drawing.point(at, top) + "L" + Drawing.point(at, bottom));
      drawing.label("middle", at, bottom + 14, tick.label());
    }
    for (Scale.Tick tick : y.ticks()) {
      double at = down(tick.value());
      drawing.stroke(
          gridStyle(tick), "M" + Drawing.point(left, at) + "L" + Drawing.point(right, at));
      drawing.label("end", left - 5, at + 3.5, tick.label());
    }
    drawing.stroke("frame", Drawing.box(left, top, right, bottom));
    drawing.label("axis middle", (left + right) / 2, bottom + 31, x.title());
    drawing.label("axis middle upright", 12, (top + bottom) / 2, y.title());
  }

  private static String gridStyle(Scale.Tick tick) {
    return tick.label().isEmpty() ? "grid faint" : "grid";
  }

  private boolean shows(Point point) {
    return Math.abs(x.share(point.x()) - 0.5) <= 0.501
        && Math.abs(y.share(point.y()) - 0.5) <= 0.501;
  }

  private double across(double value) {
    return left + (right - left) * x.share(value);
  }

  private double down(double value) {
    return bottom - (bottom - top) * y.share(value);
  }
}
