package org.modecomb.design;

import java.util.Arrays;
import java.util.Locale;

/** One value for each response of a group, static value included. Immutable. */
public final class DesignSet {
  /** A kind of set. Later releases may add kinds. */
  public enum Kind {
    /** Each response's own peak, in all 2^M combinations of sign. Safe, and the usual choice. */
    DESIGN,
    /** The values that go with one response's peak. The worst point may lie between such sets. */
    CONCURRENT,
    /** Points around the envelope of two responses, which serve for design only as a whole. */
    ENVELOPE,
    /** The 24 permutations of the 100-40-40 rule, which are never design cases. */
    PERMUTATION;

    /** Returns the name in lower case. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Kind kind;
  private final String name;
  private final double[] values;

  DesignSet(Kind kind, String name, double[] values) {
    this.kind = kind;
    this.name = name;
    this.values = values;
  }

  /** Returns the kind of set. */
  public Kind kind() {
    return kind;
  }

  /** Returns the set's name within its kind, such as "max min". */
  public String name() {
    return name;
  }

  /**
   * Returns the values in the order of {@link DesignCheck#responses()}. NaN stands for an empty
   * result.
   */
  public double[] values() {
    return values.clone();
  }

  @Override
  public String toString() {
    return kind + " " + name + " " + Arrays.toString(values);
  }
}
