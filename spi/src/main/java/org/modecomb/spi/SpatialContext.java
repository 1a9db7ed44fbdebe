package org.modecomb.spi;

import java.util.Set;

/** All that a spatial rule may know when it is prepared. */
public final class SpatialContext {
  private final Arguments arguments;
  private final Set<Component> ownSpectra;
  private final Notes notes;

  private SpatialContext(Arguments arguments, Set<Component> ownSpectra, Notes notes) {
    this.arguments = arguments;
    this.ownSpectra = Set.copyOf(ownSpectra);
    this.notes = notes;
  }

  /** Makes a context. Hosts and tests do this; a rule receives one. */
  public static SpatialContext of(Arguments arguments, Set<Component> ownSpectra, Notes notes) {
    return new SpatialContext(arguments, ownSpectra, notes);
  }

  /** Returns the checked values of the rule's parameters. */
  public Arguments arguments() {
    return arguments;
  }

  /**
   * Returns whether the user gave this component a spectrum of its own. Without one, the second
   * component has the first one's spectrum, and the vertical component is zero.
   */
  public boolean hasOwnSpectrum(Component component) {
    return ownSpectra.contains(component);
  }

  /** Returns where the rule reports its warnings and assumptions. */
  public Notes notes() {
    return notes;
  }
}
