package org.modecomb.bridge.internal.builtin;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.MatrixMarket;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.SparseRow;
import org.modecomb.files.Node;
import org.modecomb.files.TextFile;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Notes;

/** Reads the matrices and vectors of a model file, inline or from the files that it names. */
final class MatrixFields {
  /** Files printed with six digits may differ by this much across the diagonal. */
  private static final double SYMMETRY = 2e-5;

  private final Path model;
  private final Notes notes;
  private final List<Path> inputs;

  /** Adds each file that it reads to the inputs. */
  MatrixFields(Path model, Notes notes, List<Path> inputs) {
    this.model = model;
    this.notes = notes;
    this.inputs = inputs;
  }

  /** Reads K or M. A vector stands for a diagonal. */
  SparseMatrix symmetric(Node node, IntConsumer sizeCheck) {
    SparseMatrix given = matrix(node, sizeCheck);
    boolean isDiagonal = given.height() == 1 || given.width() == 1;
    if (!isDiagonal && given.height() != given.width()) {
      throw node.error("must be square, but is " + given.height() + " by " + given.width());
    }
    int size = Math.max(given.height(), given.width());
    sizeCheck.accept(size);
    if (isDiagonal) {
      return SparseMatrix.ofDiagonal(values(given));
    }
    return given.isSymmetric() ? given : averaged(given, node);
  }

  /** Returns the values of a matrix of one row or one column. */
  private static double[] values(SparseMatrix vector) {
    double[] values = new double[Math.max(vector.height(), vector.width())];
    vector.forEach((i, j, value) -> values[i + j] = value);
    return values;
  }

  /** Returns the mean of a matrix and its transpose, which must differ only by rounding. */
  private static SparseMatrix averaged(SparseMatrix given, Node node) {
    SparseMatrix.Builder result = new SparseMatrix.Builder(given.height(), given.height());
    double[] diagonal = given.diagonal();
    given.forEach(
        (i, j, value) -> {
          double mirror = given.get(j, i);
          double scale = Math.sqrt(Math.abs(diagonal[i])) * Math.sqrt(Math.abs(diagonal[j]));
          if (Math.abs(value - mirror) > Math.max(SYMMETRY * Math.abs(value), 1e-10 * scale)) {
            throw node.error(
                "is not symmetric: row "
                    + (i + 1)
                    + ", column "
                    + (j + 1)
                    + " is "
                    + value
                    + ", but row "
                    + (j + 1)
                    + ", column "
                    + (i + 1)
                    + " is "
                    + mirror
                    + (mirror == 0
                        ? ". Give the whole matrix, or one triangle in a Matrix Market file marked 'symmetric'"
                        : ""));
          }
          result.add(i, j, (value + mirror) / 2);
          if (mirror == 0) {
            result.add(j, i, value / 2);
          }
        });
    return result.build();
  }

  /**
   * Reads a list, a file of one row or column, or a map from DOFs to values. One number fills it.
   */
  SparseRow vector(Node node, DofNames dofs) {
    SparseMatrix.Builder vector = new SparseMatrix.Builder(1, dofs.count());
    if (node.isNumber()) {
      double value = node.number();
      IntStream.range(0, dofs.count()).forEach(dof -> vector.add(0, dof, value));
    } else if (node.isMap()) {
      node.keys().forEach(key -> vector.add(0, dofs.find(key, node), node.get(key).number()));
    } else {
      SparseMatrix given = matrix(node, height -> {});
      if (Math.min(given.height(), given.width()) != 1
          || Math.max(given.height(), given.width()) != dofs.count()) {
        throw node.error(
            "needs a value for each of the "
                + dofs.count()
                + " DOFs, but is "
                + given.height()
                + " by "
                + given.width());
      }
      given.forEach((i, j, value) -> vector.add(0, i + j, value));
    }
    return vector.build().row(0);
  }

  /** Reads a file's name, a list of rows, or a plain list as one row. */
  SparseMatrix matrix(Node node, IntConsumer heightCheck) {
    if (node.isScalar() && !node.isNumber()) {
      return MatrixMarket.read(TextFile.read(file(node), notes), heightCheck);
    }
    List<Node> items = node.itemsOrSelf();
    if (items.isEmpty()) {
      throw node.error("is empty");
    }
    List<Node> rows = items.get(0).isList() ? items : List.of(node);
    heightCheck.accept(rows.size());
    int width = rows.get(0).itemsOrSelf().size();
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.size(), width);
    for (int i = 0; i < rows.size(); i++) {
      List<Node> row = rows.get(i).itemsOrSelf();
      if (row.size() != width || width == 0) {
        throw rows.get(i)
            .error(
                row.isEmpty()
                    ? "is empty"
                    : "has " + row.size() + " values, but the first row has " + width);
      }
      for (int j = 0; j < width; j++) {
        matrix.add(i, j, row.get(j).number());
      }
    }
    return matrix.build();
  }

  private Path file(Node node) {
    try {
      Path file = model.resolveSibling(node.text());
      // A model written on Windows may separate folders by backslashes.
      Path portable =
          Files.exists(file) ? file : model.resolveSibling(node.text().replace('\\', '/'));
      if (!Files.isRegularFile(portable)) {
        throw node.error(
            "there is no file "
                + file
                + ". Give numbers, or a Matrix Market file's path from the model's folder");
      }
      inputs.add(portable);
      return portable;
    } catch (InvalidPathException e) {
      throw new InputException(
          node.where() + ": " + TextFile.quote(node.text()) + " is not a file's name", e);
    }
  }
}
