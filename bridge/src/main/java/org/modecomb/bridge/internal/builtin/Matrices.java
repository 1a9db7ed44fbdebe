package org.modecomb.bridge.internal.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.SparseMatrix;
import org.modecomb.bridge.internal.matrix.SparseRow;
import org.modecomb.files.Node;
import org.modecomb.files.TextFile;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ResponseKind;

/** Reads a model given as K, M, influence vectors and response rows. */
final class Matrices {
  static final List<String> KEYS =
      List.of("stiffness", "mass", "influence", "dofs", "responses", "vertical");
  static final List<String> RESPONSE_KEYS = List.of("name", "kind", "label", "row", "rows");

  private final MatrixFields fields;
  private final Dofs dofs;
  private final Map<String, Response> responses = new LinkedHashMap<>();

  private Matrices(MatrixFields fields, Dofs dofs) {
    this.fields = fields;
    this.dofs = dofs;
  }

  static Structure read(Node root, MatrixFields fields, IntConsumer sizeCheck) {
    SparseMatrix stiffness = fields.symmetric(root.get("stiffness"), sizeCheck);
    int size = stiffness.height();
    SparseMatrix mass = fields.symmetric(root.get("mass"), sizeCheck);
    if (mass.height() != size) {
      throw root.get("mass").error("has " + mass.height() + " DOFs, but 'stiffness' has " + size);
    }
    Dofs dofs = new Dofs(size, root.find("dofs"));
    requireSoundDiagonal(root.get("stiffness"), stiffness, dofs, false);
    requireSoundDiagonal(root.get("mass"), mass, dofs, true);
    Matrices reader = new Matrices(fields, dofs);
    double[][] influence = reader.influence(root.get("influence"));
    root.find("responses").map(Node::items).orElse(List.of()).forEach(reader::addGiven);
    reader.addStandard(mass, influence);
    return new Structure(
        stiffness,
        mass,
        influence,
        List.copyOf(reader.responses.values()),
        dof -> "DOF " + dofs.name(dof),
        null);
  }

  private static void requireSoundDiagonal(
      Node node, SparseMatrix matrix, Dofs dofs, boolean mayBeZero) {
    double[] diagonal = matrix.diagonal();
    for (int dof = 0; dof < diagonal.length; dof++) {
      if (diagonal[dof] < 0 || !Double.isFinite(diagonal[dof])) {
        throw node.error(
            "must be finite and not negative, but is "
                + diagonal[dof]
                + " at DOF "
                + dofs.name(dof));
      }
      if (diagonal[dof] == 0 && !mayBeZero) {
        throw node.error(
            "is singular: nothing holds DOF "
                + dofs.name(dof)
                + ". Leave fixed and unused DOFs out of the matrices");
      }
      if (diagonal[dof] == 0
          && Arrays.stream(matrix.row(dof).weights()).anyMatch(value -> value != 0)) {
        throw node.error(
            "is 0 on the diagonal at DOF "
                + dofs.name(dof)
                + ", so the rest of that row must be 0 too");
      }
    }
  }

  private double[][] influence(Node node) {
    node.allowOnly("x", "y", "z");
    double[][] influence = new double[3][dofs.count()];
    for (Axis axis : Axis.values()) {
      node.find(axis.toString())
          .map(vector -> fields.vector(vector, dofs))
          .ifPresent(row -> Arrays.setAll(influence[axis.ordinal()], row::get));
    }
    return influence;
  }

  private void addGiven(Node node) {
    node.allowOnly(RESPONSE_KEYS);
    String name = node.get("name").text();
    if (name.isEmpty() || node.find("row").isPresent() == node.find("rows").isPresent()) {
      throw node.error("needs a name, and either 'row' or 'rows'");
    }
    if (node.find("row").isPresent()) {
      add(node, name, fields.vector(node.get("row"), dofs));
      return;
    }
    SparseMatrix rows = fields.matrix(node.get("rows"), height -> {});
    if (rows.width() != dofs.count()) {
      throw node.get("rows")
          .error(
              "needs a column for each of the " + dofs.count() + " DOFs, but has " + rows.width());
    }
    IntStream.range(0, rows.height()).forEach(i -> add(node, name + "/" + (i + 1), rows.row(i)));
  }

  private void add(Node node, String name, SparseRow row) {
    ResponseKind kind =
        node.find("kind")
            .map(given -> ModelFile.parsed(given, ResponseKind::parse))
            .orElse(ResponseKind.OTHER);
    Response.Basis basis =
        kind == ResponseKind.ACCELERATION
            ? Response.Basis.ACCELERATIONS
            : Response.Basis.DISPLACEMENTS;
    if (responses.put(
            name,
            new Response(name, kind, basis, row, node.find("label").map(Node::text).orElse("")))
        != null) {
      throw node.error("two responses are named " + TextFile.quote(name) + ": names must differ");
    }
  }

  /** The user's own response of the same name takes the place of any of these. */
  private void addStandard(SparseMatrix mass, double[][] influence) {
    List<Response> standard = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      double[] translation = influence[axis.ordinal()];
      if (Arrays.stream(translation).anyMatch(value -> value != 0)) {
        standard.add(
            Response.inertial("base/f" + axis, ResponseKind.FORCE, mass.times(translation)));
      }
    }
    for (int dof = 0; dof < dofs.count(); dof++) {
      standard.add(Response.displacement("dof/" + dofs.name(dof) + "/u", dof));
      standard.add(Response.acceleration("dof/" + dofs.name(dof) + "/a", dof));
    }
    standard.forEach(response -> responses.putIfAbsent(response.name(), response));
  }
}
