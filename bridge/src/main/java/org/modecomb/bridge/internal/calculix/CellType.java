package org.modecomb.bridge.internal.calculix;

import org.modecomb.spi.Geometry;

/** The shapes of a results file, in the order of their type numbers there. */
enum CellType {
  HEX8(8, 12, Geometry.Shape.HEXAHEDRON),
  WEDGE6(6, 13, Geometry.Shape.WEDGE),
  TET4(4, 10, Geometry.Shape.TETRAHEDRON),
  HEX20(20, 25, Geometry.Shape.HEXAHEDRON),
  WEDGE15(15, 26, Geometry.Shape.WEDGE),
  TET10(10, 24, Geometry.Shape.TETRAHEDRON),
  TRIANGLE3(3, 5, Geometry.Shape.TRIANGLE),
  TRIANGLE6(6, 22, Geometry.Shape.TRIANGLE),
  QUAD4(4, 9, Geometry.Shape.QUADRILATERAL),
  QUAD8(8, 23, Geometry.Shape.QUADRILATERAL),
  LINE2(2, 3, Geometry.Shape.LINE),
  LINE3(3, 21, Geometry.Shape.LINE);

  final int nodes;
  final int vtkType;
  final Geometry.Shape outline;

  CellType(int nodes, int vtkType, Geometry.Shape outline) {
    this.outline = outline;
    this.nodes = nodes;
    this.vtkType = vtkType;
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
