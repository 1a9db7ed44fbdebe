package org.modecomb.bridge.internal.opensees.responses;

import java.util.function.ToDoubleFunction;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.spi.ResponseInfo;

/** A response, and how to form its value from a load case. */
public record ResponseFormula(ResponseInfo info, ToDoubleFunction<LoadCase> value) {}
