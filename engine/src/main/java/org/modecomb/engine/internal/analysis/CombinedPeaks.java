package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.Component;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Progress;
import org.modecomb.spi.ResponseKind;

/** The results of one modal rule with one spatial rule. NaN stands for an empty result. */
public final class CombinedPeaks {
  private static final int MOST_NAMED = 20;

  record Columns(
      ResultColumn peaks,
      @Nullable ResultColumn angles,
      Map<Component, ResultColumn> directional,
      Signs signs,
      Map<Component, CompositeKernels> composites,
      SupportEvaluation.@Nullable PartColumns parts) {}

  private final PreparedModalRule rule;
  private final PreparedSpatialRule spatial;
  private final Outputs outputs;
  private final Coverage coverage;
  private final Columns columns;
  private final @Nullable AccidentalEffects accidental;

  /** The same results before scaling, where displacements are to be left unscaled. */
  private final @Nullable CombinedPeaks unscaled;

  CombinedPeaks(
      PreparedModalRule rule,
      PreparedSpatialRule spatial,
      Outputs outputs,
      Coverage coverage,
      Columns columns) {
    this.rule = rule;
    this.spatial = spatial;
    this.outputs = outputs;
    this.coverage = coverage;
    this.columns = columns;
    this.accidental = null;
    this.unscaled = null;
  }

  private CombinedPeaks(
      CombinedPeaks peaks,
      @Nullable AccidentalEffects accidental,
      @Nullable CombinedPeaks unscaled) {
    this.rule = peaks.rule;
    this.spatial = peaks.spatial;
    this.outputs = peaks.outputs;
    this.coverage = peaks.coverage;
    this.columns = peaks.columns;
    this.accidental = accidental;
    this.unscaled = unscaled;
  }

  CombinedPeaks withAccidental(AccidentalEffects effects) {
    return new CombinedPeaks(this, effects, unscaled);
  }

  CombinedPeaks withUnscaled(CombinedPeaks beforeScaling) {
    return new CombinedPeaks(this, accidental, beforeScaling);
  }

  public Optional<AccidentalEffects> accidental() {
    return Optional.ofNullable(accidental);
  }

  public Optional<CombinedPeaks> unscaled() {
    return Optional.ofNullable(unscaled);
  }

  /** Returns the results that hold an output: these, or those before scaling. */
  public CombinedPeaks holding(int output) {
    return unscaled != null && outputs.kind(output) == ResponseKind.DISPLACEMENT ? unscaled : this;
  }

  /** Returns the part of the peak that is accidental torsion. */
  public double accidentalPart(int output) {
    return accidental == null ? 0 : accidental.combined(output);
  }

  public PreparedModalRule rule() {
    return rule;
  }

  public Outputs outputs() {
    return outputs;
  }

  public PreparedSpatialRule spatial() {
    return spatial;
  }

  /** Returns whether the modal rule is meant for this output. */
  public boolean covers(int output) {
    return coverage.covers(output);
  }

  public double peak(int output) {
    return covers(output) ? columns.peaks().get(output) + accidentalPart(output) : Double.NaN;
  }

  /** Returns the angle of incidence in degrees, where the spatial rule gives one. */
  public double angle(int output) {
    ResultColumn angles = columns.angles();
    return angles == null || Double.isNaN(peak(output)) ? Double.NaN : angles.get(output);
  }

  /** Returns the inertial part of the peak, where supports move in different ways. */
  public double inertial(int output) {
    SupportEvaluation.PartColumns parts = columns.parts();
    return parts == null || !covers(output) ? Double.NaN : parts.inertial().get(output);
  }

  /** Returns the anchor part, likewise. */
  public double anchor(int output) {
    SupportEvaluation.PartColumns parts = columns.parts();
    return parts == null || !covers(output) ? Double.NaN : parts.anchor().get(output);
  }

  /**
   * Returns the peak under one direction's own spectrum alone, where it is excited and was kept.
   */
  public double directional(Component direction, int output) {
    ResultColumn column = columns.directional().get(direction);
    return column == null || !covers(output) ? Double.NaN : column.get(output);
  }

  /** Returns the names of the statistics that the modal rule gives beside each peak. */
  public List<String> statisticNames() {
    return columns.composites().values().stream()
        .flatMap(one -> one.statisticNames().stream())
        .distinct()
        .toList();
  }

  /** Returns those statistics under one direction, where it is excited and they were kept. */
  public Map<String, Double> statistics(Component direction, int output) {
    CompositeKernels composite = columns.composites().get(direction);
    return composite == null || !covers(output)
        ? Map.of()
        : Collections.unmodifiableMap(composite.statistics(output));
  }

  public boolean isSigned() {
    return columns.signs().wanted();
  }

  /** Returns the chosen mode's sign under one direction. */
  public int sign(Component direction, int output) {
    return columns.signs().sign(output, direction);
  }

  /** Returns the sign under the direction that has the largest peak. */
  public int sign(int output) {
    return sign(
        Collections.max(
            columns.directional().keySet(),
            Comparator.comparingDouble(k -> directional(k, output))),
        output);
  }

  /** Returns the same rules' results for other responses of the set. */
  public CombinedPeaks of(Outputs others, Notes notes) {
    Settings settings = rule.loading().settings.copy();
    settings.directionalPeaks = true;
    settings.progress = Progress.NONE;
    return new CombinedPeaks(
        Evaluation.run(rule, List.of(spatial), others, settings, notes).get(0),
        accidental == null ? null : accidental.on(others),
        unscaled == null ? null : unscaled.of(others, notes));
  }

  void reportEmpty(Notes notes) {
    int[] empty =
        IntStream.range(0, outputs.count())
            .filter(i -> covers(i) && Double.isNaN(peak(i)))
            .toArray();
    if (empty.length > 0) {
      String names =
          Arrays.stream(empty)
              .limit(MOST_NAMED)
              .mapToObj(i -> "'" + outputs.name(i) + "'")
              .collect(Collectors.joining(", "));
      notes.warn(
          "the rule '"
              + rule.label()
              + "' gives a negative square, and so an empty result, for "
              + names
              + (empty.length > MOST_NAMED ? " and " + (empty.length - MOST_NAMED) + " more" : "")
              + ": use another rule for them");
    }
  }
}
