package org.modecomb.bridge.internal.builtin;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.StaticCase;

/** Forms a structure's responses from its mode shapes, as they are read. */
record SolvedModel(
    ModeSet modes,
    LinearStructure structure,
    ModalSolution solution,
    List<Path> inputs,
    @Nullable StoreyResponses storeys)
    implements ModalModel {
  @Override
  public int responseCount() {
    return structure.responses().size();
  }

  @Override
  public ResponseInfo response(int response) {
    return structure.responses().get(response).info();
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
    return response(response).quantity();
  }

  @Override
  public Place place(int response) {
    return response(response).place();
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    List<ResponseRow> block = List.copyOf(structure.responses().subList(first, first + count));
    for (int j = 0; j < modes.count(); j++) {
      double[] shape = solution.shapes()[j];
      double omegaSquared = modes.omega(j) * modes.omega(j);
      for (int i = 0; i < count; i++) {
        ResponseRow response = block.get(i);
        into[j * count + i] =
            response.weights().dot(shape)
                * (response.basis() == ResponseRow.Basis.ACCELERATIONS ? omegaSquared : 1);
      }
    }
  }

  @Override
  public List<Level> levels() {
    return storeys == null ? List.of() : storeys.levels();
  }

  @Override
  public List<StaticCase> staticCases() {
    return storeys == null ? List.of() : storeys.torques();
  }

  @Override
  public void readCase(int staticCase, int first, int count, double[] into) {
    if (storeys == null) {
      throw new UnsupportedOperationException("the model has no static load cases");
    }
    for (int i = 0; i < count; i++) {
      into[i] = storeys.underTorque(first + i, staticCase);
    }
  }

  @Override
  public boolean hasStatic() {
    return solution.statics() != null;
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    double[][] displacements = solution.statics();
    if (displacements == null) {
      throw new UnsupportedOperationException("the solver gave no static responses");
    }
    for (int i = 0; i < count; i++) {
      ResponseRow response = structure.responses().get(first + i);
      double[][] basis =
          response.basis() == ResponseRow.Basis.ACCELERATIONS
              ? structure.influence()
              : displacements;
      for (int axis = 0; axis < 3; axis++) {
        into[axis * count + i] = response.weights().dot(basis[axis]);
      }
    }
  }
}
