package org.modecomb.bridge.internal.calculix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.ResponseNorm;
import org.modecomb.spi.ResultFile;

/** A modal model that reads its responses straight from CalculiX's fields. */
record CalculixModel(
    Solution solution,
    ModeSet modes,
    List<Response> responses,
    List<ResponseNorm> norms,
    boolean hasStatic)
    implements ModalModel {

  /**
   * A response, whose name is made only when it is asked for.
   *
   * @param id the node's number, or -1 for the whole structure
   * @param modal its value in a mode
   * @param statics its value under a unit acceleration along an axis
   */
  record Response(
      String group,
      int id,
      String component,
      ResponseKind kind,
      IntToDoubleFunction modal,
      IntToDoubleFunction statics) {}

  @Override
  public int responseCount() {
    return responses.size();
  }

  @Override
  public String name(int response) {
    Response found = responses.get(response);
    return found.group() + (found.id() < 0 ? "/" : "/" + found.id() + "/") + found.component();
  }

  @Override
  public ResponseKind kind(int response) {
    return responses.get(response).kind();
  }

  @Override
  public String label(int response) {
    Response found = responses.get(response);
    if (found.id() < 0) {
      return found.component().startsWith("m") ? "about the origin" : "";
    }
    int node = found.kind() == ResponseKind.STRESS ? solution.mesh().indexOf(found.id()) : -1;
    return node >= 0 && solution.joints().of(node).id() != found.id()
        ? "surface at node " + solution.joints().of(node).id()
        : "";
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    read(first, count, modes.count(), Response::modal, into);
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    if (!hasStatic) {
      throw new UnsupportedOperationException("the model has no static responses");
    }
    read(first, count, 3, Response::statics, into);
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
    return List.of(new VtuFile(solution.mesh(), fields), new FrdFile(solution.mesh(), fields));
  }

  private void read(
      int first,
      int count,
      int rows,
      Function<Response, IntToDoubleFunction> which,
      double[] into) {
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < count; i++) {
        into[row * count + i] = which.apply(responses.get(first + i)).applyAsDouble(row);
      }
    }
  }
}
