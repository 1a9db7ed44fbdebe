package org.modecomb.bridge.internal.opensees.domain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.commands.Rows;
import org.modecomb.spi.Axis;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;

/** The model's nodes in order of tag, and the numbering of all their DOFs in one vector. */
public final class Nodes {
  /** The directions 0 to 2 are translations along x, y and z; 3 to 5 are rotations about them. */
  public static final int DIRECTIONS = 6;

  /** The direction of a DOF that is neither, such as warping or the shear of a joint. */
  public static final int OTHER = -1;

  private final int[] tags;
  private final double[][] positions;
  private final int[] starts;
  private final int[] owners;
  private final int[] directions;
  private final int dimensions;

  public Nodes(Commands ops) {
    tags = ops.attempt("getNodeTags").map(rows -> rows.integers(0)).orElse(new int[0]);
    if (tags.length == 0) {
      throw new InputException(
          "the OpenSees model has no nodes. If the script builds it in a function, call that too");
    }
    Arrays.sort(tags);
    Rows coordinates = ops.each("nodeCoord", tags);
    starts = ops.each("nodeDisp", tags).starts();
    positions = new double[tags.length][];
    owners = new int[dofCount()];
    directions = new int[dofCount()];
    for (int node = 0; node < tags.length; node++) {
      positions[node] = Arrays.copyOf(coordinates.row(node), 3);
      for (int local = 0; local < dofsAt(node); local++) {
        owners[starts[node] + local] = node;
        directions[starts[node] + local] = direction(coordinates.length(node), dofsAt(node), local);
      }
    }
    dimensions = IntStream.range(0, tags.length).map(coordinates::length).max().orElse(0);
  }

  private static int direction(int dimensions, int dofs, int local) {
    if (local < dimensions) {
      return local;
    }
    if (dimensions == 2 && local == 2) {
      return 5;
    }
    return dimensions == 3 && dofs >= DIRECTIONS && local < DIRECTIONS ? local : OTHER;
  }

  public int direction(int dof) {
    return directions[dof];
  }

  public boolean isTranslation(int dof) {
    return directions[dof] >= 0 && directions[dof] < 3;
  }

  public int count() {
    return tags.length;
  }

  public int dofCount() {
    return starts[tags.length];
  }

  public int dimensions() {
    return dimensions;
  }

  public int[] tags() {
    return tags;
  }

  public int tag(int node) {
    return tags[node];
  }

  /** Returns the node with a tag, or a negative number. */
  public int indexOf(int tag) {
    return Arrays.binarySearch(tags, tag);
  }

  public double coordinate(int node, int axis) {
    return positions[node][axis];
  }

  public int firstDof(int node) {
    return starts[node];
  }

  public int dofsAt(int node) {
    return starts[node + 1] - starts[node];
  }

  public int owner(int dof) {
    return owners[dof];
  }

  /** Returns a DOF's number at its own node, counted from 1 as OpenSees does. */
  public int number(int dof) {
    return dof - starts[owners[dof]] + 1;
  }

  /** Names a DOF for a message, such as "node 12 about z". */
  public String describe(int dof) {
    int direction = directions[dof];
    return "node "
        + tags[owners[dof]]
        + (direction == OTHER
            ? " in DOF " + number(dof)
            : (direction < 3 ? " along " : " about ") + Axis.values()[direction % 3]);
  }

  public IntStream dofs() {
    return IntStream.range(0, dofCount());
  }

  public IntStream dofsOf(int node) {
    return IntStream.range(starts[node], starts[node + 1]);
  }

  public IntStream along(Axis axis) {
    return dofs().filter(dof -> directions[dof] == axis.ordinal());
  }

  /** Returns ι, the unit translation of all nodes. */
  public double[] translation(Axis axis) {
    return dofs().mapToDouble(dof -> directions[dof] == axis.ordinal() ? 1 : 0).toArray();
  }

  /** Returns the directions in which a rigid body can move in this many dimensions. */
  public int[] rigidDirections() {
    return dimensions == 3
        ? new int[] {0, 1, 2, 3, 4, 5}
        : dimensions == 2 ? new int[] {0, 1, 5} : new int[] {0};
  }

  /** Returns the motion of all DOFs in a unit translation, or a unit rotation about a point. */
  public double[] rigidMotion(int direction, double[] point) {
    return direction < 3
        ? translation(Axis.values()[direction])
        : dofs().mapToDouble(dof -> lever(dof, direction - 3, point)).toArray();
  }

  /** Returns how far a DOF moves in a unit rigid rotation about an axis through a point. */
  public double lever(int dof, int axis, double[] point) {
    if (!isTranslation(dof)) {
      return directions[dof] == 3 + axis ? 1 : 0;
    }
    int along = directions[dof];
    if (along == axis) {
      return 0;
    }
    int across = 3 - along - axis;
    double arm = positions[owners[dof]][across] - point[across];
    return along == (axis + 2) % 3 ? arm : -arm;
  }

  public double[] position(int node) {
    return positions[node];
  }

  /** Reads a value for each DOF by a command such as {@code nodeDisp}. */
  public double[] read(Commands ops, String command) {
    return checked(ops.run(command, tags), command);
  }

  public double[] checked(double[] values, String command) {
    if (values.length != dofCount()) {
      throw new FailureException(
          "OpenSees's "
              + command
              + " gave "
              + values.length
              + " values for "
              + dofCount()
              + " DOFs");
    }
    return values;
  }

  /** Sets some DOFs by a command such as {@code setNodeAccel}. */
  public void write(Commands ops, String command, int[] dofs, double[] vector) {
    ops.run(
        command,
        Arrays.stream(dofs).map(dof -> tags[owners[dof]]).toArray(),
        Arrays.stream(dofs).map(this::number).toArray(),
        Arrays.stream(dofs).mapToDouble(dof -> vector[dof]).toArray(),
        "-commit");
  }
}
