package org.modecomb.bridge.internal.calculix;

import java.util.EnumMap;
import java.util.Map;

/** The results of one mode or one static step. A field that was not written has no values. */
final class ResultFrame {
  final int step;

  /** The mode's number, or 0 for any other result. */
  final int mode;

  final double omega;
  private final int nodes;
  private final Map<FieldName, NodalField> fields = new EnumMap<>(FieldName.class);

  /** What is read from a results file, by its name there. */
  enum FieldName {
    DISP(3),
    FORC(3),
    STRESS(6);

    final int width;

    FieldName(int width) {
      this.width = width;
    }
  }

  ResultFrame(int step, int mode, double omega, int nodes) {
    this.step = step;
    this.mode = mode;
    this.omega = omega;
    this.nodes = nodes;
  }

  NodalField field(FieldName quantity) {
    return fields.computeIfAbsent(quantity, absent -> new NodalField(nodes, quantity.width));
  }

  void scale(double factor) {
    fields.values().forEach(field -> field.scale(factor));
  }

  NodalField displacement() {
    return field(FieldName.DISP);
  }

  /** Returns the forces that the elements need at each node, K u: loads and reactions alike. */
  NodalField force() {
    return field(FieldName.FORC);
  }

  /** Returns xx, yy, zz, xy, yz and zx. */
  NodalField stress() {
    return field(FieldName.STRESS);
  }
}
