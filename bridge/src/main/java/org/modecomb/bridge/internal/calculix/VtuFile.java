package org.modecomb.bridge.internal.calculix;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.ResultFile;

/**
 * The mesh with its peaks as a VTK unstructured grid, for ParaView. Arrays are binary to keep NaN.
 */
record VtuFile(Mesh mesh, List<PeakField> fields) implements ResultFile {
  @Override
  public String name() {
    return "peaks.vtu";
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    text(
        out,
        "<?xml version=\"1.0\"?>\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n<UnstructuredGrid>\n");
    text(
        out,
        "<Piece NumberOfPoints=\""
            + mesh.size()
            + "\" NumberOfCells=\""
            + mesh.cells.size()
            + "\">\n<Points>\n");
    reals(
        out,
        "Name=\"position\" NumberOfComponents=\"3\"",
        IntStream.range(0, mesh.size()).mapToObj(mesh::position));
    text(out, "</Points>\n<Cells>\n");
    wholes(
        out,
        "connectivity",
        mesh.cells.stream()
            .flatMapToInt(
                cell ->
                    IntStream.range(0, cell.nodes().length)
                        .map(place -> cell.nodes()[cell.shape().vtkOrder(place)])));
    int[] ends = mesh.cells.stream().mapToInt(cell -> cell.nodes().length).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
    wholes(out, "offsets", Arrays.stream(ends));
    byte[] types = new byte[mesh.cells.size()];
    IntStream.range(0, types.length)
        .forEach(i -> types[i] = (byte) mesh.cells.get(i).shape().vtkType);
    array(out, "type=\"UInt8\" Name=\"types\"", buffer(types.length).put(types));
    text(out, "</Cells>\n<PointData>\n");
    wholes(out, "node", IntStream.range(0, mesh.size()).map(mesh::id));
    for (PeakField field : fields) {
      reals(out, attributes(field), Arrays.stream(field.values()));
    }
    text(out, "</PointData>\n<CellData>\n");
    wholes(out, "element", mesh.cells.stream().mapToInt(Mesh.Cell::id));
    text(out, "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  private static String attributes(PeakField field) {
    List<String> components = field.components();
    return "Name=\""
        + field.name()
        + "\" NumberOfComponents=\""
        + components.size()
        + "\""
        + IntStream.range(0, components.size())
            .mapToObj(i -> " ComponentName" + i + "=\"" + components.get(i) + "\"")
            .collect(Collectors.joining());
  }

  private static void reals(OutputStream out, String attributes, Stream<double[]> rows)
      throws IOException {
    double[] values = rows.flatMapToDouble(Arrays::stream).toArray();
    ByteBuffer bytes = buffer(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    array(out, "type=\"Float64\" " + attributes, bytes);
  }

  private static void wholes(OutputStream out, String name, IntStream numbers) throws IOException {
    int[] values = numbers.toArray();
    ByteBuffer bytes = buffer(values.length * Integer.BYTES);
    bytes.asIntBuffer().put(values);
    array(out, "type=\"Int32\" Name=\"" + name + "\"", bytes);
  }

  /** An array starts with its length in bytes. */
  private static ByteBuffer buffer(int length) {
    return ByteBuffer.wrap(new byte[Integer.BYTES + length])
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(length);
  }

  private static void array(OutputStream out, String attributes, ByteBuffer bytes)
      throws IOException {
    text(out, "<DataArray " + attributes + " format=\"binary\">");
    ByteBuffer encoded = Base64.getEncoder().encode(bytes.rewind());
    byte[] letters = new byte[encoded.remaining()];
    encoded.get(letters);
    out.write(letters);
    text(out, "</DataArray>\n");
  }

  private static void text(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.US_ASCII));
  }
}
