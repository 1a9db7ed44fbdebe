package org.modecomb.bridge.internal.opensees.solution;

import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.InputException;

/** What has been read of a model once it is at rest in its base state, and the means to load it. */
public record StructureAtRest(
    Commands ops,
    Nodes nodes,
    Elements elements,
    SparseMatrix mass,
    BaseState state,
    StaticAnalysis analysis,
    Amplitudes amplitudes,
    LoadProbe probe) {
  /** Names the DOF that moves most, such as "node 12 along x". */
  String furthest(double[] motion) {
    return nodes.describe(amplitudes.furthest(motion));
  }

  /** Returns the refusal of a model whose stiffness is negative in some motion. */
  InputException givesWay(double[] motion) {
    return new InputException(
        "the model is unstable: its stiffness is not positive in a motion that is largest at "
            + furthest(motion)
            + ". Look there for a mechanism or a missing support"
            + (state.isLoaded() ? ", and for buckling or softening under the load" : "")
            + elements.erraticTangents());
  }
}
