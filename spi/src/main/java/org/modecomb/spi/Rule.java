package org.modecomb.spi;

/**
 * What modal and spatial rules share. A provider has a public constructor with no arguments, keeps
 * no state, and never returns null.
 */
public interface Rule {
  /** Returns the rule's id, citation and parameters, from which help and checks are made. */
  RuleInfo info();
}
