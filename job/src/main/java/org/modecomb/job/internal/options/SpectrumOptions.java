package org.modecomb.job.internal.options;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.Analysis;
import org.modecomb.files.Inline;
import org.modecomb.job.internal.values.SpectrumValue;
import org.modecomb.spi.Component;

/** The spectra of the three components. */
public record SpectrumOptions(
    @Help(
            label = "SPECTRUM",
            text =
                "name:key=value,... (see 'modecomb spectrum'), a table, a record or a suite. In g unless the file says otherwise.")
        @Nullable SpectrumValue spectrum,
    @Help(label = "SPECTRUM", text = "The second horizontal component. Default: --spectrum.")
        @Nullable SpectrumValue spectrumY,
    @Help(label = "SPECTRUM", text = "The vertical component. Default: none.")
        @Nullable SpectrumValue spectrumZ,
    @Inline RecordOptions records) {

  /** Returns the spectra that were given, still to be read. */
  public Map<Component, SpectrumValue> given() {
    Map<Component, SpectrumValue> given = new EnumMap<>(Component.class);
    Optional.ofNullable(spectrum).ifPresent(value -> given.put(Component.FIRST, value));
    Optional.ofNullable(spectrumY).ifPresent(value -> given.put(Component.SECOND, value));
    Optional.ofNullable(spectrumZ).ifPresent(value -> given.put(Component.VERTICAL, value));
    return given;
  }

  /** Reads the spectra into an analysis. */
  public void addTo(Analysis.Builder analysis, Invocation invocation) {
    given()
        .forEach(
            (component, value) ->
                analysis.spectrum(
                    component,
                    records.spectrum(value, component == Component.VERTICAL, invocation)));
  }
}
