package org.modecomb.job.internal.options;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.modecomb.floor.FloorAnalysis;
import org.modecomb.job.internal.values.Frequencies;
import org.modecomb.job.internal.values.NamedLists;
import org.modecomb.job.internal.values.RatioList;
import org.modecomb.spi.InputException;

/** Which floor spectra to compute, and how to finish them. */
public record FloorOptions(
    @Help(
            label = "SECONDS",
            text =
                "With --spectrum, the time from 5 to 95 percent of the Arias intensity. Default: that of a record or a suite.")
        @Nullable Double duration,
    @Help(
            label = "GLOB",
            text =
                "The accelerations, such as \"floor/*/ax\". Repeatable. Default: those of the envelopes, or all.")
        List<String> select,
    @Help(
            label = "ENVELOPE",
            plural = "envelopes",
            text = "The greatest of several points' spectra: NAME:GLOB,GLOB,... Repeatable.")
        NamedLists envelope,
    @Help(
            label = "HERTZ",
            text =
                "The equipment's frequencies, with commas; 0.1..50:200 is 200, evenly spaced in logarithm. Default: 0.1 to 100 Hz, and the modes' own.")
        @Nullable Frequencies frequencies,
    @Help(label = "RATIO", text = "The equipment's damping: one ratio, or several. Default: 0.05.")
        @Nullable RatioList equipmentDamping,
    @Help(
            label = "SHARE",
            text =
                "Add a column with the peaks widened either way by this share of their frequency, such as 0.15.")
        @Nullable Double broaden,
    @Help(text = "Before broadening, cut narrow peaks to 0.85 of their height.")
        boolean reducePeaks,
    @Help(label = "N", text = "Default: one for each core. It never changes a result.")
        @Nullable Integer threads) {

  public FloorOptions {
    envelope = Objects.requireNonNullElse(envelope, NamedLists.NONE);
    RuleOptions.checkThreads(threads);
  }

  /** Adds these options to an analysis. */
  public void addTo(FloorAnalysis.Builder analysis) {
    analysis.select(select.toArray(String[]::new)).reducePeaks(reducePeaks);
    Optional.ofNullable(duration).ifPresent(analysis::duration);
    Optional.ofNullable(frequencies).map(Frequencies::hertz).ifPresent(analysis::frequencies);
    Optional.ofNullable(equipmentDamping)
        .map(RatioList::values)
        .ifPresent(analysis::equipmentDamping);
    Optional.ofNullable(broaden).ifPresent(analysis::broaden);
    Optional.ofNullable(threads).ifPresent(analysis::threads);
    for (NamedLists.NamedList list : envelope.lists()) {
      if (list.items().values().stream().anyMatch(OptionalDouble::isPresent)) {
        throw new InputException(
            "the envelope '" + list.name() + "' takes no weights: write NAME:GLOB,GLOB");
      }
      analysis.envelope(list.name(), list.items().keySet().toArray(String[]::new));
    }
  }
}
