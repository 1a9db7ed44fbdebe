package org.modecomb.engine.internal.analysis;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.modecomb.engine.internal.response.ModelResponses;
import org.modecomb.files.Digits;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;
import org.modecomb.spi.Spectrum;

/** A model under spectra: the modal peak is r Γ Sa / ω². */
final class ModelLoading extends Loading {
  private final ModeSet modeSet;
  private final List<Mode> modes;
  private final Notes notes;
  private final Set<Component> excited = EnumSet.noneOf(Component.class);
  private final Set<Component> moving = EnumSet.noneOf(Component.class);
  private final Map<Spectrum, double[]> ordinates = new ConcurrentHashMap<>();

  ModelLoading(ModalModel model, CheckedAnalysis plan, Notes notes) {
    super(plan, new ModelResponses(model), model.modes().vertical());
    this.modeSet = model.modes();
    this.notes = notes;
    this.modes = damped(modeSet, settings.damping, notes);
    for (Component direction : Component.values()) {
      choose(direction);
    }
    if (excited.isEmpty()) {
      throw new InputException(
          "the model has no mass along any axis that a spectrum acts on. Its vertical axis is taken as "
              + axis(Component.VERTICAL)
              + ": check its masses, and --vertical");
    }
    moving.forEach(direction -> checkParticipation(axis(direction)));
  }

  private void checkParticipation(Axis axis) {
    if (modeSet.carriesMass(axis)) {
      Participation.check(modeSet, axis, notes);
    } else if (modeSet.mass(axis).isEmpty()) {
      notes.warn(
          "no mode that was kept moves along "
              + axis
              + ", though the static responses show mass there. Only missing mass gives a response to "
              + axis
              + ", and only if the other modes are rigid");
    }
  }

  private void choose(Component direction) {
    Axis axis = axis(direction);

    boolean named = settings.directions.contains(axis);
    boolean tilted = direction == Component.VERTICAL && plan.tiltsHorizontalComponents();
    if (!named && !(settings.directions.isEmpty() && (hasMotion(direction) || tilted))) {
      return;
    }
    if (!Participation.isLoaded(modeSet, responses(), axis)) {
      if (!named) {
        return;
      }
      throw new InputException(
          "--directions names "
              + axis
              + ", but the model has no mass along "
              + axis
              + ": leave it out");
    }
    if (!hasMotion(direction) && !tilted) {
      throw new InputException(
          "--directions names "
              + axis
              + ", which has no spectrum: give "
              + option(direction)
              + (direction == Component.VERTICAL
                  ? ", or change --vertical if " + axis + " is not the vertical axis"
                  : ""));
    }
    if (hasMotion(direction)) {
      excited.add(direction);
    }
    moving.add(direction);
  }

  @Override
  public List<Mode> modes() {
    return modes;
  }

  @Override
  public Set<Component> excited() {
    return Collections.unmodifiableSet(excited);
  }

  @Override
  public Optional<ModeSet> modeSet() {
    return Optional.of(modeSet);
  }

  @Override
  public Optional<double[]> accelerations(Component spectrum) {
    return spectrum(spectrum)
        .map(s -> ordinates.computeIfAbsent(s, key -> checkedOrdinates(key, modes, notes)).clone());
  }

  /** Returns each mode's ordinate, and passes on what the spectrum assumes for them. */
  static double[] checkedOrdinates(Spectrum spectrum, List<Mode> modes, Notes notes) {
    double[] sa = spectrum.accelerations(modes);
    for (int j = 0; j < sa.length; j++) {
      if (!(sa[j] >= 0 && Double.isFinite(sa[j]))) {
        throw new InputException(
            "the spectrum "
                + spectrum.description()
                + " gives "
                + sa[j]
                + " at "
                + Digits.brief(modes.get(j).period())
                + " s: correct it");
      }
    }
    spectrum.explain(modes, notes);
    return sa;
  }

  @Override
  boolean movesAlong(Component direction) {
    return moving.contains(direction);
  }

  @Override
  boolean hasMotion(Component spectrum) {
    return spectrum(spectrum).isPresent();
  }

  @Override
  boolean secondRepeatsFirst() {
    return spectrum(Component.SECOND).equals(spectrum(Component.FIRST));
  }

  @Override
  int firstRow(Component direction) {
    return 0;
  }

  @Override
  double[] gains(Component spectrum, Component direction) {
    double[] gains = accelerations(spectrum).orElseThrow();
    for (int j = 0; j < gains.length; j++) {
      gains[j] *=
          modeSet.gravity()
              * modeSet.participation(j, axis(direction))
              / (modeSet.omega(j) * modeSet.omega(j));
    }
    return gains;
  }

  @Override
  double staticGain(Component spectrum) {
    return modeSet.gravity() * spectrum(spectrum).orElseThrow().zeroPeriodAcceleration(notes);
  }

  @Override
  String staticRemedy() {
    return "this model has none. Add the array 'static' to the archive, or use a model that a solver runs";
  }

  @Override
  void describe(Component spectrum, ModalContext.Builder context) {
    context
        .spectrum(spectrum(spectrum).orElseThrow())
        .accelerations(accelerations(spectrum).orElseThrow())
        .massShares(Participation.shares(modeSet, axis(spectrum)));
  }
}
