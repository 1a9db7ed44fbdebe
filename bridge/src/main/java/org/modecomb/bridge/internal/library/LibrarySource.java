package org.modecomb.bridge.internal.library;

import java.io.File;
import java.nio.file.Path;
import java.util.Set;
import org.modecomb.bridge.internal.worker.Subprocess;
import org.modecomb.bridge.internal.worker.Worker;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModalSource;
import org.modecomb.spi.ModelRequest;

/** Hands any model to the solver library that the user names. */
public final class LibrarySource implements ModalSource {
  static final String LIBRARY = "solver-library";
  static final String OPTIONS = "solver-options";

  @Override
  public String description() {
    return "any model with --solver-library (the C interface)";
  }

  @Override
  public boolean accepts(ModelRequest request) {
    return request.option(LIBRARY).isPresent();
  }

  @Override
  public Set<String> options() {
    return Set.of(LIBRARY, OPTIONS, Subprocess.TIMEOUT);
  }

  @Override
  public ModalModel open(ModelRequest request) {
    String library = request.option(LIBRARY).orElseThrow();
    if (!new File(library).isFile()) {
      throw new InputException(
          "there is no solver library at '"
              + library
              + "': give the path of a .so, .dylib or .dll file. docs/c-interface.md says how to build the sparse solver");
    }
    Path file = Path.of(library).toAbsolutePath();
    return Worker.of("the solver library " + file.getFileName(), LibraryTask.class)
        .run(request.withOption(LIBRARY, file.toString()));
  }
}
