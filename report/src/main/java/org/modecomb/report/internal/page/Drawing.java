package org.modecomb.report.internal.page;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * An SVG picture as paths and labels, in pixels from its top left corner. A style is a class of the
 * style sheet, which gives it its look.
 */
public final class Drawing {
  /** How many series can be told apart by colour, dash and marker, so as to survive a copier. */
  public static final int SERIES = 8;

  /** The height that a label needs. */
  public static final double LINE_HEIGHT = 12;

  /** Of the widest font that a browser is likely to fall back on. */
  private static final double LETTER_WIDTH = 5.9;

  private static final double DIGIT_WIDTH = 6.7;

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

  /** A path. Its ink is CSS for what the style sheet cannot know, such as a computed colour. */
  public record Stroke(String style, String ink, String path) {}

  /** A line of text, with the start of its baseline at a point unless its style says otherwise. */
  public record Label(String style, double x, double y, String text) {
    String transform() {
      return "translate(" + point(x, y) + ")" + (style.contains("upright") ? " rotate(-90)" : "");
    }
  }

  private final int width;
  private final int height;
  private final String description;
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final List<Label> notes = new ArrayList<>();
  private String bitmap = "";

  public Drawing(int width, int height, String description) {
    this.width = width;
    this.height = height;
    this.description = description;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public String description() {
    return description;
  }

  public List<Stroke> strokes() {
    return strokes;
  }

  public List<Label> labels() {
    return labels;
  }

  /** Returns the background as a PNG file in Base64, or else an empty string. */
  public String bitmap() {
    return bitmap;
  }

  /** Stretches a PNG file over the whole drawing, behind all else. */
  public void background(byte[] png) {
    bitmap = Base64.getEncoder().encodeToString(png);
  }

  public void stroke(String style, CharSequence path) {
    stroke(style, "", path);
  }

  public void stroke(String style, String ink, CharSequence path) {
    if (!path.isEmpty()) {
      strokes.add(new Stroke(style, ink, path.toString()));
    }
  }

  public void label(String style, double x, double y, String text) {
    if (!text.isEmpty()) {
      labels.add(new Label(style, x, y, text));
    }
  }

  /** Writes text that is centred on a point, unless an earlier note is in the way. */
  public void note(double x, double y, String text) {
    if (!text.isEmpty()
        && notes.stream()
            .noneMatch(
                other ->
                    Math.abs(other.x() - x) < widthOf(other.text() + text) / 2 + 4
                        && Math.abs(other.y() - y) < LINE_HEIGHT - 1)) {
      Label note = new Label("note middle", x, y, text);
      notes.add(note);
      labels.add(note);
    }
  }

  /** Returns about how wide a label is. */
  public static double widthOf(String text) {
    return text.chars().mapToDouble(c -> Character.isDigit(c) ? DIGIT_WIDTH : LETTER_WIDTH).sum();
  }

  public static String point(double x, double y) {
    return Math.round(10 * x) / 10.0 + " " + Math.round(10 * y) / 10.0;
  }

  public static String box(double left, double top, double right, double bottom) {
    return "M%sL%s %s %sz"
        .formatted(point(left, top), point(right, top), point(right, bottom), point(left, bottom));
  }

  public static String marker(int series, double x, double y) {
    return "M" + point(x, y) + MARKERS.get(series);
  }
}
