package org.modecomb.job.internal.values;

import com.fasterxml.jackson.annotation.JsonCreator;
import org.modecomb.files.Node;

/** Frequencies in hertz, written as {@link Periods} are. */
@Schema("{'type': ['number', 'string', 'array'], 'items': {'type': ['number', 'string']}}")
public record Frequencies(double[] hertz) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Frequencies read(Node value) {
    return new Frequencies(Periods.numbers(value, "frequencies", "hertz"));
  }
}
