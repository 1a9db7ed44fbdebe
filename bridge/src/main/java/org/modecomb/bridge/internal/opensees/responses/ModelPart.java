package org.modecomb.bridge.internal.opensees.responses;

import java.util.List;
import java.util.Map;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.StaticCase;

/**
 * Something that a modal model gets from a solved structure: a family of responses, further static
 * load cases, or facts about the structure. Every part's responses are formed for every part's load
 * cases, so neither has to know the other.
 *
 * <p>A part reads its options when it is made, so that a mistake in them shows before the modes are
 * sought. Each method is called on all the parts before the next one is, in the order given here.
 * One that changes the OpenSees model must leave it as it found it.
 */
public interface ModelPart {
  /** Returns the responses that this part adds. */
  default List<ResponseFormula> responses(SolvedStructure structure) {
    return List.of();
  }

  /** Solves and returns the load cases that this part adds. */
  default Map<StaticCase, LoadCase> staticCases(SolvedStructure structure) {
    return Map.of();
  }

  /** Returns the modes with what this part knows of them, such as their damping. */
  default ModeSet refine(SolvedStructure structure, ModeSet modes) {
    return modes;
  }

  /** Gives the model any further facts, such as its geometry or its levels. */
  default void describe(SolvedStructure structure, ArrayModel.Builder model) {}
}
