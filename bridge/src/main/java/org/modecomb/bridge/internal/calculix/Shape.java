package org.modecomb.bridge.internal.calculix;

/** The shapes of a results file, in the order of their type numbers there. */
enum Shape {
  HEX8(8, 12),
  WEDGE6(6, 13),
  TET4(4, 10),
  HEX20(20, 25),
  WEDGE15(15, 26),
  TET10(10, 24),
  TRIANGLE3(3, 5),
  TRIANGLE6(6, 22),
  QUAD4(4, 9),
  QUAD8(8, 23),
  LINE2(2, 3),
  LINE3(3, 21);

  final int nodes;
  final int vtkType;

  Shape(int nodes, int vtkType) {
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
