package org.modecomb.bridge.internal.worker;

import java.nio.file.Path;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;

/**
 * Work that runs in a worker JVM. Implementations are public, with a public constructor of no
 * arguments.
 */
public interface WorkerTask {
  /**
   * Returns a model, which the worker streams to its parent and then closes.
   *
   * @param request the parent's request, with an absolute path; its notes and progress are relayed
   * @param scratch a folder that is removed afterwards, even after a crash
   */
  ModalModel run(ModelRequest request, Path scratch);
}
