package org.modecomb.bridge.internal.opensees.responses;

import java.util.function.ToDoubleFunction;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.spi.ResponseKind;

/** A named quantity, and how to form it from a load case. */
public record ResponseFormula(
    String name, ResponseKind kind, String label, ToDoubleFunction<LoadCase> value) {
  ResponseFormula(String name, ResponseKind kind, ToDoubleFunction<LoadCase> value) {
    this(name, kind, "", value);
  }
}
