package org.modecomb.motion.internal.spectrum;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.modecomb.files.FrequencyMeasure;
import org.modecomb.spi.AccelerationUnit;
import org.modecomb.spi.Arguments;
import org.modecomb.spi.InputException;
import org.modecomb.spi.Parameter;
import org.modecomb.spi.RuleInfo;

/** What a user may write after the path of a spectrum table. */
record TableOptions(Arguments arguments) {
  static final RuleInfo INFO =
      RuleInfo.of(
          "table",
          "A spectrum table: FILE or FILE:key=value,...",
          "",
          Parameter.choice(
                  "interpolation",
                  "linear in period, or straight on log-log axes",
                  "linear",
                  "log",
                  "log-log",
                  "loglog")
              .byDefault("linear"),
          Parameter.choice(
                  "damping-interpolation",
                  "between two damping ratios, the ordinate or its logarithm is linear in damping",
                  "linear",
                  "log")
              .byDefault("linear"),
          Parameter.choice(
                  "extend",
                  "what stays constant past the longest period; 'constant' is the acceleration",
                  "none",
                  "constant",
                  "velocity",
                  "displacement")
              .byDefault("none"),
          Parameter.choice(
                  "abscissa",
                  "what the first column holds, if no header says",
                  "period",
                  "frequency",
                  "omega")
              .optional(),
          text("unit", "the ordinates' unit, if no header says"),
          text("column", "the ordinates' column, by name or number"),
          text("name", "which spectrum, where a column 'name' tells several apart"),
          text("response", "which floor spectrum, where a column 'response' tells several apart"),
          Parameter.integer("table", "which of several tables that stand side by side, from 1")
              .positive()
              .optional(),
          Parameter.number("poe", "the probability of exceedance, in an OpenQuake export")
              .positive()
              .optional(),
          text("site", "the site's row or id, in an OpenQuake export"),
          text("sheet", "the sheet of a workbook"),
          Parameter.number("damping", "the ratio that a single column is for")
              .within(0, 0.99)
              .optional(),
          DesignSpectra.SCALE);

  /** Of the types of parameter, only a rule's spec is free text. */
  private static Parameter text(String name, String description) {
    return Parameter.rule(name, description).optional();
  }

  static TableOptions of(Map<String, String> values) {
    return new TableOptions(Arguments.of(INFO, values));
  }

  Optional<String> get(String name) {
    return Optional.ofNullable(arguments.asMap().get(name));
  }

  /** Refuses keys that mean nothing for this file, which would otherwise be ignored. */
  void refuse(String reason, String... keys) {
    for (String key : keys) {
      if (arguments.has(key)) {
        throw new InputException(reason + ", so leave out " + key + "=");
      }
    }
  }

  Interpolation interpolation() {
    return arguments.text("interpolation").equals("linear")
        ? Interpolation.LINEAR
        : Interpolation.LOG;
  }

  boolean isLogInDamping() {
    return arguments.text("damping-interpolation").equals("log");
  }

  /** Returns the power of the period by which ordinates fall past the table, if they go on. */
  OptionalInt decay() {
    int power = List.of("constant", "velocity", "displacement").indexOf(arguments.text("extend"));
    return power < 0 ? OptionalInt.empty() : OptionalInt.of(power);
  }

  Optional<FrequencyMeasure> abscissa() {
    return get("abscissa").map(name -> FrequencyMeasure.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  Optional<AccelerationUnit> unit() {
    return get("unit").map(AccelerationUnit::parse);
  }

  OptionalDouble damping() {
    return arguments.optionalNumber("damping");
  }
}
