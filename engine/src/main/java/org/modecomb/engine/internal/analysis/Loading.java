package org.modecomb.engine.internal.analysis;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Damping;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.engine.internal.response.SummedResponses;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.CrossSum;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/**
 * How the ground motion acts on a set of responses. It gives the factors, called <i>gains</i>, that
 * turn a response's value in each mode into its signed modal peak: Γ Sa / ω² for a model, and 1 for
 * a table that holds peaks already.
 */
public abstract sealed class Loading permits ModelLoading, SupportLoading, TableLoading {
  private static final double DEFAULT_DAMPING = 0.05;
  private static final double UNUSUAL_DAMPING = 0.3;

  final CheckedAnalysis plan;
  final Settings settings;
  private final ResponseSet responses;
  private final Axis vertical;

  Loading(CheckedAnalysis plan, ResponseSet responses, Axis ownVertical) {
    this.plan = plan;
    this.settings = plan.settings();
    this.responses = SummedResponses.of(responses, settings.sums);
    this.vertical = Objects.requireNonNullElse(settings.vertical, ownVertical);
  }

  /** Returns the modes, with the damping in use. Empty for a table of directional peaks. */
  public abstract List<Mode> modes();

  /** Returns the directions that have a peak of their own. */
  public abstract Set<Component> excited();

  /** Returns each mode's ordinate in g, where it is known. */
  public abstract Optional<double[]> accelerations(Component spectrum);

  /** Returns the model's modes, with their participation. A table has none. */
  public abstract Optional<ModeSet> modeSet();

  /** Returns whether any of the motion acts along a direction. */
  abstract boolean movesAlong(Component direction);

  abstract boolean hasMotion(Component spectrum);

  /** Returns whether the second component's modal peaks along any direction are the first one's. */
  abstract boolean secondRepeatsFirst();

  /** Returns the row of the first mode's response to motion along a direction. */
  abstract int firstRow(Component direction);

  /** Returns what turns each mode's row into its modal peak. */
  abstract double[] gains(Component spectrum, Component direction);

  /** Returns what turns the static row into the response at zero-period acceleration. */
  abstract double staticGain(Component spectrum);

  /** Returns how the user can supply static responses. */
  abstract String staticRemedy();

  abstract void describe(Component spectrum, ModalContext.Builder context);

  /** Prepares each modal rule. */
  List<PreparedModalRule> prepare(Notes notes) {
    return plan.modal().stream().map(choice -> PreparedModalRule.of(choice, this, notes)).toList();
  }

  /** Returns the spectra that the user gave. */
  public Map<Component, Spectrum> givenSpectra() {
    return Collections.unmodifiableMap(settings.spectra);
  }

  public boolean addsMissingMass() {
    return settings.missingMass;
  }

  public ResponseSet responses() {
    return responses;
  }

  public Optional<Spectrum> spectrum(Component component) {
    return settings.spectrum(component);
  }

  public Axis axis(Component direction) {
    return direction.axis(vertical);
  }

  /** Returns the direction along an axis, if it is excited. */
  public Optional<Component> direction(Axis axis) {
    return excited().stream().filter(direction -> axis(direction) == axis).findFirst();
  }

  int staticRow(Component direction) {
    return responses.modalRows() + axis(direction).ordinal();
  }

  /** Returns whether a cross term can differ from zero. */
  boolean acts(CrossSum.Term term) {
    return term.weight() != 0
        && hasMotion(term.spectrum())
        && movesAlong(term.along())
        && movesAlong(term.and());
  }

  /** Returns the components that some rule will need. */
  Set<Component> spectraInUse() {
    Set<Component> used = EnumSet.copyOf(excited());
    plan.spatial().stream()
        .flatMap(PreparedSpatialRule::terms)
        .filter(this::acts)
        .forEach(term -> used.add(term.spectrum()));
    return used;
  }

  /** Warns of what the user gave and a spatial rule does not use, and the reverse. */
  void reportUnused(PreparedSpatialRule rule, Notes notes) {
    String label = rule.choice().label();
    for (Component given : settings.spectra.keySet()) {
      boolean lent = given == Component.FIRST && !settings.spectra.containsKey(Component.SECOND);
      if (rule.terms()
          .filter(this::acts)
          .noneMatch(t -> t.spectrum() == given || (lent && t.spectrum() == Component.SECOND))) {
        notes.warn(
            option(given)
                + " has no part in the peaks by '"
                + label
                + "', with "
                + directionsText()
                + " excited");
      }
    }
    if (rule.needsCrossTerms() && !settings.directions.isEmpty()) {
      rule.terms()
          .filter(t -> hasMotion(t.spectrum()) && !PreparedSpatialRule.isOwnSquare(t))
          .flatMap(t -> Stream.of(t.along(), t.and()))
          .filter(k -> !movesAlong(k))
          .distinct()
          .forEach(
              k ->
                  notes.warn(
                      "'"
                          + label
                          + "' turns the ground motion, but --directions leaves out "
                          + axis(k)
                          + ", so its part along "
                          + axis(k)
                          + " is dropped"));
    }
  }

  public String directionsText() {
    return excited().stream()
        .map(k -> axis(k).toString())
        .sorted()
        .collect(Collectors.joining(", "));
  }

  /** Returns the option that gives a component its spectrum. */
  public static String option(Component spectrum) {
    return switch (spectrum) {
      case FIRST -> "--spectrum";
      case SECOND -> "--spectrum-y";
      case VERTICAL -> "--spectrum-z";
    };
  }

  /** Returns the modes with the user's damping, else their own, else the default. */
  public static List<Mode> damped(
      double[] omega, double @Nullable [] own, @Nullable Damping given, Notes notes) {
    if (Damping.OF_MODEL.equals(given) && own != null) {
      return damped(omega, own, null, notes);
    }
    if (given == null && own == null) {
      notes.assume(
          "damping is " + DEFAULT_DAMPING + " in every mode, the default: --damping changes it");
    } else if (given != null && own != null) {
      notes.assume("--damping replaces the input's own damping");
    }
    Damping damping =
        given != null ? given : own != null ? Damping.perMode(own) : Damping.of(DEFAULT_DAMPING);
    List<Mode> modes = damping.modes(omega);
    double most = modes.stream().mapToDouble(Mode::damping).max().orElse(0);
    if (most > UNUSUAL_DAMPING) {
      notes.warn(
          "damping reaches "
              + Digits.brief(100 * most)
              + " % of critical, which is unusual: it is a ratio, so 0.05 is 5 %");
    }
    return modes;
  }

  /** Returns a model's modes with the damping in use. */
  public static List<Mode> damped(ModeSet modes, @Nullable Damping given, Notes notes) {
    double[] omega = IntStream.range(0, modes.count()).mapToDouble(modes::omega).toArray();
    double[] own =
        modes.damping(0).isPresent()
            ? IntStream.range(0, modes.count())
                .mapToDouble(j -> modes.damping(j).orElseThrow())
                .toArray()
            : null;
    return damped(omega, own, given, notes);
  }
}
