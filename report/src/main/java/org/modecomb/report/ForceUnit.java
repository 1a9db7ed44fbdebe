package org.modecomb.report;

import java.util.Arrays;
import org.modecomb.spi.InputException;

/**
 * The unit of force in which a model was built. It only names the unit: no number is converted.
 * Later releases may add units.
 */
public enum ForceUnit {
  /** The newton. */
  N("N"),
  /** The decanewton. */
  DAN("daN"),
  /** The kilonewton. */
  KN("kN"),
  /** The meganewton. */
  MN("MN"),
  /** The kilogram-force. */
  KGF("kgf"),
  /** The tonne-force, of 1,000 kgf. */
  TF("tf"),
  /** The pound-force. */
  LBF("lbf"),
  /** The kip, of 1,000 lbf. */
  KIP("kip");

  private final String symbol;

  ForceUnit(String symbol) {
    this.symbol = symbol;
  }

  /**
   * Reads a unit's symbol, in any case but for MN, since mN is another unit.
   *
   * @throws InputException for any other text
   */
  public static ForceUnit parse(String text) {
    String given = text.strip();
    return Arrays.stream(values())
        .filter(unit -> unit == MN ? given.equals("MN") : given.equalsIgnoreCase(unit.symbol))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--force-unit must be one of %s, but is '%s'"
                        .formatted(Arrays.toString(values()).replaceAll("[\\[\\]]", ""), text)));
  }

  /** Returns the symbol, such as kN. */
  @Override
  public String toString() {
    return symbol;
  }
}
