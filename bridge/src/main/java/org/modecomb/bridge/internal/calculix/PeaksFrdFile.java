package org.modecomb.bridge.internal.calculix;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.modecomb.spi.ResultFile;

/**
 * The mesh with its peaks in CalculiX's own format, for cgx. Components are written as scalars, so
 * that the viewer derives no resultant or von Mises stress from peaks that do not occur together.
 */
record PeaksFrdFile(Mesh mesh, List<PeakField> fields) implements ResultFile {
  private static final int NODES_ON_A_LINE = 10;

  @Override
  public String name() {
    return "peaks.frd";
  }

  @Override
  public void writeTo(OutputStream stream) throws IOException {
    Writer out = new OutputStreamWriter(stream, StandardCharsets.US_ASCII);
    out.write("    1C\n    1UPGM               modecomb\n");
    out.write("    2C" + whole(mesh.size(), 30) + whole(1, 38) + "\n");
    for (int node = 0; node < mesh.size(); node++) {
      writeRow(out, node, mesh.position(node));
    }
    out.write(" -3\n    3C" + whole(mesh.cells.size(), 30) + whole(1, 38) + "\n");
    for (Mesh.Cell cell : mesh.cells) {
      out.write(
          " -1"
              + whole(cell.id(), 10)
              + whole(cell.shape().frdType(), 5)
              + whole(0, 5)
              + whole(cell.material(), 5));
      for (int i = 0; i < cell.nodes().length; i++) {
        out.write((i % NODES_ON_A_LINE == 0 ? "\n -2" : "") + whole(mesh.id(cell.nodes()[i]), 10));
      }
      out.write("\n");
    }
    out.write(" -3\n");
    for (int i = 0; i < fields.size(); i++) {
      writeField(out, i + 1, fields.get(i));
    }
    out.write(" 9999\n");
    out.flush();
  }

  private void writeField(Writer out, int number, PeakField field) throws IOException {
    int[] nodes = IntStream.range(0, mesh.size()).filter(field::has).toArray();
    out.write("    1PSTEP" + whole(number, 26) + whole(1, 12) + whole(1, 12) + "\n");
    out.write(
        "  100CL  101 1.000000000"
            + whole(nodes.length, 12)
            + whole(0, 22)
            + whole(1, 5)
            + whole(1, 12)
            + "\n");
    out.write(
        " -4  "
            + padded(field.frdName())
            + whole(field.components().size(), 5)
            + whole(1, 5)
            + "\n");
    for (String component : field.components()) {
      out.write(" -5  " + padded(component.toUpperCase(Locale.ROOT)) + "    1    1    0    0\n");
    }
    for (int node : nodes) {
      writeRow(out, node, field.values()[node]);
    }
    out.write(" -3\n");
  }

  /** The format has no way to mark one component of a node as absent, so it is 0. */
  private void writeRow(Writer out, int node, double[] values) throws IOException {
    out.write(" -1" + whole(mesh.id(node), 10));
    for (double value : values) {
      out.write(String.format(Locale.ROOT, "%12.5E", Double.isNaN(value) ? 0 : (float) value));
    }
    out.write("\n");
  }

  private static String whole(int value, int width) {
    String digits = Integer.toString(value);
    return " ".repeat(Math.max(0, width - digits.length())) + digits;
  }

  private static String padded(String name) {
    return name + " ".repeat(8 - name.length());
  }
}
