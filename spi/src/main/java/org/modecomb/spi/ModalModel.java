package org.modecomb.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A structure's modes and responses. All methods are thread-safe. Indices count from 0.
 *
 * <p>With r a response's value per unit modal coordinate, its signed peak in mode j under
 * excitation along k is rⱼ Γⱼₖ Sa / ωⱼ². Static values take the same sign: with every mode kept,
 * static = Σ rⱼ Γⱼₖ / ωⱼ².
 */
public interface ModalModel extends AutoCloseable {
  /** Returns the frequencies, participation factors and masses. */
  ModeSet modes();

  /** Returns the number of responses. */
  int responseCount();

  /** Returns a response's name, unique in the model, such as {@code node/12/ux}. */
  String name(int response);

  /** Returns the kind of a response, by which rules tell accelerations from the others. */
  ResponseKind kind(int response);

  /** Returns what engineers call a response, such as "Mz at end i", or else an empty string. */
  default String label(int response) {
    return "";
  }

  /** Returns a response's physical dimension, where the source knows it. */
  default Quantity quantity(int response) {
    return Quantity.UNKNOWN;
  }

  /** Returns where a response is measured, where the source knows it. */
  default Place place(int response) {
    return Place.UNKNOWN;
  }

  /** Returns a response's name, kind, quantity, place and label together. */
  default ResponseInfo response(int response) {
    return new ResponseInfo(
        name(response), kind(response), quantity(response), place(response), label(response));
  }

  /**
   * Reads r for a block of responses.
   *
   * @param into receives response {@code first + i} of mode j at {@code j * count + i}
   */
  void readModal(int first, int count, double[] into);

  /** Returns whether {@link #readStatic} is available. */
  default boolean hasStatic() {
    return false;
  }

  /**
   * Reads the static values of a block of responses under a unit ground acceleration.
   *
   * @param into receives response {@code first + i} along axis k (x, y, z) at {@code k * count + i}
   */
  default void readStatic(int first, int count, double[] into) {
    throw new UnsupportedOperationException("the model has no static responses");
  }

  /** Returns a response's value before the earthquake, under gravity, where the source knows it. */
  default OptionalDouble preload(int response) {
    return OptionalDouble.empty();
  }

  /** Returns the further static load cases that {@link #readCase} gives. */
  default List<StaticCase> staticCases() {
    return List.of();
  }

  /**
   * Reads a block of responses under one static load case.
   *
   * @param staticCase an index in {@link #staticCases()}
   * @param into receives response {@code first + i} at {@code i}; NaN where it is not known
   */
  default void readCase(int staticCase, int first, int count, double[] into) {
    throw new UnsupportedOperationException("the model has no static load cases");
  }

  /** Returns the structure's nodes, elements and supports, where the source knows them. */
  default Optional<Geometry> geometry() {
    return Optional.empty();
  }

  /** Returns a building's levels from the lowest up, or none for any other structure. */
  default List<Level> levels() {
    return List.of();
  }

  /** Returns the supports that can move apart from each other, where they were asked for. */
  default List<SupportInput> supportInputs() {
    return List.of();
  }

  /** Returns the norms of several responses that the model defines, such as von Mises stress. */
  default List<ResponseNorm> norms() {
    return List.of();
  }

  /** Returns the files that the model was read from, so that they are never overwritten. */
  default List<Path> inputs() {
    return List.of();
  }

  /**
   * Returns the warnings that were given while the model was read, for an archive to keep. A source
   * need not implement this: it reports to {@link ModelRequest#notes()}, and {@link ModelFinisher}
   * keeps what it said.
   */
  default List<String> sourceWarnings() {
    return List.of();
  }

  /** Returns the assumptions that were stated while the model was read, likewise. */
  default List<String> sourceAssumptions() {
    return List.of();
  }

  /**
   * Returns files that show results on the model's own geometry, such as a mesh for a viewer.
   *
   * @param peaks gives the peak of a response or a norm by its name, where there is one
   */
  default List<ResultFile> resultFiles(Function<String, OptionalDouble> peaks) {
    return List.of();
  }

  /** Releases files and scratch space. */
  @Override
  default void close() {}
}
