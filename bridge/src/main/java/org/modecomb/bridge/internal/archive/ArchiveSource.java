package org.modecomb.bridge.internal.archive;

import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModalSource;
import org.modecomb.spi.ModelRequest;

/** Opens .npz archives. */
public final class ArchiveSource implements ModalSource {
  @Override
  public String description() {
    return ".npz (archive)";
  }

  @Override
  public boolean accepts(ModelRequest request) {
    return request.hasExtension("npz") && request.option("solver-library").isEmpty();
  }

  @Override
  public boolean givesSupports() {
    return true;
  }

  @Override
  public ModalModel open(ModelRequest request) {
    return ArchiveModel.open(request);
  }
}
