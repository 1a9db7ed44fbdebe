package org.modecomb.bridge.internal.opensees.responses;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.domain.EndForceOrder;
import org.modecomb.bridge.internal.opensees.domain.Nodes;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Place;
import org.modecomb.spi.Quantity;

/**
 * Says what the values that an element returns are. OpenSees gives bare numbers, and elements that
 * look alike order them differently, so a value of an unknown layout is left without a label.
 */
final class ElementLabels {
  /**
   * What one value is.
   *
   * @param axis the member's own axis that the value acts along or about, where it has one
   * @param position 0 at a member's end i and 1 at its end j, or else NaN
   */
  record Meaning(String label, Quantity quantity, @Nullable Axis axis, double position) {
    Meaning(String label, Quantity quantity) {
      this(label, quantity, null, Double.NaN);
    }

    Place within(Place element) {
      return (axis == null ? element : element.along(axis)).at(position);
    }
  }

  private static final Meaning UNKNOWN = new Meaning("", Quantity.UNKNOWN);

  /** The forces on a section, by direction. */
  private static final List<String> SECTION = List.of("N", "Vy", "Vz", "T", "My", "Mz");

  private static final List<String> SHELL =
      List.of("N11", "N22", "N12", "M11", "M22", "M12", "V13", "V23");
  private static final List<String> PLANE_STRESS = List.of("sxx", "syy", "sxy");
  private static final List<String> SOLID_STRESS =
      List.of("sxx", "syy", "szz", "sxy", "syz", "szx");

  private static final Pattern PLANE = Pattern.compile("quad|tri");
  private static final Pattern SOLID = Pattern.compile("brick|tetra");

  private final Elements elements;
  private final Nodes nodes;
  private final Map<String, List<Meaning>> byType = new HashMap<>();

  ElementLabels(Elements elements, Nodes nodes) {
    this.elements = elements;
    this.nodes = nodes;
  }

  /** Returns the meaning of each of the values that an element gives to a query. */
  List<Meaning> of(int tag, String query, int count) {
    String type = elements.type(tag);
    List<Meaning> known =
        switch (query) {
          case "force", "forces", "globalForce", "globalForces" -> nodalForces(tag);
          default ->
              byType.computeIfAbsent(
                  type + " " + query + " " + count, key -> layout(type, query, count));
        };
    return known.size() == count ? known : Collections.nCopies(count, UNKNOWN);
  }

  private List<Meaning> layout(String type, String query, int count) {
    return switch (query) {
      case "localForce", "localForces" -> localForces(type, count);
      case "stresses", "stress" -> stresses(type, count);
      case "axialForce" -> List.of(new Meaning("N", Quantity.FORCE, Axis.X, Double.NaN));
      case "sectionI" -> pipeSection(type, 0);
      case "sectionJ" -> pipeSection(type, 1);
      default -> List.of();
    };
  }

  private List<Meaning> localForces(String type, int count) {
    if (type.equals("zerolength")) {
      return IntStream.rangeClosed(1, count)
          .mapToObj(spring -> new Meaning("force in spring " + spring, Quantity.UNKNOWN))
          .toList();
    }
    int[] order = EndForceOrder.of(type, nodes.dimensions(), count);
    return Stream.of(0, 1)
        .flatMap(end -> Arrays.stream(order).mapToObj(direction -> endForce(direction, end)))
        .toList();
  }

  private static List<Meaning> pipeSection(String type, int end) {
    return type.endsWith("pipe")
        ? IntStream.range(0, SECTION.size()).mapToObj(d -> endForce(d, end)).toList()
        : List.of();
  }

  private static Meaning endForce(int direction, int end) {
    return direction == Nodes.OTHER
        ? UNKNOWN
        : new Meaning(
            SECTION.get(direction) + (end == 0 ? " at end i" : " at end j"),
            forceOrMoment(direction),
            Axis.values()[direction % 3],
            end);
  }

  /** Forces in global axes follow the DOFs of the element's nodes. */
  private List<Meaning> nodalForces(int tag) {
    return Arrays.stream(elements.nodesOf(tag))
        .flatMap(nodes::dofsOf)
        .map(nodes::direction)
        .mapToObj(d -> d == Nodes.OTHER ? UNKNOWN : new Meaning("", forceOrMoment(d)))
        .toList();
  }

  private static Quantity forceOrMoment(int direction) {
    return direction < 3 ? Quantity.FORCE : Quantity.MOMENT;
  }

  private List<Meaning> stresses(String type, int count) {
    boolean shell = type.contains("shell");
    boolean plane = nodes.dimensions() == 2 && PLANE.matcher(type).find();
    if (!shell && !plane && !SOLID.matcher(type).find()) {
      return List.of();
    }
    List<String> names = shell ? SHELL : plane ? PLANE_STRESS : SOLID_STRESS;
    return IntStream.rangeClosed(1, count / names.size())
        .boxed()
        .flatMap(point -> names.stream().map(name -> stress(name, point)))
        .toList();
  }

  private static Meaning stress(String name, int point) {
    Quantity quantity =
        switch (name.charAt(0)) {
          case 's' -> Quantity.STRESS;
          case 'M' -> Quantity.MOMENT_PER_LENGTH;
          default -> Quantity.FORCE_PER_LENGTH;
        };
    return new Meaning(name + " at point " + point, quantity);
  }
}
