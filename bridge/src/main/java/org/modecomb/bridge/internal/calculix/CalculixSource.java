package org.modecomb.bridge.internal.calculix;

import java.util.Set;
import org.modecomb.bridge.internal.worker.Subprocess;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModalSource;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.StaticCase;

/** Runs CalculiX decks, and reads CalculiX results. */
public final class CalculixSource implements ModalSource {
  @Override
  public String description() {
    return ".inp or .frd (CalculiX)";
  }

  @Override
  public boolean accepts(ModelRequest request) {
    return (request.hasExtension("inp") || request.hasExtension("frd"))
        && request.option("solver-library").isEmpty();
  }

  @Override
  public Set<String> options() {
    return Set.of(Ccx.OPTION, Subprocess.TIMEOUT, FrequencyStep.OPTION);
  }

  @Override
  public ModalModel open(ModelRequest request) {
    request.requireLengthUnit();
    boolean torques = request.staticCases().contains(StaticCase.Type.LEVEL_TORQUE);
    if (torques || request.stations().isPresent()) {
      throw new InputException(
          (torques ? "--accidental needs levels" : "--stations needs the end forces of members")
              + ", which a CalculiX model does not give: leave it out");
    }
    return request.hasExtension("inp") ? DeckRun.open(request) : FinishedRun.open(request);
  }
}
