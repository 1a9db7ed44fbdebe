package org.modecomb.report.internal.picture;

import java.util.Locale;

/**
 * How a piece of a structure is painted. Colours are 0xRRGGBB, or {@link #NONE}.
 *
 * @param line the colour of a member, or of a face's edges
 * @param width of that line, in pixels
 * @param fill the colour of a face
 */
record Pen(int line, double width, int fill) {
  static final int NONE = -1;
  static final int WHITE = 0xFFFFFF;

  /** Returns the colour that lies a share of the way from one to another. */
  static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = (1 - share) * (from >> shift & 0xFF) + share * (to >> shift & 0xFF);
      mixed |= (int) Math.round(channel) << shift;
    }
    return mixed;
  }

  String css() {
    return String.format(
        Locale.ROOT, "stroke:%s;stroke-width:%.2f;fill:%s", css(line), width, css(fill));
  }

  private static String css(int colour) {
    return colour == NONE ? "none" : "#%06x".formatted(colour);
  }
}
