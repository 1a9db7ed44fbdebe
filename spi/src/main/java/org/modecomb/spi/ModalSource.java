package org.modecomb.spi;

import java.util.Set;

/**
 * Gets a modal model from a file or a solver. A service, found by {@link java.util.ServiceLoader}.
 */
public interface ModalSource {
  /** Returns what the source reads, for messages: ".py or .tcl (OpenSees)". */
  String description();

  /** Returns whether this source is the one for the request, without running anything. */
  boolean accepts(ModelRequest request);

  /** Returns the names of the {@link ModelRequest#option}s that the source reads. */
  default Set<String> options() {
    return Set.of();
  }

  /** Returns whether the source can answer {@link ModelRequest#supports()}. */
  default boolean givesSupports() {
    return false;
  }

  /**
   * Returns the model, which the caller closes. A source only reads: {@link ModeSelection} tells it
   * how many modes, and {@link ModelFinisher} does the rest.
   *
   * @throws InputException if the model is faulty
   * @throws FailureException if the solver fails
   */
  ModalModel open(ModelRequest request);
}
