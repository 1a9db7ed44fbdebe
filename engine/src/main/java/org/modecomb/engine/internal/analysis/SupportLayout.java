package org.modecomb.engine.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.Support;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.SupportInput;

/**
 * Matches the user's supports to the model's {@link SupportInput}s. A support may take in several
 * inputs, as when an archive holds one for each node, but it cannot take a part of one.
 */
final class SupportLayout {
  private static final int MOST_NAMED = 12;

  private final ModalModel model;
  private final List<SupportInput> inputs;
  private final List<Support> supports;

  SupportLayout(ModalModel model, List<Support> supports) {
    this.model = model;
    this.inputs = model.supportInputs();
    this.supports = supports;
    if (inputs.isEmpty()) {
      throw new InputException(
          "the model does not hold the responses to each support's motion, which 'supports' needs."
              + " Give the OpenSees or matrices model itself, or an archive that 'modecomb modes JOB --save' made from a job with supports");
    }
    Set<Integer> supported = new TreeSet<>();
    inputs.forEach(input -> supported.addAll(input.nodes()));
    model.geometry().ifPresent(geometry -> supported.addAll(geometry.supports()));
    supports.forEach(support -> check(support, supported));
  }

  private void check(Support support, Set<Integer> supported) {
    for (int node : support.nodes()) {
      if (!supported.contains(node)) {
        boolean absent =
            model.geometry().filter(geometry -> geometry.node(node).isEmpty()).isPresent();
        throw new InputException(
            "the support '%s' names node %d, which is %s. The model is supported at %s"
                .formatted(
                    support.name(),
                    node,
                    absent ? "not in the model" : "not supported",
                    describe(supported)));
      }
    }
    for (Axis axis : Axis.values()) {
      if (support.displacement(axis) != 0 && Collections.disjoint(support.nodes(), held(axis))) {
        throw new InputException(
            "the support '%s' has a displacement along %s, but the model does not hold %s along %s: remove the displacement, or restrain that axis"
                .formatted(support.name(), axis, describe(support.nodes()), axis));
      }
    }
  }

  private Set<Integer> held(Axis axis) {
    return inputs.stream()
        .filter(input -> input.axis() == axis)
        .flatMap(input -> input.nodes().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns whether any node is held along an axis. */
  boolean holds(Axis axis) {
    return !held(axis).isEmpty();
  }

  /** Returns the nodes that are held along an axis, and are in no support. */
  Set<Integer> leftOut(Axis axis) {
    Set<Integer> rest = held(axis);
    supports.forEach(support -> rest.removeAll(support.nodes()));
    return rest;
  }

  /** Returns the indices of the inputs that make up a support along an axis. There may be none. */
  int[] inputsOf(Support support, Axis axis) {
    List<Integer> own = new ArrayList<>();
    for (int k = 0; k < inputs.size(); k++) {
      Set<Integer> nodes = inputs.get(k).nodes();
      if (inputs.get(k).axis() == axis && !Collections.disjoint(nodes, support.nodes())) {
        if (!support.nodes().containsAll(nodes)) {
          throw new InputException(
              "the support '%s' has only some of %s, which move as one along %s: either constraints tie them, or an archive was saved with them in one support. Put them in one support, or save the archive again from this job"
                  .formatted(support.name(), describe(nodes), axis));
        }
        own.add(k);
      }
    }
    return own.stream().mapToInt(k -> k).toArray();
  }

  /** Returns some inputs of one axis as one. */
  SupportInput joined(int[] indices) {
    List<SupportInput> parts = IntStream.of(indices).mapToObj(inputs::get).toList();
    return SupportInput.of(
        parts.stream().flatMap(part -> part.nodes().stream()).collect(Collectors.toSet()),
        parts.get(0).axis(),
        IntStream.range(0, model.modes().count())
            .mapToDouble(j -> parts.stream().mapToDouble(part -> part.participation(j)).sum())
            .toArray());
  }

  /** Names nodes for a message, such as "nodes 1, 3". */
  static String describe(Collection<Integer> nodes) {
    Stream<String> first = nodes.stream().limit(MOST_NAMED).map(String::valueOf);
    return (nodes.size() == 1 ? "node " : "nodes ")
        + first.collect(Collectors.joining(", "))
        + (nodes.size() > MOST_NAMED ? " and " + (nodes.size() - MOST_NAMED) + " more" : "");
  }
}
