package org.modecomb.spi;

/**
 * What modal and spatial rules share. A provider has a public constructor with no arguments, keeps
 * no state, and never returns null.
 */
public interface Rule {
  RuleInfo info();
}
