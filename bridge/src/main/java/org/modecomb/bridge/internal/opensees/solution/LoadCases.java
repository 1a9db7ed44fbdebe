package org.modecomb.bridge.internal.opensees.solution;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.domain.Inertia;
import org.modecomb.bridge.internal.opensees.domain.Kinematics;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Notes;

/** Solves load cases about the base state, and checks each of them. */
public final class LoadCases {
  /** The shares of the mass along an excited axis from which a mode is major, and not idle. */
  private static final double MAJOR = 0.01;

  private static final double MINOR = 1e-6;

  /** Round-off grows with the square of this ratio to the first frequency. */
  private static final double NEARLY_RIGID = 100;

  private static final int MOST_NEWTON_STEPS = 3;

  /** Whether a load must be applied in both senses. */
  private enum Senses {
    UNDECIDED,
    ONE,
    BOTH
  }

  /** What is known of a case before it is solved. The fields are those of its finding. */
  private record Purpose(String name, LinearityChecks.Weight weight, boolean excused) {}

  private static final Purpose STATIC =
      new Purpose("a static load case", LinearityChecks.Weight.MAJOR, false);

  private final StructureAtRest structure;
  private final Kinematics kinematics;
  private final Inertia inertia;
  private final ModeShapes shapes;
  private final Set<Axis> excited;
  private final LinearityChecks checks;
  private Senses senses = Senses.UNDECIDED;

  public LoadCases(
      StructureAtRest structure,
      Kinematics kinematics,
      Inertia inertia,
      ModeShapes shapes,
      Set<Axis> excited) {
    this.structure = structure;
    this.kinematics = kinematics;
    this.inertia = inertia;
    this.shapes = shapes;
    this.excited = excited;
    checks = new LinearityChecks(structure);
  }

  /** Returns the responses in a mode, which are those to its inertia forces. */
  public LoadCase mode(int mode) {
    double[] shape = shapes.vectors().get(mode);
    double omega = shapes.omega()[mode];
    double[] accelerations = Vectors.times(omega * omega, shape);
    double share =
        excited.stream()
            .filter(axis -> inertia.free(axis) > 0)
            .mapToDouble(
                axis -> Math.pow(Vectors.dot(shape, inertia.load(axis)), 2) / inertia.free(axis))
            .max()
            .orElse(0);
    Purpose purpose =
        new Purpose(
            "mode " + (mode + 1),
            share > MAJOR
                ? LinearityChecks.Weight.MAJOR
                : share > MINOR ? LinearityChecks.Weight.MINOR : LinearityChecks.Weight.IDLE,
            share <= MAJOR && omega > NEARLY_RIGID * shapes.omega()[0]);
    LoadCase solved =
        solve(
            purpose,
            structure.mass().times(accelerations),
            accelerations,
            load -> structure.amplitudes().fraction(shape, omega),
            motion -> Misfit.ofShape(structure, shape, motion));
    return new LoadCase(
        shape, accelerations, solved.loads(), solved.reactions(), solved.elements());
  }

  /** Returns the response to a steady ground acceleration of 1, with the mass on supports. */
  public LoadCase along(Axis axis) {
    boolean used = excited.contains(axis) && inertia.free(axis) > 0;
    double[] translation = structure.nodes().translation(axis);
    return solve(
        new Purpose(
            "the static case along " + axis,
            used ? LinearityChecks.Weight.MAJOR : LinearityChecks.Weight.IDLE,
            !used),
        structure.mass().times(translation),
        translation);
  }

  /** Returns the response to the inertia forces M a of steady accelerations a. */
  public LoadCase accelerated(double[] accelerations) {
    return solve(STATIC, structure.mass().times(accelerations), accelerations);
  }

  /** Returns the response to a force or a moment on each DOF. It may be of any size. */
  public LoadCase loaded(double[] load) {
    return solve(STATIC, load, new double[load.length]);
  }

  /** Returns the base state itself. */
  public LoadCase preload() {
    Reading base = structure.probe().base();
    double[] unknown = new double[structure.nodes().dofCount()];
    Arrays.fill(unknown, Double.NaN);
    return new LoadCase(
        base.displacements(),
        new double[unknown.length],
        unknown,
        kinematics.reactions(base.unbalance()),
        base.elements());
  }

  /** Refuses the model if the cases so far do not show a linear structure, or else notes doubts. */
  public void conclude(Notes notes) {
    checks.conclude(notes);
  }

  private LoadCase solve(Purpose purpose, double[] load, double[] accelerations) {
    return solve(
        purpose,
        load,
        accelerations,
        structure.probe()::gentleFraction,
        motion -> new Misfit(0, () -> "", ""));
  }

  private LoadCase solve(
      Purpose purpose,
      double[] load,
      double[] accelerations,
      ToDoubleFunction<double[]> gentleFraction,
      Function<double[], Misfit> shapeMisfit) {
    // What acts on a support goes straight into its reaction.
    double[] moving = kinematics.onMovingDofs(load);
    double[] direct = Vectors.difference(moving, load, 1);
    if (Vectors.peak(moving) == 0) {
      double[] none = new double[structure.probe().base().elements().length];
      return new LoadCase(moving, accelerations, load, kinematics.reactions(direct), none);
    }
    double fraction = gentleFraction.applyAsDouble(moving);
    double[] gentle = Vectors.times(fraction, moving);
    Function<Reading, Misfit> misfitOf =
        response ->
            Misfit.ofWork(structure, kinematics, response, moving)
                .or(
                    Misfit.ofBalance(
                        structure.amplitudes(), kinematics.reactions(response.unbalance()), moving))
                .or(shapeMisfit.apply(response.displacements()));

    Reading push = structure.probe().change(gentle);
    Reading response = push.times(1 / fraction);
    Misfit misfit = misfitOf.apply(response);
    boolean uneven = false;
    if (senses != Senses.ONE || misfit.share() > LinearityChecks.NEGLIGIBLE) {
      PushAndPull both =
          new PushAndPull(gentle, push, structure.probe().change(Vectors.times(-1, gentle)));
      response = both.mean().times(1 / fraction);
      misfit = misfitOf.apply(response);
      uneven = new Kinks(structure).suspectedIn(both);
      decideSenses(both);
    }
    checks.add(
        new LinearityChecks.Finding(
            purpose.name(), purpose.weight(), purpose.excused(), gentle, misfit, uneven));
    Reading forces =
        misfit.share() > LinearityChecks.NEGLIGIBLE ? rebalanced(moving, fraction) : response;
    double[] reactions = kinematics.reactions(Vectors.plus(forces.unbalance(), 1, direct));
    return new LoadCase(
        response.displacements(), accelerations, load, reactions, forces.elements());
  }

  /**
   * Where the elements are not quite as stiff as their tangent, their forces miss the load. This
   * takes the excess off the load and solves again, which is Newton's method.
   */
  private Reading rebalanced(double[] load, double fraction) {
    // The first cycle of a load leaves a permanent set in concrete or soil, so it is not used.
    Reading best = meanResponse(load, fraction);
    double[] applied = load.clone();
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      Vectors.add(applied, -1, kinematics.onMovingDofs(best.unbalance()));
      Reading next = meanResponse(applied, fraction);
      Vectors.add(next.unbalance(), 1, Vectors.plus(applied, -1, load));
      if (!(imbalance(next) < imbalance(best))) {
        break;
      }
      best = next;
      if (Misfit.ofWork(structure, kinematics, best, load).share() <= LinearityChecks.NEGLIGIBLE) {
        break;
      }
    }
    return best;
  }

  private Reading meanResponse(double[] load, double fraction) {
    return PushAndPull.of(structure.probe(), Vectors.times(fraction, load))
        .mean()
        .times(1 / fraction);
  }

  private double imbalance(Reading response) {
    return structure
        .amplitudes()
        .force(kinematics.onMovingDofs(kinematics.gather(response.unbalance())));
  }

  /** One sense will do if the model is linear in its first case, and when every mass is stirred. */
  private void decideSenses(PushAndPull first) {
    if (senses == Senses.UNDECIDED) {
      LoadProbe probe = structure.probe();
      senses =
          first.isLinear() && PushAndPull.of(probe, probe.stirring()).isLinear()
              ? Senses.ONE
              : Senses.BOTH;
    }
  }
}
