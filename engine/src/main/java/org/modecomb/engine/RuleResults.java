package org.modecomb.engine;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modecomb.engine.internal.analysis.CombinedPeaks;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.SupportCombination;

/**
 * The peaks of all responses under one modal rule and one spatial rule. Immutable and thread-safe.
 *
 * <p>This is the cheap way to read many results: a response is given by its index in {@link
 * Results#responses()}, no object is made, and an empty value is NaN.
 */
public final class RuleResults {
  private final CombinedPeaks peaks;
  private final Loading loading;
  private final Map<Axis, Component> directions = new EnumMap<>(Axis.class);
  private final int order;

  RuleResults(CombinedPeaks peaks) {
    this.peaks = peaks;
    this.loading = peaks.rule().loading();
    this.order = peaks.rule().order();
    loading.excited().forEach(direction -> directions.put(loading.axis(direction), direction));
  }

  /** Returns the modal rule's label, or an empty string for a table of directional peaks. */
  public String rule() {
    return peaks.rule().label();
  }

  /** Returns the spatial rule's label. */
  public String spatial() {
    return peaks.spatial().choice().label();
  }

  /** Returns the modal rule. A table of directional peaks needs none. */
  public Optional<RuleInUse> modalRule() {
    return peaks.rule().choice().map(RuleInUse::new);
  }

  /** Returns the spatial rule. */
  public RuleInUse spatialRule() {
    return new RuleInUse(peaks.spatial().choice());
  }

  /** Returns the support rule, where supports move in different ways. */
  public Optional<RuleInUse> supportRule() {
    return peaks.rule().supportRule().map(rule -> new RuleInUse(rule.choice()));
  }

  /** Returns the inertial (primary) part of a response's peak, or NaN without supports. */
  public double inertial(int response) {
    return peaks.inertial(response);
  }

  /** Returns the part that the anchor movements cause (secondary), or NaN without supports. */
  public double anchor(int response) {
    return peaks.anchor(response);
  }

  /**
   * Returns what each support gives a response if it moves alone, or nothing without supports. It
   * reads the model again.
   *
   * @throws InputException for a norm, or a response that the rule is not meant for
   */
  public List<SupportShare> bySupport(int response) {
    requireModalPeaks(response);
    Map<String, SupportCombination.Parts> alone =
        peaks
            .rule()
            .supportRule()
            .map(rule -> rule.bySupport(peaks.outputs().response(response), peaks.spatial()))
            .orElse(Map.of());
    double sum = alone.values().stream().mapToDouble(parts -> parts.total() * parts.total()).sum();
    return alone.entrySet().stream()
        .map(
            e ->
                new SupportShare(
                    e.getKey(),
                    e.getValue(),
                    sum == 0 ? 0 : Math.pow(e.getValue().total(), 2) / sum))
        .toList();
  }

  /** Returns which peak of the history the modal rule estimates: 1 for the largest. */
  public int order() {
    return order;
  }

  /**
   * Returns whether the modal rule is a double sum over the modes, as envelopes need. With supports
   * it never is.
   */
  public boolean isQuadratic() {
    return peaks.rule().isQuadratic();
  }

  /** Returns whether the peaks hold static responses, as they do with missing mass. */
  public boolean usesStatic() {
    return peaks.rule().usesStatic();
  }

  /**
   * Returns a quadratic modal rule's coefficients under an excited axis: for CQC, the modal
   * correlations.
   */
  public Optional<QuadraticForm> form(Axis axis) {
    return loading.direction(axis).filter(direction -> isQuadratic()).map(peaks.rule()::form);
  }

  /** Returns the scaling of each axis that was given a minimum base shear. The peaks include it. */
  public List<BaseShearScale> scaling() {
    return peaks.rule().scales().stream()
        .map(scale -> new BaseShearScale(loading.axis(scale.direction()), scale))
        .toList();
  }

  /** Returns whether the modal rule is meant for a response. If not, all its values are NaN. */
  public boolean covers(int response) {
    return peaks.covers(response);
  }

  /**
   * Returns a response's peak, with any accidental torsion, or NaN where the rule gives a negative
   * square.
   */
  public double peak(int response) {
    return peaks.holding(response).peak(response);
  }

  /** Returns whether the peaks hold accidental torsion. */
  public boolean hasAccidentalTorsion() {
    return peaks.accidental().isPresent();
  }

  /** Returns the part of a response's peak that is accidental torsion, or 0 without that. */
  public double accidental(int response) {
    return covers(response) ? peaks.holding(response).accidentalPart(response) : Double.NaN;
  }

  /**
   * Returns a response's signed value under the accidental torques that go with motion along one
   * axis, taken as positive about the vertical axis. It is 0 where there are none. {@link
   * #peak(int, Axis)} does not hold it, and is under the same spectrum.
   */
  public double accidental(int response, Axis axis) {
    Component direction = directions.get(axis);
    return direction == null
        ? 0
        : peaks
            .holding(response)
            .accidental()
            .map(effects -> effects.ofOwnPeak(direction, response))
            .orElse(0.0);
  }

  /**
   * Returns the results with nothing scaled, where forces are scaled here and displacements are
   * not. A ratio of a drift to a force must take both from those.
   */
  public Optional<RuleResults> beforeScaling() {
    return peaks.unscaled().map(RuleResults::new);
  }

  /**
   * Returns the peak under one axis alone, or NaN unless that axis is excited and such peaks were
   * kept.
   */
  public double peak(int response, Axis axis) {
    Component direction = directions.get(axis);
    return direction == null
        ? Double.NaN
        : peaks.holding(response).directional(direction, response);
  }

  /**
   * Returns the names of the {@link #statistics} that the modal rule gives. Most rules have none.
   */
  public List<String> statisticNames() {
    return peaks.statisticNames();
  }

  /**
   * Returns what else the modal rule knows of a response under one axis alone, by name: for random
   * vibration, its spectral moments and its rate of peaks. It is empty unless that axis is excited
   * and directional peaks were kept.
   */
  public Map<String, Double> statistics(int response, Axis axis) {
    Component direction = directions.get(axis);
    return direction == null ? Map.of() : peaks.holding(response).statistics(direction, response);
  }

  /** Returns the angle of incidence in degrees, or NaN if the spatial rule gives none. */
  public double angle(int response) {
    return peaks.holding(response).angle(response);
  }

  /** Returns whether signs were asked for. */
  public boolean isSigned() {
    return peaks.isSigned();
  }

  /**
   * Returns the peak with the sign of its largest direction, or NaN unless signs were asked for.
   */
  public double signedPeak(int response) {
    return isSigned() ? peaks.holding(response).sign(response) * peak(response) : Double.NaN;
  }

  /** Returns the peak under one axis alone with its sign, or NaN unless signs were asked for. */
  public double signedPeak(int response, Axis axis) {
    Component direction = directions.get(axis);
    return isSigned() && direction != null
        ? peaks.sign(direction, response) * peak(response, axis)
        : Double.NaN;
  }

  /**
   * Returns what makes up a response's peak, without any accidental torsion. It reads the model
   * again.
   *
   * @throws InputException for a norm, a response that the rule is not meant for, or a table of
   *     directional peaks
   */
  public PeakBreakdown breakdown(int response) {
    if (peaks.rule().supportRule().isPresent()) {
      throw new InputException(
          "--explain cannot be used with supports, since a mode has another peak under each of them");
    }
    if (loading.modes().isEmpty()) {
      throw new InputException(
          "--explain needs modal peaks, but the table has one peak for each direction");
    }
    requireModalPeaks(response);
    return new PeakBreakdown(peaks.holding(response), peaks.outputs().response(response));
  }

  /**
   * Returns the values that some responses can take together. It is empty unless the modal rule is
   * quadratic, and for a mix of scaled forces and unscaled displacements. It reads the model again.
   *
   * @throws InputException for a norm, or a response that the rule is not meant for
   */
  public Optional<ResponseEnvelope> envelope(int... responses) {
    Arrays.stream(responses).forEach(this::requireModalPeaks);
    List<CombinedPeaks> holding =
        Arrays.stream(responses).mapToObj(peaks::holding).distinct().toList();
    return isQuadratic() && holding.size() <= 1
        ? Optional.of(new ResponseEnvelope(holding.isEmpty() ? peaks : holding.get(0), responses))
        : Optional.empty();
  }

  private void requireModalPeaks(int response) {
    if (response >= peaks.outputs().linearCount()) {
      throw new InputException(
          "'"
              + peaks.outputs().name(response)
              + "' is a norm of several responses, so it has no signed modal peaks: name one of those responses");
    }
    if (!covers(response)) {
      throw new InputException(
          "the rule '"
              + rule()
              + "' is not meant for '"
              + peaks.outputs().name(response)
              + "': choose another rule");
    }
  }

  Outputs outputs() {
    return peaks.outputs();
  }
}
