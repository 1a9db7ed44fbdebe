package org.modecomb.engine;

import org.modecomb.spi.SupportCombination;

/** What one support gives a response if it moves alone, with the other supports held. Immutable. */
public final class SupportShare {
  private final String support;
  private final SupportCombination.Parts alone;
  private final double share;

  SupportShare(String support, SupportCombination.Parts alone, double share) {
    this.support = support;
    this.alone = alone;
    this.share = share;
  }

  /** Returns the support's name. */
  public String support() {
    return support;
  }

  /** Returns the response's peak under this support alone. */
  public double peak() {
    return alone.total();
  }

  /** Returns the inertial part of that peak. */
  public double inertial() {
    return alone.inertial();
  }

  /** Returns the anchor part of that peak. */
  public double anchor() {
    return alone.anchor();
  }

  /**
   * Returns the square of that peak over the sum of all the supports' squares, or 0 if no support
   * moves the response. Where the supports go by SRSS, it is the share of the combined peak's
   * square.
   */
  public double share() {
    return share;
  }
}
