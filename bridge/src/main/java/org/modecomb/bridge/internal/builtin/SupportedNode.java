package org.modecomb.bridge.internal.builtin;

import org.jspecify.annotations.Nullable;
import org.modecomb.files.Node;
import org.modecomb.files.Required;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;

/**
 * An entry of a matrices model's {@code supports}: a node's tag, and its DOF along each held axis.
 */
record SupportedNode(@Required Integer node, @Nullable Node x, @Nullable Node y, @Nullable Node z) {
  SupportedNode {
    if (x == null && y == null && z == null) {
      throw new InputException(
          "node " + node + " needs the DOF that holds it along an axis, as in x: 1");
    }
  }

  @Nullable Node dof(Axis axis) {
    return switch (axis) {
      case X -> x;
      case Y -> y;
      case Z -> z;
    };
  }
}
