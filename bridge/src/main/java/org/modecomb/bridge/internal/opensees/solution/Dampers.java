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

  private static final double METRES_PER_SECOND = 1e-4;
  private static final double SECONDS = 0.1;

  /** The change in an element's force that counts, as a share of the load's largest force. */
  private static final double NOTICEABLE = 1e-3;

  private Dampers() {}

  /**
   * Runs the experiment, which must be the last, since it replaces the analysis.
   *
   * @param livesOn whether the model goes back to its script, and so must return to its base state
   */
  public static void warn(
      StructureAtRest structure, Kinematics kinematics, boolean livesOn, Notes notes) {
    Elements elements = structure.elements();
    int[] springs =
        Arrays.stream(elements.tags())
            .filter(tag -> SPRING.matcher(elements.type(tag)).find())
            .toArray();
    if (springs.length == 0) {
      return;
    }
    int[] dampers = changingInMotion(structure, kinematics, springs, livesOn);
    if (dampers.length > 0) {
      notes.warn(
          "force depends on velocity in "
              + Words.list("element", dampers)
              + ", as in a damper. The modes leave that out: it adds no damping, and is missing from"
              + " the forces. Allow for it with --damping, and find dampers' forces by a time history");
    }
  }

  private static int[] changingInMotion(
      StructureAtRest structure, Kinematics kinematics, int[] springs, boolean livesOn) {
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
    LoadProbe probe = structure.probe();
    double least = NOTICEABLE * structure.amplitudes().force(probe.stirring());
    probe.change(probe.stirring());

    double[] before = structure.elements().read();
    structure.analysis().beginHolding(SECONDS);
    nodes.write(ops, "setNodeVel", moving, velocities);
    probe.hold();
    double[] change = Vectors.difference(structure.elements().read(), before, 1);

    nodes.write(ops, "setNodeVel", moving, new double[velocities.length]);
    probe.hold();
    if (livesOn) {
      structure.analysis().begin(structure.state().isLoaded());
      structure.analysis().step();
    }
    return Arrays.stream(springs)
        .filter(tag -> structure.elements().peak(tag, change) > least)
        .toArray();
  }
}
