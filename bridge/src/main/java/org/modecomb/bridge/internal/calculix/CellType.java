package org.modecomb.bridge.internal.calculix;

import org.modecomb.spi.Geometry;

/** The shapes of a results file, in the order of their type numbers there. */
enum CellType {
  HEX8(8, Geometry.Shape.HEXAHEDRON),
  WEDGE6(6, Geometry.Shape.WEDGE),
  TET4(4, Geometry.Shape.TETRAHEDRON),
  HEX20(20, Geometry.Shape.HEXAHEDRON),
  WEDGE15(15, Geometry.Shape.WEDGE),
  TET10(10, Geometry.Shape.TETRAHEDRON),
  TRIANGLE3(3, Geometry.Shape.TRIANGLE),
  TRIANGLE6(6, Geometry.Shape.TRIANGLE),
  QUAD4(4, Geometry.Shape.QUADRILATERAL),
  QUAD8(8, Geometry.Shape.QUADRILATERAL),
  LINE2(2, Geometry.Shape.LINE),
  LINE3(3, Geometry.Shape.LINE);

  final int nodes;
  final Geometry.Shape outline;

  CellType(int nodes, Geometry.Shape outline) {
    this.outline = outline;
    this.nodes = nodes;
  }

  int frdType() {
    return ordinal() + 1;
  }

  boolean isSolid() {
    return compareTo(TET10) <= 0;
  }

  /** Returns which of our nodes VTK wants in a place. It lists the top edges before the upright. */
  int vtkOrder(int place) {
    return switch (this) {
      case HEX20 -> place < 12 ? place : place < 16 ? place + 4 : place - 4;
      case WEDGE15 -> place < 9 ? place : place < 12 ? place + 3 : place - 3;
      default -> place;
    };
  }
}
