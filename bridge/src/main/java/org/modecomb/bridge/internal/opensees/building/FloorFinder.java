package org.modecomb.bridge.internal.opensees.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds a building's floors, and the storey under each. Parts at one elevation that are joined only
 * further down, as towers on a podium are, are floors of their own.
 */
final class FloorFinder {
  /** A tier with less than this share of the heaviest one's mass is no floor. */
  private static final double SLIGHT = 0.005;

  /**
   * Without beams or a slab a tier needs this share, or it is only points along columns and walls.
   */
  private static final double HEAVY = 0.25;

  private final Framing framing;
  private final Grid grid;
  private final double heaviest;
  private final boolean hasBeamsOrSlabs;

  FloorFinder(Framing framing) {
    this.framing = framing;
    grid = framing.grid();
    heaviest = tiers().mapToDouble(tier -> framing.massOf(grid.nodesAt(tier))).max().orElse(0);
    hasBeamsOrSlabs = grid.all().anyMatch(node -> framing.sways(node) && isInFloorPlane(node));
  }

  private IntStream tiers() {
    return IntStream.range(0, grid.tierCount());
  }

  private boolean isInFloorPlane(int node) {
    return framing.isOnBeamOrSlab(node) || framing.diaphragms().holds(node);
  }

  /** Returns the storeys under the rigid diaphragms. */
  List<StoreyBounds> byDiaphragms() {
    return storeys(floors(nodes -> framing.diaphragms().among(nodes).length > 0));
  }

  /** Returns the storeys under the elevations that carry mass. */
  List<StoreyBounds> byMass() {
    return storeys(floors(this::carriesFloorMass));
  }

  private boolean carriesFloorMass(int[] nodes) {
    boolean roof = Arrays.stream(nodes).noneMatch(framing::isJoinedUpward);
    boolean spans = Arrays.stream(nodes).anyMatch(this::isInFloorPlane);
    return framing.massOf(nodes) > (spans || roof || !hasBeamsOrSlabs ? SLIGHT : HEAVY) * heaviest;
  }

  /**
   * Returns the elevations above the base that have beams or a slab and weigh as much as a floor,
   * but bound no storey. A tank on the roof is not one.
   */
  double[] heavyElevationsBetween(List<StoreyBounds> storeys) {
    int base = storeys.stream().mapToInt(storey -> grid.tier(storey.lower().any())).min().orElse(0);
    Set<Integer> floors =
        storeys.stream().map(storey -> grid.tier(storey.upper().any())).collect(Collectors.toSet());
    return tiers()
        .filter(tier -> tier > base && !floors.contains(tier))
        .mapToObj(grid::nodesAt)
        .filter(nodes -> framing.massOf(nodes) > HEAVY * heaviest)
        .filter(nodes -> Arrays.stream(nodes).anyMatch(this::isInFloorPlane))
        .mapToDouble(nodes -> grid.elevation(nodes[0]))
        .toArray();
  }

  /** Returns the floors from the lowest up. One that cannot sway, as in a basement, is none. */
  private List<FloorNodes> floors(Predicate<int[]> isFloor) {
    List<FloorNodes> floors = new ArrayList<>();
    for (int tier : tiers().filter(tier -> isFloor.test(grid.nodesAt(tier))).toArray()) {
      Linkage parts = framing.from(tier);
      Arrays.stream(grid.nodesAt(tier))
          .boxed()
          .collect(Collectors.groupingBy(parts::root, LinkedHashMap::new, Collectors.toList()))
          .values()
          .stream()
          .map(part -> part.stream().mapToInt(node -> node).toArray())
          .filter(part -> isFloor.test(part) && !isHeld(part))
          .forEach(part -> floors.add(FloorNodes.of(part)));
    }
    return floors;
  }

  /** Returns whether the ground holds a floor: its diaphragms if it has any, and else all of it. */
  private boolean isHeld(int[] nodes) {
    int[] masters = framing.diaphragms().among(nodes);
    return Arrays.stream(masters.length > 0 ? masters : nodes).noneMatch(framing::sways);
  }

  private List<StoreyBounds> storeys(List<FloorNodes> floors) {
    Map<Integer, Linkage> cuts = new HashMap<>();
    IntFunction<Linkage> from = tier -> cuts.computeIfAbsent(tier, framing::from);
    List<StoreyBounds> storeys = new ArrayList<>();
    for (FloorNodes upper : floors) {
      // A floor with nothing under it, such as a slab on isolators, is itself the base.
      floorUnder(upper, floors, from)
          .or(() -> groundUnder(upper, from.apply(0)))
          .ifPresent(
              lower -> {
                int cut = grid.tier(lower.any()) + 1;
                Linkage parts = from.apply(cut);
                BitSet above = new BitSet();
                grid.all()
                    .filter(
                        node ->
                            grid.tier(node) >= cut && parts.root(node) == parts.root(upper.any()))
                    .forEach(above::set);
                storeys.add(new StoreyBounds(lower, upper, above));
              });
    }
    return storeys;
  }

  private Optional<FloorNodes> floorUnder(
      FloorNodes upper, List<FloorNodes> floors, IntFunction<Linkage> from) {
    for (int i = floors.size() - 1; i >= 0; i--) {
      FloorNodes lower = floors.get(i);
      int tier = grid.tier(lower.any());
      if (tier < grid.tier(upper.any())
          && from.apply(tier).root(lower.any()) == from.apply(tier).root(upper.any())) {
        return Optional.of(lower);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the tier that the lowest floor stands on. That is the highest held diaphragm under it,
   * or else the tier with the most supports, and the highest of several.
   */
  private Optional<FloorNodes> groundUnder(FloorNodes floor, Linkage whole) {
    return IntStream.range(0, grid.tier(floor.any()))
        .mapToObj(
            tier ->
                Arrays.stream(grid.nodesAt(tier))
                    .filter(node -> whole.root(node) == whole.root(floor.any()))
                    .toArray())
        .filter(nodes -> Arrays.stream(nodes).anyMatch(framing::isSupport))
        .max(
            Comparator.comparingLong(this::firmness).thenComparingInt(nodes -> grid.tier(nodes[0])))
        .map(FloorNodes::of);
  }

  private long firmness(int[] nodes) {
    return framing.diaphragms().among(nodes).length > 0
        ? Long.MAX_VALUE
        : Arrays.stream(nodes).filter(framing::isSupport).count();
  }
}
