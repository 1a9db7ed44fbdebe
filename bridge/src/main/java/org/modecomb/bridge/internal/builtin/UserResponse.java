package org.modecomb.bridge.internal.builtin;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.files.Node;
import org.modecomb.files.Required;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;

/** An entry of a matrices model's {@code responses}: one row of weights, or a matrix of them. */
record UserResponse(
    @Required String name,
    @Nullable ResponseKind kind,
    @Nullable Quantity quantity,
    @Nullable String label,
    @Nullable Node row,
    @Nullable Node rows) {
  UserResponse {
    if (name.isEmpty() || (row == null) == (rows == null)) {
      throw new InputException("needs a name, and either 'row' or 'rows'");
    }
    if (kind != null && quantity != null && quantity != Quantity.UNKNOWN) {
      ResponseKind implied = ResponseInfo.of(name, quantity).kind();
      if (kind != implied) {
        throw new InputException(
            "the quantity %s is of the kind %s, not %s: leave out 'kind'"
                .formatted(quantity, implied, kind));
      }
    }
  }

  /** Returns where the file gives the weights. */
  Node weights() {
    return Objects.requireNonNull(row != null ? row : rows);
  }

  List<ResponseRow> read(MatrixFields fields, DofNames dofs) {
    if (row != null) {
      return List.of(ResponseRow.of(info(name), fields.vector(row, dofs)));
    }
    SparseMatrix matrix = fields.matrix(weights(), height -> {});
    if (matrix.width() != dofs.count()) {
      throw weights()
          .error(
              "needs a column for each of the "
                  + dofs.count()
                  + " DOFs, but has "
                  + matrix.width());
    }
    return IntStream.range(0, matrix.height())
        .mapToObj(i -> ResponseRow.of(info(name + "/" + (i + 1)), matrix.row(i)))
        .toList();
  }

  private ResponseInfo info(String fullName) {
    ResponseInfo info =
        quantity != null && quantity != Quantity.UNKNOWN
            ? ResponseInfo.of(fullName, quantity)
            : ResponseInfo.of(fullName, Objects.requireNonNullElse(kind, ResponseKind.OTHER));
    return label == null ? info : info.withLabel(label);
  }
}
