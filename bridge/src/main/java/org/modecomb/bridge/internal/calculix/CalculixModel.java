package org.modecomb.bridge.internal.calculix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.modecomb.spi.Geometry;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;
import org.modecomb.spi.ResultFile;

/** A modal model that reads its responses straight from CalculiX's fields. */
record CalculixModel(
    CcxSolution solution,
    ModeSet modes,
    List<MeshResponse> responses,
    List<ResponseNorm> norms,
    boolean hasStatic,
    Optional<Geometry> geometry)
    implements ModalModel {

  @Override
  public int responseCount() {
    return responses.size();
  }

  @Override
  public ResponseInfo response(int response) {
    return responses.get(response).info();
  }

  @Override
  public String name(int response) {
    return response(response).name();
  }

  @Override
  public ResponseKind kind(int response) {
    return response(response).kind();
  }

  @Override
  public String label(int response) {
    return response(response).label();
  }

  @Override
  public Quantity quantity(int response) {
    return responses.get(response).quantity();
  }

  @Override
  public Place place(int response) {
    return responses.get(response).place();
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    read(first, count, modes.count(), MeshResponse::modal, into);
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    if (!hasStatic) {
      throw new UnsupportedOperationException("the model has no static responses");
    }
    read(first, count, 3, MeshResponse::statics, into);
  }

  @Override
  public List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(List.of(solution.file()));
    solution.structure().ifPresent(structure -> inputs.addAll(structure.step().deck().files()));
    if (solution.finished()) {
      FinishedRun.beside(solution.file(), "dat").ifPresent(inputs::add);
    }
    return inputs.stream().distinct().toList();
  }

  @Override
  public List<ResultFile> resultFiles(Function<String, OptionalDouble> peaks) {
    List<PeakField> fields = PeakField.all(solution, peaks);
    return List.of(new PeaksFrdFile(solution.mesh(), fields));
  }

  private void read(
      int first,
      int count,
      int rows,
      Function<MeshResponse, IntToDoubleFunction> which,
      double[] into) {
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < count; i++) {
        into[row * count + i] = which.apply(responses.get(first + i)).applyAsDouble(row);
      }
    }
  }
}
