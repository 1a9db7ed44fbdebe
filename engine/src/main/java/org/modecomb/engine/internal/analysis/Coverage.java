package org.modecomb.engine.internal.analysis;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;

/** The outputs that a modal rule is meant for. */
final class Coverage {
  private final BitSet leftOut = new BitSet();

  /** Finds them, and says what is left out. */
  Coverage(PreparedModalRule rule, Outputs outputs, Notes notes) {
    Set<ResponseKind> kinds = EnumSet.allOf(ResponseKind.class);
    kinds.removeIf(kind -> !rule.appliesTo(kind));
    if (kinds.size() < ResponseKind.values().length) {
      IntStream.range(0, outputs.count())
          .filter(i -> !kinds.contains(outputs.kind(i)))
          .forEach(leftOut::set);
      report(
          outputs,
          "the rule '" + rule.label() + "' applies only to responses of kind " + kinds,
          notes);
    }
    if (!rule.isQuadratic() && leftOut.nextClearBit(outputs.linearCount()) < outputs.count()) {
      leftOut.set(outputs.linearCount(), outputs.count());
      report(
          outputs,
          "norms such as '"
              + outputs.name(outputs.linearCount())
              + "' need cross terms, which the rule '"
              + rule.label()
              + "' does not have",
          notes);
    }
  }

  private void report(Outputs outputs, String reason, Notes notes) {
    if (leftOut.cardinality() == outputs.count()) {
      throw new InputException(
          reason + ", which leaves no response: choose another rule, or other responses");
    }
    if (!leftOut.isEmpty()) {
      notes.assume(reason + ", so the other responses are left out");
    }
  }

  boolean covers(int output) {
    return !leftOut.get(output);
  }
}
