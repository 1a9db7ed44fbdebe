package org.modecomb.bridge.internal.opensees.domain;

import java.util.Arrays;
import java.util.Set;

/**
 * The order in which an element with two ends lists its {@code localForce}. A type is here only if
 * a test has loaded it in real OpenSees and found its forces where statics puts them.
 */
public final class EndForceOrder {
  /** These give N, Vy, Mz in a plane and N, Vy, Vz, T, My, Mz in space, at end i and then j. */
  private static final Set<String> USUAL =
      Set.of(
          "componentelement",
          "cubicframe",
          "dispbeamcolumn",
          "dispbeamcolumnnl",
          "elasticbeam",
          "elasticforcebeamcolumn",
          "elastictimoshenkobeam",
          "elastomericbearingboucwen2d",
          "elastomericbearingplasticity",
          "flatslidersimple",
          "forcebeamcolumn",
          "forcebeamcolumncbdi",
          "forceframe",
          "mixedbeamcolumn",
          "modelasticbeam",
          "pipe",
          "prismframe",
          "rjwatsoneqs",
          "singlefpsimple",
          "timoshenkobeamcolumn",
          "twonodelink");

  private static final Set<String> TRUSSES = Set.of("truss", "trusssection");

  private static final int[] PLANE = {0, 1, 5};
  private static final int[] SPACE = {0, 1, 2, 3, 4, 5};
  private static final int[] GRADIENT_SPACE = {0, 4, 5, 1, 2, 3};

  private EndForceOrder() {}

  /**
   * Returns the direction of each value at one end, in the element's own axes and numbered as in
   * {@link Nodes}. It is empty where the order is not known.
   *
   * @param type the element's class, in lower case
   * @param count the number of values at both ends together
   */
  public static int[] of(String type, int dimensions, int count) {
    String family = type.replaceFirst("[23]d$", "");
    int[] order = {};
    if (TRUSSES.contains(family) && count > 1) {
      order = new int[count / 2];
      Arrays.fill(order, 1, order.length, Nodes.OTHER);
    } else if (family.equals("gradientinelasticbeamcolumn")) {
      order = dimensions == 2 ? PLANE : GRADIENT_SPACE;
    } else if (USUAL.contains(family) || USUAL.contains(type)) {
      order = dimensions == 2 ? PLANE : SPACE;
    }
    return 2 * order.length == count ? order.clone() : new int[0];
  }

  /** Returns -1 where a type gives a force with the opposite of the usual sign, and else 1. */
  public static int sign(String type, int direction) {
    return direction == 2 && type.equals("gradientinelasticbeamcolumn3d") ? -1 : 1;
  }
}
