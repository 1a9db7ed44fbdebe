package org.modecomb.testkit;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.Spectrum;

/**
 * Runs a modal rule with no engine, for a test against a paper's figures.
 *
 * <pre>{@code
 * ModalTrial.of(new MyRule(), "width=0.1").hertz(0.05, 1.0, 1.1).peak(3, -4)
 * }</pre>
 *
 * <p>A nested rule is replaced by the SRSS of the distinct frequencies.
 */
public final class ModalTrial {
  private final CombinationRule rule;
  private final Arguments arguments;
  private final NoteLog notes = new NoteLog();
  private List<Mode> modes = List.of();
  private @Nullable Spectrum spectrum;
  private double @Nullable [] massShares;
  private double staticPeak;

  private ModalTrial(CombinationRule rule, Arguments arguments) {
    this.rule = rule;
    this.arguments = arguments;
  }

  /** Starts a trial with arguments written as {@code key=value,...}, or an empty text for none. */
  public static ModalTrial of(CombinationRule rule, String arguments) {
    return new ModalTrial(rule, Checks.arguments(rule, arguments));
  }

  /**
   * Returns a design spectrum that ignores damping: 0.4 g at zero period, rising straight from 0.03
   * s to a plateau of 1 g between 0.15 and 0.5 s, then 0.5/T, and 1/T² past 2 s.
   */
  public static Spectrum sampleSpectrum() {
    return new Spectrum() {
      @Override
      public String description() {
        return "the sample spectrum";
      }

      @Override
      public double acceleration(double period, double damping) {
        return period < 0.15
            ? 0.4 + 5 * Math.max(0, period - 0.03)
            : Math.min(1, Math.min(0.5 / period, 1 / (period * period)));
      }
    };
  }

  /** Sets the modes. */
  public ModalTrial modes(List<Mode> values) {
    modes = List.copyOf(values);
    return this;
  }

  /** Sets modes of one damping ratio at these frequencies. */
  public ModalTrial hertz(double damping, double... frequencies) {
    return modes(
        Arrays.stream(frequencies).mapToObj(f -> new Mode(2 * Math.PI * f, damping)).toList());
  }

  /** Sets the spectrum. */
  public ModalTrial spectrum(Spectrum value) {
    spectrum = value;
    return this;
  }

  /** Sets each mode's share of the effective mass. */
  public ModalTrial massShares(double... values) {
    massShares = values.clone();
    return this;
  }

  /** Sets the static response at zero-period acceleration, which is otherwise 0. */
  public ModalTrial staticPeak(double value) {
    staticPeak = value;
    return this;
  }

  /** Prepares the rule, as the engine would. */
  public ModalCombination prepare() {
    ModalContext.Builder context =
        ModalContext.builder(modes, arguments, notes).nestedRules((text, outer) -> distinctSrss());
    if (spectrum != null) {
      context.spectrum(spectrum);
    }
    if (massShares != null) {
      context.massShares(massShares);
    }
    return rule.prepare(context.build());
  }

  /** Prepares the rule and combines these signed peaks, one for each mode. */
  public double peak(double... modalPeaks) {
    ModalCombination prepared = prepare();
    return prepared.peak(modalPeaks, prepared.usesStatic() ? staticPeak : 0);
  }

  /** Returns what the rule has reported so far. */
  public NoteLog notes() {
    return notes;
  }

  private QuadraticForm distinctSrss() {
    return QuadraticForm.symmetric(
            modes.size(), (i, j) -> modes.get(i).omega() == modes.get(j).omega() ? 1 : 0)
        .neverNegative();
  }
}
