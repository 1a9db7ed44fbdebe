package org.modecomb.spi;

import java.util.Collections;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Supported nodes that move together along one axis, apart from the other supports. Immutable. Its
 * static responses are the model's {@link StaticCase}s.
 */
public final class SupportInput {
  private final SortedSet<Integer> nodes;
  private final Axis axis;
  private final double[] participation;

  private SupportInput(Set<Integer> nodes, Axis axis, double[] participation) {
    this.nodes = Collections.unmodifiableSortedSet(new TreeSet<>(nodes));
    this.axis = axis;
    this.participation = participation.clone();
  }

  /**
   * Returns an input.
   *
   * @param nodes the tags of the nodes that move
   * @param participation each mode's factor Γ. Over all the inputs of one axis, these add up to the
   *     factors of uniform motion
   */
  public static SupportInput of(Set<Integer> nodes, Axis axis, double[] participation) {
    return new SupportInput(nodes, axis, participation);
  }

  /** Returns the tags of the nodes that move, in ascending order. */
  public Set<Integer> nodes() {
    return nodes;
  }

  /** Returns the axis along which they move. */
  public Axis axis() {
    return axis;
  }

  int modeCount() {
    return participation.length;
  }

  /** Returns the participation factor Γ of a mode, counted from 0. */
  public double participation(int mode) {
    return participation[mode];
  }
}
