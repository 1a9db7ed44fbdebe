package org.modecomb.engine.internal.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.engine.RuleSpec;
import org.modecomb.engine.Rules;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.Axis;
import org.modecomb.spi.CancelledException;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Level;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ModelRequest;
import org.modecomb.spi.NoteLog;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.QuadraticForm;
import org.modecomb.spi.QuadraticRule;
import org.modecomb.spi.ResponseNorm;
import org.modecomb.spi.Rule;
import org.modecomb.spi.SpatialContext;
import org.modecomb.spi.SpatialRule;
import org.modecomb.spi.SupportRule;

/** An analysis whose rules and pairings have been checked, before any solver runs. */
public final class CheckedAnalysis {
  private final Rules rules;
  private final Settings settings;
  private final List<ChosenRule<CombinationRule>> modal;
  private final List<PreparedSpatialRule> spatial;
  private final Optional<ChosenRule<SupportRule>> supportRule;
  private final NoteLog spatialNotes = new NoteLog();

  private CheckedAnalysis(Rules rules, Settings settings, Set<Component> ownSpectra) {
    this.rules = rules;
    this.settings = settings.copy();
    this.modal = choose(settings.modalRules, Settings.DEFAULT_MODAL_RULE, rules::modal);
    this.spatial =
        choose(settings.spatialRules, Settings.DEFAULT_SPATIAL_RULE, rules::spatial).stream()
            .map(choice -> prepare(choice, ownSpectra))
            .toList();
    supportRule = chooseSupportRule();
    modal.forEach(this::check);
    BaseShearScaling.check(settings);
  }

  /** Plans the analysis of a model. */
  public static CheckedAnalysis of(Rules rules, Settings settings) {
    if (settings.spectra.isEmpty() && settings.supports.isEmpty()) {
      throw new InputException(
          "no spectrum is given: add one, such as --spectrum ec8:type=1,ground=B,ag=0.3");
    }
    return new CheckedAnalysis(rules, settings, settings.givenComponents());
  }

  /** Combines a table of peaks. */
  public static Outcome combine(Rules rules, Settings settings, ModalPeaks table, Notes notes) {
    Set<Component> own = EnumSet.noneOf(Component.class);
    own.addAll(settings.spectra.keySet());
    if (table.directions().containsKey(Objects.requireNonNullElse(settings.vertical, Axis.Z))) {
      own.add(Component.VERTICAL);
    }
    if (settings.accidentalTorsion != null) {
      throw new InputException(
          "--accidental loads the levels of a model, which a table of peaks does not have: use 'modecomb run' on the model");
    }
    if (!settings.scalesDisplacements) {
      throw new InputException(
          "--unscaled-drifts needs to know which responses are displacements, which a table of peaks does not say:"
              + " take the drifts from a run without --min-base-shear");
    }
    if (!settings.supports.isEmpty()) {
      throw new InputException(
          "'supports' needs a model, since a table of peaks holds one ground motion");
    }
    CheckedAnalysis plan = new CheckedAnalysis(rules, settings, own);
    return plan.run(new TableLoading(table, plan, notes), List.of(), List.of(), notes);
  }

  /**
   * Returns the request with what this analysis needs of the source: the axes to find mass along.
   */
  public ModelRequest adapt(ModelRequest request) {
    return settings.adapt(tiltsHorizontalComponents() ? request.withVerticalExcited() : request);
  }

  /** Analyses a model, which must stay open while the outcome is in use. */
  public Outcome run(ModalModel model, Notes notes) {
    try {
      checkVertical(model, notes);
      Loading loading =
          supportRule.isPresent()
              ? new SupportLoading(model, this, notes)
              : new ModelLoading(model, this, notes);
      return run(loading, model.norms(), model.levels(), notes);
    } catch (RuntimeException e) {
      // An interrupt can make the model's reads fail, which is no fault of the model.
      CancelledException.check();
      throw e;
    }
  }

  /** A model that a program opened itself may have been formed about another vertical axis. */
  private void checkVertical(ModalModel model, Notes notes) {
    Axis own = model.modes().vertical();
    if (settings.vertical == null || settings.vertical == own) {
      return;
    }
    String message =
        "the model was opened with "
            + own
            + " vertical, and its %s for --vertical "
            + settings.vertical
            + ": open it with Analysis.request";
    if (!model.levels().isEmpty()) {
      throw new InputException(message.formatted("levels and storeys do not hold"));
    }
    if (IntStream.range(0, model.responseCount())
        .anyMatch(i -> model.name(i).startsWith("base/m"))) {
      notes.warn(message.formatted("base moments may not hold"));
    }
  }

  private Outcome run(Loading loading, List<ResponseNorm> norms, List<Level> levels, Notes notes) {
    spatialNotes.warnings().forEach(notes::warn);
    spatialNotes.assumptions().forEach(notes::assume);
    spatial.forEach(rule -> loading.reportUnused(rule, notes));
    Outputs outputs = Outputs.select(loading.responses(), norms, settings.select);
    DesignEvaluation evaluation = new DesignEvaluation(loading, levels, outputs, notes);
    List<CombinedPeaks> peaks = new ArrayList<>();
    for (PreparedModalRule rule : loading.prepare(notes)) {
      new Coverage(rule, outputs).report(notes);
      peaks.addAll(evaluation.run(rule, spatial));
    }
    return new Outcome(loading, outputs, peaks);
  }

  public List<ChosenRule<CombinationRule>> modal() {
    return modal;
  }

  public List<PreparedSpatialRule> spatial() {
    return spatial;
  }

  Optional<ChosenRule<SupportRule>> supportRule() {
    return supportRule;
  }

  private Optional<ChosenRule<SupportRule>> chooseSupportRule() {
    if (settings.supports.isEmpty()) {
      if (settings.supportRule != null) {
        throw new InputException(
            "--support-rule needs 'supports' in the job file: see docs/supports.md");
      }
      return Optional.empty();
    }
    SupportChecks.check(settings, spatial);
    RuleSpec spec = Objects.requireNonNullElse(settings.supportRule, Settings.DEFAULT_SUPPORT_RULE);
    List<ChosenRule<SupportRule>> choices = ChosenRule.of(spec, rules::support);
    if (choices.size() > 1) {
      throw new InputException(
          "--support-rule takes one rule, so " + spec + " cannot have a range");
    }
    return Optional.of(choices.get(0));
  }

  Settings settings() {
    return settings;
  }

  boolean tiltsHorizontalComponents() {
    return spatial.stream()
        .flatMap(PreparedSpatialRule::terms)
        .anyMatch(
            term ->
                term.spectrum() != Component.VERTICAL
                    && (term.along() == Component.VERTICAL || term.and() == Component.VERTICAL));
  }

  /** Prepares a rule that another names as a parameter. */
  QuadraticForm prepareNested(String spec, ModalContext context) {
    ChosenRule<CombinationRule> nested = nested(spec);
    return nested.call(
        () -> ((QuadraticRule) nested.rule()).prepare(context.withArguments(nested.arguments())));
  }

  private ChosenRule<CombinationRule> nested(String spec) {
    List<ChosenRule<CombinationRule>> choices = ChosenRule.of(RuleSpec.parse(spec), rules::modal);
    if (choices.size() > 1 || !(choices.get(0).rule() instanceof QuadraticRule)) {
      throw new InputException(
          "'"
              + spec
              + "' cannot serve inside another rule, which takes one quadratic rule: "
              + quadraticRules());
    }
    return choices.get(0);
  }

  private void check(ChosenRule<CombinationRule> choice) {
    for (Parameter parameter : choice.info().parameters()) {
      if (parameter.type() == Parameter.Type.RULE && choice.arguments().has(parameter.name())) {
        check(nested(choice.arguments().text(parameter.name())));
      }
    }
    for (PreparedSpatialRule rule : spatial) {
      if (rule.needsCrossTerms() && !(choice.rule() instanceof QuadraticRule)) {
        throw new InputException(
            "the modal rule '"
                + choice.label()
                + "' cannot be paired with the spatial rule '"
                + rule.choice().label()
                + "', which needs cross terms between directions. Only quadratic rules give them: "
                + quadraticRules());
      }
    }
  }

  private String quadraticRules() {
    return rules.modal().stream()
        .filter(entry -> entry.rule() instanceof QuadraticRule)
        .map(entry -> entry.info().id())
        .collect(Collectors.joining(", "));
  }

  private PreparedSpatialRule prepare(ChosenRule<SpatialRule> choice, Set<Component> ownSpectra) {
    SpatialContext context =
        SpatialContext.of(
            choice.arguments(), ownSpectra, new PrefixedNotes(choice.info().id(), spatialNotes));
    return new PreparedSpatialRule(choice, choice.call(() -> choice.rule().prepare(context)));
  }

  private static <T extends Rule> List<ChosenRule<T>> choose(
      List<RuleSpec> specs, RuleSpec byDefault, Function<String, Rules.Entry<T>> registry) {
    Map<String, ChosenRule<T>> byLabel = new LinkedHashMap<>();
    for (RuleSpec spec : specs.isEmpty() ? List.of(byDefault) : specs) {
      ChosenRule.of(spec, registry).forEach(choice -> byLabel.putIfAbsent(choice.label(), choice));
    }
    return List.copyOf(byLabel.values());
  }
}
