package org.modecomb.bridge.internal.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.modecomb.bridge.internal.builtin.ModalSolution;
import org.modecomb.bridge.internal.builtin.ModelFile;
import org.modecomb.bridge.internal.worker.WorkerTask;
import org.modecomb.files.AtomicFile;
import org.modecomb.files.Digits;
import org.modecomb.spi.FailureException;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;

/** Runs a solver library inside the worker. */
public final class LibraryTask implements WorkerTask {
  private static final int DOFS_AT_ONCE = 1024;

  @Override
  public ModalModel run(ModelRequest request, Path scratch) {
    SolverLibrary library =
        new SolverLibrary(Path.of(request.option(LibrarySource.LIBRARY).orElseThrow()), request);
    List<String> unreadable = new ArrayList<>();
    Optional<ModelFile> ours = ModelFile.readIfOurs(request, unreadable::add);
    request.progress().update("solving for the modes", 0, 0);
    ModalModel model =
        ours.isPresent()
            ? solveMatrices(library, ours.get(), request, scratch)
            : solveOwn(library, request, unreadable);
    if (request.modes().isEmpty()) {
      request
          .notes()
          .assume(
              "the solver library chose the number of modes, "
                  + model.modes().count()
                  + ", when asked for "
                  + Digits.brief(100 * ModelRequest.MASS_TARGET)
                  + " % of the mass");
    }
    return model;
  }

  /** A built-in model with a syntax error comes here too, so a refusal also gives that error. */
  private static ModalModel solveOwn(
      SolverLibrary library, ModelRequest request, List<String> unreadable) {
    try {
      return new LibraryModel(
          new LibrarySession(library, request.file(), LibrarySession.OWN_FORMAT, request), request);
    } catch (InputException e) {
      throw unreadable.isEmpty()
          ? e
          : new InputException(
              e.getMessage() + ". Nor is it a built-in model: " + unreadable.get(0), e);
    }
  }

  /** The library gives the shapes; the responses are formed as for the built-in solver. */
  private static ModalModel solveMatrices(
      SolverLibrary library, ModelFile model, ModelRequest request, Path scratch) {
    try {
      model.writeMatrices(scratch);
    } catch (IOException e) {
      throw new FailureException(
          "cannot write the matrices in " + scratch + ": " + AtomicFile.reason(e), e);
    }
    ModalSolution solution;
    try (LibrarySession session =
        new LibrarySession(
            library,
            scratch,
            LibrarySession.MATRICES_FORMAT,
            request.withVertical(model.vertical()))) {
      LibrarySession.ModelInfo info = session.info();
      if (info.responses() != model.dofCount()) {
        throw library.breach(
            "it has " + info.responses() + " responses for " + model.dofCount() + " DOFs");
      }
      solution =
          new ModalSolution(
              session.modes().omega(),
              rows(info.modes(), info.responses(), session::modal),
              info.hasStatic() ? rows(3, info.responses(), session::statics) : null,
              null);
    }
    return model.adopt(solution);
  }

  private static double[][] rows(
      int height, int width, BiFunction<Integer, Integer, double[]> blocks) {
    double[][] rows = new double[height][width];
    for (int first = 0; first < width; first += DOFS_AT_ONCE) {
      int count = Math.min(DOFS_AT_ONCE, width - first);
      double[] block = blocks.apply(first, count);
      for (int j = 0; j < height; j++) {
        System.arraycopy(block, j * count, rows[j], first, count);
      }
    }
    return rows;
  }
}
