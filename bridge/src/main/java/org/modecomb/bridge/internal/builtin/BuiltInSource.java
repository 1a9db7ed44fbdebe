package org.modecomb.bridge.internal.builtin;

import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModalSource;
import org.modecomb.spi.ModelRequest;

/** Solves storeys and matrices models in this JVM. */
public final class BuiltInSource implements ModalSource {
  @Override
  public String description() {
    return ".json or .yaml (built-in storeys or matrices)";
  }

  @Override
  public boolean accepts(ModelRequest request) {
    return ModelFile.hasItsExtension(request) && request.option("solver-library").isEmpty();
  }

  @Override
  public boolean givesSupports() {
    return true;
  }

  @Override
  public ModalModel open(ModelRequest request) {
    return ModelFile.read(request, size -> requireWithinLimit(size, request)).solve();
  }

  private static void requireWithinLimit(int size, ModelRequest request) {
    if (size > BuiltInSolver.MOST_DOFS) {
      throw new InputException(
          request.file()
              + " has "
              + size
              + " DOFs, past the built-in solver's limit of "
              + BuiltInSolver.MOST_DOFS
              + ". A solver library takes the same file: add --solver-library (see docs/c-interface.md). Or use OpenSees or CalculiX");
    }
  }
}
