package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.matrix.Vectors;
import org.modecomb.bridge.internal.opensees.commands.Commands;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.domain.Restraints;
import org.modecomb.bridge.internal.opensees.domain.Words;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.responses.ResponseFormula;
import org.modecomb.bridge.internal.opensees.solution.LoadCase;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.files.Digits;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.StaticCase;

/**
 * A building's levels, with each storey's drifts and shears, which must be formed in each mode
 * before modes are combined. It also solves the torques that accidental torsion needs.
 */
public final class Storeys implements ModelPart {
  private static final int MOST_LISTED = 12;

  /** Where the levels come from. */
  private enum Origin {
    DIAPHRAGMS,
    MASS,
    LIST,
    NOWHERE
  }

  private final ModelRequest request;
  private final Notes notes;
  private final Grid grid;
  private final Origin origin;
  private final Optional<NamedLevels> named;
  private List<StoreyBounds> storeys = List.of();
  private Optional<FloorFacts> facts = Optional.empty();

  /** Reads the options, so that a mistake in them shows before the modes are sought. */
  public Storeys(ModelRequest request, Commands ops, Nodes nodes, Axis vertical) {
    this.request = request;
    notes = request.notes();
    grid = new Grid(nodes, vertical);
    List<String> items = Words.items(request, ModelRequest.LEVELS);
    origin =
        switch (String.join(",", items).toLowerCase(Locale.ROOT)) {
          case "" -> Origin.DIAPHRAGMS;
          case "auto" -> Origin.MASS;
          case "none" -> Origin.NOWHERE;
          default -> Origin.LIST;
        };
    named = origin == Origin.LIST ? Optional.of(new NamedLevels(items, grid)) : Optional.empty();
    if (origin == Origin.MASS && grid.isFlat()) {
      throw new InputException("levels: all nodes are at one elevation, so name each as node:TAG");
    }
    if (needsTorques()) {
      requireFloorsThatTwist(ops);
    }
  }

  private boolean needsTorques() {
    return request.staticCases().contains(StaticCase.Type.LEVEL_TORQUE);
  }

  private void requireFloorsThatTwist(Commands ops) {
    if (!grid.canTwist()) {
      throw new InputException(
          "--accidental twists the floors, which needs a model in three dimensions: leave it out, and allow for torsion in the frame's share of the load");
    }
    if (origin == Origin.NOWHERE
        || (origin == Origin.DIAPHRAGMS
            && new Diaphragms(grid, Restraints.read(ops, grid.nodes()))
                    .among(grid.all().toArray())
                    .length
                == 0)) {
      throw new InputException(
          "--accidental puts a torque on each level, but "
              + (origin == Origin.NOWHERE
                  ? "--levels is none"
                  : "the model has no rigid diaphragm at right angles to " + grid.upward())
              + ": give --levels auto, or the elevations of the base and the floors");
    }
  }

  @Override
  public List<ResponseFormula> responses(SolvedStructure structure) {
    Diaphragms diaphragms = new Diaphragms(grid, structure.restraints());
    if (origin == Origin.NOWHERE
        || (origin == Origin.DIAPHRAGMS && grid.all().noneMatch(diaphragms::holds))) {
      return List.of();
    }
    Framing framing = new Framing(grid, diaphragms, structure);
    storeys = named.map(levels -> levels.storeys(framing)).orElseGet(() -> find(framing));
    if (storeys.isEmpty()) {
      return List.of();
    }
    facts = Optional.of(new FloorFacts(framing, storeys));
    explain(diaphragms);
    Map<Long, List<Integer>> landings =
        IntStream.concat(
                grid.all().filter(framing::isSupport),
                storeys.stream()
                    .flatMap(storey -> Stream.of(storey.lower(), storey.upper()))
                    .flatMapToInt(floor -> Arrays.stream(floor.nodes())))
            .distinct()
            .boxed()
            .collect(Collectors.groupingBy(grid::line));
    List<ResponseFormula> responses = new ArrayList<>();
    List<ResponseFormula> lines = new ArrayList<>();
    for (int number = 1; number <= storeys.size(); number++) {
      StoreyDrifts drifts = new StoreyDrifts(framing, storeys.get(number - 1), number, landings);
      if (drifts.hasColumnsOfOtherLengths()) {
        notes.assume(
            "some columns of storey "
                + number
                + " do not end on its lower level. 'drift-max' takes their drift ratios over their own"
                + " lengths, while 'drift' and theta take the lower level as if it filled the plan");
      }
      for (Axis axis : grid.horizontal()) {
        responses.add(drifts.atCentre(axis));
        responses.add(shear(number, axis));
        lines.addAll(
            grid.nodes().dimensions() > 1 && !grid.isFlat() ? drifts.onLines(axis) : List.of());
      }
    }
    responses.addAll(lines);
    return responses;
  }

  private List<StoreyBounds> find(Framing framing) {
    FloorFinder finder = new FloorFinder(framing);
    List<StoreyBounds> found = origin == Origin.MASS ? finder.byMass() : finder.byDiaphragms();
    if (found.isEmpty() && origin == Origin.MASS) {
      throw new InputException(
          "levels: no mass that sways lies above a support, with %s vertical: check --vertical, or list the elevations"
              .formatted(grid.upward()));
    }
    double[] missed = finder.heavyElevationsBetween(found);
    if (!found.isEmpty() && missed.length > 0) {
      notes.warn(
          "there is much mass at %s = %s, but no rigid diaphragm and so no level. If that is a floor, give --levels auto or list the elevations"
              .formatted(grid.upward(), listed(Arrays.stream(missed))));
    }
    return found;
  }

  private void explain(Diaphragms diaphragms) {
    if (origin != Origin.LIST) {
      notes.assume(
          "the levels are the %s, at %s = %s, over a base at %s: --levels changes them"
              .formatted(
                  origin == Origin.MASS ? "elevations that carry mass" : "rigid diaphragms",
                  grid.upward(),
                  listed(
                      storeys.stream().mapToDouble(storey -> grid.elevation(storey.upper().any()))),
                  listed(
                      storeys.stream()
                          .mapToDouble(storey -> grid.elevation(storey.lower().any()))
                          .min()
                          .stream())));
    }
    notes.assume(
        "a storey's drift is on the vertical line through its upper level's centre of mass, or the node named;"
            + " its shear is taken just above the lower level");
    if (facts.orElseThrow().branches()) {
      notes.assume(
          "the building has parts that stand apart, so each has storeys of its own: "
              + IntStream.range(0, storeys.size())
                  .mapToObj(
                      s ->
                          (s + 1) + " under node " + grid.nodes().tag(storeys.get(s).upper().any()))
                  .collect(Collectors.joining(", ")));
    }
    int[] divided =
        IntStream.rangeClosed(1, storeys.size())
            .filter(number -> diaphragms.among(storeys.get(number - 1).upper().nodes()).length > 1)
            .toArray();
    if (divided.length > 0 && grid.canTwist()) {
      notes.warn(
          "there are several rigid diaphragms on "
              + Words.list("level", divided)
              + ". 'drift' is their mean, and the shear, theta, torsion-ratio and plan dimensions are those of all together."
              + " 'drift-max' holds for each"
              + (origin == Origin.LIST
                  ? ". Without --levels, towers get storeys of their own"
                  : ""));
    }
  }

  private static String listed(DoubleStream elevations) {
    List<String> all =
        elevations.mapToObj(elevation -> Digits.significant(elevation, 6)).distinct().toList();
    return all.size() <= MOST_LISTED
        ? String.join(", ", all)
        : String.join(", ", all.subList(0, MOST_LISTED - 1))
            + " … "
            + all.get(all.size() - 1)
            + " ("
            + all.size()
            + " in all)";
  }

  /** Sums all that acts above the cut: inertia forces, and the reactions of any supports there. */
  private ResponseFormula shear(int number, Axis axis) {
    int[] dofs =
        storeys.get(number - 1).above().stream()
            .map(node -> grid.translation(node, axis))
            .filter(dof -> dof >= 0)
            .toArray();
    return new ResponseFormula(
        ResponseInfo.of("storey/" + number + "/shear-" + axis, Quantity.FORCE)
            .at(Place.of(Place.Type.STOREY, number).along(axis)),
        load ->
            Arrays.stream(dofs)
                .mapToDouble(dof -> load.loads()[dof] + load.reactions()[dof])
                .sum());
  }

  @Override
  public Map<StaticCase, LoadCase> staticCases(SolvedStructure structure) {
    boolean wanted = needsTorques() || request.isForLaterUse();
    if (!wanted
        || facts.isEmpty()
        || !grid.canTwist()
        || !storeys.stream().allMatch(storey -> grid.spansPlan(storey.upper().nodes()))) {
      return Map.of();
    }
    Map<StaticCase, LoadCase> cases = new HashMap<>();
    for (int number = 1; number <= storeys.size(); number++) {
      LoadCase twisted =
          structure.cases().loaded(facts.get().unitTorque(storeys.get(number - 1).upper()));
      if (Vectors.peak(twisted.displacements()) == 0) {
        // An archive repeats the note to a later run, which may ask for accidental torsion.
        Consumer<String> say = needsTorques() ? notes::warn : notes::assume;
        say.accept(
            "level "
                + number
                + " is fixed against twist, so its accidental torque goes straight into the supports: free it");
      }
      cases.put(new StaticCase(StaticCase.Type.LEVEL_TORQUE, number), twisted);
      request.progress().update("Twisting the levels", number, storeys.size());
    }
    return cases;
  }

  @Override
  public void describe(SolvedStructure structure, ArrayModel.Builder model) {
    facts.ifPresent(floors -> model.levels(floors.levels(structure, notes)));
  }
}
