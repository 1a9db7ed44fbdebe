package org.modecomb.cli.options;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.modecomb.engine.internal.analysis.Loading;
import org.modecomb.engine.internal.analysis.Settings;
import org.modecomb.spi.Component;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The spectra of the three components. */
public final class SpectrumOptions {
  @Option(
      names = "--spectrum",
      order = 200,
      paramLabel = "SPECTRUM",
      description =
          "name:key=value,... (see 'modecomb spectrum'), a table, a record or a suite. In g unless the file says otherwise.")
  @Nullable String first;

  @Option(
      names = "--spectrum-y",
      order = 201,
      paramLabel = "SPECTRUM",
      description = "The second horizontal component. Default: --spectrum.")
  @Nullable String second;

  @Option(
      names = "--spectrum-z",
      order = 202,
      paramLabel = "SPECTRUM",
      description = "The vertical component. Default: none.")
  @Nullable String vertical;

  @Mixin RecordOptions records = new RecordOptions();

  /** Reads the spectra into the settings. */
  public void addTo(Settings settings, Invocation invocation) {
    BiConsumer<Component, @Nullable String> add =
        (component, spec) ->
            Optional.ofNullable(spec)
                .ifPresent(
                    given ->
                        settings.spectra.put(
                            component,
                            records.spectrum(
                                given,
                                Loading.option(component),
                                component == Component.VERTICAL,
                                invocation)));
    add.accept(Component.FIRST, first);
    add.accept(Component.SECOND, second);
    add.accept(Component.VERTICAL, vertical);
  }
}
