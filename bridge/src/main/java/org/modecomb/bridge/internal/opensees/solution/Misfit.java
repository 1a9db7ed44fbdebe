package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.function.Supplier;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Words;

/**
 * How far a load case is from one of the laws of a linear structure.
 *
 * @param share the error, relative to the load or the motion
 * @param what says what is wrong and where, which is worked out only if it is to be shown
 */
record Misfit(double share, Supplier<String> what, String advice) {
  /** A NaN must count as the worst error. */
  Misfit {
    share = Double.isNaN(share) ? Double.POSITIVE_INFINITY : share;
  }

  /** The elements' forces must do the work that the load does. */
  static Misfit ofWork(
      StructureAtRest structure, Kinematics kinematics, Reading change, double[] load) {
    double[] motion = change.displacements();
    double[] unbalance = change.unbalance();
    double work = Vectors.dot(motion, load);
    double share = work == 0 ? 0 : Vectors.dot(motion, unbalance) / work;
    if (Math.abs(share + 1) < 0.1) {
      return new Misfit(
          Math.abs(share),
          () ->
              "the elements take almost none of the load, and "
                  + structure.furthest(motion)
                  + " moves most",
          "Look there for a mechanism or a missing support");
    }
    return new Misfit(
        Math.abs(share),
        () ->
            "the elements' forces differ by "
                + Words.percent(Math.abs(share))
                + " from what their tangent stiffness predicts, most at "
                + worstNode(structure, kinematics.gather(unbalance), motion),
        "Look there for a mechanism, an extreme stiffness, or a material that is not linear under the smallest load");
  }

  private static String worstNode(StructureAtRest structure, double[] unbalance, double[] motion) {
    Nodes nodes = structure.nodes();
    double[] work =
        nodes
            .dofs()
            .mapToDouble(dof -> unbalance[dof] * motion[dof] * structure.amplitudes().unit(dof))
            .toArray();
    int node = nodes.owner(structure.amplitudes().furthest(work));
    Elements elements = structure.elements();
    int[] joined =
        Arrays.stream(elements.tags())
            .filter(tag -> Arrays.stream(elements.nodesOf(tag)).anyMatch(own -> own == node))
            .toArray();
    return "node "
        + nodes.tag(node)
        + (joined.length > 0 ? " of " + Words.list("element", joined) : "");
  }

  /** The reactions must balance the load. */
  static Misfit ofBalance(Amplitudes amplitudes, double[] reactions, double[] load) {
    Nodes nodes = amplitudes.nodes();
    double size = 0;
    double[] sums = new double[3];
    for (int dof = 0; dof < load.length; dof++) {
      size += Math.abs(load[dof]) * amplitudes.unit(dof);
      if (nodes.isTranslation(dof)) {
        sums[nodes.direction(dof)] += load[dof] + reactions[dof];
      }
    }
    double share = size == 0 ? 0 : Vectors.peak(sums) * amplitudes.metre() / size;
    return new Misfit(
        share,
        () -> "the reactions miss the load by " + Words.percent(share),
        "Look for a missing support, an element that is itself tied to the ground, or a constraint of an unusual kind on a support");
  }

  /** A mode's inertia forces must deflect the model into its shape. */
  static Misfit ofShape(StructureAtRest structure, double[] shape, double[] displacements) {
    double[] difference = Vectors.difference(displacements, shape, 1);
    double share = Math.sqrt(Math.abs(structure.mass().energy(difference)));
    return new Misfit(
        share,
        () ->
            "the inertia forces give back the shape only to "
                + Words.percent(share)
                + ", worst at "
                + structure.furthest(difference),
        "Keep fewer modes, and look there for a mechanism or an extreme stiffness");
  }

  /** Returns this misfit, unless another is clearly the larger. */
  Misfit or(Misfit other) {
    return other.share > 1.1 * share ? other : this;
  }

  String describe() {
    return what.get();
  }
}
