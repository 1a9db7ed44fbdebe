package org.modecomb.bridge.internal.opensees.script;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.bridge.internal.opensees.responses.ModelPart;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.files.Digits;
import org.modecomb.spi.ArrayModel;
import org.modecomb.spi.Axis;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModelRequest;

/** Warns where a model does not look as if it were in the unit of length that the user gave. */
public final class LengthUnitCheck implements ModelPart {
  // All in metres. Few structures are taller, longer or smaller, or have such long elements.
  private static final double TALLEST = 1000;
  private static final double LONGEST = 10_000;
  private static final double SMALLEST = 0.3;
  private static final double LONGEST_ELEMENTS = 100;

  /** Wide enough for g = 10 m/s². */
  private static final double SAME_GRAVITY = 0.03;

  private final ModelRequest request;
  private final LengthUnit unit;

  public LengthUnitCheck(ModelRequest request) {
    this.request = request;
    unit = request.requireLengthUnit();
  }

  @Override
  public void describe(SolvedStructure structure, ArrayModel.Builder model) {
    bySize(structure)
        .or(() -> byWeight(structure))
        .ifPresent(
            evidence ->
                request
                    .notes()
                    .warn(
                        "check --length-unit "
                            + unit
                            + ", which sets g and so scales every result: "
                            + evidence));
  }

  /** The coordinates of a 1D model are often nominal, so they say nothing. */
  private Optional<String> bySize(SolvedStructure structure) {
    Nodes nodes = structure.nodes();
    double metre = structure.atRest().amplitudes().metre();
    double size =
        Stream.of(Axis.values()).mapToDouble(axis -> extent(nodes, axis)).max().orElse(0) / metre;
    double height = extent(nodes, structure.vertical()) / metre;
    double spacing =
        Stream.of(Axis.values())
            .mapToDouble(axis -> usualSpacing(nodes, axis) / metre)
            .filter(gap -> gap > 0)
            .min()
            .orElse(0);
    if (nodes.dimensions() == 1 || size == 0) {
      return Optional.empty();
    }
    if (height > TALLEST) {
      return Optional.of("the model would be " + Digits.brief(height) + " m tall");
    }
    if (size > LONGEST || size < SMALLEST) {
      return Optional.of("the model would be " + Digits.brief(size) + " m across");
    }
    return spacing > LONGEST_ELEMENTS
        ? Optional.of("the model's nodes would be " + Digits.brief(spacing) + " m apart")
        : Optional.empty();
  }

  /** Scripts mostly find their masses by dividing the gravity loads by g. */
  private Optional<String> byWeight(SolvedStructure structure) {
    double mass = Stream.of(Axis.values()).mapToDouble(structure.inertia()::total).max().orElse(0);
    double gravity = Math.abs(StateReview.load(structure, structure.vertical())) / mass;
    return Stream.of(LengthUnit.values())
        .filter(other -> other != unit && Math.abs(gravity / other.gravity() - 1) < SAME_GRAVITY)
        .findFirst()
        .map(
            other ->
                "the model's weight divided by its mass is "
                    + Digits.brief(gravity)
                    + ", which is g in "
                    + other);
  }

  static double extent(Nodes nodes, Axis axis) {
    double[] values = coordinates(nodes, axis);
    return values[values.length - 1] - values[0];
  }

  /** Returns the median gap between neighbouring coordinates, or 0 if all are the same. */
  private static double usualSpacing(Nodes nodes, Axis axis) {
    double[] values = coordinates(nodes, axis);
    double[] gaps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .sorted()
            .toArray();
    return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
  }

  private static double[] coordinates(Nodes nodes, Axis axis) {
    return IntStream.range(0, nodes.count())
        .mapToDouble(node -> nodes.coordinate(node, axis.ordinal()) + 0.0)
        .distinct()
        .sorted()
        .toArray();
  }
}
