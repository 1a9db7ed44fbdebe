package org.modecomb.assessment;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseInfo;

/** What an {@link Assessor} found: estimates beside exact peaks, and a ranking. Immutable. */
public final class Assessment {
  private final Outputs outputs;
  private final List<Comparison> comparisons;
  private final Ranking ranking;
  private final Optional<ModalCorrelation> correlation;
  private final List<Failure> failures;
  private final List<Mode> modes;
  private final ModeSet modeSet;
  private final Rules rules;

  /**
   * A record that was left out.
   *
   * @param record its name
   * @param reason why it could not be used
   */
  public record Failure(String record, String reason) {}

  Assessment(
      Outputs outputs,
      List<Comparison> comparisons,
      Ranking ranking,
      Optional<ModalCorrelation> correlation,
      List<Failure> failures,
      List<Mode> modes,
      ModeSet modeSet,
      Rules rules) {
    this.outputs = outputs;
    this.comparisons = List.copyOf(comparisons);
    this.ranking = ranking;
    this.correlation = correlation;
    this.failures = List.copyOf(failures);
    this.modes = List.copyOf(modes);
    this.modeSet = modeSet;
    this.rules = rules;
  }

  /** Returns the responses that were assessed. They are read from the model on demand. */
  public List<ResponseInfo> responses() {
    return new AbstractList<>() {
      @Override
      public ResponseInfo get(int i) {
        return outputs.info(Objects.checkIndex(i, size()));
      }

      @Override
      public int size() {
        return outputs.count();
      }
    };
  }

  /** Returns every comparison: by record, and then by spatial rule, angle and modal rule. */
  public List<Comparison> comparisons() {
    return comparisons;
  }

  /** Returns each pair of rules' score on each kind of response: by kind, and the best first. */
  public List<Score> ranking() {
    return ranking.scores();
  }

  /** Says how far the ranking can be trusted, where it has several rules to rank. */
  public Optional<String> rankingCaveat() {
    return ranking.caveat();
  }

  /** Returns the measured correlation of the modes, if it was asked for. */
  public Optional<ModalCorrelation> correlation() {
    return correlation;
  }

  /** Returns the names of the records that were used, in order. */
  public List<String> records() {
    return comparisons.stream().map(Comparison::record).distinct().toList();
  }

  /** Returns the records that were left out. */
  public List<Failure> failures() {
    return failures;
  }

  /** Returns the modes with the damping that was used. */
  public List<Mode> modes() {
    return modes;
  }

  /** Returns the model's own modes, with their participation and mass. */
  public ModeSet modeSet() {
    return modeSet;
  }

  /** Returns the rules that were chosen from, which know each one's citation and JAR. */
  public Rules rules() {
    return rules;
  }
}
