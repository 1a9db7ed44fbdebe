package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.spi.Notes;

/**
 * Warns of dampers, which modes leave out. It finds them by experiment: the model is held in a
 * deflected shape while its nodes have velocities and time passes, and only a damper's force
 * changes.
 */
public final class Dampers {
  /** The elements that take a uniaxial material, which is how OpenSees models a damper. */
  private static final Pattern SPRING = Pattern.compile("zerolength|truss|link|spring|damper");

  private static final double METRES_PER_SECOND = 1e-5;
  private static final double SECONDS = 1;

  /** The change in an element's force that counts, as a share of the load's largest force. */
  private static final double NOTICEABLE = 1e-3;

  private Dampers() {}

  /** Runs the experiment, which must be the last, since it factors the stiffness anew. */
  public static void warn(StructureAtRest structure, Kinematics kinematics, Notes notes) {
    Elements elements = structure.elements();
    int[] springs =
        Arrays.stream(elements.tags())
            .filter(tag -> SPRING.matcher(elements.type(tag)).find())
            .toArray();
    if (springs.length == 0) {
      return;
    }
    double[] load = structure.probe().stirring();
    double[] change = changeInMotion(structure, kinematics, load);
    double least = NOTICEABLE * structure.amplitudes().force(load);
    int[] dampers =
        Arrays.stream(springs).filter(tag -> elements.peak(tag, change) > least).toArray();
    if (dampers.length > 0) {
      notes.warn(
          "force depends on velocity in "
              + Words.list("element", dampers)
              + ", as in a damper. The modes leave that out: it adds no damping, and is missing from"
              + " the forces. Allow for it with --damping, and find dampers' forces by a time history");
    }
  }

  private static double[] changeInMotion(
      StructureAtRest structure, Kinematics kinematics, double[] load) {
    Commands ops = structure.ops();
    Nodes nodes = structure.nodes();
    SplittableRandom random = new SplittableRandom(4);
    int[] moving = nodes.dofs().filter(kinematics::moves).toArray();
    double[] velocities =
        nodes
            .dofs()
            .mapToDouble(
                dof ->
                    random.nextDouble(-1, 1) * METRES_PER_SECOND * structure.amplitudes().unit(dof))
            .toArray();
    double time = ops.run("getTime")[0];
    double[] before = structure.probe().change(load).elements();
    nodes.write(ops, "setNodeVel", moving, velocities);
    structure.analysis().setTimeStep(SECONDS);
    double[] after = structure.probe().change(load).elements();
    nodes.write(ops, "setNodeVel", moving, new double[velocities.length]);
    structure.probe().change(load);
    ops.run("setTime", time);
    return Vectors.difference(after, before, 1);
  }
}
