package org.modecomb.engine.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.AccidentalTorsion;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.Level;
import org.modecomb.spi.Notes;

/**
 * Evaluates a modal rule with what building codes add to it: scaling to a minimum base shear, and
 * accidental torsion.
 */
final class DesignEvaluation {
  private final Outputs outputs;
  private final Settings settings;
  private final Notes notes;
  private final @Nullable LevelTorques torques;

  DesignEvaluation(Loading loading, List<Level> levels, Outputs outputs, Notes notes) {
    this.outputs = outputs;
    this.settings = loading.settings;
    this.notes = notes;
    BaseShearScaling.noteLimits(settings, outputs, notes);
    AccidentalTorsion torsion = settings.accidentalTorsion;
    torques = torsion == null ? null : new LevelTorques(torsion, levels, loading, notes);
  }

  /** Returns the peaks under each spatial rule, in their order. */
  List<CombinedPeaks> run(PreparedModalRule rule, List<PreparedSpatialRule> spatial) {
    List<CombinedPeaks> all = new ArrayList<>();
    for (boolean onMajor : new boolean[] {false, true}) {
      List<PreparedSpatialRule> alike =
          spatial.stream()
              .filter(s -> BaseShearScaling.isOnMajor(rule.loading(), s) == onMajor)
              .toList();
      if (!alike.isEmpty()) {
        all.addAll(scaled(rule, alike, onMajor));
      }
    }
    all.sort(Comparator.comparingInt(peaks -> spatial.indexOf(peaks.spatial())));
    return all;
  }

  private List<CombinedPeaks> scaled(
      PreparedModalRule rule, List<PreparedSpatialRule> spatial, boolean onMajor) {
    PreparedModalRule scaled = BaseShearScaling.apply(rule, onMajor, notes);
    List<CombinedPeaks> peaks = withTorsion(scaled, spatial, onMajor);
    if (settings.scalesDisplacements
        || scaled.scales().stream().allMatch(scale -> scale.factor() == 1)) {
      return peaks;
    }
    List<CombinedPeaks> unscaled = withTorsion(rule, spatial, onMajor);
    return IntStream.range(0, peaks.size())
        .mapToObj(s -> peaks.get(s).withUnscaled(unscaled.get(s)))
        .toList();
  }

  private List<CombinedPeaks> withTorsion(
      PreparedModalRule rule, List<PreparedSpatialRule> spatial, boolean onMajor) {
    AccidentalEffects effects =
        torques == null ? null : AccidentalEffects.of(torques, rule, onMajor, outputs);
    List<CombinedPeaks> peaks = Evaluation.run(rule, spatial, outputs, settings, notes);
    return effects == null
        ? peaks
        : peaks.stream().map(each -> each.withAccidental(effects)).toList();
  }
}
