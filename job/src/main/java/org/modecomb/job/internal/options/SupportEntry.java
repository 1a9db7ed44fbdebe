package org.modecomb.job.internal.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.job.internal.values.ByAxis;
import org.modecomb.job.internal.values.SpectrumValue;
import org.modecomb.spi.Component;

/** One support of a job, as the user wrote it. */
public record SupportEntry(
    @Help(text = "The tags of the supported nodes that move as one.") List<Integer> nodes,
    @Help(text = "Its spectrum. Default: the job's.") @Nullable SpectrumValue spectrum,
    @Help(
            text =
                "Its second horizontal component. Default: the job's spectrum-y, else its own spectrum.")
        @Nullable SpectrumValue spectrumY,
    @Help(text = "Its vertical component. Default: the job's.") @Nullable SpectrumValue spectrumZ,
    @Help(text = "Its signed peak displacement along each axis, in the model's unit. Default: 0.")
        @Nullable ByAxis displacement,
    @Help(text = "Supports of one group move in phase. Default: the support's own name.")
        @Nullable String group) {

  Map<Component, SpectrumValue> spectra() {
    Map<Component, SpectrumValue> given = new EnumMap<>(Component.class);
    Optional.ofNullable(spectrum).ifPresent(value -> given.put(Component.FIRST, value));
    Optional.ofNullable(spectrumY).ifPresent(value -> given.put(Component.SECOND, value));
    Optional.ofNullable(spectrumZ).ifPresent(value -> given.put(Component.VERTICAL, value));
    return given;
  }
}
