package org.modecomb.engine.internal.analysis;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.modecomb.engine.internal.response.ResponseBlock;
import org.modecomb.spi.Axis;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Notes;

/**
 * The sign that one chosen mode gives each response in each direction. Under a rule that holds the
 * missing mass, that mass counts as one more mode: it can be the dominant one, and it signs a
 * response that the chosen mode does not move.
 */
final class Signs {
  /** A modal peak below this share of the response's largest has no sign of its own. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final int MISSING_MASS = -1;

  private final PreparedModalRule rule;
  private final Map<Component, Integer> modes = new EnumMap<>(Component.class);
  private final byte[] negative;

  Signs(PreparedModalRule rule, OptionalInt mode, int outputs) {
    this.rule = rule;
    this.negative = new byte[mode.isPresent() ? outputs : 0];
    mode.ifPresent(
        chosen ->
            rule.loading()
                .excited()
                .forEach(direction -> modes.put(direction, choose(chosen, direction))));
  }

  private int choose(int chosen, Component direction) {
    Loading loading = rule.loading();
    if (chosen == Settings.DOMINANT_MODE) {
      ModeSet modeSet =
          loading
              .modeSet()
              .orElseThrow(
                  () ->
                      new InputException(
                          "a table does not show which mode has the most mass: give --sign-by the mode's number"));
      if (rule.usesStatic()
          && Participation.missingMassDominates(modeSet, loading.axis(direction))) {
        return MISSING_MASS;
      }
      double[] shares = Participation.shares(modeSet, loading.axis(direction));
      return IntStream.range(0, shares.length)
          .boxed()
          .max(Comparator.comparingDouble(j -> shares[j]))
          .orElseThrow();
    }
    if (chosen < 1 || chosen > loading.modes().size()) {
      throw new InputException(
          "--sign-by names mode "
              + chosen
              + ", but there are "
              + loading.modes().size()
              + " modes");
    }
    return chosen - 1;
  }

  boolean wanted() {
    return !modes.isEmpty();
  }

  void record(int output, ResponseBlock block, int column, boolean hasSign) {
    if (!hasSign || !wanted()) {
      return;
    }
    modes.forEach(
        (direction, mode) -> {
          Projection projection = rule.projection(direction, direction);
          IntToDoubleFunction modalPeak =
              j -> projection.gains()[j] * block.at(projection.firstRow() + j, column);
          double largest =
              IntStream.range(0, projection.gains().length)
                  .mapToDouble(modalPeak)
                  .map(Math::abs)
                  .max()
                  .orElse(0);
          double staticPeak =
              rule.usesStatic()
                  ? projection.staticGain() * block.at(projection.staticRow(), column)
                  : 0;
          double roundOff = NEGLIGIBLE * Math.max(largest, Math.abs(staticPeak));
          double signing = mode == MISSING_MASS ? 0 : modalPeak.applyAsDouble(mode);
          if (Math.abs(signing) <= roundOff && rule.usesStatic()) {
            signing =
                staticPeak - projection.staticGain() * staticPartOfModes(direction, block, column);
          }
          if (signing < -roundOff) {
            negative[output] |= (byte) (1 << direction.ordinal());
          }
        });
  }

  /** Returns Σ r Γ / ω², the kept modes' part of a static response. A table cannot give it. */
  private double staticPartOfModes(Component direction, ResponseBlock block, int column) {
    Axis axis = rule.loading().axis(direction);
    return rule.loading()
        .modeSet()
        .map(
            set ->
                IntStream.range(0, set.count())
                    .mapToDouble(
                        j ->
                            block.at(j, column)
                                * set.participation(j, axis)
                                / (set.omega(j) * set.omega(j)))
                    .sum())
        .orElse(0.0);
  }

  int sign(int output, Component direction) {
    return (negative[output] >> direction.ordinal() & 1) == 0 ? 1 : -1;
  }

  void report(Notes notes) {
    if (wanted()) {
      String which =
          modes.entrySet().stream()
              .map(
                  e ->
                      (e.getValue() == MISSING_MASS
                              ? "the missing mass"
                              : "mode " + (e.getValue() + 1))
                          + " along "
                          + rule.loading().axis(e.getKey()))
              .collect(Collectors.joining(", "));
      notes.assume(
          "signs are those of "
              + which
              + ", and a combined peak takes the sign of its largest direction. Signed peaks are not in equilibrium");
    }
  }
}
