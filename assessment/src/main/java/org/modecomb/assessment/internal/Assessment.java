package org.modecomb.assessment.internal;

import java.util.List;
import java.util.Optional;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.Mode;

/**
 * Rules beside exact time history.
 *
 * @param series by record, then by spatial rule, angle and modal rule
 * @param scores by kind of response, best first
 * @param correlation where it was asked for
 * @param failures the records that could not be used
 * @param modes with the damping that was used
 */
public record Assessment(
    Outputs responses,
    List<Series> series,
    List<Score> scores,
    Optional<Correlation> correlation,
    List<Failure> failures,
    List<Mode> modes) {

  /** A record that was left out, and why. */
  public record Failure(String record, String reason) {}

  /** Returns the names of the records that were used, in order. */
  public List<String> records() {
    return series.stream().map(Series::record).distinct().toList();
  }
}
