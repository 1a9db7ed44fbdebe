package org.modecomb.report.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.ResultFile;

/**
 * A geometry with values at its nodes and elements, as a VTK unstructured grid for ParaView. Its
 * arrays are binary, since text could not hold the NaN that stands for no value.
 */
public final class ParaViewFile implements ResultFile {
  private static final int MOST_COMPONENTS = 16;

  /** One field: for each of its components, a value at each node or at each element. */
  public static final class Values {
    private final Map<Integer, Integer> indexByTag;
    private final int count;
    private final Map<String, double[]> components = new LinkedHashMap<>();

    private Values(Map<Integer, Integer> indexByTag, int count, List<String> names) {
      this.indexByTag = indexByTag;
      this.count = count;
      names.forEach(this::component);
    }

    /** Sets a value, unless a larger one is there. A tag that the geometry lacks is passed over. */
    public void raise(int tag, String name, double value) {
      Integer index = indexByTag.get(tag);
      if (index != null && (components.size() < MOST_COMPONENTS || components.containsKey(name))) {
        double[] values = component(name);
        values[index] = values[index] > value ? values[index] : value;
      }
    }

    private double[] component(String name) {
      return components.computeIfAbsent(
          name, absent -> DoubleStream.generate(() -> Double.NaN).limit(count).toArray());
    }
  }

  private final String name;
  private final List<Geometry.Node> nodes;
  private final List<Geometry.Element> elements;
  private final Set<Integer> supports;
  private final Map<Integer, Integer> nodeIndex = new HashMap<>();
  private final Map<Integer, Integer> elementIndex = new HashMap<>();
  private final Map<String, Values> atNodes = new LinkedHashMap<>();
  private final Map<String, Values> atElements = new LinkedHashMap<>();

  public ParaViewFile(String name, Geometry geometry) {
    this.name = name;
    nodes = geometry.nodes();
    elements = geometry.elements();
    supports = Set.copyOf(geometry.supports());
    IntStream.range(0, nodes.size()).forEach(i -> nodeIndex.put(nodes.get(i).tag(), i));
    IntStream.range(0, elements.size()).forEach(i -> elementIndex.put(elements.get(i).tag(), i));
  }

  /** Returns a field by its name. A new one starts with these components. */
  public Values field(String field, boolean ofElements, List<String> components) {
    return ofElements
        ? atElements.computeIfAbsent(
            field, absent -> new Values(elementIndex, elements.size(), components))
        : atNodes.computeIfAbsent(field, absent -> new Values(nodeIndex, nodes.size(), components));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    text(
        out,
        """
        <?xml version="1.0"?>
        <VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">
        <UnstructuredGrid>
        """);
    text(
        out,
        "<Piece NumberOfPoints=\""
            + nodes.size()
            + "\" NumberOfCells=\""
            + elements.size()
            + "\">\n<Points>\n");
    reals(
        out,
        "Name=\"position\" NumberOfComponents=\"3\"",
        nodes.stream().flatMapToDouble(node -> DoubleStream.of(node.x(), node.y(), node.z())));
    text(out, "</Points>\n<Cells>\n");
    writeCells(out);
    text(out, "</Cells>\n<PointData>\n");
    wholes(out, "node", nodes.stream().mapToInt(Geometry.Node::tag));
    wholes(out, "support", nodes.stream().mapToInt(node -> supports.contains(node.tag()) ? 1 : 0));
    fields(out, atNodes);
    text(out, "</PointData>\n<CellData>\n");
    wholes(out, "element", elements.stream().mapToInt(Geometry.Element::tag));
    fields(out, atElements);
    text(out, "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  private void writeCells(OutputStream out) throws IOException {
    wholes(
        out,
        "connectivity",
        elements.stream()
            .flatMap(
                element -> Stream.concat(element.corners().stream(), element.midsides().stream()))
            .mapToInt(nodeIndex::get));
    int[] ends =
        elements.stream().mapToInt(e -> e.corners().size() + e.midsides().size()).toArray();
    for (int i = 1; i < ends.length; i++) {
      ends[i] += ends[i - 1];
    }
    wholes(out, "offsets", IntStream.of(ends));
    ByteBuffer types = buffer(elements.size());
    elements.forEach(element -> types.put((byte) cellType(element)));
    array(out, "type=\"UInt8\" Name=\"types\"", types);
  }

  /** Returns the number by which VTK knows a linear or a quadratic cell. */
  private static int cellType(Geometry.Element element) {
    boolean linear = element.midsides().isEmpty();
    return switch (element.shape()) {
      case LINE -> linear ? 3 : 21;
      case TRIANGLE -> linear ? 5 : 22;
      case QUADRILATERAL -> linear ? 9 : 23;
      case TETRAHEDRON -> linear ? 10 : 24;
      case WEDGE -> linear ? 13 : 26;
      case HEXAHEDRON -> linear ? 12 : 25;
    };
  }

  private static void fields(OutputStream out, Map<String, Values> fields) throws IOException {
    for (Map.Entry<String, Values> field : fields.entrySet()) {
      Map<String, double[]> components = field.getValue().components;
      StringBuilder attributes = new StringBuilder("Name=" + quoted(field.getKey()));
      attributes.append(" NumberOfComponents=\"").append(components.size()).append('"');
      int number = 0;
      for (String component : components.keySet()) {
        attributes.append(" ComponentName").append(number++).append('=').append(quoted(component));
      }
      if (!components.isEmpty()) {
        reals(
            out,
            attributes.toString(),
            IntStream.range(0, field.getValue().count)
                .boxed()
                .flatMapToDouble(
                    i -> components.values().stream().mapToDouble(values -> values[i])));
      }
    }
  }

  private static String quoted(String text) {
    return '"' + text.replaceAll("[^\\w.-]", "_") + '"';
  }

  private static void reals(OutputStream out, String attributes, DoubleStream numbers)
      throws IOException {
    double[] values = numbers.toArray();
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
    return ByteBuffer.allocate(Integer.BYTES + length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(length);
  }

  private static void array(OutputStream out, String attributes, ByteBuffer bytes)
      throws IOException {
    CancelledException.check();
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
