package org.modecomb.report.internal.html;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.modecomb.engine.internal.response.Outputs;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.ResponseKind;

/**
 * The units of responses. Only the length is known, from g. The unit of force is the model's own,
 * and a response whose name and label do not say what it measures gets no unit.
 *
 * @param length its symbol, or empty for a table, of whose units nothing is known
 */
record Units(String length) {
  private static final Pattern MOMENT = Pattern.compile("m[xyz]|torque|(?:M[yz]|T) at end .*");
  private static final Pattern FORCE =
      Pattern.compile("f[xyz]|shear-[xyz]|N|(?:N|V[yz]) at end .*");
  private static final Pattern STRESS = Pattern.compile("mises|s[xyz]{2}(?: .*)?");
  private static final Pattern LENGTH = Pattern.compile("u[xyz]|drift-[xyz]");
  private static final Pattern ANGLE = Pattern.compile("r[xyz]|twist");
  private static final Pattern LINEAR = Pattern.compile("a[xyz]");
  private static final Pattern ANGULAR = Pattern.compile("ar[xyz]");

  static Units of(Optional<ModeSet> modes) {
    return new Units(
        modes.map(set -> set.lengthUnit().map(LengthUnit::toString).orElse("length")).orElse(""));
  }

  /** Says what the symbols mean. */
  String key() {
    return length.isEmpty()
        ? "Peaks are in the table's own units, which it does not state."
        : "F stands for the model's own unit of force, which the model does not state. “Model units” marks a response whose name does not say what it measures.";
  }

  /** Returns whether two responses with this unit are known to measure the same thing. */
  static boolean isKnown(String unit) {
    return !unit.endsWith(" units");
  }

  /** Returns what a kind of response in a unit is called. */
  static String quantity(ResponseKind kind, String unit) {
    if (unit.startsWith("rad")) {
      return kind == ResponseKind.DISPLACEMENT ? "Rotation" : "Angular acceleration";
    }
    return unit.startsWith("F·") ? "Moment" : Words.sentence(kind.toString());
  }

  String of(Outputs outputs, int output) {
    return of(outputs.kind(output), outputs.name(output), outputs.label(output));
  }

  String of(ResponseKind kind, String name, String label) {
    if (length.isEmpty()) {
      return "table units";
    }
    String last = name.substring(name.lastIndexOf('/') + 1);
    Predicate<Pattern> is =
        pattern -> pattern.matcher(last).matches() || pattern.matcher(label).matches();
    String unknown = "model units";
    return switch (kind) {
      case DISPLACEMENT -> is.test(LENGTH) ? length : is.test(ANGLE) ? "rad" : unknown;
      case ACCELERATION -> is.test(LINEAR) ? length + "/s²" : is.test(ANGULAR) ? "rad/s²" : unknown;
      case FORCE -> is.test(FORCE) ? "F" : is.test(MOMENT) ? "F·" + length : unknown;
      case STRESS -> is.test(STRESS) ? "F/" + length + "²" : unknown;
      case OTHER -> unknown;
    };
  }
}
