package org.modecomb.bridge.internal.builtin;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.SparseRow;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.TextFile;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/**
 * A matrices model's responses: the user's own, the base shears, and then each DOF's displacement
 * and acceleration. The last are made as they are asked for, since there may be millions.
 */
final class MatrixResponses extends AbstractList<ResponseRow> {
  private static final String DOF_PREFIX = "dof/";

  private final DofNames dofs;
  private final double[][] influence;
  private final List<ResponseRow> stored;

  /**
   * The DOFs' responses that the user has not replaced: twice the DOF, plus 1 if it accelerates.
   */
  private final int[] ofDofs;

  MatrixResponses(
      List<UserResponse> given,
      MatrixFields fields,
      DofNames dofs,
      SparseMatrix mass,
      double[][] influence) {
    this.dofs = dofs;
    this.influence = influence;
    Map<String, ResponseRow> named = new LinkedHashMap<>();
    for (UserResponse entry : given) {
      for (ResponseRow response : entry.read(fields, dofs)) {
        String name = response.info().name();
        if (named.put(name, response) != null) {
          throw entry
              .weights()
              .error("two responses are named " + TextFile.quote(name) + ": names must differ");
        }
      }
    }
    for (Axis axis : Axis.values()) {
      double[] translation = influence[axis.ordinal()];
      if (Vectors.peak(translation) != 0) {
        ResponseInfo shear =
            ResponseInfo.of("base/f" + axis, Quantity.FORCE)
                .at(Place.of(Place.Type.BASE, 0).along(axis));
        named.putIfAbsent(shear.name(), ResponseRow.inertial(shear, mass.times(translation)));
      }
    }
    stored = List.copyOf(named.values());
    boolean replaces = named.keySet().stream().anyMatch(name -> name.startsWith(DOF_PREFIX));
    ofDofs =
        IntStream.range(0, 2 * dofs.count())
            .filter(code -> !replaces || !named.containsKey(ofDof(code).info().name()))
            .toArray();
  }

  @Override
  public int size() {
    return stored.size() + ofDofs.length;
  }

  @Override
  public ResponseRow get(int index) {
    return index < stored.size() ? stored.get(index) : ofDof(ofDofs[index - stored.size()]);
  }

  private ResponseRow ofDof(int code) {
    int dof = code / 2;
    boolean accelerates = code % 2 == 1;
    String name = DOF_PREFIX + dofs.name(dof) + (accelerates ? "/a" : "/u");
    ResponseInfo info =
        translates(dof)
            ? ResponseInfo.of(name, accelerates ? Quantity.ACCELERATION : Quantity.LENGTH)
            : ResponseInfo.of(
                name, accelerates ? ResponseKind.ACCELERATION : ResponseKind.DISPLACEMENT);
    return ResponseRow.of(info, SparseRow.unit(dof));
  }

  /** A DOF that follows the ground one for one is a length. Any other may be a rotation. */
  private boolean translates(int dof) {
    double[] direction = {influence[0][dof], influence[1][dof], influence[2][dof]};
    return Math.abs(Vectors.length(direction) - 1) < 1e-4;
  }
}
