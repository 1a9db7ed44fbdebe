package org.modecomb.job.internal.options;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.modecomb.files.Column;
import org.modecomb.files.Spec;
import org.modecomb.job.internal.values.SpectrumValue;
import org.modecomb.motion.SuiteEntry;
import org.modecomb.spi.Component;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;
import org.modecomb.spi.Spectrum;

/** Gives each record of a suite the spectra that its row's columns predict. */
final class PredictedSpectra implements Function<SuiteEntry, Map<Component, Spectrum>> {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");

  /** Other names that suites have for a spectrum's parameters. */
  private static final Map<String, List<String>> ALIASES =
      Map.of(
          "magnitude",
          List.of("mw", "mag", "m"),
          "distance",
          List.of("distancekm", "rjbkm", "rjb"));

  private final SpectrumOptions options;
  private final Invocation invocation;
  private final Map<List<String>, Spectrum> known = new HashMap<>();

  PredictedSpectra(SpectrumOptions options, Invocation invocation) {
    if (options.spectrum() == null && !options.given().isEmpty()) {
      throw new InputException(
          "predicted spectra replace all of a record's own: give --spectrum too");
    }
    this.options = options;
    this.invocation = invocation;
  }

  @Override
  public Map<Component, Spectrum> apply(SuiteEntry entry) {
    Map<Component, Spectrum> spectra = new EnumMap<>(Component.class);
    options
        .given()
        .forEach((component, value) -> spectra.put(component, read(component, value, entry)));
    return spectra;
  }

  private Spectrum read(Component component, SpectrumValue template, SuiteEntry entry) {
    if (template.object().isPresent()) {
      return template.object().get();
    }
    String spec =
        completed(
            PLACEHOLDER
                .matcher(template.text())
                .replaceAll(match -> Matcher.quoteReplacement(cell(match.group(1), entry))),
            entry);
    return known.computeIfAbsent(
        List.of(component.name(), spec),
        unused ->
            options
                .records()
                .spectrum(template.withText(spec), component == Component.VERTICAL, invocation));
  }

  private static String cell(String column, SuiteEntry entry) {
    if (entry.columns().isEmpty()) {
      throw new InputException(
          "{"
              + column
              + "} stands for a column of a suite, but "
              + entry.name()
              + " is in none: use --suite");
    }
    String value = entry.columns().get(Column.keyOf(column));
    if (value == null) {
      throw InputException.unknown("column of the suite", column, entry.columns().keySet());
    }
    return value;
  }

  /** Takes each required parameter that a named spectrum lacks from the column of that name. */
  private String completed(String text, SuiteEntry entry) {
    String name = text.split(":", 2)[0].strip();
    Optional<RuleInfo> design =
        options.records().reader(invocation).designSpectra().stream()
            .filter(info -> info.id().equalsIgnoreCase(name))
            .findFirst();
    if (design.isEmpty()) {
      return text;
    }
    Spec spec = Spec.parse(text);
    for (Parameter parameter : design.get().parameters()) {
      Optional<String> column =
          Stream.concat(
                  Stream.of(Column.keyOf(parameter.name())),
                  ALIASES.getOrDefault(parameter.name(), List.of()).stream())
              .filter(entry.columns()::containsKey)
              .findFirst();
      if (parameter.required()
          && !spec.values().containsKey(parameter.name())
          && column.isPresent()) {
        invocation
            .notes()
            .assume(
                spec.id()
                    + " takes "
                    + parameter.name()
                    + " from the suite's column '"
                    + column.get()
                    + "'");
        spec = spec.with(parameter.name(), cell(column.get(), entry));
      }
    }
    return spec.toString();
  }
}
