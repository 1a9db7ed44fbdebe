package org.modecomb.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.Axis;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.Mode;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.SupportCombination;
import org.modecomb.spi.SupportContext;
import org.modecomb.spi.SupportInput;
import org.modecomb.spi.SupportMotion;
import org.modecomb.spi.SupportRule;

/**
 * Runs a support rule with no engine. Here g is 1, so a modal peak is r Γ Sa / ω². Support k,
 * counted from 1, is named "k" and holds node k.
 */
public final class SupportTrial {
  private record Flat(double sa) implements Spectrum {
    @Override
    public String description() {
      return "flat, at " + sa;
    }

    @Override
    public double acceleration(double period, double damping) {
      return sa;
    }
  }

  private final SupportRule rule;
  private final Arguments arguments;
  private final List<Mode> modes;
  private final List<SupportMotion> supports = new ArrayList<>();
  private final NoteLog notes = new NoteLog();
  private ModalCombination modalRule;
  private boolean missingMass;

  private SupportTrial(SupportRule rule, Arguments arguments, List<Mode> modes) {
    this.rule = rule;
    this.arguments = arguments;
    this.modes = modes;
    modalRule = QuadraticForm.symmetric(modes.size(), (i, j) -> i == j ? 1 : 0).neverNegative();
  }

  /**
   * Starts a trial whose modes have 5 % damping, and are combined by SRSS.
   *
   * @param arguments written as {@code key=value,...}, or an empty text for none
   * @param omega each mode's circular frequency
   */
  public static SupportTrial of(SupportRule rule, String arguments, double... omega) {
    return new SupportTrial(
        rule,
        Checks.arguments(rule, arguments),
        Arrays.stream(omega).mapToObj(w -> new Mode(w, 0.05)).toList());
  }

  /**
   * Adds a support under a flat spectrum.
   *
   * @param participation its factor Γ in each mode
   */
  public SupportTrial support(
      String group, double sa, double displacement, double... participation) {
    return support(group, new Flat(sa), displacement, participation);
  }

  /** Adds a support under any spectrum. */
  public SupportTrial support(
      String group, Spectrum spectrum, double displacement, double... participation) {
    int number = supports.size() + 1;
    SupportInput input = SupportInput.of(Set.of(number), Axis.X, participation);
    supports.add(
        SupportMotion.of(Integer.toString(number), group, input, displacement)
            .withSpectrum(spectrum));
    return this;
  }

  /** Combines the modes by another rule, which serves every spectrum. */
  public SupportTrial modalRule(ModalCombination prepared) {
    modalRule = prepared;
    return this;
  }

  /** Asks for missing mass. */
  public SupportTrial missingMass() {
    missingMass = true;
    return this;
  }

  /** Prepares the rule, as the engine would. */
  public SupportCombination prepare() {
    ModalCombination modal = modalRule;
    return rule.prepare(
        SupportContext.builder(modes, 1, supports, support -> modal)
            .missingMass(missingMass)
            .build(arguments, notes));
  }

  /**
   * Combines a response.
   *
   * @param modal its value r in each mode
   * @param inertia its value b under each support's inertia
   * @param movement its value a when each support moves by 1
   */
  public SupportCombination.Parts combine(double[] modal, double[] inertia, double[] movement) {
    return prepare().evaluate(rows(modal, inertia, movement));
  }

  /** Returns what the rule has reported so far. */
  public NoteLog notes() {
    return notes;
  }

  static double[] rows(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }
}
