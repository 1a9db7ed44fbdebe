package org.modecomb.engine.internal.analysis;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.modecomb.engine.Support;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.NegativeSquareException;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.SpatialPeak;
import org.modecomb.spi.SupportCombination;
import org.modecomb.spi.SupportCombination.Parts;
import org.modecomb.spi.SupportContext;
import org.modecomb.spi.SupportMotion;
import org.modecomb.spi.SupportRule;

/** The support rule with one modal rule, prepared for each excited direction. */
public final class PreparedSupportRule {
  private static final Parts EMPTY = new Parts(Double.NaN, Double.NaN, Double.NaN);

  private final ChosenRule<SupportRule> choice;
  private final ChosenRule<CombinationRule> modal;
  private final SupportLoading loading;
  private final Map<Component, SupportCombination> combinations = new EnumMap<>(Component.class);

  /** The modal rule for each direction, spectrum and rigid acceleration. */
  private final Map<List<Object>, ModalCombination> modalRules = new ConcurrentHashMap<>();

  /** The rule for each support that moves alone, made when it is first asked for. */
  private final Map<SupportMotion, SupportCombination> alone = new ConcurrentHashMap<>();

  private final Set<String> said = new HashSet<>();
  private final boolean usesStatic;

  PreparedSupportRule(
      ChosenRule<SupportRule> choice,
      ChosenRule<CombinationRule> modal,
      SupportLoading loading,
      Notes notes) {
    this.choice = choice;
    this.modal = modal;
    this.loading = loading;
    for (Component direction : loading.excited()) {
      combinations.put(direction, prepare(direction, loading.motions(direction), notes));
    }
    noteUnusedModalRule(notes);
    boolean holdsMissingMass = modalRules.values().stream().anyMatch(ModalCombination::usesStatic);
    usesStatic = holdsMissingMass || loading.addsMissingMass();
    if (usesStatic
        && !loading.excitations().values().stream()
            .allMatch(SupportLoading.Excitation::hasInertia)) {
      throw new InputException(
          (holdsMissingMass ? "the rule '" + modal.label() + "'" : "--missing-mass")
              + " needs static responses: "
              + loading.staticRemedy());
    }
    if (holdsMissingMass && loading.addsMissingMass()) {
      new PrefixedNotes(modal.info().id(), notes).assume(MissingMass.HELD_ALREADY);
    }
  }

  private void noteUnusedModalRule(Notes notes) {
    boolean shaken =
        loading.excited().stream()
            .flatMap(k -> loading.motions(k).stream())
            .anyMatch(motion -> motion.spectrum().isPresent());
    if (shaken && modalRules.isEmpty()) {
      String reason = "the support rule '" + choice.label() + "' combines the modes itself, so ";
      notes.assume(reason + "the modal rule has no part in the peaks");
      if (loading.addsMissingMass()) {
        notes.warn(reason + "--missing-mass adds nothing");
      }
    }
  }

  private SupportCombination prepare(
      Component direction, List<SupportMotion> motions, Notes receiver) {
    SupportContext.Builder builder =
        SupportContext.builder(
                loading.modes(),
                loading.model().modes().gravity(),
                motions,
                motion -> modalRule(direction, motion, receiver))
            .axis(loading.axis(direction))
            .missingMass(loading.addsMissingMass())
            .spectrumNotes(receiver);
    loading.model().geometry().ifPresent(builder::geometry);
    SupportContext context =
        builder.build(choice.arguments(), new PrefixedNotes(choice.info().id(), receiver));
    return choice.call(() -> choice.rule().prepare(context));
  }

  private ModalCombination modalRule(Component direction, SupportMotion motion, Notes receiver) {
    return modalRules.computeIfAbsent(
        List.of(direction, motion.spectrum(), motion.rigidAcceleration()),
        key -> {
          NoteLog log = new NoteLog();
          ModalContext.Builder builder =
              ModalContext.builder(loading.modes(), modal.arguments(), log)
                  .nestedRules(loading.plan::prepareNested)
                  .spectrum(motion.spectrum().orElseThrow());
          motion.rigidAcceleration().ifPresent(builder::zeroPeriodAcceleration);
          loading.describe(direction, builder);
          ModalCombination rule = PreparedModalRule.prepare(modal, builder.build());
          pass(log, direction, motion, receiver);
          return rule instanceof QuadraticForm ? rule : blamed(rule);
        });
  }

  /** Passes on each of the modal rule's notes once, with the spectrum that it first came from. */
  private synchronized void pass(
      NoteLog log, Component direction, SupportMotion motion, Notes receiver) {
    boolean own =
        loading.motions(direction).stream()
            .anyMatch(given -> given.spectrum().equals(motion.spectrum()));
    Notes named =
        new PrefixedNotes(
            modal.info().id()
                + (own ? " at the support '" + motion.name() + "'" : "")
                + " along "
                + loading.axis(direction),
            receiver);
    log.warnings().stream().filter(said::add).forEach(named::warn);
    log.assumptions().stream().filter(said::add).forEach(named::assume);
  }

  /** Makes a modal rule's faults its own, and not those of the support rule that calls it. */
  private ModalCombination blamed(ModalCombination rule) {
    boolean readsStatic = modal.call(rule::usesStatic);
    return new ModalCombination() {
      @Override
      public double peak(double[] modalPeaks, double staticPeak) {
        double peak = modal.call(() -> rule.peak(modalPeaks, readsStatic ? staticPeak : 0));
        if (!(peak >= 0 && Double.isFinite(peak))) {
          throw modal.failure("it returned " + peak, null);
        }
        return peak;
      }

      @Override
      public boolean usesStatic() {
        return readsStatic;
      }
    };
  }

  public ChosenRule<SupportRule> choice() {
    return choice;
  }

  boolean usesStatic() {
    return usesStatic;
  }

  SupportLoading loading() {
    return loading;
  }

  SupportCombination combination(Component direction) {
    return Objects.requireNonNull(combinations.get(direction));
  }

  /** Asks the rule for a peak, and blames it for one that cannot be. NaN is an empty result. */
  Parts checked(Supplier<Parts> ofRule, Supplier<String> name) {
    try {
      Parts parts = choice.call(ofRule);
      if (!(parts.total() >= 0
          && Double.isFinite(parts.total() + parts.inertial() + parts.anchor()))) {
        throw choice.failure("it returned " + parts + " for response '" + name.get() + "'", null);
      }
      return parts;
    } catch (NegativeSquareException noPeak) {
      return EMPTY;
    }
  }

  /** Returns a response's peak under each support alone, by the support's name. */
  public Map<String, Parts> bySupport(int response, PreparedSpatialRule spatial) {
    double[] column = ResponseBlock.column(loading.responses(), response, false);
    int count = loading.modes().size();
    Map<String, Parts> peaks = new LinkedHashMap<>();
    for (Support support : loading.supports()) {
      Map<Component, Parts> directional = new EnumMap<>(Component.class);
      loading
          .excitations()
          .forEach(
              (direction, excitation) -> {
                List<SupportMotion> motions = excitation.motions();
                for (int k = 0; k < motions.size(); k++) {
                  if (motions.get(k).name().equals(support.name())) {
                    double[] rows =
                        IntStream.concat(
                                IntStream.range(0, count),
                                IntStream.of(count + k, count + motions.size() + k))
                            .mapToDouble(row -> column[excitation.rows()[row]])
                            .toArray();
                    SupportCombination rule =
                        alone.computeIfAbsent(
                            motions.get(k), m -> prepare(direction, List.of(m), new NoteLog()));
                    directional.put(
                        direction,
                        checked(
                            () -> rule.evaluate(rows), () -> loading.responses().name(response)));
                  }
                }
              });
      peaks.put(support.name(), combineDirections(spatial, directional));
    }
    return peaks;
  }

  /** Applies a spatial rule to the total, and to each part by itself. */
  static Parts combineDirections(PreparedSpatialRule spatial, Map<Component, Parts> directional) {
    double[][] squares = new double[3][Component.values().length];
    for (Map.Entry<Component, Parts> entry : directional.entrySet()) {
      Parts parts = entry.getValue();
      if (Double.isNaN(parts.total())) {
        return EMPTY;
      }
      int k = entry.getKey().ordinal();
      squares[0][k] = parts.inertial() * parts.inertial();
      squares[1][k] = parts.anchor() * parts.anchor();
      squares[2][k] = parts.total() * parts.total();
    }
    return new Parts(
        peak(spatial, squares[0]), peak(spatial, squares[1]), peak(spatial, squares[2]));
  }

  private static double peak(PreparedSpatialRule spatial, double[] squares) {
    List<CrossSum> wanted = spatial.combination().sums();
    double[] sums = new double[wanted.size()];
    for (int m = 0; m < sums.length; m++) {
      for (CrossSum.Term term : wanted.get(m).terms()) {
        sums[m] += term.weight() * squares[term.spectrum().ordinal()];
      }
    }
    SpatialPeak peak = spatial.combine(sums);
    return Math.sqrt(peak.square());
  }
}
