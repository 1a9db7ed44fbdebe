package org.modecomb.report.internal.html;

import java.util.ArrayList;
import java.util.List;

/** An SVG picture as paths and labels, in pixels. The style sheet gives each style its look. */
record Drawing(
    int width, int height, String description, List<Stroke> strokes, List<Label> labels) {
  /**
   * The styles that tell series apart, by colour, dash and marker, so that they survive a copier.
   */
  static final int SERIES = 8;

  private static final List<String> MARKERS =
      List.of(
          "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
          "m-2.8-2.8h5.6v5.6h-5.6z",
          "m0-3.8l3.5 6.2h-7z",
          "m0-4l3.6 4l-3.6 4l-3.6-4z",
          "m0 3.8l3.5-6.2h-7z",
          "m-3-3l6 6m0-6l-6 6",
          "m-4 0h8m-4-4v8",
          "m-2.6-3.5l6.2 3.5l-6.2 3.5z");

  record Stroke(String style, String path) {}

  record Label(String style, String transform, String text) {}

  Drawing(int width, int height, String description) {
    this(width, height, description, new ArrayList<>(), new ArrayList<>());
  }

  void stroke(String style, CharSequence path) {
    if (!path.isEmpty()) {
      strokes.add(new Stroke(style, path.toString()));
    }
  }

  void label(String style, double x, double y, String text) {
    if (!text.isEmpty()) {
      labels.add(
          new Label(
              style,
              "translate(" + point(x, y) + ")" + (style.contains("upright") ? " rotate(-90)" : ""),
              text));
    }
  }

  static String point(double x, double y) {
    return Math.round(10 * x) / 10.0 + " " + Math.round(10 * y) / 10.0;
  }

  static String box(double left, double top, double right, double bottom) {
    return "M"
        + point(left, top)
        + "L"
        + point(right, top)
        + " "
        + point(right, bottom)
        + " "
        + point(left, bottom)
        + "z";
  }

  static String marker(int series, double x, double y) {
    return "M" + point(x, y) + MARKERS.get(series);
  }
}
