package org.modecomb.bridge.internal.builtin;

import java.util.List;
import org.modecomb.files.Node;

/**
 * A storey and the floor on top of it. Arrays run over x, y and the twist about z.
 *
 * @param mass the floor's mass, twice, and its polar moment of inertia
 * @param stiffness at and about the centre of stiffness; 0 for a motion that the model lacks
 */
record Storey(double height, double[] mass, double[] stiffness, double ex, double ey) {
  static final int X = 0;
  static final int Y = 1;
  static final int TWIST = 2;
  static final List<String> KEYS =
      List.of("height", "mass", "kx", "ky", "ktheta", "inertia", "ex", "ey");

  /** Reads a storey, which must have the same stiffnesses as the first. */
  static Storey read(Node node, Node first) {
    node.allowOnly(KEYS);
    for (String key : List.of("ky", "ktheta")) {
      if (node.find(key).isPresent() != first.find(key).isPresent()) {
        throw node.error("'" + key + "' must be on every storey or on none");
      }
    }
    boolean twists = node.find("ktheta").isPresent();
    for (String key : List.of("inertia", "ex", "ey")) {
      if (!twists && node.find(key).isPresent()) {
        throw node.get(key)
            .error("has no effect without 'ktheta', the torsional stiffness: give that too");
      }
    }
    double mass = notNegative(node.get("mass"));
    double ky = node.find("ky").map(Storey::stiffness).orElse(0.0);
    double ex = node.find("ex").map(Node::number).orElse(0.0);
    if (ex != 0 && ky == 0) {
      throw node.get("ex").error("couples torsion to y, so it needs 'ky'");
    }
    return new Storey(
        positive(node.get("height"), ""),
        new double[] {mass, mass, twists ? notNegative(node.get("inertia")) : 0},
        new double[] {stiffness(node.get("kx")), ky, twists ? stiffness(node.get("ktheta")) : 0},
        ex,
        node.find("ey").map(Node::number).orElse(0.0));
  }

  /** Returns how far a twist moves the centre of stiffness along a motion: (−ey, ex), and 0. */
  double lever(int motion) {
    return motion == X ? -ey : motion == Y ? ex : 0;
  }

  /** Returns a spring's stretch for a unit drift at the centre of mass. */
  double stretch(int spring, int drift) {
    return spring == drift ? 1 : drift == TWIST ? lever(spring) : 0;
  }

  /** Returns a drift at the centre of mass for a unit stretch: the inverse of {@link #stretch}. */
  double drift(int drift, int spring) {
    return spring == drift ? 1 : spring == TWIST ? -lever(drift) : 0;
  }

  private static double stiffness(Node node) {
    return positive(node, ": without it the stiffness matrix is singular");
  }

  private static double positive(Node node, String reason) {
    if (node.number() <= 0) {
      throw node.error("must be positive, but is " + node.text() + reason);
    }
    return node.number();
  }

  private static double notNegative(Node node) {
    if (node.number() < 0) {
      throw node.error("must not be negative, but is " + node.text());
    }
    return node.number();
  }
}
