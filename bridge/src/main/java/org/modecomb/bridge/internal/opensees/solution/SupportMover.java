package org.modecomb.bridge.internal.opensees.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.opensees.commands.Call;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Progress;

/**
 * Moves some supports along an axis while the others are held.
 *
 * <p>An {@code sp} on a DOF that is still fixed moves it fully, by half or not at all, depending on
 * the constraint handler. So the fixities along the axis are removed first, and a pattern of {@code
 * sp} commands holds every one of those DOFs in their place. They are put back afterwards.
 */
public final class SupportMover {
  /** The tag of our pattern and its time series, next to that of {@link LoadProbe}. */
  private static final int TAG = 2_046_713_500;

  private static final double METRES = 1e-7;

  private final StructureAtRest structure;
  private final Commands ops;
  private final Nodes nodes;
  private final Kinematics kinematics;
  private final Axis axis;
  private final int[] held;

  /** Where each DOF is held: at 0, unless one of the script's patterns imposes a settlement. */
  private final double[] rest;

  public SupportMover(StructureAtRest structure, Kinematics kinematics, Axis axis) {
    this.structure = structure;
    this.kinematics = kinematics;
    this.axis = axis;
    ops = structure.ops();
    nodes = structure.nodes();
    held = nodes.along(axis).filter(kinematics::isSupport).toArray();
    rest = new double[nodes.dofCount()];
  }

  /**
   * Returns the responses to a movement of 1 of each set of nodes in turn. Their displacements are
   * the pseudo-static shapes ψ.
   */
  public List<LoadCase> move(List<Set<Integer>> tagSets, Progress progress) {
    List<LoadCase> cases = new ArrayList<>();
    structure
        .probe()
        .rebase(
            () -> {
              ops.attempt("timeSeries", "Constant", TAG);
              release();
              try {
                for (Set<Integer> tags : tagSets) {
                  progress.update(
                      "Moving the supports along " + axis, cases.size(), tagSets.size());
                  cases.add(move(tags));
                }
                displace(Set.of(), 0);
              } finally {
                restore();
              }
              structure.analysis().refactor();
              structure.analysis().step();
            });
    return cases;
  }

  /** The difference between a push and a pull cancels the preload, and effects of second order. */
  private LoadCase move(Set<Integer> tags) {
    double size = METRES * structure.amplitudes().metre();
    Reading change = displace(tags, size).minus(displace(tags, -size), 0.5 / size);
    double[] none = new double[nodes.dofCount()];
    return new LoadCase(
        change.displacements(),
        none,
        none,
        kinematics.reactions(change.unbalance()),
        change.elements());
  }

  private Reading displace(Set<Integer> tags, double size) {
    double[] values = rest.clone();
    Arrays.stream(held).filter(dof -> tags.contains(tag(dof))).forEach(dof -> values[dof] += size);
    impose(TAG, held, values);
    try {
      structure.analysis().refactor();
      structure.analysis().step();
      // The first step starts with the whole movement in the elements next to the supports. The
      // second works off any error that this leaves.
      structure.analysis().step();
      return structure.probe().read(true);
    } finally {
      ops.run("remove", "loadPattern", TAG);
    }
  }

  private void impose(int pattern, int[] dofs, double[] values) {
    double[] own = Arrays.stream(dofs).mapToDouble(dof -> values[dof]).toArray();
    ops.block(
        Call.of("pattern", "Plain", pattern, TAG),
        List.of(Call.of("sp", tags(dofs), numbers(dofs), own)));
  }

  private void release() {
    ops.run("remove", "sp", tags(held), numbers(held));
    BitSet stillFixed = Restraints.read(ops, nodes).fixed();
    int[] inPatterns = Arrays.stream(held).filter(stillFixed::get).toArray();
    if (inPatterns.length > 0) {
      double[] now = nodes.read(ops, "nodeDisp");
      Arrays.stream(inPatterns).forEach(dof -> rest[dof] = now[dof]);
      for (int pattern : ops.tags("getPatterns")) {
        ops.attempt("remove", "sp", tags(inPatterns), numbers(inPatterns), pattern);
      }
    }
  }

  private void restore() {
    Arrays.stream(held).filter(dof -> rest[dof] == 0).forEach(structure.state()::fix);
    int[] settled = Arrays.stream(held).filter(dof -> rest[dof] != 0).toArray();
    if (settled.length > 0) {
      int pattern = TAG + 1 + axis.ordinal();
      ops.attempt("remove", "loadPattern", pattern);
      impose(pattern, settled, rest);
    }
  }

  private int tag(int dof) {
    return nodes.tag(nodes.owner(dof));
  }

  private int[] tags(int[] dofs) {
    return IntStream.of(dofs).map(this::tag).toArray();
  }

  private int[] numbers(int[] dofs) {
    return IntStream.of(dofs).map(nodes::number).toArray();
  }
}
