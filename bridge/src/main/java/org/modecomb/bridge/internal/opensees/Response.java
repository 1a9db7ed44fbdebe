package org.modecomb.bridge.internal.opensees;

import java.util.function.ToDoubleFunction;
import org.modecomb.spi.ResponseKind;

/** A named quantity, and how to form it from a load case. */
record Response(String name, ResponseKind kind, String label, ToDoubleFunction<LoadCase> value) {
  Response(String name, ResponseKind kind, ToDoubleFunction<LoadCase> value) {
    this(name, kind, "", value);
  }
}
