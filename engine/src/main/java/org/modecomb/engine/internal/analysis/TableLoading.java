package org.modecomb.engine.internal.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalContext;
import org.modecomb.spi.Mode;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;

/** A table of peaks: its rows are the modal peaks already. */
final class TableLoading extends Loading {
  private final TableResponses rows;
  private final List<Mode> modes;
  private final Set<Component> excited = EnumSet.noneOf(Component.class);
  private final Notes notes;

  TableLoading(ModalPeaks table, CheckedAnalysis plan, Notes notes) {
    super(plan, new TableResponses(table), Axis.Z);
    this.rows = new TableResponses(table);
    this.notes = notes;
    this.modes =
        table.isDirectional()
            ? List.of()
            : damped(table.omega(), table.damping(), settings.damping, notes);
    for (Axis named : settings.directions) {
      if (!rows.axes().contains(named)) {
        throw new InputException(
            "--directions names " + named + ", but the table has rows only for " + rows.axes());
      }
    }
    for (Component direction : Component.values()) {
      if (settings.directions.isEmpty()
          ? rows.axes().contains(axis(direction))
          : settings.directions.contains(axis(direction))) {
        excited.add(direction);
      }
    }
    if (!settings.spectra.isEmpty()) {
      notes.assume(
          "the table's peaks are used as they stand: the spectrum serves only the rules that read it");
    }
    plan.spatial().stream()
        .filter(PreparedSpatialRule::needsCrossTerms)
        .forEach(this::requireOneReference);
  }

  private void requireOneReference(PreparedSpatialRule rule) {
    String needs = "the spatial rule '" + rule.choice().label() + "' needs ";
    if (modes.isEmpty()) {
      throw new InputException(
          needs
              + "modal peaks, but the table has one peak for each direction: give a row for each mode, with its period");
    }
    List<Component> compared =
        excited.stream()
            .filter(k -> k != Component.VERTICAL || plan.tiltsHorizontalComponents())
            .toList();
    boolean differ =
        compared.stream()
            .anyMatch(
                k ->
                    !Arrays.equals(
                        rowsOf(k).accelerations(), rowsOf(compared.get(0)).accelerations()));
    if (differ || settings.spectra.containsKey(Component.SECOND)) {
      throw new InputException(
          needs
              + "every direction's rows to be the response to one reference spectrum, but "
              + (differ ? "their 'sa' columns differ" : "--spectrum-y gives a second"));
    }
    notes.assume(
        "for '"
            + rule.choice().label()
            + "', every direction's rows are taken as the response to the same reference spectrum");
  }

  @Override
  List<PreparedModalRule> prepare(Notes notes) {
    if (!modes.isEmpty()) {
      return super.prepare(notes);
    }
    if (settings.missingMass) {
      throw new InputException(
          "--missing-mass needs modal peaks, but the table has one peak for each direction");
    }
    notes.assume(
        "the table has no periods, so each row is taken as the peak of one direction, and no modal rule is applied");
    return List.of(PreparedModalRule.none(this));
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
    return Optional.empty();
  }

  @Override
  public Optional<double[]> accelerations(Component spectrum) {
    return Optional.ofNullable(rowsOf(spectrum).accelerations()).map(double[]::clone);
  }

  @Override
  boolean movesAlong(Component direction) {
    return excited.contains(direction);
  }

  @Override
  boolean hasMotion(Component spectrum) {
    return spectrum != Component.VERTICAL || excited.contains(spectrum);
  }

  @Override
  boolean secondRepeatsFirst() {
    return true;
  }

  @Override
  int firstRow(Component direction) {
    return rows.axes().indexOf(axis(direction)) * rows.rowsPerDirection();
  }

  @Override
  double[] gains(Component spectrum, Component direction) {
    return DoubleStream.generate(() -> 1).limit(rows.rowsPerDirection()).toArray();
  }

  @Override
  double staticGain(Component spectrum) {
    return 1;
  }

  @Override
  String staticRemedy() {
    return "add to the table, for each direction, a row whose mode is 'static', with the responses at the zero-period acceleration";
  }

  @Override
  void describe(Component spectrum, ModalContext.Builder context) {
    spectrum(spectrum)
        .ifPresent(
            whole -> {
              whole.explain(modes, notes);
              context.spectrum(whole);
            });
    accelerations(spectrum).ifPresent(context::accelerations);
    Optional.ofNullable(rowsOf(spectrum).zeroPeriodAcceleration())
        .ifPresent(context::zeroPeriodAcceleration);
  }

  /** A component with no rows of its own still acts, turned, through the reference spectrum. */
  private ModalPeaks.Direction rowsOf(Component spectrum) {
    return rows.rowsOf(axis(excited.contains(spectrum) ? spectrum : excited.iterator().next()));
  }
}
