package org.modecomb.engine.internal.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;
import org.modecomb.spi.ResponseKind;

/** The outputs that a modal rule is meant for. */
final class Coverage {
  private final BitSet leftOut = new BitSet();
  private final List<String> reasons = new ArrayList<>();
  private final int count;

  Coverage(PreparedModalRule rule, Outputs outputs) {
    count = outputs.count();
    Set<ResponseKind> kinds = EnumSet.allOf(ResponseKind.class);
    kinds.removeIf(kind -> !rule.appliesTo(kind));
    if (kinds.size() < ResponseKind.values().length) {
      IntStream.range(0, count).filter(i -> !kinds.contains(outputs.kind(i))).forEach(leftOut::set);
    }
    if (!leftOut.isEmpty()) {
      reasons.add("the rule '" + rule.label() + "' applies only to responses of kind " + kinds);
    }
    if (!rule.isQuadratic() && leftOut.nextClearBit(outputs.linearCount()) < count) {
      leftOut.set(outputs.linearCount(), count);
      reasons.add(
          "norms such as '"
              + outputs.name(outputs.linearCount())
              + "' need cross terms, which the rule '"
              + rule.supportRule().map(supports -> supports.choice().label()).orElse(rule.label())
              + "' does not have");
    }
  }

  /** Says what is left out, and refuses a rule that leaves nothing. */
  void report(Notes notes) {
    if (leftOut.cardinality() == count) {
      throw new InputException(
          String.join(", and ", reasons)
              + ", which leaves no response: choose another rule, or other responses");
    }
    reasons.forEach(reason -> notes.assume(reason + ", so the other responses are left out"));
  }

  boolean covers(int output) {
    return !leftOut.get(output);
  }
}
