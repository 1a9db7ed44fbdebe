package org.modecomb.engine;

import org.modecomb.engine.internal.analysis.ChosenRule;
import org.modecomb.files.Spec;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.RuleInfo;

/** A rule as an analysis applied it. Immutable. */
public final class RuleInUse {
  private final ChosenRule<?> chosen;

  RuleInUse(ChosenRule<?> chosen) {
    this.chosen = chosen;
  }

  /** Returns the name by which results know the rule: its id, and the values that were given. */
  public String label() {
    return chosen.label();
  }

  /** Returns the rule's id, title, citation and parameters. */
  public RuleInfo info() {
    return chosen.info();
  }

  /** Returns the values of its parameters, defaults included. */
  public Arguments arguments() {
    return chosen.arguments();
  }

  /** Returns the path of the JAR, or of the folder of classes, that holds the rule. */
  public String origin() {
    return chosen.origin();
  }

  /** Returns {@code id:key=value,...}, defaults included. */
  @Override
  public String toString() {
    return new Spec(info().id(), arguments().asMap()).toString();
  }
}
