package org.modecomb.bridge.internal.calculix;

import java.util.EnumMap;
import java.util.Map;

/** The results of one mode or one static step. A field that was not written has no values. */
final class Frame {
  final int step;

  /** The mode's number, or 0 for any other result. */
  final int mode;

  final double omega;
  private final int nodes;
  private final Map<Quantity, Field> fields = new EnumMap<>(Quantity.class);

  /** What is read from a results file, by its name there. */
  enum Quantity {
    DISP(3),
    FORC(3),
    STRESS(6);

    final int width;

    Quantity(int width) {
      this.width = width;
    }
  }

  Frame(int step, int mode, double omega, int nodes) {
    this.step = step;
    this.mode = mode;
    this.omega = omega;
    this.nodes = nodes;
  }

  Field field(Quantity quantity) {
    return fields.computeIfAbsent(quantity, absent -> new Field(nodes, quantity.width));
  }

  void scale(double factor) {
    fields.values().forEach(field -> field.scale(factor));
  }

  Field displacement() {
    return field(Quantity.DISP);
  }

  /** Returns the forces that the elements need at each node, K u: loads and reactions alike. */
  Field force() {
    return field(Quantity.FORC);
  }

  /** Returns xx, yy, zz, xy, yz and zx. */
  Field stress() {
    return field(Quantity.STRESS);
  }
}
