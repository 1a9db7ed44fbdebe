package org.modecomb.engine.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.modecomb.engine.Support;
import org.modecomb.engine.internal.response.ModelResponses;
import org.modecomb.engine.internal.response.ResponseSet;
import org.modecomb.engine.internal.response.SupportResponses;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;
import org.modecomb.spi.StaticCase;
import org.modecomb.spi.SupportMotion;

/**
 * A model whose supports move in different ways. A direction then has no one spectrum and no one
 * set of gains: {@link PreparedSupportRule} forms the peaks from each support's own.
 */
public final class SupportLoading extends Loading {
  /**
   * The supports that move along one direction.
   *
   * @param rows where a block holds the rows that a support rule works on: those of the modes, of
   *     each support's inertia, and of each support's movement
   * @param hasInertia whether the model gives the inertia's rows, which are otherwise 0
   */
  record Excitation(List<SupportMotion> motions, int[] rows, boolean hasInertia) {}

  private final ModalModel model;
  private final List<Mode> modes;
  private final SupportLayout layout;
  private final Map<Component, Excitation> excitations = new EnumMap<>(Component.class);
  private final List<int[]> furtherRows = new ArrayList<>();
  private final ResponseSet withSupportRows;

  SupportLoading(ModalModel model, CheckedAnalysis plan, Notes notes) {
    super(plan, new ModelResponses(model), model.modes().vertical());
    this.model = model;
    layout = new SupportLayout(model, settings.supports);
    modes = damped(model.modes(), settings.damping, notes);
    for (Component direction : Component.values()) {
      if (isExcited(direction, notes)) {
        excitations.put(direction, excite(direction, notes));
      }
    }
    if (excitations.isEmpty()) {
      throw new InputException(
          "the model has no mass along any axis that a spectrum acts on. Its vertical axis is taken as "
              + axis(Component.VERTICAL)
              + ": check its masses, and --vertical");
    }
    withSupportRows = new SupportResponses(super.responses(), List.copyOf(furtherRows));
    excitations.values().stream()
        .flatMap(excitation -> excitation.motions().stream())
        .flatMap(motion -> motion.spectrum().stream())
        .distinct()
        .forEach(spectrum -> ModelLoading.checkedOrdinates(spectrum, modes, notes));
    noteMeaning(notes);
  }

  private boolean isExcited(Component direction, Notes notes) {
    Axis axis = axis(direction);
    boolean displaced = settings.supports.stream().anyMatch(s -> s.displacement(axis) != 0);
    boolean shaken =
        settings.supports.stream().anyMatch(s -> settings.spectrum(s, direction).isPresent());
    boolean loaded =
        layout.holds(axis) && Participation.isLoaded(model.modes(), super.responses(), axis);
    if (settings.directions.isEmpty()) {
      // A plane model in space is held across its plane at every node, and nobody lists those.
      boolean meant = model.modes().carriesMass(axis) || layout.leftOut(axis).isEmpty();
      return displaced || (shaken && loaded && meant);
    }
    if (!settings.directions.contains(axis)) {
      if (displaced) {
        notes.warn(
            "--directions leaves out "
                + axis
                + ", so the supports' displacements along it have no part in the peaks");
      }
      return false;
    }
    if (!displaced && !(shaken && loaded)) {
      throw new InputException(
          "--directions names "
              + axis
              + (loaded
                  ? ", along which no support has a spectrum: give " + option(direction)
                  : ", but the model has no mass along " + axis + ": leave it out"));
    }
    return true;
  }

  private Excitation excite(Component direction, Notes notes) {
    Axis axis = axis(direction);
    Set<Integer> leftOut = layout.leftOut(axis);
    if (!leftOut.isEmpty()) {
      throw new InputException(
          "the model is supported along %s at %s, which 'supports' leaves out: every supported node must be in one support"
              .formatted(axis, SupportLayout.describe(leftOut)));
    }
    List<SupportMotion> motions = new ArrayList<>();
    List<int[]> inertia = new ArrayList<>();
    List<int[]> movement = new ArrayList<>();
    for (Support support : settings.supports) {
      int[] inputs = layout.inputsOf(support, axis);
      if (inputs.length > 0) {
        SupportMotion motion =
            SupportMotion.of(
                support.name(), support.group(), layout.joined(inputs), support.displacement(axis));
        motions.add(settings.spectrum(support, direction).map(motion::withSpectrum).orElse(motion));
        inertia.add(cases(StaticCase.Type.SUPPORT_INERTIA, inputs));
        movement.add(motion.displacement() == 0 ? new int[0] : movementCases(support, inputs));
        noteSpectrum(support, direction, notes);
      }
    }
    if (model.modes().carriesMass(axis)
        && motions.stream().anyMatch(motion -> motion.spectrum().isPresent())) {
      Participation.check(model.modes(), axis, notes);
    }
    int first = modes.size() + furtherRows.size();
    furtherRows.addAll(inertia);
    furtherRows.addAll(movement);
    return new Excitation(
        List.copyOf(motions),
        IntStream.concat(
                IntStream.range(0, modes.size()),
                IntStream.range(first, first + 2 * motions.size()))
            .toArray(),
        inertia.stream().allMatch(cases -> cases.length > 0));
  }

  /** Returns the indices of the inputs' static cases, or none if the model lacks any of them. */
  private int[] cases(StaticCase.Type type, int[] inputs) {
    List<StaticCase> all = model.staticCases();
    int[] found =
        IntStream.of(inputs).map(input -> all.indexOf(new StaticCase(type, input))).toArray();
    return IntStream.of(found).allMatch(index -> index >= 0) ? found : new int[0];
  }

  private int[] movementCases(Support support, int[] inputs) {
    int[] cases = cases(StaticCase.Type.SUPPORT_MOVEMENT, inputs);
    if (cases.length == 0) {
      throw new InputException(
          "the support '"
              + support.name()
              + "' has a displacement, but the model lacks the static cases 'support-movement' for it");
    }
    return cases;
  }

  /** Says where a support's spectrum along a direction may not be the one that the user meant. */
  private void noteSpectrum(Support support, Component direction, Notes notes) {
    String along = " along " + axis(direction);
    String key = option(direction).substring(2);
    if (settings.spectrum(support, direction).isEmpty()) {
      if (settings.supports.stream()
          .anyMatch(other -> settings.spectrum(other, direction).isPresent())) {
        notes.warn(
            "the support '%s' has no '%s', so it is not shaken%s as the others are"
                .formatted(support.name(), key, along));
      }
    } else if (!support.spectra().isEmpty()
        && !support.spectra().containsKey(direction)
        && settings.spectra.containsKey(direction)) {
      notes.assume(
          "the support '%s' has no '%s' of its own, so it takes %s%s"
              .formatted(support.name(), key, option(direction), along));
    }
  }

  private void noteMeaning(Notes notes) {
    Set<Integer> unnamed = new TreeSet<>();
    Stream.of(Axis.values()).forEach(axis -> unnamed.addAll(layout.leftOut(axis)));
    if (!unnamed.isEmpty()) {
      notes.assume(
          "no support has "
              + SupportLayout.describe(unnamed)
              + ", which the model holds only along axes that are not excited");
    }
    notes.assume(
        "a displacement's inertial part is measured from the shape that the supports' movements give statically, not from any one support");
    List<Long> displaced =
        excitations.values().stream()
            .map(
                excitation ->
                    excitation.motions().stream()
                        .filter(m -> m.displacement() != 0)
                        .map(SupportMotion::group)
                        .distinct()
                        .count())
            .toList();
    if (displaced.stream().allMatch(groups -> groups == 0)) {
      notes.assume("no support has a displacement, so the anchor part is 0");
    } else if (displaced.stream().anyMatch(groups -> groups > 1)) {
      notes.assume(
          "the displacements of different groups are not in phase, so even equal ones strain the structure: give them relative to a common base");
    }
  }

  @Override
  List<PreparedModalRule> prepare(Notes notes) {
    return plan.modal().stream()
        .map(
            modal ->
                PreparedModalRule.within(
                    new PreparedSupportRule(plan.supportRule().orElseThrow(), modal, this, notes),
                    modal))
        .toList();
  }

  /** Warns of a spectrum that no moving support has. */
  @Override
  void reportUnused(PreparedSpatialRule rule, Notes notes) {
    List<Spectrum> used =
        excitations.values().stream()
            .flatMap(e -> e.motions().stream())
            .flatMap(m -> m.spectrum().stream())
            .toList();
    String unused = " has no part in the peaks, with " + directionsText() + " excited";
    settings.spectra.forEach(
        (component, spectrum) -> {
          if (!used.contains(spectrum)) {
            notes.warn(option(component) + unused + " and these supports");
          }
        });
    for (Support support : settings.supports) {
      support
          .spectra()
          .forEach(
              (component, spectrum) -> {
                if (!used.contains(spectrum)) {
                  notes.warn(
                      "'%s' of the support '%s'%s"
                          .formatted(option(component).substring(2), support.name(), unused));
                }
              });
    }
  }

  /** Returns how the supports move along a direction. */
  public List<SupportMotion> motions(Component direction) {
    Excitation excitation = excitations.get(direction);
    return excitation == null ? List.of() : excitation.motions();
  }

  /** Returns the user's supports. */
  public List<Support> supports() {
    return settings.supports;
  }

  Map<Component, Excitation> excitations() {
    return excitations;
  }

  ModalModel model() {
    return model;
  }

  @Override
  public ResponseSet responses() {
    return withSupportRows;
  }

  @Override
  public List<Mode> modes() {
    return modes;
  }

  @Override
  public Set<Component> excited() {
    return Collections.unmodifiableSet(excitations.keySet());
  }

  @Override
  public Optional<ModeSet> modeSet() {
    return Optional.of(model.modes());
  }

  @Override
  public Optional<Spectrum> spectrum(Component component) {
    return Optional.empty();
  }

  @Override
  public Optional<double[]> accelerations(Component spectrum) {
    return Optional.empty();
  }

  @Override
  boolean movesAlong(Component direction) {
    return excitations.containsKey(direction);
  }

  @Override
  boolean hasMotion(Component spectrum) {
    return excitations.containsKey(spectrum);
  }

  @Override
  boolean secondRepeatsFirst() {
    return false;
  }

  @Override
  int firstRow(Component direction) {
    return 0;
  }

  @Override
  double[] gains(Component spectrum, Component direction) {
    throw new IllegalStateException("each support has gains of its own");
  }

  @Override
  double staticGain(Component spectrum) {
    throw new IllegalStateException("each support has gains of its own");
  }

  @Override
  String staticRemedy() {
    return "this model lacks the static cases 'support-inertia'. Add them to the archive, or use a model that a solver runs";
  }

  @Override
  void describe(Component direction, ModalContext.Builder context) {
    context.massShares(sharesOfSupports(direction));
  }

  /** A mode counts if any support excites it, though their effects may cancel in uniform motion. */
  private double[] sharesOfSupports(Component direction) {
    double[] squares =
        IntStream.range(0, modes.size())
            .mapToDouble(
                j ->
                    motions(direction).stream()
                        .mapToDouble(m -> Math.pow(m.participation(j), 2))
                        .sum())
            .toArray();
    double total = Arrays.stream(squares).sum();
    return Arrays.stream(squares).map(square -> total > 0 ? square / total : 0).toArray();
  }
}
