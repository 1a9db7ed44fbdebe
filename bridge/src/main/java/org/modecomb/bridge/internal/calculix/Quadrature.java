package org.modecomb.bridge.internal.calculix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.modecomb.bridge.internal.matrix.Vectors;

/**
 * A solid's shape functions at the points where ccx integrates its mass. They are found from the
 * polynomial terms of the element, as the combinations that are 1 at one node and 0 at the others.
 */
final class Quadrature {
  /** The corners of a brick in its own coordinates. */
  static final double[][] HEX = {
    {-1, -1, -1},
    {1, -1, -1},
    {1, 1, -1},
    {-1, 1, -1},
    {-1, -1, 1},
    {1, -1, 1},
    {1, 1, 1},
    {-1, 1, 1}
  };

  private static final double[][] WEDGE = {
    {0, 0, -1}, {1, 0, -1}, {0, 1, -1}, {0, 0, 1}, {1, 0, 1}, {0, 1, 1}
  };
  private static final double[][] TET = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  /** Gauss's rules of one, two and three points, each a position and a weight. */
  private static final double[][][] GAUSS = {
    {{0, 2}},
    {{-Math.sqrt(1 / 3.0), 1}, {Math.sqrt(1 / 3.0), 1}},
    {{-Math.sqrt(0.6), 5 / 9.0}, {0, 8 / 9.0}, {Math.sqrt(0.6), 5 / 9.0}}
  };

  /** The value of each node's function at each point. */
  final double[][] values;

  private final double[][][] slopes;
  private final double[][] points;

  /**
   * @param edges the two corners of each node at the middle of an edge
   * @param terms the powers of the three coordinates in each term
   */
  private Quadrature(double[][] corners, String edges, String terms, double[][] points) {
    List<double[]> nodes = new ArrayList<>(List.of(corners));
    words(edges)
        .forEach(
            ends ->
                nodes.add(
                    Vectors.plus(
                        corners[ends[0]],
                        0.5,
                        Vectors.plus(corners[ends[1]], -1, corners[ends[0]]))));
    List<int[]> powers = words(terms);
    DMatrixRMaj inverse = evaluate(powers, nodes.toArray(double[][]::new), -1);
    CommonOps_DDRM.invert(inverse);
    this.points = points;
    this.values = CommonOps_DDRM.mult(evaluate(powers, points, -1), inverse, null).get2DData();
    this.slopes =
        IntStream.range(0, 3)
            .mapToObj(
                k -> CommonOps_DDRM.mult(evaluate(powers, points, k), inverse, null).get2DData())
            .toArray(double[][][]::new);
  }

  static Quadrature of(CellType shape, boolean reduced) {
    String brick = "000 100 010 001 110 011 101 111";
    String prism = "000 100 010 001 101 011";
    double far = (5 + 3 * Math.sqrt(5)) / 20;
    double near = (5 - Math.sqrt(5)) / 20;
    double sixth = 1 / 6.0;
    return switch (shape) {
      case HEX8 -> new Quadrature(HEX, "", brick, cube(reduced ? 1 : 2));
      case HEX20 ->
          new Quadrature(
              HEX,
              "01 12 23 30 04 15 26 37 45 56 67 74",
              brick + " 200 020 002 210 201 120 021 102 012 211 121 112",
              cube(reduced ? 2 : 3));
      case WEDGE6 ->
          new Quadrature(WEDGE, "", prism, extrude(new double[][] {{1 / 3.0, 1 / 3.0, 0.5}}, 2));
      case WEDGE15 ->
          new Quadrature(
              WEDGE,
              "01 12 20 03 14 25 34 45 53",
              prism + " 200 110 020 201 111 021 002 102 012",
              extrude(
                  new double[][] {
                    {sixth, sixth, sixth}, {4 * sixth, sixth, sixth}, {sixth, 4 * sixth, sixth}
                  },
                  3));
      case TET4 ->
          new Quadrature(TET, "", "000 100 010 001", new double[][] {{0.25, 0.25, 0.25, sixth}});
      case TET10 ->
          new Quadrature(
              TET,
              "01 12 20 03 13 23",
              "000 100 010 001 200 020 002 110 011 101",
              new double[][] {
                {near, near, near, sixth / 4},
                {far, near, near, sixth / 4},
                {near, far, near, sixth / 4},
                {near, near, far, sixth / 4}
              });
      default -> throw new IllegalArgumentException(shape + " is not a solid");
    };
  }

  /** Returns the volume that each point stands for in a cell. */
  double[] volumes(Mesh.Cell cell, Mesh mesh) {
    double[] volumes = new double[points.length];
    for (int p = 0; p < points.length; p++) {
      double[][] jacobian = new double[3][3];
      for (int a = 0; a < cell.nodes().length; a++) {
        double[] position = mesh.position(cell.nodes()[a]);
        for (int k = 0; k < 3; k++) {
          jacobian[k] = Vectors.plus(jacobian[k], slopes[k][p][a], position);
        }
      }
      volumes[p] =
          points[p][3]
              * Math.abs(Vectors.dot(jacobian[0], Vectors.cross(jacobian[1], jacobian[2])));
    }
    return volumes;
  }

  /** Returns each term at each point, or its slope along an axis if that is not negative. */
  private static DMatrixRMaj evaluate(List<int[]> powers, double[][] at, int axis) {
    DMatrixRMaj table = new DMatrixRMaj(at.length, powers.size());
    for (int p = 0; p < at.length; p++) {
      for (int t = 0; t < powers.size(); t++) {
        double term = 1;
        for (int k = 0; k < 3; k++) {
          int power = powers.get(t)[k];
          term *=
              k == axis
                  ? power * Math.pow(at[p][k], Math.max(0, power - 1))
                  : Math.pow(at[p][k], power);
        }
        table.set(p, t, term);
      }
    }
    return table;
  }

  private static double[][] cube(int order) {
    double[][] line = GAUSS[order - 1];
    return extrude(
        Arrays.stream(line)
            .flatMap(a -> Arrays.stream(line).map(b -> new double[] {a[0], b[0], a[1] * b[1]}))
            .toArray(double[][]::new),
        order);
  }

  private static double[][] extrude(double[][] face, int order) {
    return Arrays.stream(face)
        .flatMap(
            a ->
                Arrays.stream(GAUSS[order - 1])
                    .map(b -> new double[] {a[0], a[1], b[0], a[2] * b[1]}))
        .toArray(double[][]::new);
  }

  private static List<int[]> words(String text) {
    return Pattern.compile("[0-9]+")
        .matcher(text)
        .results()
        .map(word -> word.group().chars().map(c -> c - '0').toArray())
        .toList();
  }
}
