package org.modecomb.bridge.internal.calculix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.files.Digits;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;

/**
 * Participation factors that two independent routes agree on. None can be trusted alone. ccx's
 * printed factors count the hidden freedoms of C3D8I elements and the rotations of rigid bodies as
 * translations. Its reactions miss springs to ground and the stiffness due to preload, and hold a
 * spurious force where a beam is clamped. Our own mass matrix may not be the one that ccx built.
 *
 * @param factors Γ along x, y and z, a row for each mode
 * @param mass the mass that is free to move along each axis, where it is known
 * @param meshAgrees whether the mass integrated over the mesh proved right
 * @param inertia what that mass gives
 */
record CheckedParticipation(
    double[][] factors, Optional<double[]> mass, boolean meshAgrees, MeshInertia inertia) {
  /** Two routes agree when they differ by less than this share of the factors' size. */
  static final double TOLERANCE = 0.01;

  private static final double NORMALISATION_TOLERANCE = 0.02;

  /** One density can be fitted to any one mode, so several must bear it out. */
  private static final int MODES_TO_PROVE_A_DENSITY = 3;

  /** A route to the factors. Those of a route that lacks its data are NaN, and agree with none. */
  private record Route(String name, double[][] factors) {}

  static CheckedParticipation establish(CcxSolution solution, Notes notes) {
    MeshInertia inertia =
        solution
            .structure()
            .map(structure -> MeshInertia.of(solution, structure))
            .orElseGet(() -> withoutDeck(solution));
    Route mesh = new Route("the mass integrated over the mesh", inertia.participation);
    Route reactions = new Route("the support reactions", fromForces(solution, true));
    Route loads = new Route("the inertia forces", fromForces(solution, false));
    Route printed =
        new Route(
            "the factors that ccx printed",
            solution
                .dat()
                .flatMap(dat -> dat.factors(solution.modes()))
                .orElseGet(() -> unknown(solution.modes().size())));
    // Factors far below the root of the mass are round-off.
    double floor =
        TOLERANCE
            * Math.sqrt(Arrays.stream(inertia.freeMass).filter(Double::isFinite).max().orElse(0));
    for (Route witness : List.of(reactions, printed, loads)) {
      if (agree(witness, mesh, floor)) {
        // Under preload the forces are a little off even where they pass.
        Route used = solution.preloaded() && !witness.equals(printed) ? mesh : witness;
        report(used, used.equals(mesh) ? witness.name() : mesh.name(), printed, floor, notes);
        return new CheckedParticipation(
            used.factors(), Optional.of(inertia.freeMass), true, inertia);
      }
    }
    for (Route witness : List.of(reactions, loads)) {
      if (agree(printed, witness, floor)) {
        report(printed, witness.name(), printed, floor, notes);
        return new CheckedParticipation(
            printed.factors(), solution.dat().flatMap(DatFile::mass), false, inertia);
      }
    }
    boolean normalised = inertia.normalisationError() <= NORMALISATION_TOLERANCE;
    if (forcesSuffice(solution) && agree(reactions, loads, floor)) {
      report(reactions, loads.name(), printed, floor, notes);
      return new CheckedParticipation(
          reactions.factors(), Optional.of(inertia.freeMass), normalised, inertia);
    }
    boolean testable =
        solution.structure().isPresent() || solution.modes().size() >= MODES_TO_PROVE_A_DENSITY;
    // No set of modes can hold more than all of the mass.
    boolean possible =
        IntStream.range(0, 3)
            .allMatch(
                k -> effectiveMass(mesh.factors(), k) <= (1 + TOLERANCE) * inertia.freeMass[k]);
    if (testable && possible && normalised) {
      report(mesh, "the modes' unit modal mass", printed, floor, notes);
      return new CheckedParticipation(mesh.factors(), Optional.of(inertia.freeMass), true, inertia);
    }
    throw refusal(solution, List.of(reactions, printed, mesh));
  }

  /** Returns the modes. The free mass is at least theirs, which rounding could otherwise pass. */
  ModeSet modeSet(double[] omega, double gravity) {
    ModeSet modes = ModeSet.of(omega, factors, gravity);
    if (mass.isPresent()) {
      double[] free = mass.get().clone();
      Arrays.setAll(free, k -> free[k] > 0 ? Math.max(free[k], effectiveMass(factors, k)) : 0);
      modes = modes.withMass(free[0], free[1], free[2]);
    }
    return meshAgrees ? inertia.addTo(modes) : modes;
  }

  /**
   * Returns whether ccx's forces may vouch for each other, which a very coarse mesh of C3D8I bricks
   * needs: its hidden motion is recovered only roughly. They are exact where the ground is reached
   * through the supports alone, and there is no preload.
   */
  private static boolean forcesSuffice(CcxSolution solution) {
    return !solution.preloaded()
        && solution
            .structure()
            .filter(known -> !known.hasConstraints() && !known.hasElement("T"))
            .map(known -> known.mesh().elements.values())
            .filter(elements -> elements.stream().noneMatch(DeckMesh.DeckElement::isConnector))
            .filter(
                elements -> elements.stream().anyMatch(DeckMesh.DeckElement::hasIncompatibleModes))
            .isPresent();
  }

  /** Results alone do not say whether bricks are C3D8I, but the reactions can show it. */
  private static MeshInertia withoutDeck(CcxSolution solution) {
    MeshInertia plain = MeshInertia.uniform(solution, false);
    MeshInertia bending = MeshInertia.uniform(solution, true);
    double[][] reactions = fromForces(solution, true);
    return mismatch(reactions, bending.participation, 0)
            < mismatch(reactions, plain.participation, 0)
        ? bending
        : plain;
  }

  /** K φ = ω² M φ at the free nodes, and the supports balance that. */
  private static double[][] fromForces(CcxSolution solution, boolean atSupports) {
    double[][] factors = new double[solution.modes().size()][3];
    for (int j = 0; j < factors.length; j++) {
      ResultFrame mode = solution.modes().get(j);
      double scale = 1 / (mode.omega * mode.omega);
      for (Joints.Joint joint :
          atSupports ? solution.joints().supports() : solution.joints().all()) {
        double[] force =
            IntStream.range(0, 3).mapToDouble(k -> mode.force().sum(joint.nodes(), k)).toArray();
        factors[j] =
            atSupports
                ? Vectors.plus(factors[j], -scale, joint.reaction(mode))
                : Vectors.plus(factors[j], scale, joint.free(force));
      }
    }
    return atSupports && solution.joints().supports().isEmpty() ? unknown(factors.length) : factors;
  }

  private static boolean agree(Route a, Route b, double floor) {
    return mismatch(a.factors(), b.factors(), floor) < TOLERANCE;
  }

  /**
   * Returns the relative difference of two sets of factors. Each mode counts by the larger of its
   * two factors, as it would in the base shear, and by no less than the floor.
   */
  private static double mismatch(double[][] a, double[][] b, double floor) {
    double difference = 0;
    double size = 0;
    for (int j = 0; j < a.length; j++) {
      double weight = Math.max(floor, Math.max(Vectors.length(a[j]), Vectors.length(b[j])));
      difference = Math.hypot(difference, weight * Vectors.distance(a[j], b[j]));
      size = Math.hypot(size, weight * weight);
    }
    return difference / size;
  }

  private static void report(Route used, String check, Route printed, double floor, Notes notes) {
    boolean misprinted = isKnown(printed) && !agree(printed, used, floor);
    notes.assume(
        "participation comes from "
            + used.name()
            + ", checked against "
            + check
            + (misprinted ? ". The factors that ccx printed differ, and are not used" : ""));
  }

  private static InputException refusal(CcxSolution solution, List<Route> routes) {
    String found =
        routes.stream()
            .map(
                route ->
                    route.name()
                        + (isKnown(route)
                            ? " "
                                + IntStream.range(0, 3)
                                    .mapToObj(k -> Digits.brief(effectiveMass(route.factors(), k)))
                                    .toList()
                            : " (not available)"))
            .collect(Collectors.joining("; "));
    return new InputException(
        solution.file()
            + ": the participation factors cannot be confirmed, as no two routes to them agree."
            + " The effective mass along x, y and z is, from "
            + found
            + ". "
            + (solution.finished()
                ? "Give the .inp file as the model, or keep it and the .dat beside results that have U and RF at all nodes, with OUTPUT=3D"
                : solution.structure().filter(known -> known.hasElement("T")).isPresent()
                    ? "ccx makes a brick of each truss, which has spurious bending modes: use SPRINGA elements, or beams"
                    : "A finer mesh or quadratic elements bring them together"));
  }

  private static boolean isKnown(Route route) {
    return Arrays.stream(route.factors())
        .flatMapToDouble(Arrays::stream)
        .allMatch(Double::isFinite);
  }

  private static double effectiveMass(double[][] factors, int axis) {
    return Arrays.stream(factors).mapToDouble(row -> row[axis] * row[axis]).sum();
  }

  private static double[][] unknown(int modes) {
    return IntStream.range(0, modes)
        .mapToObj(j -> new double[] {Double.NaN, Double.NaN, Double.NaN})
        .toArray(double[][]::new);
  }
}
