package org.modecomb.bridge.internal.library;

import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;

/** Reads what the header's optional functions give: places, rotational inertia and geometry. */
record LibraryExtras(SolverLibrary library, Pointer handle) {
  // Each list is in the order of the header's constants.
  private static final List<Quantity> QUANTITIES =
      List.of(
          Quantity.UNKNOWN,
          Quantity.LENGTH,
          Quantity.ROTATION,
          Quantity.ACCELERATION,
          Quantity.ANGULAR_ACCELERATION,
          Quantity.FORCE,
          Quantity.MOMENT,
          Quantity.STRESS,
          Quantity.FORCE_PER_LENGTH,
          Quantity.MOMENT_PER_LENGTH);
  private static final List<Place.Type> PLACES =
      List.of(
          Place.Type.UNKNOWN,
          Place.Type.NODE,
          Place.Type.SUPPORT,
          Place.Type.ELEMENT,
          Place.Type.BASE);
  private static final List<Geometry.Shape> SHAPES =
      List.of(
          Geometry.Shape.LINE,
          Geometry.Shape.TRIANGLE,
          Geometry.Shape.QUADRILATERAL,
          Geometry.Shape.TETRAHEDRON,
          Geometry.Shape.WEDGE,
          Geometry.Shape.HEXAHEDRON);

  private static final int PLACE_INTS = 4;
  private static final int ELEMENT_INTS = 10;
  private static final int NODE_DOUBLES = 4;
  private static final int NO_AXIS = -1;
  private static final int MOST_IN_MESH = 50_000_000;

  /** Adds quantities and places to a block of responses. */
  List<ResponseInfo> placed(int first, List<ResponseInfo> named) {
    if (!library.exports("modecomb_read_places")) {
      return named;
    }
    int[] fields = new int[PLACE_INTS * named.size()];
    Arrays.setAll(fields, at -> at % PLACE_INTS == PLACE_INTS - 1 ? NO_AXIS : 0);
    library.call("modecomb_read_places", handle, first, named.size(), fields);
    List<ResponseInfo> placed = new ArrayList<>();
    for (ResponseInfo response : named) {
      int at = PLACE_INTS * placed.size();
      Place place = Place.of(decoded(PLACES, fields[at + 1], "a place"), fields[at + 2]);
      if (fields[at + 3] != NO_AXIS) {
        place = place.along(decoded(List.of(Axis.values()), fields[at + 3], "an axis"));
      }
      placed.add(response.withQuantity(decoded(QUANTITIES, fields[at], "a quantity")).at(place));
    }
    return placed;
  }

  /** Adds the total mass and the rotations to the lowest of the modes that the library solved. */
  ModeSet withInertia(ModeSet modes, int solved) {
    if (!library.exports("modecomb_read_inertia")) {
      return modes;
    }
    double[] factors = LibrarySession.unset(3 * solved);
    double[] inertia = LibrarySession.unset(3);
    double[] total = LibrarySession.unset(3);
    library.call("modecomb_read_inertia", handle, factors, inertia, total);
    ModeSet full =
        Double.isNaN(total[0]) ? modes : modes.withTotalMass(total[0], total[1], total[2]);
    for (Axis about : Axis.values()) {
      int k = about.ordinal();
      if (!Double.isNaN(inertia[k])) {
        double[] kept =
            IntStream.range(0, modes.count()).mapToDouble(j -> factors[3 * j + k]).toArray();
        full = full.withRotation(about, kept, inertia[k]);
      }
    }
    return full;
  }

  Optional<Geometry> geometry() {
    if (!library.exports("modecomb_read_geometry")) {
      return Optional.empty();
    }
    int[] counts = new int[2];
    library.call("modecomb_read_geometry", handle, counts, Pointer.NULL, Pointer.NULL);
    if (Arrays.stream(counts).anyMatch(count -> count < 0 || count > MOST_IN_MESH)) {
      throw library.breach("it has " + counts[0] + " nodes and " + counts[1] + " elements");
    }
    if (counts[0] == 0) {
      return Optional.empty();
    }
    // An array of longs has the alignment that the struct's doubles need.
    long[] nodeFields = new long[NODE_DOUBLES * counts[0]];
    int[] elementFields = new int[ELEMENT_INTS * counts[1]];
    library.call("modecomb_read_geometry", handle, counts.clone(), nodeFields, elementFields);
    ByteBuffer bytes =
        ByteBuffer.allocate(nodeFields.length * Long.BYTES).order(ByteOrder.nativeOrder());
    bytes.asLongBuffer().put(nodeFields);
    List<Geometry.Node> nodes = new ArrayList<>();
    Set<Integer> supports = new HashSet<>();
    while (bytes.hasRemaining()) {
      double[] at = {bytes.getDouble(), bytes.getDouble(), bytes.getDouble()};
      int tag = bytes.getInt();
      nodes.add(new Geometry.Node(tag, at[0], at[1], at[2]));
      if (bytes.getInt() != 0) {
        supports.add(tag);
      }
    }
    List<Geometry.Element> elements = new ArrayList<>();
    for (int at = 0; at < elementFields.length; at += ELEMENT_INTS) {
      Geometry.Shape shape = decoded(SHAPES, elementFields[at + 1], "a shape");
      List<Integer> corners =
          Arrays.stream(elementFields, at + 2, at + 2 + shape.corners()).boxed().toList();
      elements.add(new Geometry.Element(elementFields[at], shape, corners));
    }
    return Optional.of(Geometry.of(nodes, elements, supports));
  }

  private <T> T decoded(List<T> values, int code, String what) {
    if (code < 0 || code >= values.size()) {
      throw library.breach(code + " is not the code of " + what);
    }
    return values.get(code);
  }
}
