package org.modecomb.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Spectrum;

/**
 * Supported nodes that move as one, with their own spectra and anchor movements. Immutable: each
 * {@code with} returns a copy.
 *
 * <pre>{@code
 * Analysis.builder(notes).supports(List.of(
 *     Support.of("ground", List.of(5)).withSpectrum(ground),
 *     Support.of("floor", List.of(1, 3)).withSpectrum(floor).withDisplacement(Axis.X, 0.004)))
 * }</pre>
 */
public final class Support {
  private final String name;
  private final SortedSet<Integer> nodes;
  private final String group;
  private final Map<Component, Spectrum> spectra = new EnumMap<>(Component.class);
  private final Map<Axis, Double> displacements = new EnumMap<>(Axis.class);

  private Support(String name, SortedSet<Integer> nodes, String group) {
    this.name = name;
    this.nodes = nodes;
    this.group = group;
  }

  /**
   * Returns a support that takes the analysis's spectra, has no anchor movement, and is in a group
   * of its own name.
   *
   * @param nodes their tags
   * @throws InputException if there is no node, or one is named twice
   */
  public static Support of(String name, Collection<Integer> nodes) {
    SortedSet<Integer> distinct = new TreeSet<>();
    for (int node : nodes) {
      if (!distinct.add(node)) {
        throw new InputException(
            "the support '" + name + "' names node " + node + " twice: remove one");
      }
    }
    if (distinct.isEmpty()) {
      throw new InputException(
          "the support '" + name + "' has no nodes: list their tags, as in nodes: [1, 3]");
    }
    return new Support(name, Collections.unmodifiableSortedSet(distinct), name);
  }

  /**
   * Gives the spectrum of the first horizontal component, and of the second if that has no other.
   */
  public Support withSpectrum(Spectrum spectrum) {
    return withSpectrum(Component.FIRST, spectrum);
  }

  /** Gives one component's spectrum. The vertical one takes a code's vertical form. */
  public Support withSpectrum(Component component, Spectrum spectrum) {
    Support copy = withGroup(group);
    copy.spectra.put(component, spectrum);
    return copy;
  }

  /**
   * Gives the anchor movement along an axis.
   *
   * @param peak the signed peak displacement, in the model's unit of length
   * @throws InputException unless it is finite
   */
  public Support withDisplacement(Axis axis, double peak) {
    if (!Double.isFinite(peak)) {
      throw new InputException(
          "the displacement of the support '"
              + name
              + "' along "
              + axis
              + " must be finite, but is "
              + peak);
    }
    Support copy = withGroup(group);
    copy.displacements.put(axis, peak);
    return copy;
  }

  /** Puts the support in a group. The supports of one group move in phase. */
  public Support withGroup(String groupName) {
    Support copy = new Support(name, nodes, groupName);
    copy.spectra.putAll(spectra);
    copy.displacements.putAll(displacements);
    return copy;
  }

  /** Returns the support's name. */
  public String name() {
    return name;
  }

  /** Returns the tags of its nodes, in ascending order. */
  public Set<Integer> nodes() {
    return nodes;
  }

  /** Returns the name of its group. */
  public String group() {
    return group;
  }

  /** Returns the spectra that it was given. */
  public Map<Component, Spectrum> spectra() {
    return Collections.unmodifiableMap(spectra);
  }

  /** Returns the anchor movement along an axis, which is 0 by default. */
  public double displacement(Axis axis) {
    return displacements.getOrDefault(axis, 0.0);
  }
}
