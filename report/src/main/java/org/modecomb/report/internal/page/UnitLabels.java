package org.modecomb.report.internal.page;

import java.util.Map;
import java.util.Optional;
import org.modecomb.files.Digits;
import org.modecomb.report.ForceUnit;
import org.modecomb.spi.LengthUnit;
import org.modecomb.spi.ModeSet;
import org.modecomb.spi.Quantity;

/**
 * Names the unit of each quantity. The length follows from the model's g, and the force is what the
 * user says it is. Nothing is converted.
 *
 * @param modes empty for a table, of whose units nothing is known
 */
public record UnitLabels(Optional<ModeSet> modes, Optional<ForceUnit> force) {
  /** The units of mass, which is force × s² / length, that have a name of their own. */
  private static final Map<String, String> MASSES =
      Map.of("N·s²/m", "kg", "kN·s²/m", "t", "N·s²/mm", "t", "lbf·s²/ft", "slug");

  public String of(Quantity quantity) {
    if (modes.isEmpty()) {
      return quantity == Quantity.FORCE && force.isPresent() ? forceSymbol() : "table units";
    }
    return switch (quantity) {
      case LENGTH -> length();
      case ROTATION -> "rad";
      case ACCELERATION -> length() + "/s²";
      case ANGULAR_ACCELERATION -> "rad/s²";
      case FORCE -> forceSymbol();
      case MOMENT -> forceSymbol() + "·" + length();
      case STRESS -> forceSymbol() + "/" + length() + "²";
      case FORCE_PER_LENGTH -> forceSymbol() + "/" + length();
      case MOMENT_PER_LENGTH -> forceSymbol() + "·" + length() + "/" + length();
      default -> "model units";
    };
  }

  public String mass() {
    String derived = forceSymbol() + "·s²/" + length();
    return MASSES.getOrDefault(derived, derived);
  }

  /** Says in one line which units are in use. */
  public String statement() {
    if (modes.isEmpty()) {
      return "those of the table" + force.map(unit -> ", with force in " + unit).orElse("");
    }
    return "length in %s (g = %s), time in s, %s"
        .formatted(
            modes.get().lengthUnit().map(LengthUnit::toString).orElse("the model's unit"),
            Digits.significant(modes.get().gravity(), 6),
            force
                .map(unit -> "force in " + unit + " as given, and so mass in " + mass())
                .orElse("force and mass in the model's own"));
  }

  /** Explains the symbols that are no real unit, or is empty. */
  public String key() {
    if (modes.isEmpty()) {
      return "Peaks are in the table's own units.";
    }
    return force.isPresent()
        ? ""
        : "F stands for the model's own unit of force, which the option force-unit can name.";
  }

  private String forceSymbol() {
    return force.map(ForceUnit::toString).orElse("F");
  }

  private String length() {
    return modes.flatMap(ModeSet::lengthUnit).map(LengthUnit::toString).orElse("length");
  }
}
