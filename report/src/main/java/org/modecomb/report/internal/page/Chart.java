package org.modecomb.report.internal.page;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plot on two axes. A value that is NaN or off the axes is not drawn. */
public final class Chart {
  /** Widths that fill the page with one, two or three charts. */
  public static final int WIDE = 680;

  public static final int HALF = 336;
  public static final int THIRD = 222;

  private static final int ROW_HEIGHT = 16;

  private final Drawing drawing;
  private final Scale x;
  private final Scale y;
  private final double left;
  private final double right;
  private final double top;
  private final double bottom;

  public record Point(double x, double y) {}

  public Chart(int width, int height, String title, Scale x, Scale y) {
    this.drawing =
        new Drawing(
            width,
            height,
            Stream.of(title, y.title(), x.title())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; ")));
    this.x = x;
    this.y = y;
    left = (y.title().isEmpty() ? 12 : 28) + Math.max(18, widestLabel(y));
    right = width - Math.max(16, widestLabel(x) / 2 + 1);
    top = title.isEmpty() ? 10 : 24;
    bottom = height - 38.0;
    drawing.label(
        "title middle",
        (left + right) / 2,
        14,
        Wording.clip(title, (int) ((right - left + 20) / 6.6)));
    drawAxes();
  }

  /** Returns a wide chart with a row for each name. */
  public static Chart ofRows(String title, Scale x, List<String> names) {
    return new Chart(WIDE, 66 + ROW_HEIGHT * names.size(), title, x, Scale.rows(names));
  }

  public static List<Point> points(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Point(x.applyAsDouble(i), y.applyAsDouble(i)))
        .toList();
  }

  /** Returns the largest coordinate on some curves, or 1 if they have no point to draw. */
  public static double largest(List<List<Point>> curves, ToDoubleFunction<Point> coordinate) {
    return curves.stream()
        .flatMap(List::stream)
        .mapToDouble(coordinate)
        .filter(Double::isFinite)
        .max()
        .orElse(1);
  }

  public Drawing drawing() {
    return drawing;
  }

  public void line(int series, List<Point> points) {
    line("line s" + series, points);
  }

  public void line(String style, List<Point> points) {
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
  public void marks(int series, Stream<Point> points) {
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

  public void markedLine(int series, List<Point> points) {
    line(series, points);
    marks(series, points.stream());
  }

  /** Returns the outline of a rectangle, for {@link Drawing#stroke}. */
  public String box(double fromX, double fromY, double toX, double toY) {
    return Drawing.box(across(fromX), down(fromY), across(toX), down(toY));
  }

  public void level(double value) {
    line("guide", List.of(new Point(x.low(), value), new Point(x.high(), value)));
  }

  public void plumb(double value) {
    line("guide", List.of(new Point(value, y.low()), new Point(value, y.high())));
  }

  public void diagonal() {
    line("guide", List.of(new Point(x.low(), y.low()), new Point(x.high(), y.high())));
  }

  public void write(Point point, String style, String text) {
    drawing.label("middle " + style, across(point.x()), down(point.y()) + 3.5, text);
  }

  /** Writes above a point, unless an earlier note is in the way. */
  public void note(Point point, String text) {
    if (shows(point)) {
      double half = Drawing.widthOf(text) / 2 + 2;
      drawing.note(
          Math.max(left + half, Math.min(right - half, across(point.x()))),
          down(point.y()) - 8,
          text);
    }
  }

  private void drawAxes() {
    for (Scale.Tick tick : x.spaced((widestLabel(x) + 6) / (right - left))) {
      double at = across(tick.value());
      drawing.stroke(
          gridStyle(tick), "M" + Drawing.point(at, top) + "L" + Drawing.point(at, bottom));
      drawing.label("middle", at, bottom + 14, tick.label());
    }
    for (Scale.Tick tick : y.spaced(Drawing.LINE_HEIGHT / (bottom - top))) {
      double at = down(tick.value());
      drawing.stroke(
          gridStyle(tick), "M" + Drawing.point(left, at) + "L" + Drawing.point(right, at));
      drawing.label("end", left - 5, at + 3.5, tick.label());
    }
    drawing.stroke("frame", Drawing.box(left, top, right, bottom));
    drawing.label("axis middle", (left + right) / 2, bottom + 31, x.title());
    drawing.label("axis middle upright", 12, (top + bottom) / 2, y.title());
  }

  private static double widestLabel(Scale scale) {
    return scale.ticks().stream().mapToDouble(t -> Drawing.widthOf(t.label())).max().orElse(0);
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
