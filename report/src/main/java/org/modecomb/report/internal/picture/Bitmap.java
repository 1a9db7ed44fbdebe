package org.modecomb.report.internal.picture;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.modecomb.report.internal.picture.Patch.Spot;
import org.modecomb.spi.CancelledException;

/**
 * Paints patches into a PNG file, whose size does not grow with their number. Java's own imaging
 * would do, but it needs {@code java.desktop}, which slim runtimes lack.
 */
final class Bitmap {
  /** Three dots for each pixel of the page print at about 290 dpi. */
  private static final int FINEST = 3;

  private static final int MOST_BYTES = 220_000;
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

  private final int dots;
  private final int width;
  private final int height;

  /** Indices in the palette, row by row. PNG starts each row with a byte for its filter, here 0. */
  private final byte[] rows;

  private final Map<Integer, Byte> palette = new LinkedHashMap<>(Map.of(Pen.WHITE, (byte) 0));

  private Bitmap(int width, int height, int dots) {
    this.dots = dots;
    this.width = width * dots;
    this.height = height * dots;
    rows = new byte[(this.width + 1) * this.height];
  }

  /** Paints the patches in turn, as finely as a bounded file allows. They use under 256 colours. */
  static byte[] png(int width, int height, List<Patch> patches) {
    for (int dots = FINEST; ; dots--) {
      Bitmap bitmap = new Bitmap(width, height, dots);
      patches.forEach(bitmap::paint);
      byte[] png = bitmap.encode();
      if (png.length <= MOST_BYTES || dots == 1) {
        return png;
      }
    }
  }

  private void paint(Patch patch) {
    CancelledException.check();
    List<Spot> corners =
        patch.corners().stream().map(spot -> new Spot(spot.x() * dots, spot.y() * dots)).toList();
    if (patch.pen().fill() != Pen.NONE) {
      fill(corners, indexOf(patch.pen().fill()));
    }
    if (patch.pen().line() != Pen.NONE) {
      for (int i = 0; i < (corners.size() == 2 ? 1 : corners.size()); i++) {
        line(corners.get(i), corners.get((i + 1) % corners.size()), patch.pen());
      }
    }
  }

  /** Drags a square nib from one point to the other. */
  private void line(Spot from, Spot to, Pen pen) {
    byte colour = indexOf(pen.line());
    int nib = (int) Math.max(1, Math.round(pen.width() * dots));
    double across = to.x() - from.x();
    double down = to.y() - from.y();
    int steps = 1 + (int) Math.max(Math.abs(across), Math.abs(down));
    for (int step = 0; step <= steps; step++) {
      int left = (int) Math.round(from.x() + across * step / steps - nib / 2.0);
      int top = (int) Math.round(from.y() + down * step / steps - nib / 2.0);
      for (int y = top; y < top + nib; y++) {
        span(y, left, left + nib, colour);
      }
    }
  }

  /** Fills each row between the first edge that crosses it and the last. */
  private void fill(List<Spot> corners, byte colour) {
    double top = corners.stream().mapToDouble(Spot::y).min().orElseThrow();
    double bottom = corners.stream().mapToDouble(Spot::y).max().orElseThrow();
    for (int y = (int) Math.ceil(top); y <= bottom; y++) {
      double left = Double.POSITIVE_INFINITY;
      double right = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < corners.size(); i++) {
        Spot a = corners.get(i);
        Spot b = corners.get((i + 1) % corners.size());
        if ((a.y() <= y) != (b.y() <= y)) {
          double x = a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y());
          left = Math.min(left, x);
          right = Math.max(right, x);
        }
      }
      span(y, (int) Math.floor(left), (int) Math.ceil(right), colour);
    }
  }

  private void span(int y, int from, int to, byte colour) {
    int first = Math.max(0, from);
    int last = Math.min(width, to);
    if (y >= 0 && y < height && first < last) {
      int start = y * (width + 1) + 1;
      Arrays.fill(rows, start + first, start + last, colour);
    }
  }

  private byte indexOf(int colour) {
    return palette.computeIfAbsent(colour, absent -> (byte) palette.size());
  }

  private byte[] encode() {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(SIGNATURE);
    // Eight bits for each dot, of colour type 3, which means a palette.
    byte[] format = {8, 3, 0, 0, 0};
    chunk(png, "IHDR", ByteBuffer.allocate(13).putInt(width).putInt(height).put(format).array());
    ByteBuffer colours = ByteBuffer.allocate(3 * palette.size());
    palette.keySet().forEach(rgb -> colours.put((byte) (rgb >> 16)).putShort(rgb.shortValue()));
    chunk(png, "PLTE", colours.array());
    chunk(png, "IDAT", deflated());
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private byte[] deflated() {
    Deflater deflater = new Deflater();
    deflater.setInput(rows);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, data.length + 4);
    png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
