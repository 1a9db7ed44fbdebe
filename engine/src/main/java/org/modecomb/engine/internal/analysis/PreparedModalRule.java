package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Component;
import org.modecomb.spi.CompositeForm;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalCombination;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.NegativeSquareException;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.ResponseKind;

/** A modal rule, prepared for each component in use, with the loading that it applies to. */
public final class PreparedModalRule {
  private final @Nullable ChosenRule<CombinationRule> choice;
  private final Loading loading;
  private final Map<Component, ModalCombination> combinations;
  private final List<BaseShearScaling.Scale> scales;
  private final boolean usesStatic;
  private final @Nullable PreparedSupportRule supportRule;
  private final Map<List<Component>, Projection> projections = new ConcurrentHashMap<>();

  private PreparedModalRule(
      @Nullable ChosenRule<CombinationRule> choice,
      Loading loading,
      Map<Component, ModalCombination> combinations,
      List<BaseShearScaling.Scale> scales) {
    this.choice = choice;
    this.loading = loading;
    this.combinations = combinations;
    this.scales = scales;
    this.usesStatic =
        choice != null
            && choice.call(
                () -> combinations.values().stream().anyMatch(ModalCombination::usesStatic));
    this.supportRule = null;
  }

  private PreparedModalRule(ChosenRule<CombinationRule> choice, PreparedSupportRule supportRule) {
    this.choice = choice;
    this.loading = supportRule.loading();
    this.combinations = Map.of();
    this.scales = List.of();
    this.usesStatic = supportRule.usesStatic();
    this.supportRule = supportRule;
  }

  /**
   * Returns a rule that a support rule applies. It has no combination of its own for a component.
   */
  static PreparedModalRule within(
      PreparedSupportRule supportRule, ChosenRule<CombinationRule> choice) {
    return new PreparedModalRule(choice, supportRule);
  }

  /** Prepares a rule for one spectrum, and checks the size of its matrix. */
  static ModalCombination prepare(ChosenRule<CombinationRule> choice, ModalContext context) {
    ModalCombination combination = choice.call(() -> choice.rule().prepare(context));
    ModalCombination matrix =
        combination instanceof CompositeForm composite ? composite.forms().get(0) : combination;
    if (matrix instanceof QuadraticForm form && form.modeCount() != context.modes().size()) {
      throw choice.failure(
          "its matrix is for " + form.modeCount() + " modes, not " + context.modes().size(), null);
    }
    return combination;
  }

  static PreparedModalRule of(ChosenRule<CombinationRule> choice, Loading loading, Notes notes) {
    if (loading.settings.missingMass && !loading.responses().hasStatic()) {
      throw new InputException("--missing-mass needs static responses: " + loading.staticRemedy());
    }
    Map<Component, ModalCombination> combinations = new EnumMap<>(Component.class);
    Set<String> said = new HashSet<>();
    for (Component spectrum : loading.spectraInUse()) {
      NoteLog log = new NoteLog();
      ModalContext.Builder builder =
          ModalContext.builder(loading.modes(), choice.arguments(), log)
              .nestedRules(loading.plan::prepareNested);
      loading.describe(spectrum, builder);
      ModalContext context = builder.build();
      ModalCombination combination = prepare(choice, context);
      combinations.put(
          spectrum,
          loading.settings.missingMass ? MissingMass.addTo(combination, context) : combination);
      Notes own =
          new PrefixedNotes(
              choice.info().id()
                  + (combinations.size() > 1 ? " along " + loading.axis(spectrum) : ""),
              notes);
      log.warnings().stream().filter(said::add).forEach(own::warn);
      log.assumptions().stream().filter(said::add).forEach(own::assume);
    }
    shareEqualForms(loading, combinations);
    PreparedModalRule rule = new PreparedModalRule(choice, loading, combinations, List.of());
    if (rule.usesStatic && !loading.responses().hasStatic()) {
      throw new InputException(
          "the rule '" + choice.label() + "' needs static responses: " + loading.staticRemedy());
    }
    return rule;
  }

  /** Returns the rule for peaks whose modes are already combined. */
  static PreparedModalRule none(Loading loading) {
    Map<Component, ModalCombination> combinations = new EnumMap<>(Component.class);
    loading.excited().forEach(k -> combinations.put(k, (peaks, unused) -> Math.abs(peaks[0])));
    return new PreparedModalRule(null, loading, combinations, List.of());
  }

  /** Where both horizontal components are alike, their cross terms need computing only once. */
  private static void shareEqualForms(
      Loading loading, Map<Component, ModalCombination> combinations) {
    if (loading.secondRepeatsFirst()
        && combinations.get(Component.FIRST) instanceof QuadraticForm first
        && combinations.get(Component.SECOND) instanceof QuadraticForm second
        && IntStream.rangeClosed(0, first.modeCount())
            .allMatch(
                i ->
                    IntStream.rangeClosed(0, i)
                        .allMatch(j -> first.coefficient(i, j) == second.coefficient(i, j)))) {
      combinations.put(Component.SECOND, first);
    }
  }

  /** Returns this rule with the response to each direction multiplied by a factor. */
  PreparedModalRule scaled(List<BaseShearScaling.Scale> byDirection) {
    return new PreparedModalRule(choice, loading, combinations, byDirection);
  }

  /** Returns the user's choice, which a table of directional peaks does not have. */
  public Optional<ChosenRule<CombinationRule>> choice() {
    return Optional.ofNullable(choice);
  }

  /** Returns the support rule that applies this one, where supports move in different ways. */
  public Optional<PreparedSupportRule> supportRule() {
    return Optional.ofNullable(supportRule);
  }

  public String label() {
    return choice == null ? "" : choice.label();
  }

  /** Returns which peak of the history the rule estimates: 1 for the largest. */
  public int order() {
    return choice == null ? 1 : choice.call(() -> choice.rule().peakOrder(choice.arguments()));
  }

  /** A table's columns have no known kind, so the user's choice of rule stands for them. */
  public boolean appliesTo(ResponseKind kind) {
    return choice == null
        || loading instanceof TableLoading
        || choice.call(() -> choice.rule().appliesTo(kind));
  }

  public List<BaseShearScaling.Scale> scales() {
    return scales;
  }

  public Loading loading() {
    return loading;
  }

  public boolean usesStatic() {
    return usesStatic;
  }

  public boolean isQuadratic() {
    return supportRule == null
        && combinations.values().stream().allMatch(QuadraticForm.class::isInstance);
  }

  /** Returns whether the rule is a function of several quadratic forms, for every component. */
  boolean isComposite() {
    return combinations.values().stream().allMatch(CompositeForm.class::isInstance);
  }

  /** Returns those forms for a component in use. */
  CompositeForm composite(Component spectrum) {
    return (CompositeForm) Objects.requireNonNull(combinations.get(spectrum));
  }

  boolean isNeverNegative() {
    return combinations.values().stream()
        .allMatch(c -> c instanceof QuadraticForm form && form.isNeverNegative());
  }

  /** Returns the matrix of a quadratic rule for a component in use. */
  public QuadraticForm form(Component spectrum) {
    return (QuadraticForm) Objects.requireNonNull(combinations.get(spectrum));
  }

  /** Returns the component that stands for this one in cross terms. */
  @SuppressWarnings("ReferenceEquality") // Equal forms were made one object.
  Component canonical(Component spectrum) {
    boolean shared =
        spectrum == Component.SECOND
            && loading.secondRepeatsFirst()
            && combinations.get(Component.SECOND) instanceof QuadraticForm second
            && second == combinations.get(Component.FIRST);
    return shared ? Component.FIRST : spectrum;
  }

  /** Returns what turns a response's rows into modal peaks, for a spectrum along a direction. */
  public Projection projection(Component spectrum, Component direction) {
    return projections.computeIfAbsent(
        List.of(spectrum, direction),
        key -> {
          double factor =
              scales.stream()
                  .filter(scale -> scale.direction() == direction)
                  .mapToDouble(BaseShearScaling.Scale::factor)
                  .findFirst()
                  .orElse(1);
          return new Projection(
              loading.firstRow(direction),
              Arrays.stream(loading.gains(spectrum, direction))
                  .map(gain -> gain * factor)
                  .toArray(),
              usesStatic ? loading.staticRow(direction) : Projection.NO_ROW,
              usesStatic ? factor * loading.staticGain(spectrum) : 0);
        });
  }

  /**
   * Applies a rule that is not quadratic to one direction's modal peaks. NaN is an empty result.
   */
  double peak(Component direction, double[] modalPeaks, double staticPeak, Supplier<String> name) {
    ModalCombination combination = Objects.requireNonNull(combinations.get(direction));
    return checkedPeak(() -> combination.peak(modalPeaks, staticPeak), name);
  }

  /** Asks the rule for a peak, and blames it for one that cannot be. NaN is an empty result. */
  double checkedPeak(Supplier<Double> ofRule, Supplier<String> name) {
    if (choice == null) {
      return ofRule.get();
    }
    double peak;
    try {
      peak = choice.call(ofRule);
    } catch (NegativeSquareException noPeak) {
      return Double.NaN;
    }
    if (!(peak >= 0 && Double.isFinite(peak))) {
      throw choice.failure("it returned " + peak + " for response '" + name.get() + "'", null);
    }
    return peak;
  }
}
